#pragma once

#include "core/analysis/history/engine/force_laws.h"
#include "core/analysis/history/history.h"

#include <span>

// Between the choice of the step (history.cpp) and the SIMD kernel (lanes.cpp).
namespace dashpot {
struct Structure;
}

namespace dashpot::engine {

struct StackStory {
    double mass = 0;
    SpringLaw spring;
    double inherent = 0; ///< The inherent damping's dashpot in this story.
    double collapseDrift = noLimit;
    double yieldDrift = noLimit; ///< The frame's.
    double yieldForce = noLimit;
};

/// What all the runs of one building share. A plain chain, which is a shear stack of bilinear kinematic stories with
/// constant damping, runs on `stories` in a fused loop. Any other runs on `structure`.
struct Stack {
    std::vector<StackStory> stories;
    double massDamping = 0;           ///< The inherent damping's factor on the mass, 1/s.
    std::vector<double> modalDamping; ///< The full matrix, row by row, or empty.
    double firstPeriod = 0;
    double largestStableStep = noLimit;
    bool pDelta = false;
    bool rich = false; ///< Some story slips or has a hysteretic damper.
    bool plainChain = true;
    std::shared_ptr<const Structure> structure;
};

[[nodiscard]] Stack stackOf(const Building& building);

/// One history at one step.
struct Run {
    const HistoryCase* source = nullptr;
    std::vector<Impulse> impulses; ///< In place of the source's own.
    double step = 0;
    std::size_t steps = 0;
    HistoryResult result;
    std::vector<double> momentum; ///< Watch::Momentum: sum(m u') half a step after each step.
    bool overflowed = false;
};

/// What the kernel records.
struct Watch {
    enum class What { Drift, Momentum, Peaks, Histories };
    What what = What::Drift;
    std::size_t maxSamples = 0;
    std::vector<std::string> quantities; ///< Probed, from Peaks on.

    [[nodiscard]] bool suitsAPlainChain() const {
        return what < What::Peaks || (what == What::Peaks && quantities.empty());
    }
};

/// Whether the kernel needs a device for it, or can add its c to the story's own dashpot.
[[nodiscard]] inline bool isDevice(const Damper& damper) {
    return !damper.isViscous() || (damper.c > 0 && (!damper.isLinear() || damper.lowestStory() != damper.story));
}

/// Whether a run needs more than the plain chain's loop.
[[nodiscard]] bool needsGeneralSolver(const Stack& stack, const HistoryCase& source);

/// How many runs the processor's best SIMD target takes at once.
[[nodiscard]] std::size_t laneCount();

/// Runs up to laneCount() histories together. All of them, or none, must need the general solver.
/// What one gives does not depend on the others.
void runLanes(const Stack& stack, std::span<Run* const> runs, const Watch& watch, const Task& task);

/// Runs them all, like with like in the lanes, over the cores.
void runAll(const Stack& stack, std::vector<Run>& runs, const Watch& watch, const Task& task);

} // namespace dashpot::engine
