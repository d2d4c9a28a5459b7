#include "ui/workspaces/design/story_charts.h"

#include "ui/document/session.h"
#include "ui/editors/plan/plan_views.h"
#include "ui/figures/design/mode_figures.h"
#include "ui/solver/live_design.h"
#include "ui/solver/live_layout.h"
#include "ui/solver/live_modes.h"
#include "ui/solver/verdict.h"
#include "ui/workspaces/design/layout_bar.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>

namespace dashpot::ui {
namespace {

constexpr int chartTopMargin = 74;
constexpr int chartBottomMargin = 40;

QString answerName(const DesignResult& result) {
    if (result.assessment.basis == Assessment::Basis::Estimate)
        return StoryCharts::tr("Estimate");
    return result.status == DesignResult::Status::Infeasible ? StoryCharts::tr("Closest") : StoryCharts::tr("Optimum");
}

QString envelopeTitle(Assessment::Basis basis) {
    switch (basis) {
    case Assessment::Basis::TimeHistory:
        return StoryCharts::tr("%1, time history");
    case Assessment::Basis::DoubleImpulse:
        return StoryCharts::tr("%1, double impulse");
    case Assessment::Basis::Transfer:
        return StoryCharts::tr("%1, resonance to 1 m/s²");
    case Assessment::Basis::Estimate:
        break;
    }
    return StoryCharts::tr("%1, estimate");
}

/// An estimate that time history will replace, or has checked, is drawn lighter.
Style answerStyle(const DesignFindings& found) {
    return !found.answer || found.check ? Style::estimate() : Style::data(0);
}

} // namespace

void linkToSession(FigureView& view, Session& session) {
    QObject::connect(&view, &FigureView::storyHovered, &session, &Session::setHoveredStory);
    QObject::connect(&session, &Session::hoveredStoryChanged, &view, &FigureView::setHoveredStory);
    QObject::connect(&session.document(), &Document::draggingChanged, &view, &FigureView::holdAxes);
}

StoryCharts::StoryCharts(Session& session, const LiveModes& modes, const LiveLayout& layout)
    : m_session(session), m_modes(modes), m_layout(layout),
      m_canvas(new BuildingViews(session, chartTopMargin, chartBottomMargin)), m_animated(new QComboBox),
      m_quantity(new QComboBox) {
    m_modeView->setObjectName("modeFigure");
    m_envelopeView->setObjectName("envelopeFigure");
    m_damperView->setObjectName("damperFigure");
    auto* row = new QHBoxLayout;
    row->setSpacing(0);
    row->addWidget(m_canvas, 11);
    for (FigureView* view : {m_modeView, m_envelopeView, m_damperView}) {
        view->setPlotMargins(chartTopMargin, chartBottomMargin);
        view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
        linkToSession(*view, session);
        row->addWidget(view, view == m_envelopeView ? 12 : 10);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(controls());
    column->addLayout(row, 1);
}

QWidget* StoryCharts::controls() {
    m_animated->setAccessibleName(tr("Animated mode"));
    m_animated->addItems({tr("Off"), tr("Mode 1"), tr("Mode 2"), tr("Mode 3")});
    m_quantity->setAccessibleName(tr("Envelope"));
    m_quantity->addItem(tr("As the goal"));
    for (const Response response : {Response::DriftRatio, Response::Drift, Response::Displacement,
                                    Response::Acceleration, Response::Shear, Response::DamperForce})
        m_quantity->addItem(responseName(response), static_cast<int>(response));
    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins({});
    row->addWidget(new LayoutBar(m_session));
    row->addStretch();
    for (const auto& [label, box] : {std::pair(tr("Animate"), m_animated), std::pair(tr("Envelope"), m_quantity)}) {
        row->addSpacing(8);
        row->addWidget(new QLabel(label));
        row->addWidget(box);
        connect(box, &QComboBox::activated, this, [this] { refresh(true); });
    }
    return bar;
}

void StoryCharts::refresh(bool dimOutdated) {
    const LiveDesign& design = m_session.design();
    const DesignFindings& found = design.findings();
    showModes();
    m_modeView->setStale(dimOutdated && !m_modes.current());
    if (!found.best()) {
        m_envelopeView->setFigure({.title = tr("Envelope")});
        m_damperView->setFigure({.title = tr("Dampers")});
        for (FigureView* view : {m_envelopeView, m_damperView})
            view->setMessage(design.busy()              ? tr("Solving…")
                             : m_session.project().goal ? tr("No answer")
                                                        : tr("No goal yet"));
        return;
    }
    showEnvelope(found);
    showDampers(found);
    for (FigureView* view : {m_envelopeView, m_damperView})
        view->setStale(dimOutdated && !(design.current() && m_layout.current()));
}

void StoryCharts::showModes() {
    const ModeFindings& found = m_modes.findings();
    m_modeView->setFigure(modeShapeFigure(found.modes, found.damping));
    if (found.modes.period.empty())
        m_modeView->setMessage(found.error.isEmpty() ? tr("Solving…") : found.error);
    const auto chosen = static_cast<std::size_t>(m_animated->currentIndex());
    m_canvas->animateMode(found.modes, chosen > 0 ? chosen - 1 : found.modes.period.size());
}

Response StoryCharts::shownResponse(const Goal& goal) const {
    if (m_quantity->currentIndex() > 0)
        return static_cast<Response>(m_quantity->currentData().toInt());
    return goal.method == Goal::Method::DoubleImpulse ? Response::Drift : responseOf(goal.quantity);
}

bool StoryCharts::layoutFits(const Project& project) const {
    const LayoutFindings& inHand = m_layout.findings();
    return inHand.project && inHand.project->building.stories.size() == project.building.stories.size();
}

void StoryCharts::showEnvelope(const DesignFindings& found) {
    const Project& project = *found.project;
    const Assessment& after = found.best()->assessment;
    std::vector<NamedEnvelope> envelopes;
    if (const std::optional<Assessment>& before = found.answer ? found.before : found.estimateBefore)
        envelopes.push_back({before->collapsed ? tr("Before: collapses")
                             : found.check     ? tr("Before, by estimate")
                                               : tr("Before"),
                             before->response, Style::before()});
    envelopes.push_back({answerName(*found.best()), after.response, answerStyle(found)});
    if (found.check)
        envelopes.push_back({tr("Time history"), found.check->response, Style::data(0)});
    if (const LayoutFindings& inHand = m_layout.findings(); layoutFits(project) && inHand.assessment)
        envelopes.push_back({QString::fromStdString(inHand.layout.name), inHand.assessment->response,
                             layoutStyle(*inHand.project, inHand.layout.name)});

    const Response response = shownResponse(*project.goal);
    const Units units = m_session.units();
    Figure figure = envelopeFigure(response, project.building, envelopes, units);
    const bool lacking = figure.series.empty();
    figure.title = found.check ? responseName(response) : envelopeTitle(after.basis).arg(responseName(response));
    const std::size_t profiles = figure.series.size();
    addGoalLimit(figure, response, project, after, units);
    if (found.check && project.goal->limitFraction && figure.series.size() > profiles) {
        // Each analysis is held to a share of its own response without dampers, so there are two limits.
        figure.series.back().name = tr("Estimate's limit");
        figure.series.back().style = Style::bound();
        addGoalLimit(figure, response, project, *found.check, units);
    }
    markGoverningStory(figure, response, project, found.check && !found.check->meetsGoal ? *found.check : after, units);
    m_envelopeView->setFigure(std::move(figure));
    if (lacking)
        m_envelopeView->setMessage(tr("This quantity comes from a time history."));
}

void StoryCharts::showDampers(const DesignFindings& found) {
    const Project& project = *found.project;
    const DesignResult& best = *found.best();
    const Goal goal = found.answer ? *project.goal : Goal{.method = Goal::Method::Spectrum};
    std::vector<NamedDampers> sets;
    if (!project.goal->baseLayout.empty())
        sets.push_back({tr("Existing"), baseDampers(project), Style::before()});
    sets.push_back({answerName(best), goalDampers(goal, best.c), found.answer ? Style::data(0) : Style::estimate()});
    if (const LayoutFindings& inHand = m_layout.findings(); layoutFits(project))
        sets.push_back({QString::fromStdString(inHand.layout.name), inHand.layout.dampers,
                        layoutStyle(*inHand.project, inHand.layout.name)});
    const bool boundsShareUnit = addedExponent(goal) == addedExponent(*project.goal);
    m_damperView->setFigure(
        damperFigure(best.c.size(), sets, m_session.units(),
                     boundsShareUnit ? upperBounds(*project.goal, project.building) : std::vector<double>()));
}

} // namespace dashpot::ui
