#include "ui/figures/frame/frame_figures.h"

#include "ui/figures/story_figures.h"

#include <QCoreApplication>

namespace dashpot::ui {
namespace {

struct FrameFigureText {
    Q_DECLARE_TR_FUNCTIONS(FrameFigures)
};

Series frameCaseSeries(FrameCase::Kind kind, std::vector<QPointF> points) {
    const Style style =
        kind == FrameCase::Kind::Stiff ? Style::before() : Style::data(kind == FrameCase::Kind::Design ? 0 : 1);
    return {QString::fromStdString(frameCaseName(kind)), std::move(points), style};
}

bool isFrameDrift(FrameQuantity quantity) {
    return quantity == FrameQuantity::DriftRatio || quantity == FrameQuantity::NetDriftRatio;
}

Dimension frameDimension(FrameQuantity quantity) {
    return isFrameDrift(quantity)                    ? Dimension::DriftRatio
           : quantity == FrameQuantity::Displacement ? Dimension::Displacement
                                                     : Dimension::Acceleration;
}

Figure emptyFrameProfile(FrameQuantity quantity, const Units& units) {
    const QString name = frameQuantityName(quantity);
    return {name,
            quantityAxis(isFrameDrift(quantity) ? FrameFigureText::tr("Drift ratio") : name, frameDimension(quantity),
                         units),
            quantityAxis(FrameFigureText::tr("Height", "above the ground"), Dimension::Length, units)};
}

/// A drift is constant over its story.
Series overFrameHeight(Series series, FrameQuantity quantity, const FrameLevels& levels,
                       const std::vector<double>& values, const Units& units) {
    const auto add = [&](double value, double y) {
        series.points.emplace_back(units.shown(value, frameDimension(quantity)), units.shown(y, Dimension::Length));
    };
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (isFrameDrift(quantity)) {
            add(values[i], levels.stories[i].bottom);
            add(values[i], levels.stories[i].bottom + levels.stories[i].height);
        } else {
            add(values[i], levels.floors[i].y);
            series.kind = Series::Kind::MarkedLine;
        }
    }
    return series;
}

Figure emptyFrameSweep(const QString& title, const FrameChecks& checks, const Units& units) {
    Figure figure{title, Axis::linear(FrameFigureText::tr("Excitation period"), "s"),
                  quantityAxis(FrameFigureText::tr("Roof"), Dimension::Displacement, units)};
    if (!checks.design().sweep.period.empty())
        figure.x.max = checks.design().sweep.period.front();
    return figure;
}

} // namespace

std::vector<FrameProfile> frameProfiles(const std::vector<FrameCase>& cases) {
    std::vector<FrameProfile> profiles;
    for (const FrameCase& one : cases)
        profiles.push_back({one.kind, one.response.levels, one.response.peaks});
    return profiles;
}

std::vector<FrameProfile> frameProfiles(const FrameChecks& checks) {
    std::vector<FrameProfile> profiles;
    for (const FrameCheck& one : checks.cases)
        profiles.push_back({one.kind, one.levels, one.mean});
    return profiles;
}

QString frameQuantityName(FrameQuantity quantity) {
    return QStringList{FrameFigureText::tr("Displacement"), FrameFigureText::tr("Drift ratio"),
                       FrameFigureText::tr("Drift net of tilt"), FrameFigureText::tr("Acceleration")}
        .at(static_cast<int>(quantity));
}

Figure frameProfileFigure(FrameQuantity quantity, const std::vector<FrameProfile>& profiles, const Units& units) {
    const auto list = std::array{&FramePeaks::displacement, &FramePeaks::driftRatio, &FramePeaks::netDriftRatio,
                                 &FramePeaks::acceleration}
                          .at(static_cast<std::size_t>(quantity));
    Figure figure = emptyFrameProfile(quantity, units);
    for (const FrameProfile& one : profiles)
        figure.series.push_back(
            overFrameHeight(frameCaseSeries(one.kind, {}), quantity, one.levels, one.peaks.*list, units));
    return figure;
}

