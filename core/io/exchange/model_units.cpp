#include "core/io/exchange/model_units.h"

#include "core/io/text/decoding.h"
#include "core/io/text/pattern.h"
#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/model/us_units.h"

#include <fmt/ranges.h>

#include <cmath>

namespace dashpot {
namespace {

using SizedUnits = std::vector<std::pair<std::string, double>>;

const SizedUnits modelForces{
    {"N", 1},        {"kN", 1e3}, {"kgf", standardGravity}, {"tf", 1e3 * standardGravity}, {"lb", us::kip / 1e3},
    {"kip", us::kip}};
const SizedUnits modelLengths{{"m", 1}, {"cm", 0.01}, {"mm", 0.001}, {"in", us::inch}, {"ft", us::foot}};

std::vector<std::string> namesIn(const SizedUnits& units) {
    std::vector<std::string> names;
    for (const auto& unit : units)
        names.push_back(unit.first);
    return names;
}

const std::pair<std::string, double>& unitIn(const SizedUnits& units, const std::string& name,
                                             const std::string& place = {}) {
    for (const auto& unit : units)
        if (folded(unit.first) == folded(name))
            return unit;
    throw InputError(place, sentence("the unit \"{}\" is not one of {}", excerpt(name),
                                     fmt::to_string(fmt::join(namesIn(units), ", "))));
}

} // namespace

double ModelUnits::of(double si, PhysicalDimension dimension, double exponent) const {
    const double newtons = unitIn(modelForces, force).second;
    const double metres = unitIn(modelLengths, length).second;
    switch (dimension) {
    case PhysicalDimension::Length:
    case PhysicalDimension::Velocity:
    case PhysicalDimension::Acceleration:
        return si / metres;
    case PhysicalDimension::Force:
        return si / newtons;
    case PhysicalDimension::Moment:
        return si / (newtons * metres);
    case PhysicalDimension::Mass:
    case PhysicalDimension::Stiffness:
        return si * metres / newtons;
    case PhysicalDimension::Damping:
        return si * std::pow(metres, exponent) / newtons;
    default:
        return si;
    }
}

std::string ModelUnits::symbol(PhysicalDimension dimension, double exponent) const {
    switch (dimension) {
    case PhysicalDimension::Length:
        return length;
    case PhysicalDimension::Velocity:
        return length + "/s";
    case PhysicalDimension::Acceleration:
        return length + "/s2";
    case PhysicalDimension::Force:
        return force;
    case PhysicalDimension::Moment:
        return force + '*' + length;
    case PhysicalDimension::Mass:
        return force + "*s2/" + length;
    case PhysicalDimension::Stiffness:
        return force + '/' + length;
    case PhysicalDimension::Damping:
        return exponent == 1 ? force + "*s/" + length : fmt::format("{}*(s/{})^{:g}", force, length, exponent);
    case PhysicalDimension::PerSecond:
        return "1/s";
    default:
        return {};
    }
}

std::vector<std::string> modelForceNames() {
    return namesIn(modelForces);
}

std::vector<std::string> modelLengthNames() {
    return namesIn(modelLengths);
}

ModelUnits modelUnitsOf(const Display& display) {
    switch (display.units) {
    case Display::Units::SI:
        return {"N", "m"};
    case Display::Units::KilonewtonMillimetre:
        return {"kN", "mm"};
    case Display::Units::KipInch:
        return {"kip", "in"};
    case Display::Units::KilonewtonCentimetre:
        return {"kN", "cm"};
    case Display::Units::TonneForceCentimetre:
        return {"tf", "cm"};
    case Display::Units::KipFoot:
        return {"kip", "ft"};
    }
    return {};
}

ModelUnits parseModelUnits(const std::string& text, const std::string& place) {
    const Captures parts = firstMatch(text, R"(\A *([A-Za-z]+)[-_, ]+([A-Za-z]+) *\z)");
    if (parts.empty())
        throw InputError(place, sentence("give a unit of force and one of length, such as kN,mm"));
    return {unitIn(modelForces, parts[1], place).first, unitIn(modelLengths, parts[2], place).first};
}

} // namespace dashpot
