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
                  Axis::floors(modes.period.size())};
    for (std::size_t mode = 0; mode < std::min(shownModes, modes.period.size()); ++mode) {
        QString name = ModeFigures::tr("%1: %2 s").arg(mode + 1).arg(formatNumber(modes.period[mode], 3));
        if (mode < dampingRatios.size())
            name += ModeFigures::tr(", h %1%").arg(100 * dampingRatios[mode], 0, 'f', 1);
        figure.series.push_back({name, groundedPoints(modes.participation[mode]), modeStyle(mode)});
    }
    return figure;
}

} // namespace dashpot::ui
