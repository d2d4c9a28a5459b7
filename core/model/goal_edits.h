#pragma once

#include "core/model/project.h"

// Readings and edits of a goal that keep its levels, its device choice and its released keys in step.
namespace dashpot {

/// The level's own. Without one, the maximum; but for a goal without levels, the mean from seven motions on.
[[nodiscard]] Goal::Statistic statisticOf(const Project& project, const Goal::Level& level);

/// Writes statisticOf() into the goal, so that a change of its earthquakes cannot change it. Call it before one.
void pinStatistic(Project& project);

/// The records and spectra of one of levelsOf(), in the project's order.
[[nodiscard]] std::vector<const Hazard*> levelHazards(const Project& project, const Goal::Level& level);

/// The inverse of levelsOf(): one unnamed level at scale 1 goes into the goal's own keys, and any others into `levels`.
void setLevels(Goal& goal, std::vector<Goal::Level> levels);

/// The project with one level as its whole goal, and the level's scale on its hazards.
[[nodiscard]] Project atLevel(Project project, const Goal::Level& level);

/// The goal's `device`, or else viscous dampers, with the goal's own exponent and braces where it gives none.
[[nodiscard]] DeviceChoice chosenDevice(const Goal& goal);

/// Whether the bay may take no device: it is locked, or its story is.
[[nodiscard]] bool isBayLocked(const Goal& goal, const Bay& bay);
void setBayLocked(Goal& goal, const Bay& bay, bool locked);

/// The goal's lists that hold one value a story.
[[nodiscard]] std::vector<std::vector<double>*> goalListsByStory(Goal& goal);

/// Each follows the insertion or the removal of the building's story `at`.
void insertStoryInGoal(Goal& goal, std::size_t at);
void removeStoryFromGoal(Goal& goal, std::size_t at);

} // namespace dashpot
