#pragma once

#include "core/frame/frame_peaks.h"
#include "core/frame/frame_system.h"

namespace dashpot {

/// What is measured on a frame, as weighted sums of its freedoms.
struct FrameGauges {
    explicit FrameGauges(const FrameSystem& system);

    FrameLevels levels;
    Gauge roof;
    Gauge tilt;       ///< No terms without a base beam.
    Gauge frameDrift; ///< The drift angle of all the stories together, net of tilt.
    std::vector<Gauge> displacement;
    std::vector<Gauge> driftRatio;
    std::vector<Gauge> netDriftRatio;
    std::vector<std::size_t> bars; ///< Among the members.
    std::vector<Gauge> barForce;
};

} // namespace dashpot
