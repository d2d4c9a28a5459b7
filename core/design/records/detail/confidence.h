#pragma once

#include "core/design/records/detail/layout_search.h"

namespace dashpot::records::detail {

struct ConfidentLayout {
    Candidate candidate;     ///< Confirmed under the project's own motions, which it meets.
    double passingShare = 0; ///< Of fresh suites, as the calibration pool gives it.
    bool reached = false;
};

/// Throws InputError if the goal has a confidence but no spectrum to draw fresh suites from.
void requireSpectrumForConfidence(const RecordsGoal& goal);

/// From `plain`, which meets the goal under the project's own motions, to the least layout that also passes the goal's
/// share of fresh suites. See docs/criteria.md.
[[nodiscard]] ConfidentLayout designForConfidence(const RecordsGoal& goal, const Candidate& plain, HazardCache& cache,
                                                  const DesignOptions& options, const Task& task);

} // namespace dashpot::records::detail
