#include "core/io/stories/story_columns.h"

#include "core/io/stories/detail/story_headings.h"
#include "core/io/text/decoding.h"
#include "core/io/text/pattern.h"
#include "core/io/text/typed_number.h"
#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/model/us_units.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace dashpot {
namespace {

using UnitSizes = std::vector<std::pair<std::string, double>>;

UnitSizes unitSizesOf(StoryColumn column) {
    UnitSizes lengths{{"m", 1}, {"cm", 0.01}, {"mm", 0.001}, {"in", us::inch}, {"ft", us::foot}};
    UnitSizes forces{{"N", 1},
                     {"kN", 1e3},
                     {"MN", 1e6},
                     {"tf", 1e3 * standardGravity},
                     {"kgf", standardGravity},
                     {"kip", us::kip},
                     {"lbf", us::pound * standardGravity}};
    const auto withProducts = [&](UnitSizes sizes, const char* pattern, int power) {
        for (const auto& [force, newtons] : forces)
            for (const auto& [length, metres] : lengths)
                sizes.emplace_back(fmt::format(fmt::runtime(pattern), force, length),
                                   newtons * std::pow(metres, power));
        return sizes;
    };
    using enum StoryColumn;
    switch (column) {
    case Mass:
    case MassPart:
    case CumulativeMass:
        return withProducts({{"kg", 1}, {"t", 1e3}, {"lb", us::pound}}, "{}·s²/{}", -1);
    case Stiffness:
    case CrackedStiffness:
    case PostYieldStiffness:
        return withProducts({}, "{}/{}", -1);
    case BendingStiffness:
        return withProducts({}, "{}·{}²", 2);
    case TorsionalStiffness:
        return withProducts({}, "{}·{}/rad", 1);
    case Inertia:
        return withProducts({{"kg·m²", 1}, {"t·m²", 1e3}, {"kg·mm²", 1e-6}, {"t·mm²", 1e-3}}, "{}·{}·s²", 1);
    case Weight:
    case WeightPart:
    case CumulativeWeight:
    case YieldForce:
    case CrackForce:
    case UltimateForce:
    case Shear:
        return forces;
    case Height:
    case Elevation:
    case CrackDrift:
    case YieldDrift:
    case UltimateDrift:
    case MassCenter:
    case RigidityCenter:
    case Drift:
        return lengths;
    case PostYieldRatio:
    case CrackedRatio:
    case YieldSecantRatio:
    case UnloadingExponent:
    case DriftRatio:
        return {{"ratio", 1}, {"%", 0.01}};
    default:
        return {};
    }
}

std::string comparableUnit(std::string_view spelling) {
    static const std::vector<std::pair<std::string, const char*>> respellings{
        {R"([ *.·・]([cm]?m|in|ft)\^?-1$)", "/\\1"},
        {"_per_| per |(?<=[nfp])_(?=[cm]?m$|in$|ft$)", "/"},
        {R"([\s^*.·・_-])", ""},
        {"sec", "s"},
        {"^(?:tonnes?|トン|吨)", "t"},
        {"^(?:tonf|tonnef)", "tf"},
        {"^(?:kips(?!2)|k(?=/|$|s2))", "kip"},
        {"^lbs(?!2)", "lb"},
        {"inch(?:es)?$", "in"},
        {"feet$", "ft"},
        {"^met(?:re|er)s?$", "m"},
        {"^rad$", "ratio"}};
    std::string name = folded(spelling.substr(0, 64));
    for (const auto& [from, to] : respellings)
        name = withMatchesReplaced(name, from, to);
    return name;
}

} // namespace

const std::vector<std::string>& storyColumnKeys() {
    static const std::vector<std::string> keys{"-",
                                               "story",
                                               "mass",
                                               "weight",
                                               "stiffness",
                                               "height",
                                               "elevation",
                                               "yield_force",
                                               "post_yield_ratio",
                                               "mass_part",
                                               "weight_part",
                                               "cumulative_mass",
                                               "cumulative_weight",
                                               "crack_force",
                                               "cracked_ratio",
                                               "cracked_stiffness",
                                               "post_yield_stiffness",
                                               "yield_secant_ratio",
                                               "crack_drift",
                                               "yield_drift",
                                               "ultimate_drift",
                                               "ultimate_force",
                                               "hysteresis",
                                               "unloading_exponent",
                                               "bending_stiffness",
                                               "inertia",
                                               "mass_center",
                                               "rigidity_center",
                                               "torsional_stiffness",
                                               "shear",
                                               "drift",
                                               "drift_ratio",
                                               "step",
                                               "case",
                                               "direction",
                                               "tower",
                                               "location"};
    return keys;
}

