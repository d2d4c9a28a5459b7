#pragma once

#include "core/frame/frame_peaks.h"
#include "core/frame/frame_system.h"

namespace dashpot {

/// Gauges by floor or by story, of which the largest peak counts.
struct LevelGauges {
    std::vector<Gauge> gauges;
    std::vector<std::size_t> levelOf; ///< By gauge, rising from 0 with no level left out.

    void add(std::size_t level, Gauge gauge);
    [[nodiscard]] std::size_t levelCount() const { return levelOf.empty() ? 0 : levelOf.back() + 1; }
    /// `peaks` is by gauge.
    [[nodiscard]] std::vector<double> largestByLevel(const Eigen::VectorXd& peaks) const;
};

/// What is measured on a frame, as weighted sums of its freedoms.
struct FrameGauges {
    explicit FrameGauges(const FrameSystem& system);

    FrameLevels levels;
    Gauge roof;
    Gauge tilt;       ///< No terms without a base beam.
    Gauge frameDrift; ///< The drift angle of all the stories together, net of tilt.
    LevelGauges displacement;
    LevelGauges driftRatio;
    LevelGauges netDriftRatio;
    std::vector<std::size_t> bars; ///< Among the members.
    std::vector<Gauge> barForce;
};

} // namespace dashpot