Figure frameSweepFigure(const FrameChecks& checks, const Units& units) {
    Figure figure = emptyFrameSweep(
        FrameFigureText::tr("Harmonic sweep at %1").arg(units.text(1, Dimension::Acceleration, 3)), checks, units);
    for (const FrameCheck& one : checks.cases)
        figure.series.push_back(frameCaseSeries(
            one.kind, pairedPoints(one.sweep.period, one.sweep.roof, 1, units.factor(Dimension::Displacement))));
    return figure;
}

Figure frameModalSweepFigure(const FrameChecks& checks, const Units& units) {
    Figure figure = emptyFrameSweep(FrameFigureText::tr("Sweep by mode"), checks, units);
    for (const FrameCheck& one : checks.cases) {
        const bool stiff = one.kind == FrameCase::Kind::Stiff;
        for (std::size_t s = 0; s < one.sweep.modalRoof.size() && one.kind != FrameCase::Kind::Damped; ++s)
            figure.series.push_back(
                {stiff ? QString::fromStdString(frameCaseName(one.kind)) : FrameFigureText::tr("Mode %1").arg(s + 1),
                 pairedPoints(one.sweep.period, one.sweep.modalRoof[s], 1, units.factor(Dimension::Displacement)),
                 stiff ? Style::before() : Style::data(s + 2)});
    }
    return figure;
}

Figure frameRoofFigure(const FrameChecks& checks, const Units& units) {
    const FrameTraces& traces = checks.design().traces;
    const double factor = units.factor(Dimension::Displacement);
    Figure figure{FrameFigureText::tr("Roof response by mode, %1").arg(QString::fromStdString(checks.firstMotion)),
                  Axis::linear(FrameFigureText::tr("Time"), "s"),
                  Axis::centred(FrameFigureText::tr("Roof"), units.symbol(Dimension::Displacement))};
    figure.x.max = traces.dt * static_cast<double>(traces.roof.size());
    figure.series.push_back(
        {FrameFigureText::tr("All modes"), sampledPoints(traces.dt, traces.roof, factor), Style::before()});
    for (std::size_t s = std::min<std::size_t>(2, traces.modalRoof.size()); s-- > 0;)
        figure.series.push_back({FrameFigureText::tr("Mode %1").arg(s + 1),
                                 sampledPoints(traces.dt, traces.modalRoof[s], factor), Style::data(s + 2)});
    return figure;
}

Figure frameTiltFigure(const FrameChecks& checks) {
    Figure figure{FrameFigureText::tr("Base tilt versus drift"),
                  Axis::centred(FrameFigureText::tr("Drift net of tilt, to the right"), "mrad"),
                  Axis::centred(FrameFigureText::tr("Tilt to the left"), "mrad")};
    for (const FrameCheck& one : checks.cases) {
        if (one.kind == FrameCase::Kind::Damped)
            continue;
        Series series = frameCaseSeries(one.kind, pairedPoints(one.traces.frameDrift, one.traces.tilt, 1e3, 1e3));
        if (one.kind == FrameCase::Kind::Design && checks.cases.front().kind == FrameCase::Kind::Stiff)
            series.style = Style::faint(0);
        figure.series.insert(figure.series.begin(), std::move(series));
    }
    return figure;
}

Figure frameDamperFigure(const FrameModel& frame, const FrameDamperDesign& design, const Units& units) {
    const auto quantity = static_cast<FrameQuantity>(frame.damperGoal.quantity);
    const FrameLevels levels = frameLevels(frame);
    Figure figure = emptyFrameProfile(quantity, units);
    const auto add = [&](const QString& name, Style style, const std::vector<double>& values) {
        figure.series.push_back(overFrameHeight({name, {}, style}, quantity, levels, values, units));
    };
    add(FrameFigureText::tr("Unretrofitted"), Style::before(), design.before);
    add(FrameFigureText::tr("Minimum damping"), Style::data(0), design.after);
    add(FrameFigureText::tr("Limit"), Style::limit(), design.limit);
    figure.series.back().kind = Series::Kind::Line;
    return figure;
}

} // namespace dashpot::ui
