#pragma once

#include "core/motion/suite_scaling.h"
#include "ui/editors/hazards/hazard_figures.h"

namespace dashpot::ui {

/// Scales the suite, and shows its members, their mean and the target, with a table of the total scale factors.
/// Throws InputError, or Cancelled.
[[nodiscard]] HazardFigures suiteFigures(const Project& project, const SuiteRequest& request, HazardCache& cache,
                                         const Task& task);

/// The figures of a code or spectrum hazard with its synthetic motions: their spectra, the first one's histories and a
/// table of their fit. If they cannot be made, a warning says why.
[[nodiscard]] HazardFigures synthesisFigures(const Project& project, Hazard hazard, HazardCache& cache,
                                             const Task& task);

} // namespace dashpot::ui
