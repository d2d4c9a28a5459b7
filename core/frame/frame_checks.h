#pragma once

#include "core/frame/frame_history.h"
#include "core/frame/frame_response.h"
#include "core/frame/frame_sweep.h"

namespace dashpot {

/// One case under the hazard's motions and the harmonic sweep.
struct FrameCheck {
    FrameCase::Kind kind = FrameCase::Kind::Design;
    FrameLevels levels;
    FramePeaks mean;    ///< Of the peaks over the motions.
    FrameTraces traces; ///< Under the first motion.
    FrameSweep sweep;   ///< Empty for a frame without damping.
};

struct FrameChecks {
    std::vector<FrameCheck> cases;
    std::size_t motions = 0;
    std::string firstMotion;
    /// The share by which the bars' large displacements change the design's roof peak under the first motion.
    double largeDisplacementEffect = 0;
    std::vector<std::string> warnings;

    [[nodiscard]] const FrameCheck& design() const {
        return cases.at(cases.at(0).kind == FrameCase::Kind::Stiff ? 1 : 0);
    }
};

/// Runs each of frameCases() through every motion of the hazard, across the cores. Throws InputError or Cancelled.
[[nodiscard]] FrameChecks checkFrame(const std::vector<FrameCase>& cases, const PreparedHazard& hazard,
                                     const Task& task = {});

} // namespace dashpot
