#include "ui/workspaces/design/trade_off_view.h"

#include "ui/document/session.h"
#include "ui/editors/criteria/criteria_focus.h"
#include "ui/editors/goal_edits.h"
#include "ui/figures/story_figures.h"
#include "ui/solver/live_design.h"
#include "ui/solver/live_trade_off.h"

#include <QBoxLayout>
#include <QComboBox>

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

TradeOffView::TradeOffView(Session& session, const LiveTradeOff& tradeOff)
    : m_session(session), m_tradeOff(tradeOff), m_measure(new QComboBox) {
    setObjectName("tradeOffFigure");
    setToolTip(tr("Click a point to adopt its limit."));
    m_measure->setAccessibleName(tr("Measure of the trade-off curve"));
    m_measure->setToolTip(m_measure->accessibleName());
    m_measure->addItems({tr("Size"), tr("Force"), tr("Cost")});
    auto* corner = new QVBoxLayout(this);
    corner->setContentsMargins(0, 2, 4, 0);
    corner->addWidget(m_measure, 0, Qt::AlignRight | Qt::AlignTop);
    connect(m_measure, &QComboBox::activated, this, [this] { refresh(true); });
    connect(this, &FigureView::pointClicked, this, [this](int series, int point) {
        if (!m_tradeOff.holdsNow(m_tradeOff.estimate()) && !m_tradeOff.history().project)
            return;
        const double limit = figure().series.at(series).points.at(point).x() / limitFactor();
        m_session.document().edit(tr("Limit"), [&](Project& project) {
            editAtLevel(project, criteriaFocus(m_session).level(),
                        [limit](Project& one) { setTypicalLimit(one, limit); });
        });
    });
}

Goal TradeOffView::shownLevel(const Project& project) const {
    return goalAtLevel(*project.goal, criteriaFocus(m_session).level());
}

Goal::Objective TradeOffView::measure() const {
    return m_measure->isHidden() ? Goal::Objective::Size : static_cast<Goal::Objective>(m_measure->currentIndex());
}

Axis TradeOffView::measureAxis() const {
    const Goal& goal = *m_session.project().goal;
    const Units units = m_session.units();
    if (measure() == Goal::Objective::Cost)
        return Axis::linear(tr("Cost"));
    if (measure() == Goal::Objective::Force)
        return quantityAxis(tr("Total peak force"), Dimension::Force, units);
    if (sizeDimension(goal) == Dimension::Damping)
        return Axis::linear(tr("Total C"), units.dampingSymbol(addedExponent(goal)));
    const DeviceType& type = sizedType(goal);
    return quantityAxis(tr("Total %1").arg(QString::fromStdString(type.parameter(type.sizeKey).label()).toLower()),
                        sizeDimension(goal), units);
}

double TradeOffView::measured(double totalSize, const std::optional<LayoutCost>& cost) const {
    const Goal& goal = *m_session.project().goal;
    const Units units = m_session.units();
    if (measure() == Goal::Objective::Size)
        return sizeDimension(goal) == Dimension::Damping ? totalSize * units.dampingFactor(addedExponent(goal))
                                                         : units.shown(totalSize, sizeDimension(goal));
    if (!cost)
        return NAN;
    return measure() == Goal::Objective::Cost ? cost->cost : units.shown(cost->totalForce, Dimension::Force);
}

double TradeOffView::limitFactor() const {
    return m_session.units().factor(limitDimension(shownLevel(m_session.project())));
}

Figure TradeOffView::emptyFigure() const {
    const Goal goal = shownLevel(m_session.project());
    QString name = goal.limit.values.size() > 1 ? tr("Mean limit") : tr("Limit");
    if (goal.limitFraction)
        name = goal.baseLayout.empty() ? tr("Limit / unretrofitted response") : tr("Limit / response without devices");
    if (const std::vector<Goal::Level>& levels = m_session.project().goal->levels; levels.size() > 1)
        name = tr("%1: %2").arg(QString::fromStdString(levels[criteriaFocus(m_session).level()].name), name);
    Figure figure{tr("Trade-off curve"), quantityAxis(name, limitDimension(goal), m_session.units()), measureAxis()};
    figure.x.fromZero = false;
    figure.lines.push_back({Qt::Vertical, typicalLimit(goal) * limitFactor(), {}, Style::limit()});
    return figure;
}

Series TradeOffView::curveSeries(const TradeOffCurve& curve, const QString& name, Style style) const {
    Series series{name, {}, style, Series::Kind::MarkedLine};
    const double limit = typicalLimit(shownLevel(*curve.project)) * limitFactor();
    for (const TradeOffPoint& point : curve.points)
        if (const double value = measured(point.totalSize, point.cost); point.feasible && std::isfinite(value))
            series.points.emplace_back(limit * point.limitScale, value);
    return series;
}

void TradeOffView::refresh(bool dimOutdated) {
    const std::optional<Goal>& goal = m_session.project().goal;
    m_measure->setVisible(goal && goal->method == Goal::Method::Records);
    if (!goal || (goal->limit.empty() && !goal->limitFraction && goal->levels.empty())) {
        setFigure({.title = tr("Trade-off curve")});
        setMessage(tr("Set the criteria to see what a stricter limit would cost."));
        return;
    }
    if (std::exchange(m_objective, goal->objective) != goal->objective)
        m_measure->setCurrentIndex(static_cast<int>(m_objective));
    Figure shown = emptyFigure();
    const TradeOffCurve& estimate = m_tradeOff.estimate();
    const bool withEstimate =
        estimate.project && measure() == Goal::Objective::Size &&
        limitDimension(shownLevel(*estimate.project)) == limitDimension(shownLevel(m_session.project()));
    const bool verified = goal->method == Goal::Method::Records;
    if (withEstimate)
        shown.series.push_back(curveSeries(estimate, tr("Estimate"), verified ? Style::estimate() : Style::data(0)));
    if (m_tradeOff.history().project)
        shown.series.push_back(curveSeries(m_tradeOff.history(), tr("Time history"), Style::data(0)));
    const DesignResult* optimum = m_session.design().optimum();
    if (optimum && optimum->status != DesignResult::Status::Infeasible)
        shown.marks.push_back({{shown.lines.front().value, measured(optimum->totalSize, optimum->cost)}});

    leaveOutRunawayCosts(shown);

    const bool empty = shown.marks.empty() && std::all_of(shown.series.begin(), shown.series.end(),
                                                          [](const Series& series) { return series.points.empty(); });
    setFigure(std::move(shown));
    if (empty && !m_tradeOff.error().isEmpty())
        setMessage(m_tradeOff.error());
    else if (empty)
        setMessage(m_session.design().busy() ? tr("Solving…") : tr("No limit near this one can be satisfied."));
    else
        setStale(dimOutdated && withEstimate && !m_tradeOff.holdsNow(estimate));
}

} // namespace dashpot::ui
