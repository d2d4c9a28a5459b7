#pragma once

#include "ui/figures/verify/peak_figures.h"

// The peaks of a verification as numbers. Those of a run that collapses read "Collapse".
namespace dashpot::ui {

[[nodiscard]] Cell collapseCell();

/// A row for each of the group's runs: its bound, its maximum drift ratio, and the story that has it.
[[nodiscard]] Table motionDriftTable(const Verification& verification, const MotionGroup& group, const Units& units);

/// A row a story, roof first, with every quantity that the building has.
[[nodiscard]] Table storyPeakTable(const ShownRuns& runs, const Units& units);

/// A row a method: its maximum drift ratio and roof displacement, and how far it is from time history.
[[nodiscard]] Table methodTable(const Building& building, const MethodPeaks& peaks, const Units& units);

} // namespace dashpot::ui
