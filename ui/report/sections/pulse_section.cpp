#include "core/design/pulse/design_velocity.h"
#include "ui/figures/pulse/placement_figures.h"
#include "ui/figures/pulse/pulse_overview.h"
#include "ui/report/report_analysis.h"
#include "ui/report/report_text.h"

namespace dashpot::ui {
namespace {

bool concernsPulses(const Project& project) {
    return hasStories(project) &&
           (designVelocity(project) || (project.goal && project.goal->method == Goal::Method::Transfer));
}

void addImpulseBlocks(Blocks& blocks, const ReportInput& input, double velocity) {
    const Layout& subject = input.analysis.subject().layout;
    blocks.emplace_back(
        ParagraphBlock{ReportText::tr("Two opposite impulses of V = %1 represent a near-fault pulse, and the second is "
                                      "timed to maximise the input energy. Forces and accelerations are discontinuous "
                                      "under an ideal impulse, so only the drifts are representative of a real pulse.")
                           .arg(Units(input.project.display).text(velocity, Dimension::Velocity))});
    const auto add = [&](const QString& heading, const std::vector<Damper>& dampers) {
        PulseOverview overview = pulseOverview(input.project, dampers, input.task.quiet());
        blocks.emplace_back(HeadingBlock{heading});
        blocks.emplace_back(ParagraphBlock{overview.text});
        blocks.emplace_back(
            FiguresBlock{{std::move(overview.timing), std::move(overview.pushover)},
                         ReportText::tr("Timing of the second impulse, and peak drifts as V increases."),
                         240});
        addWarnings(blocks, overview.warnings);
    };
    add(ReportText::tr("Without viscous dampers"), {});
    if (!subject.dampers.empty())
        add(ReportText::tr("With “%1”").arg(QString::fromStdString(subject.name)), subject.dampers);
}

void addTransferBlocks(Blocks& blocks, const ReportInput& input) {
    std::vector<Layout> layouts;
    for (const LayoutAnalysis& entry : input.analysis.comparison.layouts)
        layouts.push_back(entry.layout);
    std::vector<std::string> warnings;
    blocks.emplace_back(HeadingBlock{ReportText::tr("Transfer amplitudes")});
    blocks.emplace_back(
        FiguresBlock{{layoutTransferFigure(input.project, layouts, warnings, input.task.quiet())},
                     ReportText::tr("Drift-velocity transfer amplitudes of the elastic building, summed over the "
                                    "stories.")});
    for (const std::string& warning : warnings)
        blocks.emplace_back(ParagraphBlock{QString::fromStdString(warning), ParagraphBlock::Look::Note});
}

Blocks buildPulses(const ReportInput& input) {
    Blocks blocks;
    if (const std::optional<double> velocity = designVelocity(input.project))
        addImpulseBlocks(blocks, input, *velocity);
    if (const std::optional<DesignResult>& optimum = input.analysis.optimum) {
        if (std::vector<Figure> figures = pulseReasonFigures(*optimum); !figures.empty()) {
            blocks.emplace_back(HeadingBlock{ReportText::tr("Damper placement")});
            blocks.emplace_back(ParagraphBlock{pulseReasonText(*optimum)});
            blocks.emplace_back(FiguresBlock{std::move(figures), ReportText::tr("Basis of the damper placement.")});
        }
    }
    addTransferBlocks(blocks, input);
    return blocks;
}

} // namespace

ReportSection pulseSection() {
    return {"pulses", ReportText::tr("Near-fault pulses"), 1000, concernsPulses, buildPulses};
}

} // namespace dashpot::ui