std::vector<std::string> columnUnits(StoryColumn column) {
    std::vector<std::string> names;
    for (const auto& unit : unitSizesOf(column))
        names.push_back(unit.first);
    return names;
}

std::string columnUnitNamed(StoryColumn column, std::string_view spelling) {
    static const auto bySpelling = [] {
        std::vector<std::map<std::string, std::string>> all(storyColumnKeys().size());
        for (std::size_t i = 0; i < all.size(); ++i)
            for (const std::string& name : columnUnits(static_cast<StoryColumn>(i)))
                all[i][withMatchesReplaced(folded(name), "·", "")] = name;
        return all;
    }();
    const std::map<std::string, std::string>& known = bySpelling[static_cast<std::size_t>(column)];
    if (known.empty())
        return {};
    const std::string wanted = comparableUnit(spelling);
    // Tonnes, kilograms and pounds are forces wherever a force is meant. A "ton" may be any of three, and is asked for.
    const std::string asForce = withMatchesReplaced(wanted, "^(t|kg|lb)(?=$|/|s2|[cm]?m|in|ft)", "\\1f");
    for (const std::string& form : {wanted, asForce, asForce + "/rad"})
        if (const auto found = known.find(form); found != known.end())
            return found->second;
    return {};
}

std::optional<double> columnFactor(const ColumnUse& use) {
    for (const auto& [name, size] : unitSizesOf(use.holds))
        if (name == use.unit)
            return size * use.multiplier;
    return std::nullopt;
}

ColumnUse useOfHeading(std::string_view heading) {
    const ColumnUse use = detail::readStoryHeading({std::string(heading)}).use;
    const StoryColumn holds = use.holds == StoryColumn::CrackedRatio ? StoryColumn::PostYieldRatio : use.holds;
    if (holds > StoryColumn::PostYieldRatio)
        return {};
    return {holds, use.multiplier == 1 ? use.unit : ""};
}

std::vector<ColumnUse> parseColumnList(std::string_view list) {
    const std::vector<std::string>& keys = storyColumnKeys();
    std::vector<ColumnUse> columns;
    for (std::size_t at = 0; at <= list.size();) {
        const std::size_t end = std::min(list.size(), list.find(',', at));
        const std::string_view entry = list.substr(at, end - at);
        const Captures parts = firstMatch(entry, R"(^ *([^:]*?)(?:_([xy]))? *(?::(?: *NUMBER *\*)?(.*))?$)");
        at = end + 1;
        const auto found = std::find(keys.begin(), keys.end(), parts.empty() ? "" : parts[1]);
        if (found == keys.end())
            throw InputError("", sentence("\"{}\" is not one of {}", excerpt(entry.substr(0, entry.find(':'))),
                                          fmt::to_string(fmt::join(keys, ", "))));
        ColumnUse& use = columns.emplace_back(ColumnUse{static_cast<StoryColumn>(found - keys.begin())});
        use.unit = columnUnitNamed(use.holds, parts[4]);
        use.confirmed = true;
        use.multiplier = parseNumber(parts[3]).value_or(1);
        if (!parts[2].empty())
            use.direction = parts[2] == "x" ? Direction::X : Direction::Y;
        if (use.unit.empty() && !columnUnits(use.holds).empty())
            throw InputError("", sentence("{} needs a colon and then one of {}", *found,
                                          fmt::to_string(fmt::join(columnUnits(use.holds), ", "))));
    }
    return columns;
}

std::string columnList(const std::vector<ColumnUse>& columns) {
    std::vector<std::string> entries;
    for (const ColumnUse& use : columns) {
        std::string& entry = entries.emplace_back(storyColumnKeys()[static_cast<std::size_t>(use.holds)]);
        if (use.direction && use.holds != StoryColumn::Ignored)
            entry += use.direction == Direction::X ? "_x" : "_y";
        if (!columnUnits(use.holds).empty())
            entry +=
                (use.multiplier == 1 ? ":" : fmt::format(":{:g}*", use.multiplier)) +
                (use.unit.empty() ? "UNIT" : withMatchesReplaced(withMatchesReplaced(use.unit, "²", "2"), "·", "-"));
    }
    return fmt::to_string(fmt::join(entries, ","));
}

} // namespace dashpot
