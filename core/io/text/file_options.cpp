#include "core/io/text/file_options.h"

#include "core/io/text/decoding.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

namespace dashpot {

std::string FileOptions::text(const std::string& key) const {
    const auto found = m_options.find(key);
    if (found == m_options.end())
        return {};
    if (const auto* value = std::get_if<std::string>(&found->second))
        return *value;
    throw InputError(m_place, sentence("{} must be text", key), key);
}

std::string FileOptions::choice(const std::string& key, const std::vector<std::string>& choices) const {
    std::string value = text(key);
    if (value.empty() || std::find(choices.begin(), choices.end(), value) != choices.end())
        return value;
    throw InputError(
        m_place,
        sentence("{} must be one of {}, but is \"{}\"", key, fmt::to_string(fmt::join(choices, ", ")), excerpt(value)),
        key);
}

std::optional<double> FileOptions::number(const std::string& key, double least, double most) const {
    const auto found = m_options.find(key);
    if (found == m_options.end())
        return std::nullopt;
    const auto* value = std::get_if<double>(&found->second);
    if (!value)
        throw InputError(m_place, sentence("{} must be a number", key), key);
    requireBetween(*value, least, most, m_place, key);
    return *value;
}

std::optional<std::size_t> FileOptions::wholeNumber(const std::string& key, std::size_t least, std::size_t most) const {
    const std::optional<double> value = number(key, static_cast<double>(least), static_cast<double>(most));
    if (!value)
        return std::nullopt;
    if (*value != std::floor(*value))
        throw InputError(m_place, sentence("{} must be a whole number, but is {:g}", key, *value), key);
    return static_cast<std::size_t>(*value);
}

std::optional<MotionUnit> FileOptions::unit() const {
    if (!m_options.contains("unit"))
        return std::nullopt;
    return motionUnitNamed(text("unit"), m_place);
}

std::optional<DecimalMark> FileOptions::decimal() const {
    const std::string mark = choice("decimal", {"point", "comma"});
    if (mark.empty())
        return std::nullopt;
    return mark == "point" ? DecimalMark::Point : DecimalMark::Comma;
}

std::optional<std::size_t> FileOptions::channel(std::size_t channels) const {
    const std::optional<std::size_t> number = wholeNumber("channel", 1, channels);
    return number ? std::optional(*number - 1) : std::nullopt;
}

} // namespace dashpot
