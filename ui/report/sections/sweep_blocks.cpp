#include "ui/report/sections/sweep_blocks.h"

#include "ui/report/report_text.h"
#include "ui/report/sections/subject_figures.h"

namespace dashpot::ui {

bool isPulseStudy(const Project& project) {
    return project.goal && project.goal->method == Goal::Method::DoubleImpulse;
}

Comparison sweptComparison(const ReportInput& input, const std::function<void(LayoutAnalysis&, const Task&)>& sweep) {
    Comparison swept;
    const std::vector<LayoutAnalysis>& layouts = input.analysis.comparison.layouts;
    const double share = 1 / static_cast<double>(layouts.size());
    for (double done = 0; const LayoutAnalysis& analysis : layouts) {
        swept.layouts.push_back({analysis.layout});
        sweep(swept.layouts.back(), input.task.part(done, done + share));
        done += share;
    }
    return swept;
}

Blocks sweepBlocks(const QString& introduction, const SweepFigures& figures, const QString& caption,
                   const Comparison& swept) {
    Blocks blocks{ParagraphBlock{introduction}};
    if (!figures.overlaid.empty())
        blocks.emplace_back(FiguresBlock{figures.overlaid, caption, 210});
    for (std::vector<Figure>& row : evenRows(figures.paired))
        blocks.emplace_back(FiguresBlock{std::move(row), figures.explanation});
    blocks.emplace_back(TableBlock{figures.table});
    addWarnings(blocks, swept.warnings());
    return blocks;
}

} // namespace dashpot::ui
