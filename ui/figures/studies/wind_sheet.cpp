#include "ui/figures/studies/wind_sheet.h"

#include "ui/figures/story_figures.h"

#include <QCoreApplication>

namespace dashpot::ui {
namespace {

struct WindSheet {
    Q_DECLARE_TR_FUNCTIONS(WindSheet)
public:
    const Building& building;
    const WindSettings& wind;
    const WindStudy& study;
    const Units& units;

    [[nodiscard]] QString linearisationVerdict(const WindSweepPoint& unscaled) const {
        const QString pattern =
            unscaled.accelerationRatio < 1 && unscaled.driftRatio < 1
                ? tr("The unscaled equivalent damping underestimates the response: it gives %1 of the roof "
                     "acceleration and %2 of the drift.")
                : tr("The unscaled equivalent damping gives %1 of the roof acceleration and %2 of the drift.");
        QStringList sentences{pattern.arg(units.text(unscaled.accelerationRatio, Dimension::Percent, 2),
                                          units.text(unscaled.driftRatio, Dimension::Percent, 2))};
        sentences << (study.accelerationFactor
                          ? tr("A factor of %1 matches the acceleration.").arg(*study.accelerationFactor, 0, 'f', 2)
                          : tr("No factor from 0 to 1.2 matches the acceleration."));
        sentences << (study.driftFactor ? tr("A factor of %1 matches the drift.").arg(*study.driftFactor, 0, 'f', 2)
                                        : tr("No factor from 0 to 1.2 matches the drift."));
        if (!wind.imported)
            sentences << tr("The peaks vary with the seed: try several.");
        return sentences.join(' ');
    }

    [[nodiscard]] QString summary() const {
        const double peak = study.peaks.acceleration.back();
        QStringList sentences{tr("The peak roof acceleration is %1, and its RMS is %2.")
                                  .arg(units.text(peak, Dimension::Acceleration, 3),
                                       units.text(study.roofRms, Dimension::Acceleration, 3))};
        if (wind.comfortLimit)
            sentences << (peak > *wind.comfortLimit ? tr("That exceeds the comfort limit.")
                                                    : tr("That is within the comfort limit."));
        sentences << (study.unscaled() ? linearisationVerdict(*study.unscaled())
                                       : tr("No hysteretic damper yields, so there is nothing to linearise."));
        return sentences.join(' ');
    }

    [[nodiscard]] Figure roofFigure() const {
        const double factor = units.factor(Dimension::Acceleration);
        Figure figure{tr("Roof acceleration"),
                      Axis::linear(tr("Time"), "s"),
                      Axis::centred(tr("Acceleration"), units.symbol(Dimension::Acceleration)),
                      {{{}, sampledPoints(study.dt, study.roofAcceleration, factor), Style::data(0)}}};
        figure.x.max = study.dt * static_cast<double>(study.roofAcceleration.size());
        if (wind.comfortLimit)
            figure.lines = {{Qt::Horizontal, *wind.comfortLimit * factor, tr("Comfort limit"), Style::limit()},
                            {Qt::Horizontal, -*wind.comfortLimit * factor, {}, Style::limit()}};
        return figure;
    }

    [[nodiscard]] Figure sweepFigure() const {
        Figure figure{tr("Linearised / nonlinear"),
                      Axis::linear(tr("Factor on the equivalent damping")),
                      Axis::linear(tr("Ratio of the peaks")),
                      {{tr("Roof acceleration"), {}, Style::data(0), Series::Kind::MarkedLine},
                       {tr("Drift"), {}, Style::data(1), Series::Kind::MarkedLine}},
                      {{Qt::Horizontal, 1}}};
        figure.y.fromZero = false;
        for (const WindSweepPoint& point : study.sweep) {
            figure.series[0].points.emplace_back(point.factor, point.accelerationRatio);
            figure.series[1].points.emplace_back(point.factor, point.driftRatio);
        }
        for (const std::optional<double>& factor : {study.accelerationFactor, study.driftFactor})
            if (factor)
                figure.marks.push_back({{*factor, 1}, QString::number(*factor, 'f', 2)});
        return figure;
    }

    [[nodiscard]] Table sweepTable() const {
        Table table{tr("Linearised response by damping factor"),
                    {{tr("Factor")},
                     {"h1", "%", tr("The damping ratio of the first complex mode.")},
                     {tr("Roof acceleration"), units.symbol(Dimension::Acceleration)},
                     {tr("Acceleration / nonlinear"),
                      {},
                      tr("The peak roof acceleration divided by that of the nonlinear analysis.")},
                     {tr("Drift / nonlinear"),
                      {},
                      tr("The sum of the peak story drifts divided by that of the nonlinear analysis.")}}};
        for (const WindSweepPoint& point : study.sweep)
            table.rows.push_back({{QString::number(point.factor, 'f', 1), point.factor},
                                  Cell::of(100 * point.dampingRatio, 3),
                                  Cell::of(units.shown(point.peaks.acceleration.back(), Dimension::Acceleration), 3),
                                  Cell::of(point.accelerationRatio, 3),
                                  Cell::of(point.driftRatio, 3)});
        return table;
    }

    [[nodiscard]] std::vector<NamedEnvelope> envelopes() const {
        std::vector<NamedEnvelope> list{{tr("Nonlinear"), study.peaks, Style::data(0)}};
        if (study.unscaled())
            list.push_back({tr("Linearised, unscaled"), study.unscaled()->peaks, Style::data(1)});
        return list;
    }
};

} // namespace

StudySheet windSheet(const Building& building, const WindSettings& wind, const WindStudy& study, const Units& units) {
    const WindSheet parts{building, wind, study, units};
    StudySheet sheet{parts.summary(),
                     {parts.roofFigure(), envelopeFigure(Response::Drift, building, parts.envelopes(), units)},
                     parts.sweepTable(),
                     study.warnings};
    if (study.unscaled())
        sheet.figures.push_back(parts.sweepFigure());
    return sheet;
}

} // namespace dashpot::ui
