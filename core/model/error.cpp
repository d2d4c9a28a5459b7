#include "core/model/error.h"

#include "core/model/text.h"

#include <cmath>
#include <utility>

namespace dashpot {
namespace {

/// A part of the project may be given as a place by its bare name, which is translated here.
std::string placeName(const std::string& place) {
    if (place == "building")
        return sentence("building");
    if (place == "damping")
        return sentence("damping");
    if (place == "frame")
        return sentence("frame");
    if (place == "goal")
        return sentence("goal");
    if (place == "hazards")
        return sentence("hazards");
    if (place == "layout")
        return sentence("layout");
    if (place == "schedule")
        return sentence("schedule");
    return place;
}

} // namespace

InputError::InputError(std::string place, std::string cause, std::string field)
    : std::runtime_error(place.empty() ? cause : placeName(place) + ": " + cause), m_place(placeName(place)),
      m_cause(std::move(cause)), m_field(std::move(field)) {}

InputError InputError::within(const std::string& outerPlace) const {
    return {m_place.empty() ? outerPlace : placeName(outerPlace) + ", " + m_place, m_cause, m_field};
}

void requirePositive(double value, const std::string& place, const std::string& field) {
    if (!std::isfinite(value) || value <= 0)
        throw InputError(place, sentence("{} must be greater than 0, but is {:g}", field, value), field);
}

void requireNonNegative(double value, const std::string& place, const std::string& field) {
    if (!std::isfinite(value) || value < 0)
        throw InputError(place, sentence("{} must be 0 or more, but is {:g}", field, value), field);
}

void requireBetween(double value, double least, double most, const std::string& place, const std::string& field) {
    if (!(value >= least && value <= most))
        throw InputError(place, sentence("{} must be from {:g} to {:g}, but is {:g}", field, least, most, value),
                         field);
}

} // namespace dashpot
