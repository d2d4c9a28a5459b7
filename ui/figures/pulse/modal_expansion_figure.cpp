#include "ui/figures/pulse/modal_expansion_figure.h"

#include <QCoreApplication>

#include <cmath>

namespace dashpot::ui {
namespace {

struct ModalExpansionFigure {
    Q_DECLARE_TR_FUNCTIONS(ModalExpansionFigure)
};

} // namespace

Figure modalExpansionFigure(const DriftVelocityExpansion& expansion, std::size_t story, const Units& units) {
    const auto history = [&](const std::vector<double>& velocity) {
        return sampledPoints(expansion.dt, velocity, units.factor(Dimension::Velocity));
    };
    return {ModalExpansionFigure::tr("Drift velocity of story %1 by elastic mode").arg(story + 1),
            Axis::linear(ModalExpansionFigure::tr("Time"), units.symbol(Dimension::Time)),
            Axis::centred(ModalExpansionFigure::tr("Drift velocity"), units.symbol(Dimension::Velocity)),
            {{ModalExpansionFigure::tr("All modes"), history(expansion.total), Style::before()},
             {ModalExpansionFigure::tr("Mode 1"), history(expansion.byMode.at(0)), Style::data(0)},
             {ModalExpansionFigure::tr("Higher modes (%1% of the RMS)").arg(std::lround(100 * expansion.higherShare)),
              history(expansion.higherModes), Style::estimate(1)}}};
}

} // namespace dashpot::ui
