#pragma once

#include "core/design/verification.h"
#include "ui/figures/story_figures.h"

// The peaks of a verification, story by story.
namespace dashpot::ui {

/// Drift in the goal's terms: as a length where the goal limits one, else as a ratio.
[[nodiscard]] Response driftResponse(const Project& project);

/// Whether the run ends standing, with a residual drift that is more than rounding.
[[nodiscard]] bool leavesResidualDrift(const HistoryResult& result);

/// Drift, displacement, acceleration and shear and, where the building has them, damper force, ductility and residual
/// drift. Each shows every motion, the `chosen` one by name, their mean and maximum, and the limits of `check`, which
/// may be null. After a collapse there is no mean, and no residual drift of that motion.
[[nodiscard]] std::vector<Figure> peakFigures(const Verification& verification, std::size_t chosen,
                                              const GoalCheck* check, Style layout, const Units& units);

/// The methods that gave an answer, time history last.
[[nodiscard]] std::vector<NamedEnvelope> methodEnvelopes(const MethodPeaks& peaks);

} // namespace dashpot::ui
