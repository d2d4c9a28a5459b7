#pragma once

#include "ui/figures/compare/comparison_figures.h"
#include "ui/report/report_analysis.h"

// Figures of the layout that the report is about, and blocks that the sections on layouts share.
namespace dashpot::ui {

[[nodiscard]] NamedDampers subjectDampers(const Project& project, const ReportAnalysis& analysis);
[[nodiscard]] Figure subjectDamperFigure(const Project& project, const ReportAnalysis& analysis);

/// The quantity of that key at one level of the subject's firmest assessment: before and after, against the limit.
/// `detailed` adds the single motions, the spectrum estimate and the parts of a drift. Nothing where the quantity was
/// not computed, or is 0 throughout.
[[nodiscard]] std::optional<Figure> subjectFigure(const std::string& key, const Project& project,
                                                  const ReportAnalysis& analysis, std::size_t level, bool detailed);

/// For a caption: "Level 2, based on the mean of 7 time histories."
[[nodiscard]] QString levelBasisSentence(const Assessment& assessment, std::size_t level);
[[nodiscard]] QString reviewBasisSentence(const LevelReview& level);

[[nodiscard]] DrawingBlock stackRowBlock(StackRow row, QString caption);

/// Rows of two or three.
[[nodiscard]] std::vector<std::vector<Figure>> evenRows(std::vector<Figure> figures);

/// In evenRows(), as one figure under `caption`.
void addFigureRows(Blocks& blocks, std::vector<Figure> figures, const QString& caption);

} // namespace dashpot::ui
