#pragma once

#include "core/model/project.h"
#include "core/model/task.h"
#include "ui/figures/figure.h"
#include "ui/widgets/units.h"

namespace dashpot {
class HazardCache;
}

namespace dashpot::ui {

/// The 5% spectra of the goal's hazards (of all, without a goal), with the first three of `modalPeriods` marked.
/// Each level has its own scale, the mean of its records and its target. It computes the spectra of records, so call it
/// in a worker.
[[nodiscard]] Figure hazardSpectraFigure(const Project& project, HazardCache& cache,
                                         const std::vector<double>& modalPeriods, const Task& task = {});

/// The same curves as pseudo-velocity, from a figure of Sa against the period in these units.
[[nodiscard]] Figure pseudoVelocityFigure(Figure accelerations, const Units& units);

} // namespace dashpot::ui
