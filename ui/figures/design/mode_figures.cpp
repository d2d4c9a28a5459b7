#include "ui/figures/design/mode_figures.h"

#include "ui/widgets/units.h"

#include <QCoreApplication>

namespace dashpot::ui {
namespace {

class ModeFigures {
    Q_DECLARE_TR_FUNCTIONS(ModeFigures)
};

} // namespace

Style modeStyle(std::size_t mode) {
    return Style::data(mode);
}

Figure modeShapeFigure(const Modes& modes, const std::vector<double>& dampingRatios, std::size_t shownModes) {
    Figure figure{ModeFigures::tr("Mode shapes"), Axis::linear(ModeFigures::tr("Participation βφ")),
                  Axis::floors(modes.participation.empty() ? 0 : modes.participation.front().size())};
    for (std::size_t mode = 0; mode < std::min(shownModes, modes.period.size()); ++mode) {
        // A mode of a plan is named after its main motion, and drawn in the direction in which it moves more mass.
        const bool plan = !modes.participationY.empty();
        const bool alongY = plan && modes.effectiveMassRatioY[mode] > modes.effectiveMassRatio[mode];
        const bool twists = plan && modes.effectiveInertiaRatio[mode] >
                                        std::max(modes.effectiveMassRatio[mode], modes.effectiveMassRatioY[mode]);
        QString number = QString::number(mode + 1);
        if (plan)
            number += twists ? " θ" : alongY ? " Y" : " X";
        QString name = ModeFigures::tr("%1: %2 s").arg(number, formatNumber(modes.period[mode], 3));
        if (mode < dampingRatios.size())
            name += ModeFigures::tr(", h %1%").arg(100 * dampingRatios[mode], 0, 'f', 1);
        figure.series.push_back(
            {name, groundedPoints((alongY ? modes.participationY : modes.participation)[mode]), modeStyle(mode)});
    }
    return figure;
}

} // namespace dashpot::ui
