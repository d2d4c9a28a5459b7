#include "ui/figures/pulse/impulse_timing_figure.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace dashpot::ui {
namespace {

struct ImpulseTiming {
    Q_DECLARE_TR_FUNCTIONS(ImpulseTiming)
};

double largestSize(const std::vector<double>& values) {
    double largest = 0;
    for (const double value : values)
        largest = std::max(largest, std::abs(value));
    return largest;
}

bool fallsBeforeSecondImpulse(const ImpulseSweep& sweep) {
    return sweep.critical.collapsed && sweep.second.time > sweep.critical.duration;
}

} // namespace

Figure impulseTimingFigure(const ImpulseSweep& sweep, const Units& units) {
    const double shear = largestSize(sweep.baseShear);
    const double energy = largestSize(sweep.energy);
    Figure figure{ImpulseTiming::tr("The worst instant for the second impulse"),
                  Axis::linear(ImpulseTiming::tr("Time after the first impulse"), units.symbol(Dimension::Time)),
                  Axis::centred(ImpulseTiming::tr("Share of its peak"))};
    figure.y.min = -1.2;
    figure.y.max = 1.2;
    figure.series = {
        {ImpulseTiming::tr("Base shear (peak %1)").arg(units.text(shear, Dimension::Force, 3)),
         sampledPoints(sweep.dt, sweep.baseShear, 1 / shear), Style::data(0)},
        {ImpulseTiming::tr("Energy that it would put in (peak %1)").arg(units.text(energy, Dimension::Energy, 3)),
         sampledPoints(sweep.dt, sweep.energy, 1 / energy), Style::data(1)}};
    if (fallsBeforeSecondImpulse(sweep)) {
        figure.lines.push_back({Qt::Vertical, sweep.critical.duration, ImpulseTiming::tr("Collapse"), Style::limit()});
        return figure;
    }
    const SecondImpulse& second = sweep.second;
    figure.lines.push_back({Qt::Vertical, second.time});
    figure.marks.push_back({{second.time, sweep.secondEnergy / energy}, units.text(second.time, Dimension::Time, 3)});
    if (second.firstCrossing && *second.firstCrossing != second.time)
        figure.marks.push_back({{*second.firstCrossing, 0}, ImpulseTiming::tr("First zero")});
    return figure;
}

QString impulseTimingText(const ImpulseSweep& sweep, const Units& units) {
    if (fallsBeforeSecondImpulse(sweep))
        return ImpulseTiming::tr("The first impulse alone brings collapse.");
    const SecondImpulse& second = sweep.second;
    const QString text =
        !second.firstCrossing
            ? ImpulseTiming::tr("The base shear never comes back through zero. The second impulse acts at %1, when "
                                "the momentum is greatest, and puts in %2.")
        : *second.firstCrossing != second.time
            ? ImpulseTiming::tr("The first zero of the base shear is not the worst. The second impulse acts at a "
                                "later one, at %1, and puts in %2.")
            : ImpulseTiming::tr("The second impulse is worst at %1, when the base shear first comes back through "
                                "zero, and puts in %2.");
    return text.arg(units.text(second.time, Dimension::Time, 3), units.text(sweep.secondEnergy, Dimension::Energy, 3));
}

} // namespace dashpot::ui
