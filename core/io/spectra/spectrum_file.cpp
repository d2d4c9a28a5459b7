#include "core/io/spectra/spectrum_file.h"

#include "core/io/records/header_facts.h"
#include "core/io/spectra/detail/spectrum_reading.h"
#include "core/io/spectra/detail/spectrum_text.h"
#include "core/io/spectra/spectrum_table.h"
#include "core/io/spectra/stated_damping.h"
#include "core/io/text/decoding.h"
#include "core/io/text/headed_table.h"
#include "core/io/text/heading_words.h"
#include "core/io/text/missing_answer.h"
#include "core/io/text/pattern.h"
#include "core/io/text/workbook.h"
#include "core/model/constants.h"
#include "core/model/text.h"
#include "core/motion/design_code.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <numeric>

namespace dashpot {
namespace {

constexpr double designDamping = 0.05;
constexpr double highestSpectrumDamping = 0.99;

using detail::SpectrumRules;

int periodPowerOf(MotionQuantity quantity) {
    return quantity == MotionQuantity::Acceleration ? 0 : quantity == MotionQuantity::Velocity ? 1 : 2;
}

std::optional<MotionQuantity> spectralQuantity(const std::string& heading) {
    const Captures found = firstMatch(heading, "(?<![a-z])p?s([avd])e?(?![a-z])");
    if (found.empty() || found[1] == "d") // Eurocode's design acceleration is called Sd too.
        return statedQuantity(heading);
    return found[1] == "a" ? MotionQuantity::Acceleration : MotionQuantity::Velocity;
}

struct SpectrumAxis {
    std::size_t column = 0;
    std::vector<double> periods; ///< By row. Infinite at a frequency of 0.
};

/// `headings` are folded, and one a column.
SpectrumAxis readAxis(const NumberText& text, const SpectrumTable& table, const std::vector<std::string>& headings,
                      std::size_t column, const std::string& header) {
    const std::string& heading = headings[column];
    std::string kind = axisOfHeading(heading);
    if (kind.empty() && (statedUnit(heading) || hasMatch(heading, "^p?s[avd]e?(?![a-z])(?!.*(?:period|freq))")))
        throw InputError(text.name(), sentence("its first column, \"{}\", contains neither periods nor frequencies",
                                               excerpt(table.headings[column])));
    SpectrumAxis axis{column, table.block.column(column)};
    const auto [least, most] = std::minmax_element(axis.periods.begin(), axis.periods.end());
    if (*least < 0 || *most > 1e6)
        throw InputError(text.place(text.lineOf(table.block, (*least < 0 ? least : most) - axis.periods.begin())),
                         sentence("{:g} cannot be a period or a frequency", *least < 0 ? *least : *most));
    if (const std::string asked = text.options().choice("axis", {"period", "frequency"}); !asked.empty())
        kind = asked;
    const bool speaksOfPeriods = hasMatch(header, "period|周期|^event_name");
    if (kind.empty() && !speaksOfPeriods && (hasMatch(header, R"(freq|\bhz\b|振動数)") || (*least > 0 && *most > 20)))
        throw MissingAnswer(
            text.name(),
            sentence("its first column, from {:g} to {:g}, could contain periods or frequencies", *least, *most),
            "axis", {"period", "frequency"});
    const bool frequencies = kind == "frequency";
    const double toSi = frequencies ? hertzPerUnit(heading) : secondsPerUnit(heading);
    for (double& value : axis.periods) {
        value *= toSi;
        if (frequencies)
            value = value > 1e-6 ? 1 / value : std::numeric_limits<double>::infinity();
    }
    return axis;
}

std::vector<SpectrumPoint> pointsOfColumn(NumberText& text, const NumberBlock& block, const SpectrumAxis& axis,
                                          std::size_t column, const MotionUnit& unit) {
    const int order = periodPowerOf(unit.quantity);
    // The peak ground acceleration, at a period of 0, may stand at either end.
    std::vector<std::size_t> rows(block.lines);
    std::iota(rows.begin(), rows.end(), 0);
    if (axis.periods.front() > axis.periods.back())
        std::reverse(rows.begin(), rows.end());
    if (axis.periods[rows[0]] == 0 && axis.periods[rows[1]] > axis.periods[rows.back()])
        std::reverse(rows.begin() + 1, rows.end());
    std::vector<SpectrumPoint> points;
    for (const std::size_t row : rows) {
        const double period = axis.periods[row];
        const double value = block.values[row * block.perLine + column];
        if (value < 0 || value > 1e30)
            throw InputError(text.place(text.lineOf(block, row)),
                             sentence("{:g} is not a valid spectral value", value));
        if (!std::isfinite(period) || (period < 1e-6 && order > 0))
            continue;
        const double sa = value * unit.toSi * (order == 0 ? 1 : std::pow(2 * std::numbers::pi / period, order));
        if (points.empty() || period > points.back().period) {
            points.push_back({period, sa});
        } else if (period < points.back().period) {
            throw InputError(text.place(text.lineOf(block, row)), sentence("the periods are out of order"));
        } else if (sa != points.back().sa) {
            text.warn(sentence("where a period has two values, the larger was kept"));
            points.back().sa = std::max(sa, points.back().sa);
        }
    }
    if (points.size() < 2)
        throw InputError(text.name(), sentence("a spectrum needs at least two points"));
    return points;
}

/// Of the heading, else of a header line that holds nothing else or gives the unit.
std::optional<double> multiplierOfColumn(const std::string& heading, const std::string& header) {
    if (const std::optional<double> own = statedMultiplier(heading))
        return own;
    for (const Captures& line : allMatches(header, "^.+$"))
        if (const std::optional<double> stated = statedMultiplier(line[0]))
            if (const std::string rest = withoutMultiplier(line[0]);
                hasMatch(rest, R"(^[\s,;#]*$|\bunits?\b|単位|单位)") || (heading.empty() && statedUnit(rest)))
                return stated;
    return std::nullopt;
}

MotionUnit unitOfColumn(NumberText& text, const std::string& heading, const std::string& header,
                        const std::optional<MotionUnit>& headerUnit, SpectrumRules rules) {
    const std::optional<MotionQuantity> quantity = spectralQuantity(heading);
    const double multiplier = rules == SpectrumRules::Version1 ? 1 : multiplierOfColumn(heading, header).value_or(1);
    std::optional<MotionUnit> own = statedUnit(multiplier == 1 ? heading : withoutMultiplier(heading));
    if (!own && headerUnit && quantity.value_or(headerUnit->quantity) == headerUnit->quantity)
        own = headerUnit;
    const std::optional<MotionUnit> asked = text.options().unit();
    if (!asked && !own)
        throw MissingAnswer(text.name(), sentence("the file does not state the unit of its spectrum"), "unit",
                            quantity ? motionUnitNames(*quantity) : motionUnitNames());
    if (!asked && multiplier != 1) {
        const auto scaled = [&](double factor) { return fmt::format("{:g} {}", factor, own->name); };
        if (rules == SpectrumRules::NewImport)
            throw MissingAnswer(text.name(),
                                sentence("the multiplier {:g} may belong to the unit or to the values", multiplier),
                                "unit", {scaled(multiplier), scaled(1 / multiplier), own->name});
        return {scaled(multiplier), own->quantity, multiplier * own->toSi};
    }
    const MotionUnit& unit = asked ? *asked : *own;
    if (const auto stated = own ? own->quantity : quantity.value_or(unit.quantity); stated != unit.quantity)
        throw InputError(text.name(),
                         sentence("the spectrum is of {} according to the header, but {} is a unit of {}",
                                  quantityName(stated), unit.name, quantityName(unit.quantity)),
                         "unit");
    if (own && own->toSi != unit.toSi && multiplier == 1)
        text.warn(sentence("the file states {}, but it was read in {} as specified", own->name, unit.name));
    return unit;
}

/// The columns of values: not those of another axis, and of several quantities only the one wanted.
std::vector<std::size_t> valueColumns(const NumberText& text, const std::vector<std::string>& headings,
                                      std::size_t axisColumn) {
    const MotionQuantity wanted = text.options().unit().value_or(MotionUnit{}).quantity;
    std::vector<std::size_t> all;
    std::vector<std::size_t> ofWanted;
    for (std::size_t i = axisColumn + 1; i < headings.size(); ++i) {
        if (!axisOfHeading(headings[i]).empty())
            continue;
        all.push_back(i);
        const std::optional<MotionUnit> unit = statedUnit(headings[i]);
        if ((unit ? unit->quantity : spectralQuantity(headings[i]).value_or(wanted)) == wanted)
            ofWanted.push_back(i);
    }
    return ofWanted.empty() ? all : ofWanted;
}

void addChannels(NumberText& text, const SpectrumTable& table, const std::string& header, SpectrumRules rules,
                 SpectrumFile& spectra) {
    constexpr std::size_t mostColumns = 2000;
    const NumberBlock& block = table.block;
    requireFullLines(text, block);
    if (block.perLine < 2 || block.lines < 2 || spectra.channels.size() + block.perLine > mostColumns)
        throw InputError(text.name(),
                         sentence("a spectrum needs a column of periods, from 1 to {} columns of values, and "
                                  "at least two rows",
                                  mostColumns));
    std::vector<std::string> headings(block.perLine);
    std::transform(table.headings.begin(), table.headings.end(), headings.begin(), folded);
    const auto isAxis = [&](std::size_t i) { return !axisOfHeading(headings[i]).empty(); };
    SpectrumAxis axis = readAxis(text, table, headings, !isAxis(0) && isAxis(1) ? 1 : 0, header);
    const std::vector<std::size_t> columns = valueColumns(text, headings, axis.column);
    const std::optional<MotionUnit> headerUnit = readHeaderFacts(header, block.lines).stated.unit;
    const bool dampingByColumn =
        !headsFractiles(headings) &&
        std::any_of(columns.begin(), columns.end(), [&](std::size_t i) { return statedDamping(headings[i], true); });
    for (const std::size_t i : columns) {
        // Spectra that stand side by side may each bring their own periods.
        for (std::size_t left = axis.column + 2; left < i; ++left)
            if (isAxis(left) && !isAxis(left - 1))
                axis = readAxis(text, table, headings, left, header);
        const MotionUnit unit = unitOfColumn(text, headings[i], header, headerUnit, rules);
        const bool named = !table.headings.empty() && !table.headings[i].empty();
        spectra.channels.push_back({named ? table.headings[i] : sentence("Column {}", i + 1), unit.name,
                                    dampingByColumn ? statedDamping(headings[i], true) : statedDamping(header, false),
                                    pointsOfColumn(text, block, axis, i, unit), periodPowerOf(unit.quantity)});
    }
}

bool isElasticSpectrum(const SpectrumChannel& channel) {
    return hasMatch(folded(channel.name), "(?<![a-z])(?:s_?a?e(?![a-z])|elastic|unreduced)|(?<!非)(?:弾性|弹性)");
}

/// Whether it looks divided by a behaviour factor. A "design" spectrum is so only beside an elastic one.
bool isReducedSpectrum(const SpectrumChannel& channel, const std::vector<SpectrumChannel>& all) {
    const std::string name = folded(channel.name);
    if (channel.periodPower > 0 || isElasticSpectrum(channel))
        return false;
    return hasMatch(
               name,
               R"((?<![a-z])(?:s_?d(?![a-z])|reduced|inelastic|[qr] *= *(?!1(?:\.0*)?(?![\d.]))\d)|/ *\(?r(?![a-z]))") ||
           (hasMatch(name, "design|設計|设计") && std::any_of(all.begin(), all.end(), isElasticSpectrum));
}

std::size_t defaultChannel(NumberText& text, const std::vector<SpectrumChannel>& channels, SpectrumRules rules) {
    for (std::size_t i = 0; i < channels.size(); ++i)
        if (folded(channels[i].name).starts_with("target"))
            return i;
    const double wanted = text.options().number("damping", 0, highestSpectrumDamping).value_or(designDamping);
    const auto distance = [&](const SpectrumChannel& channel) {
        const bool avoided = rules == SpectrumRules::NewImport && isReducedSpectrum(channel, channels);
        return std::abs(channel.damping.value_or(9) - wanted) + (avoided ? 100 : 0);
    };
    const auto nearest = std::min_element(channels.begin(), channels.end(),
                                          [&](const auto& a, const auto& b) { return distance(a) < distance(b); });
    const auto alike = std::count_if(channels.begin(), channels.end(), [&](const SpectrumChannel& channel) {
        return channel.damping == nearest->damping;
    });
    if (alike > 1)
        text.warn(sentence("of its {} spectra, \"{}\" was used", channels.size(), excerpt(nearest->name)));
    return static_cast<std::size_t>(nearest - channels.begin());
}

void checkOrdinates(NumberText& text, const SpectrumChannel& channel) {
    double peak = 0;
    for (const SpectrumPoint& point : channel.points)
        peak = std::max(peak, point.sa / standardGravity);
    if (peak == 0)
        throw InputError(text.name(), sentence("every value of \"{}\" is zero", excerpt(channel.name)));
    const bool asked = text.options().unit().has_value();
    if (peak > 50 && !asked)
        throw MissingAnswer(
            text.name(),
            sentence("in {}, as the file states, it would reach {:.4g} g, which is not plausible for an earthquake",
                     channel.unit, peak),
            "unit", motionUnitNames());
    if (peak > 8 || peak < (asked ? 0.005 : 0.01))
        text.warn(sentence("in {}, the spectrum peaks at {:.4g} g; check the unit", channel.unit, peak));
}

std::string unknownDampingWarning(const std::string& fileName) {
    const std::optional<double> named = statedDamping(folded(fileName), false);
    if (named && *named != designDamping)
        return sentence(
            "{}: it was taken to be at 5% damping, but its name suggests {:g}%; if so, set \"damping\" to {:g}",
            fileName, *named * 100, *named);
    return sentence("{}: it does not state its damping, and was taken to be at 5%", fileName);
}

} // namespace

SpectrumFile detail::spectraOfFile(const ImportedFile& file, SpectrumRules rules) {
    std::vector<std::string> warnings;
    ImportedFile plain = file;
    if (rules == SpectrumRules::Version1)
        plain.options["reading"] = 1.0;
    else
        plain = detail::withPlainSpectrumRows(file, warnings);
    NumberText text(plain);
    const SpectrumTables found = readSpectrumTables(text);
    SpectrumFile spectra{found.format};
    for (const SpectrumTable& table : found.tables)
        addChannels(text, table, found.header, rules, spectra);
    if (spectra.channels.empty())
        throw InputError(file.name, sentence("it has no column of spectral values"));
    const std::optional<std::size_t> asked = text.options().channel(spectra.channels.size());
    spectra.chosen = asked ? *asked : defaultChannel(text, spectra.channels, rules);
    SpectrumChannel& chosen = spectra.channels[spectra.chosen];
    if (const auto damping = text.options().number("damping", 0, highestSpectrumDamping)) {
        if (chosen.damping && std::abs(*chosen.damping - *damping) > 1e-9)
            text.warn(sentence("the file states {:g}% damping, but it was taken to be at {:g}% as specified",
                               *chosen.damping * 100, *damping * 100));
        chosen.damping = damping;
    } else if (chosen.damping && std::abs(*chosen.damping - designDamping) > 1e-9 &&
               mayNotBeDamping(folded(chosen.name), found.header)) {
        throw MissingAnswer(text.name(),
                            sentence("the {:g}% in the heading \"{}\" may or may not be its damping",
                                     *chosen.damping * 100, excerpt(chosen.name)),
                            "damping");
    }
    checkOrdinates(text, chosen);
    if (isReducedSpectrum(chosen, spectra.channels))
        text.warn(
            sentence("\"{}\" looks like a design spectrum that is reduced by a behaviour factor, but the analysis "
                     "needs the elastic spectrum",
                     excerpt(chosen.name)));
    spectra.warnings = std::move(warnings);
    spectra.warnings.insert(spectra.warnings.end(), text.warnings().begin(), text.warnings().end());
    return spectra;
}

SpectrumHazard detail::hazardOfSpectra(ImportedFile file, SpectrumFile spectra, const std::string& correction) {
    SpectrumChannel& channel = spectra.channels[spectra.chosen];
    std::vector<SpectrumPoint>& points = channel.points;
    file.format = spectra.format;
    file.warnings = std::move(spectra.warnings);
    // PEER pads a target with zeros past its last period. Taken at their word they would promise no response there.
    if (points.back().sa == 0) {
        while (points.size() > 2 && points.back().sa == 0)
            points.pop_back();
        file.warnings.push_back(sentence("{}: the zeros beyond {:g} s were ignored", file.name, points.back().period));
    }
    if (!channel.damping) {
        file.warnings.push_back(unknownDampingWarning(file.name));
    } else if (std::abs(*channel.damping - designDamping) > 1e-9) {
        const DesignCode& code = designCode(correction.empty() ? "jra" : correction, "correction");
        const double factor = code.correction.factor(*channel.damping).value;
        for (SpectrumPoint& point : points)
            point.sa /= factor;
        file.warnings.push_back(sentence(
            "{}: it is given at {:g}% damping, and was converted to 5% by dividing by {:.4g}, the correction of {}",
            file.name, *channel.damping * 100, factor, code.name));
    }
    return {std::move(file), std::move(points), channel.periodPower};
}

std::vector<std::string> spectrumOptionKeys() {
    return {"unit", "axis", "damping", "channel", "skip_lines", "decimal", "encoding", "sheet", "hidden", "reading"};
}

bool holdsSpectrum(const ImportedFile& file) {
    try {
        std::vector<std::string> warnings;
        const bool small = file.bytes && file.bytes->size() < (1 << 18); // A record's rows need no mending.
        NumberText text(small ? detail::withPlainSpectrumRows(file, warnings) : file);
        if (announcesSpectrum(text, {}))
            return true;
        const FreeHeader header = findFreeHeader(text);
        LineCursor body = header.body;
        const NumberBlock block = text.readBlock(body, {.oneSeries = false});
        const std::vector<std::string> headings = columnHeadings(header.lines, block.perLine);
        if (announcesSpectrum(text, headings))
            return true;
        const std::vector<double> first = block.column(0);
        return block.perLine > 1 && block.oddLine == 0 &&
               !hasMatch(text.plain(header.lines), R"(\btime\b|npts|時間|时间)") &&
               (std::is_sorted(first.begin(), first.end()) || std::is_sorted(first.rbegin(), first.rend())) &&
               *std::min_element(block.values.begin(), block.values.end()) >= 0;
    } catch (const InputError&) {
        return false; // Reading it as a record then says what is wrong.
    }
}

} // namespace dashpot
