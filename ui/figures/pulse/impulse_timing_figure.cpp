#include "ui/figures/pulse/impulse_timing_figure.h"

#include "core/numerics/magnitude.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace dashpot::ui {
namespace {

struct ImpulseTiming {
    Q_DECLARE_TR_FUNCTIONS(ImpulseTiming)
};

bool fallsBeforeSecondImpulse(const ImpulseSweep& sweep) {
    return sweep.critical.collapsed && sweep.second.time > sweep.critical.duration;
}

std::vector<double> driftRatioByTiming(const Building& building, const ImpulseSweep& sweep) {
    std::vector<double> ratios;
    for (const TimedDrifts& timing : sweep.timings)
        ratios.push_back(timing.collapsed ? collapseDriftRatio : maxDriftRatio(building, timing.drift));
    return ratios;
}

/// Empty where no instant gives a drift that is noticeably larger.
QString largerDriftText(const Building& building, const ImpulseSweep& sweep, const Units& units) {
    const std::vector<double> ratios = driftRatioByTiming(building, sweep);
    const auto largest = std::max_element(ratios.begin(), ratios.end());
    const double excess = *largest / maxDriftRatio(building, sweep.critical.peaks.drift) - 1;
    if (sweep.critical.collapsed || excess < 0.02)
        return {};
    const TimedDrifts& timing = sweep.timings.at(largest - ratios.begin());
    const QString time = units.text(timing.time, Dimension::Time, 2);
    if (timing.collapsed)
        return ImpulseTiming::tr("At %1 it would input less energy, but cause collapse.").arg(time);
    return ImpulseTiming::tr("At %1 it would input less energy, but increase the maximum drift by %2%.")
        .arg(time, QString::number(std::lround(100 * excess)));
}

} // namespace

Figure impulseTimingFigure(const Building& building, const ImpulseSweep& sweep, const Units& units) {
    const double shear = largestMagnitude(sweep.baseShear);
    const double energy = largestMagnitude(sweep.energy);
    Figure figure{ImpulseTiming::tr("Critical timing of the second impulse"),
                  Axis::linear(ImpulseTiming::tr("Time of the second impulse"), units.symbol(Dimension::Time)),
                  Axis::centred(ImpulseTiming::tr("Fraction of peak"))};
    figure.y.min = -1.2;
    figure.y.max = 1.2;
    figure.series = {
        {ImpulseTiming::tr("Base shear before the impulse (%1)").arg(units.text(shear, Dimension::Force, 3)),
         sampledPoints(sweep.dt, sweep.baseShear, 1 / shear), Style::data(0)},
        {ImpulseTiming::tr("Input energy (%1)").arg(units.text(energy, Dimension::Energy, 3)),
         sampledPoints(sweep.dt, sweep.energy, 1 / energy), Style::data(1)}};
    const std::vector<double> ratios = driftRatioByTiming(building, sweep);
    const double ratio = largestMagnitude(ratios);
    Series drifts{ImpulseTiming::tr("Maximum drift (%1)").arg(units.text(ratio, Dimension::DriftRatio, 3)),
                  {},
                  Style::estimate(2)};
    for (std::size_t k = 0; k < ratios.size(); ++k)
        drifts.points.emplace_back(sweep.timings[k].time, ratios[k] / ratio);
    figure.series.push_back(std::move(drifts));
    if (fallsBeforeSecondImpulse(sweep)) {
        figure.lines.push_back({Qt::Vertical, sweep.critical.duration, ImpulseTiming::tr("Collapse"), Style::limit()});
        return figure;
    }
    const SecondImpulse& second = sweep.second;
    figure.lines.push_back({Qt::Vertical, second.time});
    figure.marks.push_back({{second.time, sweep.secondEnergy / energy}, units.text(second.time, Dimension::Time, 3)});
    if (second.firstCrossing && *second.firstCrossing != second.time)
        figure.marks.push_back({{*second.firstCrossing, 0}, ImpulseTiming::tr("First zero crossing")});
    return figure;
}

QString impulseTimingText(const Building& building, const ImpulseSweep& sweep, const Units& units) {
    if (fallsBeforeSecondImpulse(sweep))
        return ImpulseTiming::tr("The first impulse alone causes collapse.");
    const SecondImpulse& second = sweep.second;
    const QString text = !second.firstCrossing
                             ? ImpulseTiming::tr("The base shear never returns to zero. The second impulse acts at %1, "
                                                 "when the momentum is at its maximum, and inputs %2.")
                         : *second.firstCrossing != second.time
                             ? ImpulseTiming::tr("The first zero crossing of the base shear is not critical. The "
                                                 "second impulse acts at a later one, at %1, and inputs %2.")
                             : ImpulseTiming::tr("The second impulse inputs the maximum energy, %2, at %1, the first "
                                                 "zero crossing of the base shear.");
    const QString timing =
        text.arg(units.text(second.time, Dimension::Time, 3), units.text(sweep.secondEnergy, Dimension::Energy, 3));
    return (timing + ' ' + largerDriftText(building, sweep, units)).trimmed();
}

} // namespace dashpot::ui
