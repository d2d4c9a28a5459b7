#include "core/io/catalog_file.h"

#include "core/devices/device_type.h"
#include "core/io/detail/catalog_headings.h"
#include "core/io/text/decoding.h"
#include "core/io/text/heading_words.h"
#include "core/io/text/pattern.h"
#include "core/io/text/table_headings.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace dashpot {
namespace {

constexpr std::size_t mostCatalogColumns = 200;

std::optional<TableHeadings> catalogHeadings(const CellTable& table) {
    if (table.columns() > mostCatalogColumns)
        return std::nullopt;
    const auto namesIn = [](const CellRow& row) {
        std::set<std::string> keys{""};
        for (const std::string& cell : row.cells)
            if (!cell.empty())
                keys.insert(detail::readCatalogHeading(cell).key);
        return keys.size() - 1;
    };
    return findHeadings(table, 0,
                        {namesIn, [](const std::string& cell) { return hasMatch(cell, R"(^[a-z -]*\d+$)"); }});
}

class CatalogReader {
public:
    CatalogReader(const CellTable& table, const TableHeadings& headings)
        : m_table(table), m_firstRow(headings.firstRow),
          m_headingPlace(sentence("line {}", table.rows[headings.topRow].line)) {
        for (const ColumnHeading& heading : headings.columns)
            m_headings.push_back(heading.text);
    }

    CatalogFile read() {
        m_file.warnings = m_table.warnings;
        chooseColumns();
        requireModels(m_table.rows.size() - m_firstRow);
        std::set<std::string> names;
        for (std::size_t row = m_firstRow; row < m_table.rows.size(); ++row) {
            const std::string note = numbersInRow(m_table, row) == 0 ? onlyTextOf(m_table.rows[row]) : "";
            const std::string& model = cell(row, "model");
            if (!note.empty() || (namesSum(folded(model)) && !hasMatch(model, R"(\d)"))) {
                warn(sentence("The catalogue's row \"{}\" is not used.", excerpt(note.empty() ? model : note)));
                continue;
            }
            requireUnsplitNumbers(m_table, row, m_headings);
            if (!names.insert(m_file.devices.emplace_back(device(row)).model).second)
                throw InputError(sentence("line {}", m_table.rows[row].line),
                                 sentence("the model \"{}\" is listed twice", model), "model");
        }
        requireModels(m_file.devices.size());
        nameColumns();
        constexpr double smallestUsualForce = 1e4;
        if (std::all_of(m_file.devices.begin(), m_file.devices.end(),
                        [](const CatalogDevice& device) { return device.maxForce < smallestUsualForce; }))
            warn(sentence("Every max_force of the catalogue is under 10 kN: if its values are in kN, state this in the "
                          "headings, as in \"max_force (kN)\" and \"c (kN s/m)\"."));
        return std::move(m_file);
    }

private:
    struct Column {
        std::size_t index = 0;
        detail::CatalogHeading heading;
        std::optional<detail::CatalogUnit> unit;
    };

    void warn(std::string warning) { m_file.warnings.push_back(std::move(warning)); }

    static void requireModels(std::size_t models) {
        if (models == 0 || models > ScheduleSettings::mostCatalogRows)
            throw InputError("",
                             sentence("the catalogue needs from 1 to {} models", ScheduleSettings::mostCatalogRows));
    }

    [[nodiscard]] bool holdsAnything(std::size_t column) const {
        return std::any_of(m_table.rows.begin() + static_cast<std::ptrdiff_t>(m_firstRow), m_table.rows.end(),
                           [&](const CellRow& row) { return !row.cells[column].empty(); });
    }

    void chooseColumns() {
        for (const bool lastResort : {false, true})
            for (std::size_t i = 0; i < m_headings.size(); ++i) {
                const detail::CatalogHeading heading = detail::readCatalogHeading(m_headings[i]);
                const auto rival = m_columns.find(heading.key);
                if (heading.key.empty() || heading.lastResort != lastResort || (rival != m_columns.end() && lastResort))
                    continue;
                if (rival != m_columns.end())
                    throw InputError(m_headingPlace,
                                     sentence("the column {} appears twice, as \"{}\" and \"{}\": remove or rename one",
                                              heading.key, excerpt(m_headings[rival->second.index]),
                                              excerpt(m_headings[i])));
                m_columns[heading.key] = {i, heading, detail::catalogUnit(heading)};
            }
        if (!m_columns.contains("model") && m_columns.contains("type")) { // Makers often head their models "Type".
            m_columns["model"] = m_columns["type"];
            m_columns.erase("type");
        }
        for (const std::string key : {"model", "max_force", "max_stroke", "price"})
            requireColumn(key);
    }

