#include "core/io/catalog_file.h"

#include "core/io/text/cell_table.h"
#include "core/io/text/decoding.h"
#include "core/io/text/heading_words.h"
#include "core/io/text/pattern.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/model/us_units.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

namespace dashpot {
namespace {

constexpr std::array<const char*, 7> catalogKeys{"model",      "c",     "exponent",    "max_force",
                                                 "max_stroke", "price", "max_velocity"};

/// What one of the file's units is in SI. For c: `force` per (`length` a second) to the device's exponent.
struct CatalogColumn {
    std::size_t index = 0;
    double force = 1;
    double length = 1;
};
using CatalogColumns = std::map<std::string, CatalogColumn>;

/// "Max force (kN)" as "max_force" and "kn".
std::pair<std::string, std::string> catalogHeading(const std::string& cell) {
    const std::string heading = folded(cell);
    const std::size_t bracket = std::min(heading.find_first_of("(["), heading.size());
    std::string key(trimmed(std::string_view(heading).substr(0, bracket)));
    std::replace_if(
        key.begin(), key.end(), [](char letter) { return letter == ' ' || letter == '-'; }, '_');
    // The exponent in c's unit is dropped. Any other digit stays, so that "10^3 kN" is not taken for kN.
    const std::string unit =
        withMatchesReplaced(heading.substr(bracket), key == "c" ? R"((?<=[sm)])\^? ?\d?[.,]\d+|\^1\b)" : "^$", "");
    return {key, withMatchesReplaced(unit, R"([^a-z/\d千万])", "")};
}

/// Nothing for a unit that does not fit the column. `unit` holds only letters, digits and slashes.
std::optional<CatalogColumn> catalogColumn(std::size_t index, const std::string& key, const std::string& unit) {
    static const std::map<std::string, double> forces{{"n", 1}, {"kn", 1e3}, {"kip", us::kip}};
    static const std::map<std::string, double> lengths{{"m", 1}, {"cm", 0.01}, {"mm", 0.001}, {"in", us::inch}};
    if (unit.empty() || key == "model" || key == "exponent" || key == "price")
        return CatalogColumn{index};
    for (const auto& [forceName, force] : forces) {
        if (key == "max_force" && unit == forceName)
            return CatalogColumn{index, force};
        for (const auto& [lengthName, length] : lengths) {
            const std::string perVelocity = fmt::format("{}s/{}", forceName, lengthName);
            if ((key == "max_stroke" && unit == lengthName) || (key == "max_velocity" && unit == lengthName + "/s"))
                return CatalogColumn{index, 1, length};
            if (key == "c" && (unit == perVelocity || unit == perVelocity + "a"))
                return CatalogColumn{index, force, length};
        }
    }
    return std::nullopt;
}

CatalogColumns catalogColumns(const CellRow& headings, std::vector<std::string>& warnings) {
    const std::string place = sentence("line {}", headings.line);
    CatalogColumns columns;
    std::string unitless;
    for (std::size_t i = 0; i < headings.cells.size(); ++i) {
        const std::string& cell = headings.cells[i];
        const auto [key, unit] = catalogHeading(cell);
        if (std::find(catalogKeys.begin(), catalogKeys.end(), key) == catalogKeys.end()) {
            if (!cell.empty())
                warnings.push_back(sentence("The catalogue's column \"{}\" is not used.", excerpt(cell)));
            continue;
        }
        const std::optional<CatalogColumn> column = catalogColumn(i, key, unit);
        if (!column)
            throw InputError(place, sentence("the unit in \"{}\" is not known: use N, kN or kip with m, cm, mm or in, "
                                             "as in \"max_force (kN)\" and \"c (kN s/m)\"",
                                             excerpt(cell)));
        if (!columns.emplace(key, *column).second)
            throw InputError(place, sentence("the column {} is there twice", key));
        if (unit.empty() && (key == "c" || key.starts_with("max_")))
            unitless = key;
    }
    const auto notSi = [](const auto& entry) { return entry.second.force != 1 || entry.second.length != 1; };
    if (!unitless.empty() && std::any_of(columns.begin(), columns.end(), notSi))
        throw InputError(place, sentence("the column {} names no unit, while others are not in N and m: give its unit "
                                         "in the heading too",
                                         unitless));
    for (const std::string key : catalogKeys)
        if (key != "max_velocity" && !columns.contains(key))
            throw InputError(place, sentence("the column {} is missing: a catalogue needs model, c, exponent, "
                                             "max_force, max_stroke and price",
                                             key));
    return columns;
}

CatalogDevice catalogRow(const CellTable& table, std::size_t row, const CatalogColumns& columns) {
    const auto cell = [&](const std::string& key) { return table.rows[row].cells[columns.at(key).index]; };
    const std::string line = sentence("line {}", table.rows[row].line);
    CatalogDevice device{.model = cell("model")};
    const std::string place = device.model.empty() ? line : fmt::format("{} (\"{}\")", line, excerpt(device.model));
    const auto value = [&](const std::string& key) {
        const CatalogColumn& column = columns.at(key);
        const std::optional<double> number = table.number(row, column.index);
        if (!number)
            throw InputError(place,
                             cell(key).empty()
                                 ? sentence("{} is empty", key)
                                 : sentence("{} must be a number, but is \"{}\"", key, excerpt(cell(key))),
                             key);
        return *number * column.force * std::pow(column.length, key == "c" ? -device.exponent : 1);
    };
    device.exponent = value("exponent");
    requireBetween(device.exponent, 0.1, 2, place, "exponent");
    device.c = value("c");
    device.maxForce = value("max_force");
    device.maxStroke = value("max_stroke");
    device.price = value("price");
    if (columns.contains("max_velocity") && !cell("max_velocity").empty())
        device.maxVelocity = value("max_velocity");
    validate(device, place);
    return device;
}

/// A row with more cells than there are headings was split in the wrong place, as by the comma of 1,200.
void requireNoStrayCell(const CellRow& headings, const CellRow& row) {
    for (std::size_t i = row.cells.size(); i-- > 0 && headings.cells[i].empty();)
        if (!row.cells[i].empty())
            throw InputError(sentence("line {}", row.line),
                             sentence("\"{}\" lies past the last heading", excerpt(row.cells[i])));
}

CatalogFile catalogOf(const CellTable& table) {
    const auto headings = std::find_if(table.rows.begin(), table.rows.end(), [](const CellRow& row) {
        return std::any_of(row.cells.begin(), row.cells.end(),
                           [](const std::string& cell) { return catalogHeading(cell).first == "model"; });
    });
    if (headings == table.rows.end())
        throw InputError("", sentence("no line has the headings model, c, exponent, max_force, max_stroke and price"));
    CatalogFile file{.warnings = table.warnings};
    const CatalogColumns columns = catalogColumns(*headings, file.warnings);
    const auto count = static_cast<std::size_t>(table.rows.end() - headings - 1);
    const auto requireModels = [](std::size_t models) {
        if (models == 0 || models > ScheduleSettings::mostCatalogRows)
            throw InputError("",
                             sentence("the catalogue needs from 1 to {} models", ScheduleSettings::mostCatalogRows));
    };
    requireModels(count);
    std::set<std::string> names;
    for (std::size_t row = table.rows.size() - count; row < table.rows.size(); ++row) {
        if (const std::string& model = table.rows[row].cells[columns.at("model").index]; namesSum(folded(model))) {
            file.warnings.push_back(sentence("The catalogue's row \"{}\" is not used.", excerpt(model)));
            continue;
        }
        requireNoStrayCell(*headings, table.rows[row]);
        const CatalogDevice& device = file.devices.emplace_back(catalogRow(table, row, columns));
        if (!names.insert(device.model).second)
            throw InputError(sentence("line {}", table.rows[row].line),
                             sentence("the model \"{}\" is listed twice", device.model), "model");
    }
    requireModels(file.devices.size());
    constexpr double smallestUsualForce = 1e4;
    if (std::all_of(file.devices.begin(), file.devices.end(),
                    [](const CatalogDevice& device) { return device.maxForce < smallestUsualForce; }))
        file.warnings.push_back(sentence("Every max_force of the catalogue is under 10 kN: if its numbers are kN, say "
                                         "so in the headings, as in \"max_force (kN)\" and \"c (kN s/m)\"."));
    return file;
}

} // namespace

CatalogFile readCatalog(const std::string& name, std::string_view bytes, const Parameters& options) {
    const CellTable table = readCellTable(name, bytes, options);
    try {
        return catalogOf(table);
    } catch (const InputError& error) {
        throw error.within(name);
    }
}

} // namespace dashpot
