#pragma once

#include "core/motion/suite_scaling.h"

// Code presets: the levels, statistic, property factors and margins that a standard asks for, and a checklist of its
// rules. A preset is one file, core/design/presets/NAME_preset.cpp. None was checked against the printed standard, so
// no text may say that a design complies with one.
namespace dashpot {

class Checklist;

struct PresetLevel {
    std::string name;
    double driftLimit = 0; ///< A drift ratio.
    std::optional<double> ductilityLimit;
    std::optional<double> pgv; ///< What its records are scaled to. Absent: to its spectrum.
};

/// How a level's earthquakes follow from the ones that the project has.
struct LevelIntensity {
    double factor = 1;
    std::optional<CodeHazard> code; ///< The code's own spectrum for the level, in place of a factor on the given one.
};

struct CodePreset {
    std::string key; ///< The value of the goal's `preset`.
    std::string name;
    std::vector<PresetLevel> levels; ///< By rising intensity.
    /// By level, for one of the project's code spectra or, with null, for any other earthquake. One factor is 1.
    std::vector<LevelIntensity> (*intensities)(const CodeHazard* given) = nullptr;
    std::size_t motions = 3;             ///< The fewest in a level.
    std::optional<std::size_t> meanFrom; ///< The fewest whose mean may be taken. Absent: every motion must pass.
    bool notificationWaves = false;      ///< Synthetic motions are such waves, and stay beside the records.
    SuiteRule suite;                     ///< With its periods as multiples of the building's.
    PropertyFactors propertyFactors;
    double strokeMargin = 1; ///< Factors on the peaks, for the device ratings.
    double velocityMargin = 1;
    void (*checkLevel)(Checklist&) = nullptr; ///< Adds its rules on one level's motions.
    /// Takes the place of both margins where every story has four devices, two on each side.
    std::optional<double> redundantMargin;
};

[[nodiscard]] std::vector<CodePreset> codePresets();

/// Throws InputError listing the presets there are when none has the key.
[[nodiscard]] const CodePreset& codePreset(const std::string& key);

/// Makes the goal a time-history goal under the preset, and returns a sentence for each thing that it did. An empty key
/// only takes the checklist away.
///
/// The earthquakes of the goal become those of one level, which keeps the goal's limits where they are stricter, and
/// the other levels' are derived from them. Levels that the user made stay. Applying a preset again takes in
/// earthquakes that were added since. Throws InputError, and the project is then unchanged.
std::vector<std::string> applyPreset(Project& project, const std::string& key);

/// By level, the PGV that the goal's preset scales records to. Empty if it scales none, or did not make the levels.
[[nodiscard]] std::vector<double> levelVelocities(const Project& project);

/// Gives each level these records, which have just joined the last one, at its own PGV. In a plan model, single records
/// then act in both orientations. Does nothing without levelVelocities().
void scaleRecordsToLevels(Project& project, const std::vector<std::string>& names);

struct RuleCheck {
    std::string name; ///< The rule, after its level's name.
    bool passes = false;
    std::string detail;     ///< What was found, without a full stop.
    bool confirmed = false; ///< Whether a source that quotes the standard was found to agree.
};

/// The checklist of the goal's preset: empty without one. It makes the motions and their spectra, so call it in a
/// worker. Throws InputError, or Cancelled.
[[nodiscard]] std::vector<RuleCheck> checkRules(const Project& project, HazardCache& cache, const Task& task = {});

/// The sentences to print under every checklist, which say how far its rules are confirmed.
[[nodiscard]] std::string checklistCaution(std::span<const RuleCheck> rules);

} // namespace dashpot