    void requireColumn(const std::string& key) const {
        if (!m_columns.contains(key))
            throw InputError(m_headingPlace, sentence("the column {} is missing: a catalogue needs model, c, exponent, "
                                                      "max_force, max_stroke and price",
                                                      key));
    }

    /// Its unit counts only once a device needs the column.
    const detail::CatalogUnit& unitOf(const std::string& key) {
        requireColumn(key);
        const Column& column = m_columns.at(key);
        if (!column.unit)
            throw InputError(m_headingPlace,
                             sentence("the unit in \"{}\" is not known: use N, kN or kip with m, cm, mm or in, "
                                      "as in \"max_force (kN)\" and \"c (kN s/m)\"",
                                      excerpt(m_headings[column.index])));
        const auto notSi = [](const auto& entry) {
            const std::optional<detail::CatalogUnit>& unit = entry.second.unit;
            return detail::needsUnit(entry.first) && unit && (unit->force != 1 || unit->length != 1);
        };
        if (detail::needsUnit(key) && column.heading.unit.empty() &&
            std::any_of(m_columns.begin(), m_columns.end(), notSi))
            throw InputError(m_headingPlace,
                             sentence("the column {} names no unit, while others are not in N and m: give its unit "
                                      "in the heading too",
                                      key));
        m_used.insert(key);
        return *column.unit;
    }

    void nameColumns() {
        std::vector<bool> used(m_headings.size());
        std::vector<std::string> renamed;
        for (const std::string& key : m_used) {
            const Column& column = m_columns.at(key);
            used[column.index] = true;
            if (!withMatchesReplaced(folded(m_headings[column.index]), " ", "_")
                     .starts_with(key + (key == "c" ? "_" : "")) &&
                folded(m_headings[column.index]) != key)
                renamed.push_back(fmt::format("{} = \"{}\"", key, excerpt(m_headings[column.index])));
            if (key == "max_stroke" && column.heading.wholeStroke)
                warn(
                    sentence("The catalogue's \"{}\" was taken to be the total stroke from end to end, and was halved.",
                             excerpt(m_headings[column.index])));
        }
        if (!renamed.empty())
            warn(sentence("The catalogue's columns were taken as: {}.", fmt::to_string(fmt::join(renamed, ", "))));
        for (std::size_t i = 0; i < m_headings.size(); ++i)
            if (!used[i] && !m_headings[i].empty())
                warn(sentence("The catalogue's column \"{}\" is not used.", excerpt(m_headings[i])));
            else if (!used[i] && holdsAnything(i))
                warn(sentence("The catalogue's column {} has no heading, and is not used.", i + 1));
    }

    [[nodiscard]] bool isFilled(std::size_t row, const std::string& key) const {
        return m_columns.contains(key) &&
               (cell(row, key).empty() ? m_table.valuesOnly : !hasMatch(cell(row, key), "^(?:-+|—)$"));
    }

    [[nodiscard]] const std::string& cell(std::size_t row, const std::string& key) const {
        return m_table.rows[row].cells[m_columns.at(key).index];
    }

    /// Prices in two currencies cannot be compared.
    std::string withoutCurrency(const std::string& price, const std::string& place) {
        static const std::string sign =
            R"((?i)(?:us|[a-z])?\$|[€£¥￥\\]|[千万]?[円元]|(?<![a-z])(?:usd|eur|gbp|jpy|cny|rmb|chf|nzd|cad|yen)(?![a-z]))";
        const Captures found = firstMatch(price.substr(0, 100), sign);
        if (found.empty())
            return price;
        if (!m_currency.empty() && m_currency != found[0])
            throw InputError(place, sentence("its price is in {}, but an earlier one is in {}", found[0], m_currency),
                             "price");
        m_currency = found[0];
        return withMatchesReplaced(price, sign, "");
    }

    double value(std::size_t row, const std::string& key, const std::string& place, double exponent = 1) {
        const detail::CatalogUnit unit = unitOf(key);
        const Column& column = m_columns.at(key);
        const std::string& given = cell(row, key);
        if (const std::optional<double> share = m_table.percentage(row, column.index); share && key.ends_with("ratio"))
            return *share;
        const std::string unsignedText = withMatchesReplaced(narrowed(given), R"(^(?:±|\+/?-))", "");
        const std::optional<double> number =
            parseNumber(key == "price" ? withoutCurrency(unsignedText, place) : unsignedText, m_table.decimal);
        if (!number)
            throw InputError(place,
                             given.starts_with('=') || m_table.valuesOnly
                                 ? key + ": " + m_table.whyNoNumber(row, column.index)
                             : given.empty() ? sentence("{} is empty", key)
                                             : sentence("{} must be a number, but is \"{}\"", key, excerpt(given)),
                             key);
        const bool halved = key == "max_stroke" && column.heading.wholeStroke && unsignedText == narrowed(given);
        return (halved ? 0.5 : 1) * *number * unit.force * std::pow(unit.length, key == "c" ? -exponent : 1);
    }

