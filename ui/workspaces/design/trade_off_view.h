#pragma once

#include "core/design/design.h"
#include "ui/figures/figure_view.h"

#include <QCoreApplication>

class QComboBox;

namespace dashpot::ui {

class LiveTradeOff;
class Session;
struct TradeOffCurve;

/// The optimum's total size, total peak force or cost against the limit of the level on show. A click on a point
/// takes its limit.
class TradeOffView : public FigureView {
    Q_DECLARE_TR_FUNCTIONS(TradeOffView)
public:
    TradeOffView(Session& session, const LiveTradeOff& tradeOff);

    /// `dimOutdated` dims a curve that belongs to an earlier edit.
    void refresh(bool dimOutdated);

private:
    [[nodiscard]] Goal shownLevel(const Project& project) const;
    [[nodiscard]] Goal::Objective measure() const;
    [[nodiscard]] Axis measureAxis() const;
    /// In display units. Not a number where the point lacks it.
    [[nodiscard]] double measured(double totalSize, const std::optional<LayoutCost>& cost) const;
    [[nodiscard]] Figure emptyFigure() const;
    [[nodiscard]] Series curveSeries(const TradeOffCurve& curve, const QString& name, Style style) const;
    [[nodiscard]] double limitFactor() const;

    Session& m_session;
    const LiveTradeOff& m_tradeOff;
    QComboBox* m_measure;
    Goal::Objective m_objective = Goal::Objective::Size; ///< The measure follows a change of it.
};

} // namespace dashpot::ui
