#pragma once

#include "core/model/error.h"
#include "core/model/text.h"

namespace dashpot::detail {

/// Wide enough for a bench model and a tower, and narrow enough that no product of these values overflows.
inline void requirePhysical(double value, const std::string& place, const std::string& field) {
    requirePositive(value, place, field);
    requireBetween(value, 1e-6, 1e18, place, field);
}

inline void requireBelowOne(double value, const std::string& place, const std::string& field) {
    if (!(value >= 0 && value < 1))
        throw InputError(place, sentence("{} must be at least 0 and less than 1, but is {:g}", field, value), field);
}

/// The keys of a table's entries, as a list for a message.
template <typename Entries>
[[nodiscard]] std::string quotedKeys(const Entries& entries) {
    std::string keys;
    for (const auto& entry : entries)
        keys += (keys.empty() ? "\"" : ", \"") + entry.key + "\"";
    return keys;
}

} // namespace dashpot::detail
