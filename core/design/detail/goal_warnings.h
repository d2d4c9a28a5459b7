#pragma once

#include "core/design/design_problem.h"

// What a reader of a verdict must be told about the way in which the goal is set up.
namespace dashpot::detail {

/// Those of `more` that the list lacks.
void appendNew(std::vector<std::string>& list, const std::vector<std::string>& more);

/// Not empty where the goal names no statistic, and so takes the mean over earthquakes of different intensities.
[[nodiscard]] std::string statisticWarning(const DesignProblem& problem, HazardCache& cache, const Task& task);

[[nodiscard]] std::vector<std::string> goalWarnings(const DesignProblem& problem);

/// Sets the assessment's `uncheckedLimits`, and puts them among its warnings.
void noteUnknownLimits(const Goal& goal, Assessment& assessment);

/// How a layout with tuned devices stands if the building's period is 15% off. Nothing for any other layout.
[[nodiscard]] std::vector<std::string> detuningWarnings(const DesignProblem& problem,
                                                        const std::vector<Damper>& dampers, const Task& task);

} // namespace dashpot::detail
