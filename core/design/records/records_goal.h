#pragma once

#include "core/design/design_problem.h"

namespace dashpot::records {

using RecordsGoal = DesignProblem;
using Check = DesignProblem::Check;
using Confirmation = DesignProblem::Confirmation;

[[nodiscard]] std::vector<double> stepsOf(const std::vector<HistoryResult>& results);

/// Damper by damper, the largest peaks of results that have the same dampers.
[[nodiscard]] std::vector<DamperPeaks> maxDamperPeaks(std::span<const HistoryResult> results);

} // namespace dashpot::records
