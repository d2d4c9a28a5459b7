#pragma once

#include <algorithm>
#include <cmath>
#include <span>

namespace dashpot {

/// The largest absolute value. 0 for an empty list.
[[nodiscard]] inline double largestMagnitude(std::span<const double> values) {
    double largest = 0;
    for (const double value : values)
        largest = std::max(largest, std::abs(value));
    return largest;
}

} // namespace dashpot
