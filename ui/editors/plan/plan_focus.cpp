#include "ui/editors/plan/plan_focus.h"

#include "ui/document/session.h"
#include "ui/editors/stories/story_values.h"
#include "ui/figures/figure_theme.h"
#include "ui/figures/story_figures.h"
#include "ui/solver/live_design.h"

#include <QApplication>

namespace dashpot::ui {

PlanFocus::PlanFocus(Session& session) : QObject(&session), m_session(session) {
    connect(&session.document(), &Document::changed, this, &PlanFocus::changed);
    connect(&session.design(), &LiveDesign::changed, this, &PlanFocus::changed);
    connect(&session, &Session::selectionChanged, this, &PlanFocus::changed);
    connect(&session, &Session::currentLayoutChanged, this, &PlanFocus::changed);
    connect(this, &PlanFocus::lineChanged, this, &PlanFocus::changed);
}

std::string PlanFocus::line() const {
    const std::vector<FrameLine>& lines = m_session.project().building.lines;
    if (lines.empty())
        return {};
    return std::ranges::find(lines, m_line, &FrameLine::name) == lines.end() ? lines.front().name : m_line;
}

void PlanFocus::setLine(const std::string& line) {
    if (std::exchange(m_line, line) != line)
        emit lineChanged();
}

void PlanFocus::select(const Bay& bay) {
    setLine(bay.line);
    m_session.setSelectedStories({bay.story});
}

PlanDrawing PlanFocus::drawing() const {
    const Project& project = m_session.project();
    const Layout* layout = m_session.currentLayout();
    PlanDrawing drawing =
        planDrawing(project.building, layout ? layout->dampers : StoryValues(m_session).optimum(), project.goal);
    const Style style = layout ? layoutStyle(project, layout->name) : Style::data(0);
    drawing.damperColor = lookOf(style, FigureTheme::onScreen(QApplication::palette(), QApplication::font())).colour();
    const std::set<std::size_t>& selected = m_session.selectedStories();
    if (!selected.empty() && *selected.begin() < project.building.stories.size())
        drawing.story = *selected.begin();
    drawing.line = line();
    return drawing;
}

PlanFocus& planFocus(Session& session) {
    auto* focus = session.findChild<PlanFocus*>(QString(), Qt::FindDirectChildrenOnly);
    return focus != nullptr ? *focus : *new PlanFocus(session);
}

} // namespace dashpot::ui
