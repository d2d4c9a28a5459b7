#include "core/design/compare/sweeps.h"
#include "core/model/compare_settings.h"
#include "ui/report/report_text.h"
#include "ui/report/sections/sweep_blocks.h"

namespace dashpot::ui {
namespace {

Blocks buildComparedPushover(const ReportInput& input) {
    const Project& project = input.project;
    const Comparison swept = sweptComparison(input, [&](LayoutAnalysis& analysis, const Task& task) {
        analysis.pushover = comparisonPushover(project, analysis.layout.dampers, task);
    });
    return sweepBlocks(ReportText::tr("Two opposite impulses of ground velocity represent a near-fault pulse. For each "
                                      "layout and velocity, the second impulse is timed to maximise the input energy."),
                       pushoverFigures(project, swept),
                       ReportText::tr("Response of each layout to a double impulse of increasing velocity."), swept);
}

bool wantsComparedPushover(const Project& project) {
    const CompareSettings settings = compareSettings(project);
    return settings.view == CompareSettings::View::Pushover || !settings.velocities.empty() || isPulseStudy(project);
}

} // namespace

ReportSection comparisonPushoverSection() {
    return {"comparison_pushover",
            ReportText::tr("Double-impulse pushover of the layouts"),
            810,
            hasStories,
            buildComparedPushover,
            wantsComparedPushover};
}

} // namespace dashpot::ui
