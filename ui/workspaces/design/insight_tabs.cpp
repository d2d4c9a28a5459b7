#include "ui/workspaces/design/insight_tabs.h"

#include "ui/document/session.h"
#include "ui/editors/law/story_law_panel.h"
#include "ui/editors/plan/plan_focus.h"
#include "ui/editors/plan/plan_views.h"
#include "ui/figures/design/spectrum_figure.h"
#include "ui/figures/design/why_figures.h"
#include "ui/figures/pulse/placement_figures.h"
#include "ui/solver/live_design.h"
#include "ui/solver/live_modes.h"
#include "ui/workspaces/design/story_charts.h"
#include "ui/workspaces/design/trade_off_view.h"

#include <QBoxLayout>

namespace dashpot::ui {
namespace {

constexpr int reasonsTab = 1;

QWidget* figureRow(const std::vector<FigureView*>& views, Session& session) {
    auto* page = new QWidget;
    auto* row = new QHBoxLayout(page);
    row->setContentsMargins({});
    row->setSpacing(0);
    for (FigureView* view : views) {
        view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
        linkToSession(*view, session);
        row->addWidget(view, 1);
    }
    return page;
}

bool tradesLimit(const Project& project) {
    return !project.goal || project.goal->method == Goal::Method::Spectrum ||
           project.goal->method == Goal::Method::Records;
}

/// The figures that explain the goal's method.
std::vector<Figure> reasonFigures(const DesignFindings& found, const Units& units) {
    if (const auto* why = found.estimate ? std::any_cast<SpectrumFindings>(&found.estimate->details) : nullptr) {
        std::vector figures{alphaFigure(*why, levelsOf(*found.project->goal).back().quantity, units), gammaFigure(*why),
                            worthFigure(*why)};
        if (found.project->goal->method == Goal::Method::Records)
            figures.back().title = InsightTabs::tr("Efficiency, by estimate");
        return figures;
    }
    return found.answer ? pulseReasonFigures(*found.answer) : std::vector<Figure>();
}

} // namespace

InsightTabs::InsightTabs(Session& session, const LiveModes& modes, const LiveTradeOff& tradeOff)
    : m_session(session), m_modes(modes), m_tradeOff(new TradeOffView(session, tradeOff)) {
    setDocumentMode(true);
    m_spectra->setObjectName("spectrumFigure");
    for (std::size_t i = 0; i < m_reasons.size(); ++i)
        m_reasons.at(i)->setObjectName(QStringLiteral("reasonFigure%1").arg(i + 1));
    addTab(figureRow({m_spectra, m_tradeOff}, session), tr("Trade-off"));
    addTab(figureRow({m_reasons.begin(), m_reasons.end()}, session), tr("Efficiency"));
    setTabToolTip(reasonsTab, tr("Damper efficiency by story, from the spectrum estimate"));
    m_velocitySpectra->setObjectName("velocitySpectrumFigure");
    addTab(figureRow({m_velocitySpectra}, session), tr("pSv"));
    auto* law = new StoryLawPanel(session);
    addTab(law, tr("Backbone"));
    connect(&planFocus(session), &PlanFocus::lineChanged, law,
            [law, &session] { law->setLine(planFocus(session).line()); });
    addPlanTab(*this, session);
    connect(this, &QTabWidget::currentChanged, this, [this] { refresh(true); });
}

void InsightTabs::refresh(bool dimOutdated) {
    if (currentIndex() == reasonsTab) {
        showReasons(dimOutdated);
        return;
    }
    showSpectra(dimOutdated);
    m_tradeOff->setVisible(tradesLimit(m_session.project()));
    if (tradesLimit(m_session.project()))
        m_tradeOff->refresh(dimOutdated);
}

void InsightTabs::showSpectra(bool dimOutdated) {
    const ModeFindings& found = m_modes.findings();
    FigureView* view = currentIndex() == 0 ? m_spectra : m_velocitySpectra;
    const Figure spectra = found.spectra.value_or(Figure{.title = tr("Spectrum")});
    const bool converts = view == m_velocitySpectra && found.spectra;
    view->setFigure(converts ? pseudoVelocityFigure(spectra, Units(found.project->display)) : spectra);
    if (!found.spectra)
        view->setMessage(found.error.isEmpty() ? tr("Solving…") : found.error);
    else if (found.spectra->series.empty())
        view->setMessage(tr("Add a code spectrum, or drop an earthquake file on the window."));
    view->setStale(dimOutdated && !m_modes.current());
}

void InsightTabs::showReasons(bool dimOutdated) {
    const LiveDesign& design = m_session.design();
    std::vector<Figure> figures = reasonFigures(design.findings(), m_session.units());
    for (std::size_t i = 0; i < m_reasons.size(); ++i) {
        FigureView& view = *m_reasons.at(i);
        view.setVisible(i == 0 || i < figures.size());
        view.setFigure(i < figures.size() ? std::move(figures[i]) : Figure{});
        view.setStale(dimOutdated && !design.current());
    }
    if (figures.empty())
        m_reasons.front()->setMessage(
            design.busy() ? tr("Solving…")
                          : tr("The efficiency is shown for viscous dampers of minimum total size in a stick model."));
}

} // namespace dashpot::ui
