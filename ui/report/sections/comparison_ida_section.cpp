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
        ReportText::tr("Each of the goal's motions is scaled up step by step, and the building is "
                       "analysed anew at each scale. A scale of 1 is the motion as the earthquake gives it."),
        idaFigures(project, swept), ReportText::tr("The layouts under growing motions."), swept);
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
