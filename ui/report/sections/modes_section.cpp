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
    Table table{
        ReportText::tr("The modes at rest. Damping with the layout includes the inherent damping, and comes from the "
                       "diagonal terms.")};
    table.addIndex(ReportText::tr("Mode"), shown)
        .addNumbers({ReportText::tr("Period"), "s"}, first(modes.period))
        .addNumbers({ReportText::tr("Frequency"), "Hz"}, first(modes.omega), 0.5 / std::numbers::pi)
        .addNumbers({ReportText::tr("Effective mass"), "%"}, first(modes.effectiveMassRatio), 100)
        .addNumbers({ReportText::tr("Inherent damping"), "%"}, first(modes.inherentDamping), 100)
        .addNumbers({ReportText::tr("With the layout"), "%"}, first(withDampers), 100);
    return {TableBlock{std::move(table)}, FiguresBlock{{modeShapeFigure(modes, withDampers)},
                                                       ReportText::tr("Participation functions of the first modes.")}};
}

} // namespace

ReportSection modesSection() {
    return {"modes", ReportText::tr("Modes"), 500, hasStories, buildModes};
}

} // namespace dashpot::ui
