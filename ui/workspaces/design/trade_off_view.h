#pragma once

#include "ui/figures/figure_view.h"

#include <QCoreApplication>

namespace dashpot::ui {

class LiveTradeOff;
class Session;
struct TradeOffCurve;

/// Total damping against the limit. A click on a point makes its limit the goal's.
class TradeOffView : public FigureView {
    Q_DECLARE_TR_FUNCTIONS(TradeOffView)
public:
    TradeOffView(Session& session, const LiveTradeOff& tradeOff);

    /// `dimOutdated` dims a curve that belongs to an earlier edit.
    void refresh(bool dimOutdated);

private:
    [[nodiscard]] Figure emptyFigure() const;
    [[nodiscard]] Series curveSeries(const TradeOffCurve& curve, const QString& name, Style style) const;
    [[nodiscard]] double limitFactor() const;

    Session& m_session;
    const LiveTradeOff& m_tradeOff;
};

} // namespace dashpot::ui
