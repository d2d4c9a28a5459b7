#pragma once

#include "core/frame/frame_peaks.h"
#include "core/model/ground_motion.h"
#include "core/model/task.h"

// The time history of a plane frame from rest, by Newmark's average-acceleration rule, with Rayleigh damping and the
// full matrix of the dampers that act. A bar's force is EA (l - L) / L along its current chord; beam-columns and all
// damping are linear, and there is no gravity.
namespace dashpot {

class FrameSystem;

struct FrameHistoryOptions {
    bool largeDisplacement = true; ///< False: the bars are linear too.
    /// s. 0: the motion's step, divided until it is under a hundredth of the first period and a twentieth of the
    /// periods that carry 90% of the mass.
    double step = 0;
};

/// At the motion's samples.
struct FrameTraces {
    double dt = 0;
    std::vector<double> roof;
    std::vector<double> tilt;
    std::vector<double> frameDrift;             ///< The drift angle of all the stories together, net of tilt.
    std::vector<std::vector<double>> modalRoof; ///< [mode][sample], for the lowest three: phi_roof (phi' M u).
};

struct FrameHistory {
    FramePeaks peaks; ///< Sought until one first period after the motion's end.
    FrameTraces traces;
};

/// Throws InputError where the bars' equilibrium is lost, or Cancelled.
[[nodiscard]] FrameHistory frameHistory(const FrameSystem& system, const GroundMotion& motion,
                                        const FrameHistoryOptions& options = {}, const Task& task = {});

} // namespace dashpot
