#pragma once

#include "core/model/plan.h"
#include "core/model/project.h"

// Edits of a plan model that keep its stories, layouts and locked bays in step. Each throws InputError.
namespace dashpot {

/// planFromStack() on the project's building. Each device is shared equally between the two edge lines along x, and a
/// layout is then no longer a schedule. A bound by story now holds for each line.
void convertToPlan(Project& project, PlanPoint size, const std::vector<PlanStoryEntry>& entries);

/// The law with another stiffness and yield force. Its other forces follow the yield force, and its drifts the yield
/// drift. Without a yield force it is elastic.
[[nodiscard]] StoryLaw resizedLaw(const StoryLaw& law, double stiffness, std::optional<double> yieldForce);

/// A line without a frame, midway in the widest gap between the lines of its direction. Returns its name.
std::string addFrameLine(Project& project, Direction direction);

/// Its frames, devices and locks go with it.
void removeFrameLine(Project& project, const std::string& name);

void renameFrameLine(Project& project, const std::string& name, const std::string& newName);

} // namespace dashpot
