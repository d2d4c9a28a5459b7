#include "ui/workspaces/design/story_charts.h"

#include "core/design/design_variables.h"
#include "core/model/goal_edits.h"
#include "ui/document/session.h"
#include "ui/editors/criteria/criteria_focus.h"
#include "ui/editors/goal_edits.h"
#include "ui/editors/plan/plan_views.h"
#include "ui/figures/design/mode_figures.h"
#include "ui/figures/verify/review_figures.h"
#include "ui/solver/live_design.h"
#include "ui/solver/live_layout.h"
#include "ui/solver/live_modes.h"
#include "ui/workspaces/design/layout_bar.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>

namespace dashpot::ui {
namespace {

constexpr int chartTopMargin = 74;
constexpr int chartBottomMargin = 40;

QString answerName(const DesignFindings& found) {
    if (!found.answer)
        return StoryCharts::tr("Best so far");
    if (found.answer->assessment.basis == Assessment::Basis::Estimate)
        return StoryCharts::tr("Estimate");
    return found.answer->status == DesignResult::Status::Infeasible ? StoryCharts::tr("Closest")
                                                                    : StoryCharts::tr("Optimised");
}

QString envelopeTitle(Assessment::Basis basis) {
    switch (basis) {
    case Assessment::Basis::TimeHistory:
        return StoryCharts::tr("%1, time history");
    case Assessment::Basis::DoubleImpulse:
        return StoryCharts::tr("%1, double impulse");
    case Assessment::Basis::Transfer:
        return StoryCharts::tr("%1, resonance at 1 m/s²");
    case Assessment::Basis::Estimate:
        break;
    }
    return StoryCharts::tr("%1, estimate");
}

/// By story, in the unit of the size of the goal's device. In a plan they hold for each line.
std::vector<double> sizeBounds(const Project& project) {
    const Goal& goal = *project.goal;
    std::vector<double> bounds =
        upperBounds(sizeDimension(goal) == Dimension::Damping ? goal : Goal(), project.building);
    const PerStory sizeMax = goal.method == Goal::Method::Records ? chosenDevice(goal).sizeMax : PerStory();
    for (std::size_t story = 0; !sizeMax.empty() && story < bounds.size(); ++story)
        bounds[story] = std::min(bounds[story], sizeMax.at(story));
    return bounds;
}

/// One set for each frame line, in the colour that addLineProfiles() gives it.
std::vector<NamedDampers> setsByLine(const Building& building, const std::vector<Damper>& dampers) {
    std::vector<NamedDampers> sets;
    for (const FrameLine& line : building.lines) {
        NamedDampers set{QString::fromStdString(line.name), dampers, Style::data(sets.size() + 1)};
        std::erase_if(set.dampers, [&](const Damper& damper) { return damper.line != line.name; });
        sets.push_back(std::move(set));
    }
    return sets;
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
    m_quantity->setAccessibleName(tr("Response"));
    m_quantity->addItem(tr("Limited quantity"));
    for (const Response response :
         {Response::DriftRatio, Response::Drift, Response::Displacement, Response::Acceleration, Response::Shear,
          Response::DamperForce, Response::Ductility})
        m_quantity->addItem(responseName(response), static_cast<int>(response));
    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins({});
    row->addWidget(new LayoutBar(m_session));
    row->addStretch();
    for (const auto& [label, box] : {std::pair(tr("Animate"), m_animated), std::pair(tr("Response"), m_quantity)}) {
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
    if (!found.best() && !layoutFits(m_session.project())) {
        m_envelopeView->setFigure({.title = tr("Peak response")});
        m_damperView->setFigure({.title = tr("Devices")});
        for (FigureView* view : {m_envelopeView, m_damperView})
            view->setMessage(design.busy()              ? tr("Solving…")
                             : m_session.project().goal ? tr("No solution")
                                                        : tr("No criteria yet"));
        return;
    }
    showEnvelope(found);
    showDampers(found);
    for (FigureView* view : {m_envelopeView, m_damperView})
        view->setStale(dimOutdated && !(design.current() && m_layout.current()));
}

void StoryCharts::showModes() {
    const ModeFindings& found = m_modes.findings();
    Figure shapes = modeShapeFigure(found.modes, found.damping);
    if (found.changedByDevices)
        shapes.title = tr("Mode shapes with devices");
    m_modeView->setFigure(std::move(shapes));
    if (found.modes.period.empty())
        m_modeView->setMessage(found.error.isEmpty() ? tr("Solving…") : found.error);
    const auto chosen = static_cast<std::size_t>(m_animated->currentIndex());
    m_canvas->animateMode(found.modes, chosen > 0 ? chosen - 1 : found.modes.period.size());
}

Response StoryCharts::shownResponse(const Goal& goal) const {
    if (m_quantity->currentIndex() > 0)
        return static_cast<Response>(m_quantity->currentData().toInt());
    return goal.method == Goal::Method::DoubleImpulse
               ? Response::Drift
               : responseOf(goalAtLevel(goal, criteriaFocus(m_session).level()).quantity);
}

bool StoryCharts::layoutFits(const Project& project) const {
    const LayoutFindings& inHand = m_layout.findings();
    return inHand.project && inHand.project->building.stories.size() == project.building.stories.size();
}

void StoryCharts::showEnvelope(const DesignFindings& found) {
    const LayoutFindings& inHand = m_layout.findings();
    const Project& project = found.best() ? *found.project : *inHand.project;
    const std::size_t level = criteriaFocus(m_session).level();
    const auto atLevel = [level](const Assessment& whole) { return assessmentAtLevel(whole, level); };
    std::vector<NamedEnvelope> envelopes;
    std::optional<Assessment> onScreen; // Of the last profile, whose limit and governing story are drawn.
    const auto add = [&](const QString& name, const Assessment& whole, Style style) {
        onScreen = atLevel(whole);
        envelopes.push_back({onScreen->collapsed ? tr("%1: collapses").arg(name) : name, onScreen->response, style});
    };
    const bool checked = found.answer && found.check;
    if (found.best() && found.before)
        add(checked ? tr("%1, estimate").arg(beforeName(project)) : beforeName(project), *found.before,
            Style::before());
    if (found.answer)
        add(answerName(found), found.answer->assessment, checked ? Style::estimate() : Style::data(0));
    if (checked)
        add(tr("Time history"), *found.check, Style::data(0));
    const bool byHand = layoutFits(project) && inHand.assessment;
    if (byHand)
        add(QString::fromStdString(inHand.layout.name), inHand.check ? *inHand.check : *inHand.assessment,
            layoutStyle(*inHand.project, inHand.layout.name));

    const Response response = shownResponse(*project.goal);
    const Units units = m_session.units();
    Figure figure = envelopeFigure(response, project.building, envelopes, units);
    const bool lacking = figure.series.empty();
    if (project.goal->levels.size() > 1 && level < project.goal->levels.size())
        figure.title = tr("%1, %2").arg(figure.title, QString::fromStdString(project.goal->levels[level].name));
    else if (onScreen && !checked)
        figure.title = envelopeTitle(onScreen->basis).arg(figure.title);
    if (checked && goalAtLevel(*project.goal, level).limitFraction) {
        // Each analysis is held to a percentage of its own unretrofitted response, so there are two limits.
        const std::size_t profiles = figure.series.size();
        addGoalLimit(figure, response, project, atLevel(found.answer->assessment), units);
        if (figure.series.size() > profiles) {
            figure.series.back().name = tr("Limit for the estimate");
            figure.series.back().style = Style::bound();
        }
    }
    if (onScreen)
        addGoalLimit(figure, response, project, *onScreen, units);
    if (onScreen && (found.answer || byHand)) {
        addDriftParts(figure, response, project.building, onScreen->response, units);
        addLineProfiles(figure, response, project.building, onScreen->response, units);
        markGoverningStory(figure, response, project, *onScreen, units);
    }
    m_envelopeView->setFigure(std::move(figure));
    if (lacking)
        m_envelopeView->setMessage(onScreen ? tr("This quantity requires a time-history analysis.") : inHand.error);
}

void StoryCharts::showDampers(const DesignFindings& found) {
    const LayoutFindings& inHand = m_layout.findings();
    const Project& project = found.best() ? *found.project : *inHand.project;
    const Goal& goal = *project.goal;
    std::vector<NamedDampers> sets;
    if (!goal.baseLayout.empty())
        sets.push_back({tr("Existing"), baseDampers(project), Style::before()});
    if (const DesignResult* best = found.best())
        sets.push_back({answerName(found), addedDampers(best->dampers, baseDampers(project)),
                        found.answer ? Style::data(0) : Style::estimate()});
    if (layoutFits(project))
        sets.push_back({QString::fromStdString(inHand.layout.name), inHand.layout.dampers,
                        layoutStyle(*inHand.project, inHand.layout.name)});
    const QString onScreen = sets.back().name;
    if (project.building.isPlan())
        sets = setsByLine(project.building, sets.back().dampers);
    const bool boundsShareUnit = std::ranges::all_of(sets, [&](const NamedDampers& set) {
        return std::ranges::all_of(set.dampers, [&](const Damper& damper) {
            return &deviceTypeOf(damper) == &sizedType(goal) && damper.exponent == addedExponent(goal);
        });
    });
    Figure figure = damperFigure(project.building.stories.size(), sets, m_session.units(),
                                 boundsShareUnit ? sizeBounds(project) : std::vector<double>());
    if (project.building.isPlan())
        figure.title = tr("Devices by line: %1").arg(onScreen);
    m_damperView->setFigure(std::move(figure));
}

} // namespace dashpot::ui
