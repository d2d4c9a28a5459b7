#pragma once

#include "ui/figures/compare/sweep_figures.h"
#include "ui/report/report_analysis.h"

// What the sections on IDA and on the pushover share.
namespace dashpot::ui {

/// Whether the goal is the double-impulse placement, whose report has both without asking.
[[nodiscard]] bool isPulseStudy(const Project& project);

/// The reported layouts alone, each after `sweep` has filled in its result.
[[nodiscard]] Comparison sweptComparison(const ReportInput& input,
                                         const std::function<void(LayoutAnalysis&, const Task&)>& sweep);

[[nodiscard]] Blocks sweepBlocks(const QString& introduction, const SweepFigures& figures, const QString& caption,
                                 const Comparison& swept);

} // namespace dashpot::ui
