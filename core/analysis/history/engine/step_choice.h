#pragma once

#include "core/analysis/history/engine/run.h"

// The step is halved until two results in a row agree. These say where to start and when to stop.
namespace dashpot::engine {

/// The coarsest step to try. Half of it passes over no sample of the load, and every half falls on the samples.
[[nodiscard]] double firstStep(const Stack& stack, const Load& load);

/// The largest whole fraction of `step` that is stable.
[[nodiscard]] double stableStep(const Stack& stack, double step);

/// Compares a result with the one at twice its step, notes the change in it, and says whether to keep it.
[[nodiscard]] bool acceptStep(const Stack& stack, const HistoryResult& coarse, HistoryResult& fine, double accuracy,
                              std::size_t halvings);

} // namespace dashpot::engine
