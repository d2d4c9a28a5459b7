#include "ui/workspaces/design/trade_off_view.h"

#include "ui/document/session.h"
#include "ui/editors/goal_edits.h"
#include "ui/figures/story_figures.h"
#include "ui/solver/live_design.h"
#include "ui/solver/live_trade_off.h"
#include "ui/solver/verdict.h"

namespace dashpot::ui {
namespace {

/// Near the edge of reach the cost runs away, and would flatten the part of the curve that matters.
void leaveOutRunawayCosts(Figure& figure) {
    std::vector<double> costs;
    for (const Series& series : figure.series)
        for (const QPointF& point : series.points)
            if (point.y() > 0)
                costs.push_back(point.y());
    if (costs.empty())
        return;
    std::sort(costs.begin(), costs.end());
    const double most = 8 * std::max(costs[costs.size() / 2], figure.marks.empty() ? 0 : figure.marks.front().at.y());
    for (Series& series : figure.series)
        std::erase_if(series.points, [most](const QPointF& point) { return point.y() > most; });
}

} // namespace

TradeOffView::TradeOffView(Session& session, const LiveTradeOff& tradeOff) : m_session(session), m_tradeOff(tradeOff) {
    setObjectName("tradeOffFigure");
    setToolTip(tr("Click a point to take its limit."));
    connect(this, &FigureView::pointClicked, this, [this](int series, int point) {
        if (!m_tradeOff.holdsNow(m_tradeOff.estimate()) && !m_tradeOff.history().project)
            return;
        const double limit = figure().series.at(series).points.at(point).x() / limitFactor();
        m_session.document().edit(tr("Limit"), [limit](Project& project) { setTypicalLimit(project, limit); });
    });
}

double TradeOffView::limitFactor() const {
    return m_session.units().factor(limitDimension(*m_session.project().goal));
}

Figure TradeOffView::emptyFigure() const {
    const Goal& goal = *m_session.project().goal;
    const Units units = m_session.units();
    const QString share = goal.baseLayout.empty() ? tr("Share of today's response") : tr("Share of the bare response");
    const QString name = goal.limitFraction ? share : goal.limit.values.size() > 1 ? tr("Mean limit") : tr("Limit");
    Figure figure{tr("Total damping against the limit"), quantityAxis(name, limitDimension(goal), units),
                  Axis::linear(tr("Total c"), units.dampingSymbol(addedExponent(goal)))};
    figure.x.fromZero = false;
    figure.lines.push_back({Qt::Vertical, typicalLimit(goal) * limitFactor(), {}, Style::limit()});
    return figure;
}

Series TradeOffView::curveSeries(const TradeOffCurve& curve, const QString& name, Style style) const {
    const double perC = m_session.units().dampingFactor(addedExponent(*m_session.project().goal));
    Series series{name, {}, style, Series::Kind::MarkedLine};
    for (const TradeOffPoint& point : curve.points)
        if (point.feasible)
            series.points.emplace_back(typicalLimit(*curve.project->goal) * point.limitScale * limitFactor(),
                                       point.totalC * perC);
    return series;
}

void TradeOffView::refresh(bool dimOutdated) {
    const std::optional<Goal>& goal = m_session.project().goal;
    if (!goal || (goal->limit.empty() && !goal->limitFraction)) {
        setFigure({.title = tr("Total damping against the limit")});
        setMessage(tr("Set a goal to see what a stricter limit would cost."));
        return;
    }
    Figure shown = emptyFigure();
    const TradeOffCurve& estimate = m_tradeOff.estimate();
    // The estimate is for linear dampers, whose c has another unit than a power law's.
    const bool withEstimate = estimate.project && addedExponent(*goal) == 1 &&
                              limitDimension(*estimate.project->goal) == limitDimension(*goal);
    const bool verified = goal->method == Goal::Method::Records;
    if (withEstimate)
        shown.series.push_back(curveSeries(estimate, tr("Estimate"), verified ? Style::estimate() : Style::data(0)));
    if (m_tradeOff.history().project)
        shown.series.push_back(curveSeries(m_tradeOff.history(), tr("Time history"), Style::data(0)));
    const DesignResult* optimum = m_session.design().optimum();
    if (optimum && optimum->status != DesignResult::Status::Infeasible)
        shown.marks.push_back(
            {{shown.lines.front().value, optimum->totalC * m_session.units().dampingFactor(addedExponent(*goal))}});

    leaveOutRunawayCosts(shown);

    const bool empty = shown.marks.empty() && std::all_of(shown.series.begin(), shown.series.end(),
                                                          [](const Series& series) { return series.points.empty(); });
    setFigure(std::move(shown));
    if (empty && !m_tradeOff.error().isEmpty())
        setMessage(m_tradeOff.error());
    else if (empty)
        setMessage(optimum && m_tradeOff.holdsNow(estimate) ? tr("No limit near this one can be met.")
                                                            : tr("Solving…"));
    else
        setStale(dimOutdated && withEstimate && !m_tradeOff.holdsNow(estimate));
}

} // namespace dashpot::ui
