#pragma once

#include "core/motion/response_spectrum.h"

namespace dashpot {

/// The displacement of an oscillator at t = 0, dt, 2 dt... up to `duration`, from rest. The ground is still after the
/// motion's end. It is exact where `dt` divides the motion's own step.
[[nodiscard]] std::vector<double> oscillatorHistory(const GroundMotion& motion, const Oscillator& oscillator, double dt,
                                                    double duration);

/// The pseudo-acceleration at 5% damping in the worst horizontal direction (RotD100) of a pair, to about 0.3%.
[[nodiscard]] std::vector<double> maximumDirectionSa(const GroundMotion& x, const GroundMotion& y,
                                                     std::span<const double> periods, const Task& task = {});

} // namespace dashpot
