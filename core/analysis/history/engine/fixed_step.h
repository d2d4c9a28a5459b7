#pragma once

#include "core/analysis/history/engine/run.h"

namespace dashpot::engine {

struct CaseAtStep {
    const HistoryCase* source = nullptr;
    double step = 0;
};

/// Whether the load holds an impulse of either kind.
[[nodiscard]] bool isImpulsive(const Load& load);

/// Each case once at its step: times a critical double impulse, and runs on after impulses until the peaks are past.
[[nodiscard]] std::vector<HistoryResult> runAtSteps(const Stack& stack, const std::vector<CaseAtStep>& cases,
                                                    const Watch& watch, const Task& task);

} // namespace dashpot::engine
