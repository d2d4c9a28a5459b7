#pragma once

#include "core/model/project.h"

// Edits of the hazards that keep the names by which the goal and the spectrum matches refer to them.
// Those that change the number of the goal's motions first write its statistic down, so that it stays.
namespace dashpot {

/// `wanted`, or "wanted 2", "wanted 3"... if a hazard has that name.
[[nodiscard]] std::string freeHazardName(const Project& project, const std::string& wanted);

/// What the goal is to be met under once hazards have been added.
enum class GoalUse { AddedToo, AddedAlone, Unchanged };

/// Appends the hazards, each under a free name. In a goal with levels they join the last level, and the levels that
/// have the same earthquakes.
void addHazards(Project& project, std::vector<Hazard> hazards, GoalUse use);

/// Inserts a copy after the hazard, under a free name like `wanted`, and returns that name. A record's copy shares its
/// file. The goal stays under the hazards that it had.
std::string duplicateHazard(Project& project, const std::string& name, const std::string& wanted = {});

/// Puts `hazard`, which may have another name, in the place of the one called `name`. A double-impulse goal follows
/// the impulse that had its velocity. Throws InputError.
void replaceHazard(Project& project, std::string name, Hazard hazard);

/// Throws InputError if a record that stays is scaled to one of them, or if a level has no others. A goal without
/// levels that named only these then takes all.
void removeHazards(Project& project, const std::vector<std::string>& names);

/// Makes the second record the first one's `y`, and takes it out of the project. The caller has made sure that neither
/// is vertical. Throws InputError.
void pairRecords(Project& project, const std::string& alongX, const std::string& alongY);

/// Makes a pair's `y` an unscaled record of its own, outside the goal. Throws InputError.
void splitPair(Project& project, const std::string& name);

/// Adds the hazard to the goal as addHazards() does, or takes it out of every level. Throws InputError if the goal or a
/// level would be left without any.
void coverHazard(Project& project, const std::string& name, bool covered);

/// Whether a spectrum or records goal must be met under the hazard.
[[nodiscard]] bool goalCovers(const Goal& goal, const Hazard& hazard);

/// Times its scale. Nothing unless the hazard is a double impulse.
[[nodiscard]] std::optional<double> scaledImpulseVelocity(const Hazard& hazard);
[[nodiscard]] bool isImpulseOf(const Hazard& hazard, double velocity);
[[nodiscard]] bool hasImpulseGoal(const Project& project);
/// Whether the goal is a double impulse, and the hazard one of the same velocity.
[[nodiscard]] bool isGoalsImpulse(const Project& project, const Hazard& hazard);

} // namespace dashpot
