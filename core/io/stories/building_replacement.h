#pragma once

#include "core/model/project.h"

namespace dashpot {

/// Puts an imported building in place of the project's, whose inherent damping, P-delta switch and earthquakes stay.
/// Unless `keepBounds`, whatever was sized for the old building is reset: the bounds on the dampers, the locks, the
/// force and shear limits, and the foundation. Layouts keep their dampers in the stories that remain, but go where a
/// plan comes or goes. Returns a sentence for each thing that it reset.
std::vector<std::string> replaceBuilding(Project& project, const Building& building, bool keepBounds = false);

} // namespace dashpot
