#pragma once

#include "core/design/presets/preset.h"

// Suites of records in the goal's levels.
namespace dashpot {

/// The goal's levels, each with its hazards spelled out.
[[nodiscard]] std::vector<Goal::Level> levelsWithHazards(const Project& project);

/// The name of the spectrum that the hazards stand for: the one among them, or the one that their records are scaled
/// to. Empty if there is none, or more than one.
[[nodiscard]] std::string targetOf(const Project& project, const std::vector<std::string>& hazards);

/// The target of the goal's last level, else the project's first code or imported spectrum. Empty if it has none.
[[nodiscard]] std::string usualTarget(const Project& project);

/// The project's records, without the copies of one that differ from it only in name and scaling.
[[nodiscard]] std::vector<Hazard> distinctRecords(const Project& project);

/// The preset's rule for this building and for the level of that target. Without a preset, the mean must reach the
/// target from 0.2 to 2 times the first period. Throws InputError.
[[nodiscard]] SuiteRule suiteRule(const Project& project, const std::string& preset, const std::string& target);

/// The periods of the rule of the goal's own preset. For a building whose modes cannot be found, 0.2 to 2 s.
[[nodiscard]] PeriodRange usualPeriods(const Project& project);

/// Puts the result of scaledSuite() into the project, and returns the names that its records have there.
///
/// A record replaces the project's of the same name and file, unless that one is scaled for another level: then it is
/// added as a copy. The suite becomes the earthquakes of the levels that have its target, or of a goal without levels,
/// in place of their other records and, unless the preset keeps them, of the target's synthetic motions.
std::vector<std::string> placeSuite(Project& project, std::vector<Hazard> suite, const std::string& target);

} // namespace dashpot
