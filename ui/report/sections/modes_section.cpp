#include "ui/figures/design/mode_figures.h"
#include "ui/report/report_analysis.h"
#include "ui/report/report_section.h"
#include "ui/report/report_text.h"

namespace dashpot::ui {
namespace {

Blocks buildModes(const ReportInput& input) {
    const Modes& modes = input.analysis.modes;
    const std::size_t shown = std::min<std::size_t>(6, modes.period.size());
    const auto first = [shown](std::vector<double> values) {
        values.resize(std::min(shown, values.size()));
        return values;
    };
    const std::vector<double>& withDampers = input.analysis.subject().modalDamping;
    const std::vector<double> periods =
        layoutModes(input.project.building, input.analysis.subject().layout.dampers).period;
    const bool sameModes = periods.size() == modes.period.size() && periods.front() > 0.999 * modes.period.front();
    Table table{ReportText::tr(
        "Modal properties at the initial stiffness. Damping with devices includes the inherent damping and comes from "
        "the diagonal terms; a nonlinear device is linearised at the amplitude of the spectrum estimate.")};
    if (periods.size() > modes.period.size())
        table.title +=
            u' ' + ReportText::tr("Each tuned device adds a mode, so the modes with devices are numbered separately.");
    table.addIndex(ReportText::tr("Mode"), shown)
        .addNumbers({ReportText::tr("Period"), "s"}, first(modes.period))
        .addNumbers({ReportText::tr("Frequency"), "Hz"}, first(modes.omega), 0.5 / std::numbers::pi)
        .addNumbers(
            {input.project.building.isPlan() ? ReportText::tr("Effective mass x") : ReportText::tr("Effective mass"),
             "%"},
            first(modes.effectiveMassRatio), 100)
        .addNumbers({ReportText::tr("Effective mass y"), "%"}, first(modes.effectiveMassRatioY), 100)
        .addNumbers({ReportText::tr("Effective inertia"), "%"}, first(modes.effectiveInertiaRatio), 100)
        .addNumbers({ReportText::tr("Inherent damping"), "%"}, first(modes.inherentDamping), 100)
        .addNumbers({ReportText::tr("Period with devices"), "s"}, sameModes ? std::vector<double>() : first(periods))
        .addNumbers({ReportText::tr("Damping with devices"), "%"}, first(withDampers), 100);
    return {TableBlock{std::move(table)},
            FiguresBlock{{modeShapeFigure(modes, sameModes ? withDampers : std::vector<double>())},
                         ReportText::tr("Participation functions of the lowest modes.")}};
}

} // namespace

ReportSection modesSection() {
    return {"modes", ReportText::tr("Modes"), 500, hasStories, buildModes};
}

} // namespace dashpot::ui
