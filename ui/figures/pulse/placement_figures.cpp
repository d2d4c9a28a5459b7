#include "ui/figures/pulse/placement_figures.h"

#include "ui/figures/pulse/transfer_figure.h"
#include "ui/widgets/units.h"

#include <QCoreApplication>

#include <algorithm>
#include <numeric>

namespace dashpot::ui {
namespace {

struct PlacementFigures {
    Q_DECLARE_TR_FUNCTIONS(PlacementFigures)
};

void markStageChange(Figure& figure, const PlacementHistory& history) {
    const std::size_t first = history.firstStageSteps.value_or(0);
    if (first > 0)
        figure.lines.push_back(
            {Qt::Vertical, static_cast<double>(first), PlacementFigures::tr("Targets met at %1").arg(first)});
}

/// Steps at which the building collapses have no peak to show.
std::vector<QPointF> driftOverTarget(const PlacementHistory& history, std::size_t story) {
    std::vector<QPointF> points;
    if (!history.collapsedBefore)
        points.emplace_back(0, history.driftBefore[story] / history.target[story]);
    for (std::size_t k = 0; k < history.steps.size(); ++k)
        if (!history.steps[k].collapsed)
            points.emplace_back(static_cast<double>(k + 1), history.steps[k].drift[story] / history.target[story]);
    return points;
}

QString stagesText(const PlacementHistory& history) {
    if (!history.firstStageSteps)
        return PlacementFigures::tr("The placement ends after %1 steps, before the targets are met.")
            .arg(history.steps.size());
    if (*history.firstStageSteps == 0)
        return PlacementFigures::tr("The targets are met initially, so every step reduces the sum of the drifts.");
    return PlacementFigures::tr(
               "The first stage meets the targets at step %1 of %2; the remaining steps reduce the sum of the drifts.")
        .arg(*history.firstStageSteps)
        .arg(history.steps.size());
}

QString transferSumText(const TransferFindings& found) {
    return PlacementFigures::tr("At mode %1 (%2 Hz) the sum of the drift amplitudes is %3 s², compared with %4 s² for "
                                "a uniform distribution. This is the best of %5 starts, and is not a proven minimum.")
        .arg(found.mode + 1)
        .arg(formatNumber(found.frequency, 3), formatNumber(found.sum), formatNumber(found.equalSum))
        .arg(found.starts);
}

} // namespace

Figure incrementFigure(const PlacementHistory& history) {
    Figure figure{PlacementFigures::tr("Story receiving each increment"), Axis::counting(PlacementFigures::tr("Step")),
                  Axis::stories(history.target.size())};
    Series first{PlacementFigures::tr("Stage 1: target drifts"), {}, Style::data(1), Series::Kind::Markers};
    Series second{PlacementFigures::tr("Stage 2: minimum sum"), {}, Style::data(0), Series::Kind::Markers};
    for (std::size_t k = 0; k < history.steps.size(); ++k)
        (k < history.firstStageSteps.value_or(history.steps.size()) ? first : second)
            .points.emplace_back(static_cast<double>(k + 1), static_cast<double>(history.steps[k].story + 1));
    for (Series* stage : {&first, &second})
        if (!stage->points.empty())
            figure.series.push_back(std::move(*stage));
    markStageChange(figure, history);
    return figure;
}

Figure placementDriftFigure(const PlacementHistory& history) {
    Figure figure{PlacementFigures::tr("Drifts by step"), Axis::counting(PlacementFigures::tr("Step")),
                  Axis::linear(PlacementFigures::tr("Peak drift / target"))};
    std::vector<std::size_t> worst(history.target.size());
    std::iota(worst.begin(), worst.end(), 0);
    std::stable_sort(worst.begin(), worst.end(), [&](std::size_t a, std::size_t b) {
        return history.driftBefore[a] / history.target[a] > history.driftBefore[b] / history.target[b];
    });
    const std::size_t named = std::min<std::size_t>(3, worst.size());
    for (std::size_t k = named; k < worst.size(); ++k)
        figure.series.push_back(
            {PlacementFigures::tr("Other stories"), driftOverTarget(history, worst[k]), Style::faint()});
    for (std::size_t k = 0; k < named; ++k)
        figure.series.push_back({PlacementFigures::tr("Story %1").arg(worst[k] + 1), driftOverTarget(history, worst[k]),
                                 Style::data(k + 1)});
    figure.lines.push_back({Qt::Horizontal, 1, PlacementFigures::tr("Target"), Style::limit()});
    markStageChange(figure, history);
    return figure;
}

std::vector<Figure> pulseReasonFigures(const DesignResult& result) {
    if (const auto* history = std::any_cast<PlacementHistory>(&result.details))
        return {incrementFigure(*history), placementDriftFigure(*history)};
    if (const auto* found = std::any_cast<TransferFindings>(&result.details))
        return {transferFigure({{PlacementFigures::tr("Unretrofitted"), found->before, Style::before()},
                                {PlacementFigures::tr("Uniform distribution"), found->equal, Style::estimate(1)},
                                {PlacementFigures::tr("Optimum"), found->after, Style::data(0)}})};
    return {};
}

QString pulseReasonText(const DesignResult& result) {
    if (const auto* history = std::any_cast<PlacementHistory>(&result.details))
        return stagesText(*history);
    if (const auto* found = std::any_cast<TransferFindings>(&result.details))
        return transferSumText(*found);
    return {};
}

} // namespace dashpot::ui
