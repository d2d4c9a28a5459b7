#pragma once

#include "ui/figures/verify/quantity_figures.h"

// The peaks of a verification, story by story.
namespace dashpot::ui {

/// The runs of one level, and what is in view among them.
struct ShownRuns {
    const Verification& verification;
    MotionGroup group;
    std::size_t chosen = 0;          ///< In Verification::motions.
    std::optional<std::size_t> line; ///< Of a plan. Absent: the largest over the lines.
    Style style;                     ///< The layout's.

    /// By the level's statistic.
    [[nodiscard]] Envelope peaks() const { return peaksOnLine(groupPeaks(verification, group), line); }
};

/// Drift in the goal's terms: as a length where the goal limits one, else as a ratio.
[[nodiscard]] Response driftResponse(const Project& project);

/// The keys of drift, displacement, acceleration and shear and, where there are any, of device force, ductility,
/// isolator displacement and residual drift.
[[nodiscard]] std::vector<std::string> overviewQuantities(const Project& project, const Envelope& peaks);

/// Every motion, the chosen one by name, their mean and maximum, and the limit of `check`, which may be null. A drift
/// also shows its parts and a plan's lines. After a collapse there is no mean, and no residual drift of that motion.
[[nodiscard]] Figure peakFigure(const ResponseQuantity& quantity, const ShownRuns& runs, const GoalCheck* check,
                                const Units& units);

/// The frame line, of those that carry a frame, with the largest ductility or else drift. 0 for a stack.
[[nodiscard]] std::size_t mostStrainedLine(const Building& building, const Envelope& peaks);

/// The methods that gave an answer, time history last.
[[nodiscard]] std::vector<NamedEnvelope> methodEnvelopes(const MethodPeaks& peaks);

} // namespace dashpot::ui
