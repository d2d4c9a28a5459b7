#pragma once

#include "core/model/project.h"
#include "core/model/task.h"

namespace dashpot {

class HazardCache;

/// How the devices of a kept schedule stand against their ratings in the project as it is now.
struct RatingCheck {
    bool exceeded = false;
    std::string warning; ///< Which device and by how much, or why they could not be checked. Empty where they pass.
};

/// A layout without devices passes at once.
[[nodiscard]] RatingCheck checkRatings(Project project, const Layout& layout, HazardCache& cache,
                                       const Task& task = {});

} // namespace dashpot
