#pragma once

#include "core/analysis/linear/modes.h"
#include "core/design/design_review.h"
#include "core/design/presets/preset.h"
#include "core/design/unseen_motions.h"
#include "ui/figures/compare/comparison_tables.h"
#include "ui/report/report_section.h"

namespace dashpot::ui {

/// What several sections of the report share. Empty for a project without stories.
struct ReportAnalysis {
    Modes modes;
    Comparison comparison;               ///< The reported layouts, the subject among them.
    std::size_t subjectIndex = 0;        ///< In `comparison`.
    LayoutAnalysis before;               ///< With the goal's base layout alone.
    std::optional<DesignResult> optimum; ///< Where the subject is the optimum.

    /// The subject under each motion of the goal's records and spectra, at every level and bound. Absent without any.
    std::optional<Verification> verification;
    DesignReview review;
    std::vector<RuleCheck> rules; ///< Of the goal's preset.
    UnseenCheck unseen;           ///< Where its section is printed, or the goal asks for a confidence.

    /// Of the hazards, the optimum and the subject. They are printed whichever sections are chosen.
    std::vector<std::string> warnings;
    /// A demand is so near its limit that the listed runs would reverse its result, so the matrix keeps the verdict's.
    bool matrixHasOwnTimeStep = false;

    /// The layout that the report is about. Only for a project with stories.
    [[nodiscard]] const LayoutAnalysis& subject() const { return comparison.layouts.at(subjectIndex); }
    /// Of a level of the subject's firmest assessment, or with index 0 of one without levels. Null without runs.
    [[nodiscard]] const LevelReview* reviewOfLevel(std::size_t level) const;
};

/// The name that the optimum goes by, unless a layout of the project is the same as it.
[[nodiscard]] std::string optimumName(const Project& project);

/// `optimum`, if given, must be that of this very project. Throws InputError or Cancelled.
[[nodiscard]] ReportAnalysis analyseForReport(const Project& project, HazardCache& cache, const DesignResult* optimum,
                                              const Task& task);

/// For ReportSection::applies.
[[nodiscard]] inline bool hasStories(const Project& project) {
    return !project.building.stories.empty();
}
[[nodiscard]] inline bool hasGroundMotions(const Project& project) {
    return hasStories(project) && !motionHazards(project).empty();
}

} // namespace dashpot::ui
