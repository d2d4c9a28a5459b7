#include "core/design/verification.h"
#include "core/model/hazard_edits.h"
#include "core/motion/hazard_cache.h"
#include "ui/figures/design/spectrum_figure.h"
#include "ui/report/report_analysis.h"
#include "ui/report/report_section.h"
#include "ui/report/report_text.h"

namespace dashpot::ui {
namespace {

QString historyInputText(const PreparedHazard& prepared, const Units& units, const Task& task) {
    const MotionSet& set = prepared.motions(task);
    const GroundMotion& first = *set.motions.front().motion;
    if (!set.fitted)
        return ReportText::tr("%1 s at a step of %2 s; PGA %3, PGV %4")
            .arg(formatNumber(first.duration(), 3), formatNumber(first.dt),
                 units.text(pga(first), Dimension::Acceleration, 3), units.text(pgv(first), Dimension::Velocity, 3));
    return ReportText::tr("%1 synthetic motions of %2 s (seed %3), their mean spectrum within %4% of the target")
        .arg(set.motions.size())
        .arg(formatNumber(first.duration(), 3))
        .arg(prepared.hazard().synthesis.seed)
        .arg(formatNumber(100 * set.meanMisfit, 2));
}

Blocks buildHazards(const ReportInput& input) {
    const Project& project = input.project;
    const std::vector<const Hazard*> used = motionHazards(project);
    Table table{ReportText::tr("The earthquakes."),
                {{ReportText::tr("Earthquake")},
                 {ReportText::tr("Source")},
                 {ReportText::tr("Scaling")},
                 {ReportText::tr("In time history")}}};
    std::vector<std::string> warnings;
    for (const Hazard& hazard : verifiableHazards(project)) {
        const auto prepared = input.cache.prepare(project, hazard, input.task.quiet());
        const bool ruling = project.goal ? isGoalsImpulse(project, hazard) : hazard.isDoubleImpulse();
        Cell history(ruling ? ReportText::tr("the second impulse at its worst instant")
                            : ReportText::tr("not in the goal"));
        if (std::any_of(used.begin(), used.end(), [&](const Hazard* one) { return one->name == hazard.name; }))
            history = historyInputText(*prepared, Units(project.display), input.task.quiet());
        table.rows.push_back({QString::fromStdString(hazard.name), QString::fromStdString(prepared->sourceText()),
                              QString::fromStdString(prepared->scalingText()), history});
        warnings.insert(warnings.end(), prepared->warnings().begin(), prepared->warnings().end());
    }
    Blocks blocks{TableBlock{std::move(table)}};
    if (!used.empty())
        blocks.emplace_back(
            FiguresBlock{{hazardSpectraFigure(project, input.cache, input.analysis.modes.period, input.task)},
                         ReportText::tr("Response spectra at 5% damping, scaling included.")});
    addWarnings(blocks, warnings);
    return blocks;
}

} // namespace

ReportSection hazardsSection() {
    return {"hazards", ReportText::tr("Earthquakes"), 300,
            [](const Project& project) { return !verifiableHazards(project).empty(); }, buildHazards};
}

} // namespace dashpot::ui
