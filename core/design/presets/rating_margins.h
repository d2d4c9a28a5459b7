#pragma once

#include "core/model/project.h"

// The margins that a code preset asks for between a device's peak demands and its ratings.
namespace dashpot {

/// Factors on the peak demands.
struct RatingFactors {
    double stroke = 1;
    double velocity = 1;
    double force = 1;       ///< For a viscous damper, the velocity's raised to its exponent.
    bool redundant = false; ///< They are the lower ones, since the schedule keeps four devices, in pairs, in a story.
    bool operator==(const RatingFactors&) const = default;
};

/// Those of the goal's preset, for its device and the schedule's rules. All 1 without a preset.
[[nodiscard]] RatingFactors presetRatingFactors(const Project& project);

/// Makes them the schedule's margins. Returns whether that changed any.
bool setPresetMargins(Project& project);

/// After an edit of the device or of the schedule's rules, brings each margin that was the preset's, as given by
/// `before`, in step. A margin that the user typed stays.
void followPresetMargins(Project& project, const RatingFactors& before);

} // namespace dashpot
