#pragma once

#include "app/cli/arguments.h"
#include "core/model/project.h"

// What the commands that take a project have in common.
namespace dashpot::cli {

/// Opens the command's operand and passes on its warnings.
[[nodiscard]] Project openProject(Arguments& arguments);

/// The same for a command that needs stories: a project that holds only a plane frame is refused.
[[nodiscard]] Project openBuildingProject(Arguments& arguments);

/// The same for a study of a plane stack: a plan model gives the direction that --direction names, with a warning.
[[nodiscard]] Project openStackProject(Arguments& arguments);

[[nodiscard]] Option planDirectionOption();
[[nodiscard]] Option layoutOption();
[[nodiscard]] Option hazardOption();

/// The dampers of the layout that --layout names, or none.
[[nodiscard]] std::vector<Damper> chosenDampers(const Project& project, const Arguments& arguments);

/// The hazard that --hazard names, or the first.
[[nodiscard]] const Hazard& chosenHazard(const Project& project, const Arguments& arguments);

} // namespace dashpot::cli
