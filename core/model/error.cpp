#include "core/model/error.h"

#include "core/model/text.h"

#include <cmath>
#include <utility>

namespace dashpot {

InputError::InputError(std::string place, std::string cause, std::string field)
    : std::runtime_error(place.empty() ? cause : place + ": " + cause), m_place(std::move(place)),
      m_cause(std::move(cause)), m_field(std::move(field)) {}

InputError InputError::within(const std::string& outerPlace) const {
    return {m_place.empty() ? outerPlace : outerPlace + ", " + m_place, m_cause, m_field};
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
