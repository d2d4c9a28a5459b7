#include "core/design/presets/suites.h"
#include "core/design/verification.h"
#include "core/model/hazard_edits.h"
#include "core/motion/hazard_cache.h"
#include "core/motion/scale_factor.h"
#include "ui/figures/design/motion_tables.h"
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
    const Synthesis& synthesis = prepared.hazard().synthesis;
    const QString text =
        ReportText::tr(
            "%1 synthetic motions of %2 s (seed %3), whose mean spectrum is within %4% of the target from %5 to %6 s")
            .arg(set.motions.size())
            .arg(formatNumber(synthesis.duration, 3))
            .arg(synthesis.seed)
            .arg(formatNumber(100 * set.meanMisfit, 2), formatNumber(set.fitted->from), formatNumber(set.fitted->to));
    return synthesis.envelope == Synthesis::Envelope::Jennings ? ReportText::tr("%1; Jennings envelope").arg(text)
                                                               : text;
}

/// The records of each level as they are analysed, and the fit of the motions that were made to follow a spectrum.
void addMotionTables(Blocks& blocks, const ReportInput& input, std::vector<std::string>& warnings) {
    const Task task = input.task.quiet();
    PreparedHazards all;
    for (const Goal::Level& level : levelsWithHazards(input.project)) {
        const QString name = QString::fromStdString(level.name);
        PreparedHazards own;
        for (const std::string& hazard : level.hazards) {
            own.push_back(input.cache.prepare(input.project, hazardNamed(input.project, hazard), task));
            if (std::find(all.begin(), all.end(), own.back()) == all.end())
                all.push_back(own.back());
            const double factor = own.back()->scaleFactor();
            if (own.back()->hazard().isRecord() && factor <= largestUsualScaleFactor &&
                factor * level.scale > largestUsualScaleFactor)
                warnings.push_back(ReportText::tr("At %1, the total scale factor of “%2” is %3, which exceeds %4.")
                                       .arg(name, QString::fromStdString(hazard), formatNumber(factor * level.scale, 3),
                                            formatNumber(largestUsualScaleFactor))
                                       .toStdString());
        }
        if (Table records = recordTable(own, level.scale, Units(input.project.display), task); !records.rows.empty())
            blocks.emplace_back(TableBlock{
                std::move(records), name.isEmpty() ? ReportText::tr("The records as analysed.")
                                                   : ReportText::tr("The records of %1 as analysed.").arg(name)});
    }
    if (Table fit = fitTable(all, task); !fit.rows.empty())
        blocks.emplace_back(TableBlock{
            std::move(fit), ReportText::tr("Fit to the target spectrum, from the ratio Sa / target at 5% damping.")});
}

Blocks buildHazards(const ReportInput& input) {
    const Project& project = input.project;
    const std::vector<const Hazard*> used = motionHazards(project);
    Table table{ReportText::tr("Sources and scaling of the ground motions."),
                {{ReportText::tr("Earthquake")},
                 {ReportText::tr("Source")},
                 {ReportText::tr("Scaling")},
                 {ReportText::tr("Use in the analysis")}}};
    std::vector<std::string> warnings;
    for (const Hazard& hazard : verifiableHazards(project)) {
        const auto prepared = input.cache.prepare(project, hazard, input.task.quiet());
        const bool ruling = project.goal ? isGoalsImpulse(project, hazard) : hazard.isDoubleImpulse();
        Cell history(ruling ? ReportText::tr("second impulse at its critical timing")
                            : ReportText::tr("not used in the design criteria"));
        if (std::any_of(used.begin(), used.end(), [&](const Hazard* one) { return one->name == hazard.name; }))
            history = historyInputText(*prepared, Units(project.display), input.task.quiet());
        table.rows.push_back({QString::fromStdString(hazard.name), QString::fromStdString(prepared->sourceText()),
                              QString::fromStdString(prepared->scalingText()), history});
        warnings.insert(warnings.end(), prepared->warnings().begin(), prepared->warnings().end());
    }
    Blocks blocks{TableBlock{std::move(table)}};
    if (!used.empty()) {
        addMotionTables(blocks, input, warnings);
        Figure spectra = hazardSpectraFigure(project, input.cache, input.analysis.modes.period, input.task);
        blocks.emplace_back(
            FiguresBlock{{spectra, pseudoVelocityFigure(spectra, Units(project.display))},
                         ReportText::tr("Response spectra at 5% damping, including all scale factors.")});
    }
    addWarnings(blocks, warnings);
    return blocks;
}

} // namespace

ReportSection hazardsSection() {
    return {"hazards", ReportText::tr("Earthquakes"), 300,
            [](const Project& project) { return !verifiableHazards(project).empty(); }, buildHazards};
}

} // namespace dashpot::ui
