#pragma once

#include "core/model/hazard.h"

#include <algorithm>
#include <cmath>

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

/// The same, but linear in the quantity that the spectrum was given in.
[[nodiscard]] inline double saAsGiven(const SpectrumHazard& spectrum, double period) {
    const std::vector<SpectrumPoint>& points = spectrum.points;
    if (spectrum.periodPower == 0 || period <= points.front().period || period >= points.back().period)
        return interpolatedSa(points, period);
    const auto above = std::partition_point(points.begin(), points.end(),
                                            [period](const SpectrumPoint& point) { return point.period <= period; });
    const auto given = [&](const SpectrumPoint& point) {
        return SpectrumPoint{point.period, point.sa * std::pow(point.period / period, spectrum.periodPower)};
    };
    return interpolatedSa({given(*std::prev(above)), given(*above)}, period);
}

} // namespace dashpot