    /// By its own column, else by what the row gives.
    std::string typeOf(std::size_t row) {
        const bool relief = isFilled(row, "relief_force") || isFilled(row, "relief_velocity");
        if (std::string named = m_columns.contains("type") ? detail::deviceTypeOfWords(cell(row, "type")) : "";
            !named.empty()) {
            m_used.insert("type");
            const bool fluid = named == "viscous" || named == "oil";
            return fluid && relief ? "oil" : fluid && isFilled(row, "exponent") ? "viscous" : named;
        }
        return isFilled(row, "inertance")     ? "inerter"
               : relief                       ? "oil"
               : isFilled(row, "yield_force") ? "hysteretic"
                                              : "viscous";
    }

    void readProperties(std::size_t row, const std::string& place, CatalogDevice& device) {
        const std::vector<DeviceParameter>& parameters = deviceTypeNamed(device.type).parameters;
        const auto takes = [&](const std::string& key) {
            return std::any_of(parameters.begin(), parameters.end(),
                               [&](const DeviceParameter& p) { return p.key == key; });
        };
        if (takes("exponent") && (device.type == "viscous" || isFilled(row, "exponent")))
            device.exponent = value(row, "exponent", place);
        requireBetween(device.exponent, 0.1, 2, place, "exponent");
        if (takes("c") && (device.type == "viscous" || isFilled(row, "c")))
            device.c = value(row, "c", place, device.exponent);
        for (const DeviceParameter& parameter : parameters)
            if (parameter.key != "c" && parameter.key != "exponent" && isFilled(row, parameter.key))
                device.properties[parameter.key] = value(row, parameter.key, place);
        const auto derive = [&](const std::string& key, const std::string& from, double factor) {
            if (takes(key) && !device.properties.contains(key) && isFilled(row, from))
                device.properties[key] = factor * value(row, from, place);
        };
        derive("relief_force", "relief_velocity", device.c);
        derive("post_relief_ratio", "second_c", device.c > 0 ? 1 / device.c : 0);
        derive("yield_force", "slip_force", 1);
        if (!takes("stiffness")) // The device's own stiffness is in series with its dashpot.
            derive("brace_stiffness", "stiffness", 1);
    }

    CatalogDevice device(std::size_t row) {
        const std::string line = sentence("line {}", m_table.rows[row].line);
        CatalogDevice device{.model = cell(row, "model")};
        const std::string place = device.model.empty() ? line : fmt::format("{} (\"{}\")", line, excerpt(device.model));
        device.type = typeOf(row);
        readProperties(row, place, device);
        device.maxForce = value(row, "max_force", place);
        device.maxStroke = value(row, "max_stroke", place);
        device.price = value(row, "price", place);
        if (isFilled(row, "max_velocity"))
            device.maxVelocity = value(row, "max_velocity", place);
        validate(device, place);
        return device;
    }

    const CellTable& m_table;
    std::size_t m_firstRow;
    std::string m_headingPlace;
    std::vector<std::string> m_headings;
    std::map<std::string, Column> m_columns;
    std::set<std::string> m_used{"model"};
    std::string m_currency;
    CatalogFile m_file;
};

} // namespace

CatalogFile readCatalog(const std::string& name, std::string_view bytes, const Parameters& options) {
    const auto holdsCatalog = [](const CellTable& table) {
        const std::optional<TableHeadings> headings = catalogHeadings(table);
        for (std::size_t row = headings ? headings->firstRow : table.rows.size(); row < table.rows.size(); ++row)
            if (numbersInRow(table, row) > 2)
                return true;
        return false;
    };
    std::vector<std::string> leftOut;
    const std::vector<CellTable> tables = readCellTables(name, bytes, options, holdsCatalog, leftOut);
    try {
        const std::optional<TableHeadings> headings = tables.empty() ? std::nullopt : catalogHeadings(tables.front());
        if (!headings)
            throw InputError("",
                             sentence("no line has the headings model, c, exponent, max_force, max_stroke and price"));
        CatalogFile file = CatalogReader(tables.front(), *headings).read();
        if (const std::size_t count = tables.size() + leftOut.size(); count > 1)
            file.warnings.push_back(
                sentence("{}: of its {} sheets, \"{}\" was read", name, count, excerpt(tables.front().title)));
        return file;
    } catch (const InputError& error) {
        throw error.within(name);
    }
}

} // namespace dashpot
