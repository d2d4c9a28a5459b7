#include "core/model/compare_settings.h"
#include "ui/figures/compare/comparison_figures.h"
#include "ui/report/report_section.h"
#include "ui/report/report_text.h"
#include "ui/report/sections/subject_figures.h"

namespace dashpot::ui {
namespace {

Blocks buildComparison(const ReportInput& input) {
    const Project& project = input.project;
    const Comparison& comparison = input.analysis.comparison;
    if (comparison.layouts.size() < 2)
        return {};
    const QString basis = comparison.basisText();
    const QString caption = basis.isEmpty() ? ReportText::tr("The layouts compared")
                                            : ReportText::tr("The layouts compared, by %1").arg(basis);
    Blocks blocks{TableBlock{comparisonTable(project, comparison), caption + u'.'}};
    if (const Table table = differenceTable(project, comparison, compareSettings(project).baseline);
        table.columns.size() > 1)
        blocks.emplace_back(TableBlock{table, table.title + u'.'});
    blocks.emplace_back(
        stackRowBlock({project.building, comparison.dampers(project)},
                      ReportText::tr("Elevations of the layouts, with the devices drawn to a common scale.")));
    addFigureRows(blocks, comparisonFigures(project, comparison), caption);
    return blocks;
}

} // namespace

ReportSection comparisonSection() {
    return {"comparison", ReportText::tr("Comparison"), 800,
            [](const Project& project) {
                return hasStories(project) && project.layouts.size() + (project.goal ? 1 : 0) > 1;
            },
            buildComparison};
}

} // namespace dashpot::ui
