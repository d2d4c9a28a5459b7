#include "ui/figures/verify/history_figures.h"

#include "core/numerics/magnitude.h"

#include <QCoreApplication>

namespace dashpot::ui {
namespace {

struct HistoryText {
    Q_DECLARE_TR_FUNCTIONS(HistoryText)
};

Figure overTime(const QString& title, Axis y, const HistoryResult& run, std::vector<Series> series) {
    Figure figure{title, {}, std::move(y), std::move(series)};
    fitToRun(figure, run);
    return figure;
}

struct TraceData {
    QString title;
    Dimension dimension;
    const std::vector<double>& values;
    std::optional<double> peak; ///< From the envelope, which is taken at every step.
};

TraceData traceData(Trace trace, const HistoryResult& run, std::size_t story) {
    const Histories& all = *run.histories;
    const std::size_t number = story + 1;
    switch (trace) {
    case Trace::Drift:
        return {HistoryText::tr("Drift of story %1").arg(number), Dimension::Displacement, all.drift[story],
                run.peaks.drift[story]};
    case Trace::Displacement:
        return {HistoryText::tr("Displacement of floor %1").arg(number), Dimension::Displacement,
                all.displacement[story], run.peaks.displacement[story]};
    case Trace::Velocity:
        return {HistoryText::tr("Velocity of floor %1, relative to the ground").arg(number), Dimension::Velocity,
                all.velocity[story]};
    case Trace::Acceleration:
        return {HistoryText::tr("Absolute acceleration of floor %1").arg(number), Dimension::Acceleration,
                all.acceleration[story], run.peaks.acceleration[story]};
    case Trace::FrameForce:
        return {HistoryText::tr("Frame force of story %1").arg(number), Dimension::Force, all.frameForce[story]};
    case Trace::DamperForce:
        return {HistoryText::tr("Device force of story %1").arg(number), Dimension::Force, all.damperForce[story],
                run.peaks.damperForce[story]};
    case Trace::BaseShear:
        break;
    }
    return {HistoryText::tr("Base shear"), Dimension::Force, all.baseShear, run.peaks.shear.front()};
}

Figure emptyLoopFigure(const QString& title, const Units& units) {
    return {title, Axis::centred(HistoryText::tr("Shear drift"), units.symbol(Dimension::Displacement)),
            Axis::centred(HistoryText::tr("Force"), units.symbol(Dimension::Force))};
}

std::vector<QPointF> loopPoints(const std::vector<double>& drift, const std::vector<double>& force,
                                const Units& units) {
    return pairedPoints(drift, force, units.factor(Dimension::Displacement), units.factor(Dimension::Force));
}

} // namespace

void fitToRun(Figure& figure, const HistoryResult& run) {
    figure.x = Axis::linear(HistoryText::tr("Time"), QStringLiteral("s"));
    figure.x.max = run.duration * (run.collapsed ? 1.1 : 1);
    if (run.secondImpulse && run.secondImpulse->time <= run.duration)
        figure.lines.push_back({Qt::Vertical, run.secondImpulse->time, HistoryText::tr("Second impulse")});
    if (run.collapsed)
        figure.lines.push_back({Qt::Vertical, run.duration, HistoryText::tr("Collapse"), Style::limit()});
}

Figure zoomedInTime(Figure figure, double time, double span) {
    const double end = figure.x.max.value_or(0);
    if (span >= end)
        return figure;
    const double from = std::clamp(time - span / 2, 0.0, end - span);
    figure.x.fromZero = false;
    figure.x.min = from;
    figure.x.max = from + span;
    std::erase_if(figure.lines, [&](const ReferenceLine& line) {
        return line.orientation == Qt::Vertical && (line.value < from || line.value > from + span);
    });
    return figure;
}

std::size_t peakSample(const std::vector<double>& values) {
    const auto smaller = [](double a, double b) { return std::abs(a) < std::abs(b); };
    return static_cast<std::size_t>(std::max_element(values.begin(), values.end(), smaller) - values.begin());
}

Figure groundFigure(const Load& load, const HistoryResult& run, const Units& units) {
    if (load.critical && run.secondImpulse) {
        const double velocity = units.shown(load.critical->velocity, Dimension::Velocity);
        const double second = std::min(run.secondImpulse->time, run.duration);
        std::vector<QPointF> points{{0, 0}, {0, velocity}, {second, velocity}};
        if (second < run.duration)
            points.insert(points.end(), {{second, 0}, {run.duration, 0}});
        return overTime(HistoryText::tr("Ground velocity"), Axis::centred({}, units.symbol(Dimension::Velocity)), run,
                        {{{}, points, Style::ink()}});
    }
    const Histories& all = *run.histories;
    const double peak = load.motion ? largestMagnitude(load.motion->acceleration) * std::abs(load.scale) : 0;
    return overTime(
        HistoryText::tr("Ground acceleration: peak %1").arg(units.text(peak, Dimension::Acceleration, 3)),
        Axis::centred({}, units.symbol(Dimension::Acceleration)), run,
        {{{}, sampledPoints(all.dt, all.groundAcceleration, units.factor(Dimension::Acceleration)), Style::before()}});
}

QString traceName(Trace trace) {
    const std::array names{responseName(Response::Drift),  responseName(Response::Displacement),
                           HistoryText::tr("Velocity"),    HistoryText::tr("Absolute acceleration"),
                           HistoryText::tr("Frame force"), responseName(Response::DamperForce),
                           HistoryText::tr("Base shear")};
    return names.at(static_cast<std::size_t>(trace));
}

Figure traceFigure(Trace trace, const Building& building, const HistoryResult& run, std::size_t story,
                   const Units& units) {
    const TraceData data = traceData(trace, run, story);
    const double factor = units.factor(data.dimension);
    const QString peak = units.text(data.peak.value_or(largestMagnitude(data.values)), data.dimension, 3);
    Figure figure = overTime(HistoryText::tr("%1: peak %2").arg(data.title, peak),
                             Axis::centred(traceName(trace), units.symbol(data.dimension)), run,
                             {{{}, sampledPoints(run.histories->dt, data.values, factor), Style::data(0)}});
    if (trace == Trace::Drift && building.bendsOrRocks()) {
        figure.series.front().name = HistoryText::tr("Total");
        figure.series.push_back({HistoryText::tr("Shear drift"),
                                 sampledPoints(run.histories->dt, run.histories->shearDrift[story], factor),
                                 Style::data(1)});
    }
    if (trace == Trace::Drift && run.peaks.ductility[story] > 0.5) {
        const double yieldDrift = factor * run.peaks.shearDrift[story] / run.peaks.ductility[story];
        figure.lines.push_back({Qt::Horizontal, yieldDrift, HistoryText::tr("Yield")});
        figure.lines.push_back({Qt::Horizontal, -yieldDrift});
    }
    return figure;
}

Figure energyFigure(const HistoryResult& run, const Units& units) {
    const Histories& all = *run.histories;
    const auto term = [&](double (*of)(const Energy&)) {
        std::vector<double> values;
        values.reserve(all.energy.size());
        std::transform(all.energy.begin(), all.energy.end(), std::back_inserter(values), of);
        return values;
    };
    const double input = largestMagnitude(term([](const Energy& e) { return e.input; }));
    std::vector<Series> series;
    const auto add = [&](const QString& name, Style style, double (*of)(const Energy&)) {
        if (const std::vector<double> values = term(of); largestMagnitude(values) > 1e-9 * input)
            series.push_back({name, sampledPoints(all.dt, values, units.factor(Dimension::Energy)), style});
    };
    add(HistoryText::tr("Input"), Style::ink(), [](const Energy& e) { return e.input; });
    add(HistoryText::tr("Kinetic and strain"), Style::before(), [](const Energy& e) { return e.kinetic + e.strain; });
    add(HistoryText::tr("Inherent damping"), Style::data(2), [](const Energy& e) { return e.inherent; });
    add(HistoryText::tr("Frame yielding"), Style::data(1),
        [](const Energy& e) { return e.hysteretic - e.hystereticDampers; });
    add(HistoryText::tr("Hysteretic dampers"), Style::data(3), [](const Energy& e) { return e.hystereticDampers; });
    add(HistoryText::tr("Viscous dampers"), Style::data(0), [](const Energy& e) { return e.viscous; });

    const double gap = input > 0 ? largestMagnitude(term([](const Energy& e) { return e.residual(); })) / input : 0;
    const double roundedUp = std::max(std::ceil(1e4 * gap), 1.0) / 100;
    return overTime(HistoryText::tr("Energy (balance error %1%)").arg(formatNumber(roundedUp)),
                    Axis::linear(HistoryText::tr("Energy"), units.symbol(Dimension::Energy)), run, std::move(series));
}

Figure frameLoopFigure(const Histories& histories, std::size_t story, const Units& units) {
    Figure figure = emptyLoopFigure(HistoryText::tr("Frame of story %1").arg(story + 1), units);
    figure.series.push_back(
        {{}, loopPoints(histories.shearDrift[story], histories.frameForce[story], units), Style::ink()});
    return figure;
}

Figure damperLoopFigure(const Histories& histories, std::size_t story, const Units& units) {
    Figure figure = emptyLoopFigure(HistoryText::tr("Devices of story %1").arg(story + 1), units);
    const auto add = [&](const QString& name, const std::vector<double>& force, Style style) {
        if (largestMagnitude(force) > 0)
            figure.series.push_back({name, loopPoints(histories.shearDrift[story], force, units), style});
    };
    add(HistoryText::tr("Existing hysteretic damper"), histories.hystereticDamperForce[story], Style::before());
    add(HistoryText::tr("Devices"), histories.damperForce[story], Style::data(0));
    return figure;
}

} // namespace dashpot::ui
