#pragma once

#include "core/analysis/pulse/drift_transfer.h"

// What the two pulse methods leave in DesignResult::details.
namespace dashpot {

/// One increment of the two-stage placement.
struct PlacementStep {
    std::size_t story = 0;     ///< The story that took it.
    std::vector<double> drift; ///< m, the peaks after it.
    bool collapsed = false;
};

/// Of Goal::Method::DoubleImpulse.
struct PlacementHistory {
    std::vector<double> target;      ///< m, by story.
    std::vector<double> driftBefore; ///< m, with the base layout alone.
    bool collapsedBefore = false;
    std::vector<PlacementStep> steps; ///< Fewer than the goal's where the upper bounds leave no room.
    /// How many steps the first stage took. Absent where the steps ended before the targets were met.
    std::optional<std::size_t> firstStageSteps;
};

/// Of Goal::Method::Transfer. The sums are of |drift / a_g| over the stories at the mode's frequency, in s².
struct TransferFindings {
    std::size_t mode = 0;
    double frequency = 0; ///< Hz
    double sum = 0;
    double equalSum = 0;             ///< With the budget shared equally, as far as the upper bounds allow.
    std::vector<double> localMinima; ///< The different sums that the starts ended at, rising.
    std::size_t starts = 0;
    TransferCurve before; ///< With the base layout alone.
    TransferCurve equal;
    TransferCurve after;
};

} // namespace dashpot
