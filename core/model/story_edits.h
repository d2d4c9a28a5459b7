#pragma once

#include "core/model/project.h"

// Edits that touch several parts of a project and keep them in step: dampers, devices, the values by story of the goal
// and its levels, its locked stories and bays, its mode, and the Rayleigh modes. Each throws InputError, and then
// leaves the project as it was.
namespace dashpot {

/// Puts `story` at index `at` (the story count: on the roof). It has no dampers and no lock, and takes the goal's
/// values of the story below it. A damper that spans the place grows by one story.
void insertStory(Project& project, std::size_t at, const Story& story);

/// insertStory() of a copy of the story, without its name, directly above it.
void insertCopyAbove(Project& project, std::size_t story);

/// Puts an isolation story under a stack, with a floor as heavy as the one above. Its bearings start bilinear: they
/// yield at 4% of the weight, and their second slope, a tenth of the first, gives a period of 4 s.
void addIsolationStory(Project& project);

/// Lowers the modes of Rayleigh damping to those that the building has. Two different modes stay different for as long
/// as it has two.
void fitRayleighModes(Building& building);

/// Puts a copy of each story directly above it, with its goal values, its locks, and the dampers that lie wholly in it.
void duplicateStories(Project& project, std::vector<std::size_t> stories);

/// Removes the stories and the dampers that lie wholly in them; one that spans further is shortened. At least one story
/// must stay.
void removeStories(Project& project, std::vector<std::size_t> stories);

/// `wanted`, or "wanted 2", "wanted 3"... if a layout has that name.
[[nodiscard]] std::string freeLayoutName(const Project& project, const std::string& wanted);

/// Adds the layout, or replaces the one of the same name.
void putLayout(Project& project, Layout layout);

/// The goal's base layout follows the new name.
void renameLayout(Project& project, const std::string& name, const std::string& newName);

/// If it was the goal's base layout, the goal then has none.
void removeLayout(Project& project, const std::string& name);

/// Makes the sum of c of the viscous and oil dampers in a story, on the line of `pattern`, `c`. They keep their kind
/// and their shares; a story without any gets one like `pattern`, and 0 removes them. A layout that changes is no
/// longer a schedule, and loses its devices.
void setStoryDamping(Layout& layout, std::size_t story, double c, const Damper& pattern = {});

[[nodiscard]] bool isLocked(const Goal& goal, std::size_t story);
void setLocked(Goal& goal, std::size_t story, bool locked);

/// Locks or unlocks a stack's story, or one bay of a plan. Unlocking a bay of a locked story leaves the others locked.
void setBayLockedIn(const Building& building, Goal& goal, const Bay& bay, bool locked);

} // namespace dashpot
