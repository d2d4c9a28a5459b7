#include "core/io/text/motion_unit.h"

#include "core/io/text/decoding.h"
#include "core/io/text/pattern.h"
#include "core/io/text/typed_number.h"
#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/model/us_units.h"

#include <fmt/ranges.h>

#include <cmath>

namespace dashpot {
namespace {

const std::vector<MotionUnit>& knownMotionUnits() {
    static const std::vector<MotionUnit> units = [] {
        constexpr auto acceleration = MotionQuantity::Acceleration;
        const std::vector<std::pair<std::string, double>> lengths{
            {"m", 1}, {"cm", 0.01}, {"mm", 0.001}, {"in", us::inch}, {"ft", us::foot}};
        std::vector<MotionUnit> all{{"g", acceleration, standardGravity}, {"gal", acceleration, 0.01}};
        for (const auto& [name, metres] : lengths)
            all.push_back({name + "/s2", acceleration, metres});
        all.push_back({"mg", acceleration, standardGravity / 1000});
        all.push_back({"%g", acceleration, standardGravity / 100});
        all.push_back({"g/10", acceleration, standardGravity / 10});
        for (const auto& [name, metres] : lengths)
            all.push_back({name + "/s", MotionQuantity::Velocity, metres});
        for (const auto& [name, metres] : lengths)
            all.push_back({name, MotionQuantity::Displacement, metres});
        return all;
    }();
    return units;
}

} // namespace

std::vector<std::string> motionUnitNames(MotionQuantity quantity) {
    std::vector<std::string> names;
    for (const MotionUnit& unit : knownMotionUnits())
        if (unit.quantity == quantity)
            names.push_back(unit.name);
    return names;
}

std::vector<std::string> motionUnitNames() {
    std::vector<std::string> names;
    for (const MotionUnit& unit : knownMotionUnits())
        names.push_back(unit.name);
    return names;
}

std::optional<MotionUnit> parseMotionUnit(std::string_view text) {
    static const std::vector<std::pair<std::string, const char*>> respellings{
        {R"([\s^*.·()]|'s$)", ""},
        {"sec(?:ond)?s?", "s"},
        {"inch(?:es)?", "in"},
        {"^kine$", "cm/s"},
        {"^(?:gals|ガル)$", "gal"},
        {"(?:/s/s|/ss|s-2|[_p]s2|(?<=m)s2)$", "/s2"},
        {"s-1$", "/s"}};
    std::string name = folded(text.substr(0, 64));
    for (const auto& [from, to] : respellings)
        name = withMatchesReplaced(name, from, to);
    for (const MotionUnit& unit : knownMotionUnits())
        if (unit.name == name)
            return unit;
    return std::nullopt;
}

std::optional<MotionUnit> parseScaledMotionUnit(std::string_view text) {
    if (std::optional<MotionUnit> unit = parseMotionUnit(text))
        return unit;
    const std::string plain = folded(trimmed(text.substr(0, 64)));
    std::optional<MotionUnit> unit;
    double factor = 0;
    // Folding turns 10³ into 103 and 10⁻³ into 10-3.
    if (const Captures power =
            firstMatch(plain, R"(^[x×*]? *10(?: ?(?:\^|\*\*) ?([-+]?\d)|(-\d|[2-9]))(?![\d.]) *(.+))");
        !power.empty() && (power[2].size() != 1 || !hasMatch(plain, "^1"))) {
        factor = std::pow(10.0, parseNumber(power[1] + power[2]).value_or(0));
        unit = parseMotionUnit(power[3]);
    } else if (const Captures before = firstMatch(plain, R"(^[x×*]? *NUMBER(?:/(10+))? *(.+))"); !before.empty()) {
        factor = parseNumber(before[1]).value_or(0) / parseNumber(before[2]).value_or(1);
        unit = parseMotionUnit(before[3]);
    } else if (const Captures after = firstMatch(plain, R"(^(.+)/ ?(10+)$)"); !after.empty()) {
        factor = 1 / parseNumber(after[2]).value_or(0);
        unit = parseMotionUnit(after[1]);
    }
    if (!unit || !(factor >= 1e-15 && factor <= 1e15))
        return std::nullopt;
    return MotionUnit{fmt::format("{:.9g} {}", factor, unit->name), unit->quantity, factor * unit->toSi};
}

MotionUnit motionUnitNamed(const std::string& name, const std::string& place) {
    if (const std::optional<MotionUnit> unit = parseScaledMotionUnit(name))
        return *unit;
    throw InputError(place,
                     sentence("the unit \"{}\" is not one of {}", excerpt(name),
                              fmt::to_string(fmt::join(motionUnitNames(MotionQuantity::Acceleration), ", "))),
                     "unit");
}

std::vector<UnitMention> unitsMentioned(std::string_view text) {
    static const std::string pattern =
        R"((?:(?<![a-z\d.])NUMBER *|([(\[/_] *|\b(?:in|of) +|(?:\bunits?|单位|単位)[ :=\t,]*|^ *))?(?<![a-z]|μ)(?:)"
        R"(((?:mm|cm|m|inch(?:es)?|in|ft)(?: ?/ ?(?:sec(?:ond)?|s)(?:(?: ?\^|\*\*| )?2| ?[/*.·] ?(?:sec|s)|s)?+)"
        R"(|[ .*·]?(?:sec|s)\^?-[12]|[_p]?s2)|gals?|ガル|kine))"
        R"(|(g(?:'s)?|mg|%g|(?:mm|cm|m|inch(?:es)?|in|ft)(?= *(?:[)\],;.]|$))))(?![a-z\d/_-]| *[x*×] *\d))";
    // A unit in brackets beside a multiplier, as in "acc x10^-3 (g)", is not that of the values.
    const std::string plain = withMatchesReplaced(
        withMatchesReplaced(text, R"((?:%|per ?cent) *(?:of +)?g(?![a-z]))", "%g"),
        R"((?<![a-z\d])(?:x|×|\*) ?1[0e][^\s(\[]* *[(\[][^)\]]*[)\]]|[(\[][^)\]]*[)\]] *(?:x|×|\*) ?1[0e])", "");
    // The g of a_g and ü_g stands for the ground, and any suffix gives way to a unit in brackets.
    const std::string suffix =
        R"((?<![a-z])(?:a|u|ü|ẍ|ÿ|[uxy]_?dd(?:ot)?|dd(?:ot)?_?[uxy])_g(?![a-z\d])|_(?:m?g|[cm]?m|in|ft)(?= *[(\[] *(?:(?:[cmμ]?m|in(?:ch)?|ft) ?[/·.* ]? ?s|gal)))";
    std::vector<UnitMention> mentions;
    for (const Captures& found : allMatches(withMatchesReplaced(plain, suffix, " "), pattern)) {
        const bool loneSymbol = !found[4].empty();
        const bool expected = !found[1].empty() || !found[2].empty() || found[4] == trimmed(plain);
        const std::optional<MotionUnit> unit = parseMotionUnit(loneSymbol ? found[4] : found[3]);
        if (unit && (!loneSymbol || expected))
            mentions.push_back({*unit, found[1]});
    }
    return mentions;
}

std::string quantityName(MotionQuantity quantity) {
    return quantity == MotionQuantity::Acceleration ? sentence("acceleration")
           : quantity == MotionQuantity::Velocity   ? sentence("velocity")
                                                    : sentence("displacement");
}

} // namespace dashpot
