#pragma once

#include "core/model/hazard.h"

#include <algorithm>

namespace dashpot {

/// Linear between points, which rise in period. Outside them it is the nearer end's: the caller must say so.
[[nodiscard]] inline double interpolatedSa(const std::vector<SpectrumPoint>& points, double period) {
    const auto above = std::partition_point(points.begin(), points.end(),
                                            [period](const SpectrumPoint& point) { return point.period <= period; });
    if (above == points.begin())
        return points.front().sa;
    if (above == points.end())
        return points.back().sa;
    const SpectrumPoint& below = *std::prev(above);
    return below.sa + (above->sa - below.sa) * (period - below.period) / (above->period - below.period);
}

} // namespace dashpot
