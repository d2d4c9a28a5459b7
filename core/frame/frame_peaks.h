#pragma once

#include "core/frame/frame_levels.h"

#include <algorithm>

namespace dashpot {

/// Peak responses of a frame, by floor and by story of its FrameLevels. Displacements are horizontal, from the ground.
struct FramePeaks {
    double roof = 0;
    double tilt = 0; ///< Of the base beam, in rad.
    std::vector<double> displacement;
    std::vector<double> driftRatio;
    std::vector<double> netDriftRatio; ///< Without the part that is only the base's tilt: what strains the frame.
    std::vector<double> acceleration;  ///< Absolute, by floor. Time histories only.
    std::vector<double> modalRoof;     ///< What each of the lowest modes adds to the roof. Time histories only.
};

/// 0 for an empty list.
[[nodiscard]] inline double largestOf(const std::vector<double>& values) {
    return values.empty() ? 0 : *std::max_element(values.begin(), values.end());
}

} // namespace dashpot
