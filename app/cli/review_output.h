#pragma once

#include "app/cli/command.h"
#include "core/model/project.h"
#include "core/model/task.h"

namespace dashpot {
class HazardCache;
}

namespace dashpot::cli {

/// Adds the results that a reviewer asks for, from time histories under the goal's records and spectra: `review` in the
/// JSON, the added damping in the text, and the notices as warnings. The floor spectra are computed only on request.
void addReview(Output& output, const Project& project, const std::vector<Damper>& dampers, bool withFloorSpectra,
               HazardCache& cache, const Task& task);

} // namespace dashpot::cli
