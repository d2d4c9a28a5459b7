#pragma once

#include "core/model/task.h"

#include <vector>

namespace dashpot {

class FrameSystem;

/// The roof's steady amplitude under a ground acceleration of 1 m/s², for the linear frame with Rayleigh damping and
/// the full matrix of the dampers that act.
struct FrameSweep {
    struct Peak {
        double period = 0;
        double roof = 0;
    };
    std::vector<double> period; ///< Falling, and closer together at the peaks.
    std::vector<double> roof;
    /// [mode][period]: each of the lowest two modes as an oscillator of its own, with its diagonal damping.
    std::vector<std::vector<double>> modalRoof;
    std::vector<Peak> peaks; ///< Longest period first.
};

/// Throws InputError for a frame without inherent damping, which has no steady state, or Cancelled.
[[nodiscard]] FrameSweep frameSweep(const FrameSystem& system, double shortest, double longest, const Task& task = {});

} // namespace dashpot
