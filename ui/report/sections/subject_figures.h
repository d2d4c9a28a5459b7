#pragma once

#include "ui/figures/compare/comparison_figures.h"
#include "ui/report/report_analysis.h"

// Figures of the layout that the report is about, and blocks that the sections on layouts share.
namespace dashpot::ui {

[[nodiscard]] NamedDampers subjectDampers(const Project& project, const ReportAnalysis& analysis);
[[nodiscard]] Figure subjectDamperFigure(const Project& project, const ReportAnalysis& analysis);

/// Before and after, against the limit. `detailed` adds the single motions and the spectrum estimate. Nothing where
/// the quantity was not computed, or is 0 throughout.
[[nodiscard]] std::optional<Figure> subjectFigure(Response response, const Project& project,
                                                  const ReportAnalysis& analysis, bool detailed);

[[nodiscard]] DrawingBlock stackRowBlock(StackRow row, QString caption);

/// Rows of two or three.
[[nodiscard]] std::vector<std::vector<Figure>> evenRows(std::vector<Figure> figures);

/// In evenRows(), each captioned with `caption` and the figures' titles.
void addFigureRows(Blocks& blocks, std::vector<Figure> figures, const QString& caption);

} // namespace dashpot::ui
