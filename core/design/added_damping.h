#pragma once

#include "core/analysis/history/history_result.h"
#include "core/model/building.h"
#include "core/model/layout.h"

// The damping ratio that a layout's devices add, for use in a frame program. See docs/verify.md.
namespace dashpot {

/// The energy that a device dissipates in one harmonic cycle of this stroke and circular frequency.
[[nodiscard]] double cycleEnergy(const Damper& damper, double stroke, double omega);

/// ΣWc / (4π Ws) at the peaks of one run. Ws is half the sum of restoring force × drift, and the cycle has the
/// frequency that Rayleigh's quotient gives at those peaks. Nothing if the building did not move.
[[nodiscard]] std::optional<double> addedDampingByCycle(const Building& building, const std::vector<Damper>& dampers,
                                                        const HistoryResult& run);

/// The first mode's inherent damping ratio × the devices' energy / the inherent damping's energy. Nothing without
/// inherent damping, or for an isolated building, whose inherent damping belongs to another mode than its motion.
[[nodiscard]] std::optional<double> addedDampingByEnergy(const Building& building, const HistoryResult& run);

} // namespace dashpot
