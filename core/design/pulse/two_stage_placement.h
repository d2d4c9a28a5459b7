#pragma once

#include "core/design/pulse/pulse_findings.h"
#include "core/model/project.h"

namespace dashpot {

/// The drift that each story is to stay within: the goal's limit, or its yield drift. Throws InputError, with the
/// field "yield_force", where a story has neither.
[[nodiscard]] std::vector<double> targetDrifts(const Project& project);

/// Adds the goal's increments one at a time, each tried under its own critical double impulse (Akehashi and Takewaki).
///
/// 1. While some story is past its target, the increment goes to the one among those whose own drift it lowers most.
///    Where none of them has room, it goes to the story that most lowers their excess.
/// 2. From then on it goes to the story that most lowers the sum of all drifts.
///
/// A trial that stands beats one that collapses, and a later collapse beats an earlier one.
[[nodiscard]] PlacementHistory placeInTwoStages(const Project& project, const Task& task = {});

} // namespace dashpot
