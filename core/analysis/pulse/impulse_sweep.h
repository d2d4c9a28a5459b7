#pragma once

#include "core/analysis/history/history.h"

namespace dashpot {

struct TimedDrifts {
    double time = 0;           ///< s, of the second impulse.
    std::vector<double> drift; ///< m, the peaks by story.
    bool collapsed = false;
};

/// The critical instant puts in most energy, but another may give larger drifts. This tries 96 evenly spaced ones, over
/// the time that sweepSecondImpulse() covers and at the step of `critical`.
[[nodiscard]] std::vector<TimedDrifts> driftsByTiming(const Building& building, const std::vector<Damper>& dampers,
                                                      double velocity, const HistoryResult& critical,
                                                      const Task& task = {});

/// Why the second impulse comes when it does: what it would put in at every other instant.
struct ImpulseSweep {
    double dt = 0;                 ///< s, between the samples of both lists.
    std::vector<double> baseShear; ///< N, after the first impulse alone. Positive in its first swing.
    std::vector<double> energy;    ///< J, put in by a second impulse at that instant: V sum(m u') + V² sum(m) / 2.
    double secondEnergy = 0;       ///< J, at the critical instant.
    SecondImpulse second;
    HistoryResult critical; ///< The response to both impulses.
    std::vector<TimedDrifts> timings;
    std::vector<std::string> warnings;
};

/// Covers two first-mode periods, or more where the second impulse is late. Throws InputError or Cancelled.
[[nodiscard]] ImpulseSweep sweepSecondImpulse(const Building& building, const std::vector<Damper>& dampers,
                                              double velocity, const Task& task = {});

} // namespace dashpot
