#pragma once

#include "core/model/project.h"
#include "core/model/task.h"
#include "ui/figures/figure.h"

namespace dashpot {
class HazardCache;
}

namespace dashpot::ui {

/// The 5% spectra of the goal's hazards (of all, without a goal), with the first three of `modalPeriods` marked.
/// It computes the spectra of records, so call it in a worker.
[[nodiscard]] Figure hazardSpectraFigure(const Project& project, HazardCache& cache,
                                         const std::vector<double>& modalPeriods, const Task& task = {});

} // namespace dashpot::ui
