#include "core/design/compare/sweeps.h"
#include "core/model/compare_settings.h"
#include "ui/report/report_text.h"
#include "ui/report/sections/sweep_blocks.h"

namespace dashpot::ui {
namespace {

Blocks buildComparedIda(const ReportInput& input) {
    const Project& project = input.project;
    const Comparison swept = sweptComparison(input, [&](LayoutAnalysis& analysis, const Task& task) {
        analysis.ida = comparisonIda(project, analysis.layout.dampers, input.cache, task);
    });
    return sweepBlocks(
        ReportText::tr("Each design ground motion is scaled up in steps, and a time-history analysis is run at each "
                       "scale factor. A factor of 1 is the ground motion as defined in the project."),
        idaFigures(project, swept), ReportText::tr("Response of each layout to increasing ground motion intensity."),
        swept);
}

bool wantsComparedIda(const Project& project) {
    const CompareSettings settings = compareSettings(project);
    return settings.view == CompareSettings::View::Ida || !settings.idaScales.empty() || isPulseStudy(project);
}

} // namespace

ReportSection comparisonIdaSection() {
    return {"comparison_ida",
            ReportText::tr("Incremental dynamic analysis"),
            820,
            [](const Project& project) { return hasStories(project) && hasIda(project); },
            buildComparedIda,
            wantsComparedIda};
}

} // namespace dashpot::ui
