#pragma once

#include "core/design/spectrum/damping_state.h"

namespace dashpot {

/// The cheapest layout that meets the limits, given one that does meet them. `start` may be empty.
[[nodiscard]] LeastDamping cheapestLayout(const DampingEvaluator& evaluator, const DampingState& feasible,
                                          const Eigen::VectorXd& start, const Task& task);

/// A layout whose worst utilisation is least, or any that is feasible. For a spectrum that may rise with damping.
[[nodiscard]] DampingState closestLayout(const DampingEvaluator& evaluator, const Task& task);

} // namespace dashpot
