#pragma once

#include "core/model/compare_settings.h"

// A layout that was saved as an optimum remembers the problem that it solved, as digests of the project file's text.
// So it is known to be out of date even after the project has been closed and opened again.
namespace dashpot {

/// Records that the project's layout of this name is the answer to the goal of `solved`. `obstacle` says why that
/// answer does not satisfy the criteria, if it does not.
void markOptimum(Project& project, const std::string& layout, const Project& solved, std::string obstacle = {});

/// Nothing if the layout was not saved as an optimum, or has been edited since.
[[nodiscard]] std::optional<SavedOptimum> savedOptimum(const Project& project, const std::string& layout);

/// The saved optima whose building, earthquakes or criteria have changed since. A change of the device's shape or
/// bounds counts for those of the goal's own type.
[[nodiscard]] std::vector<SavedOptimum> outdatedOptima(const Project& project);

/// The project with the goal that gives this optimum now. The project must have a goal.
[[nodiscard]] Project problemOfOptimum(const Project& project, const SavedOptimum& optimum);

} // namespace dashpot
