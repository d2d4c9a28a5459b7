#pragma once

#include "ui/figures/figure_view.h"

#include <QCoreApplication>
#include <QTabWidget>

#include <array>

namespace dashpot::ui {

class LiveModes;
class LiveTradeOff;
class Session;
class TradeOffView;

/// The figures that explain the answer: the spectrum and the trade-off curve, and the damper efficiency by story.
class InsightTabs : public QTabWidget {
    Q_DECLARE_TR_FUNCTIONS(InsightTabs)
public:
    InsightTabs(Session& session, const LiveModes& modes, const LiveTradeOff& tradeOff);

    /// Shows the latest findings on the tab in front. `dimOutdated` dims those that belong to an earlier edit.
    void refresh(bool dimOutdated);

private:
    void showSpectra(bool dimOutdated);
    void showReasons(bool dimOutdated);

    Session& m_session;
    const LiveModes& m_modes;
    FigureView* m_spectra = new FigureView;
    FigureView* m_velocitySpectra = new FigureView;
    TradeOffView* m_tradeOff;
    std::array<FigureView*, 3> m_reasons{new FigureView, new FigureView, new FigureView};
};

} // namespace dashpot::ui
