#include "ui/editors/law/story_law_panel.h"

#include "ui/document/session.h"
#include "ui/editors/stories/story_values.h"

namespace dashpot::ui {

StoryLawPanel::StoryLawPanel(Session& session, QWidget* parent) : BackboneEditor(parent), m_session(session) {
    onEdit([this](const StoryLaw& law) {
        const auto refusal = m_session.document().edit(tr("Reshape the backbone"), [&](Project& project) {
            putLaw(project.building, story(), lineOrFirst(project.building, m_line), law);
        });
        if (refusal)
            emit m_session.remarked(storyReason(*refusal, m_session.units()));
    });
    onDrag([this](bool dragging) { dragging ? m_session.document().beginDrag() : m_session.document().endDrag(); });
    connect(&session.document(), &Document::changed, this, &StoryLawPanel::follow);
    connect(&session, &Session::selectionChanged, this, &StoryLawPanel::follow);
}

void StoryLawPanel::setLine(const std::string& line) {
    m_line = line;
    follow();
}

void StoryLawPanel::showEvent(QShowEvent* event) {
    BackboneEditor::showEvent(event);
    follow();
}

std::size_t StoryLawPanel::story() const {
    return m_session.selectedStories().empty() ? 0 : *m_session.selectedStories().begin();
}

void StoryLawPanel::follow() {
    if (!isVisible())
        return;
    const Building& building = m_session.project().building;
    if (story() >= building.stories.size()) {
        setLaw(tr("Backbone"), std::nullopt, 0, m_session.units());
        return;
    }
    const std::string line = lineOrFirst(building, m_line);
    const QString title = line.empty()
                              ? tr("Backbone of story %1").arg(story() + 1)
                              : tr("Backbone of story %1, line %2").arg(story() + 1).arg(QString::fromStdString(line));
    setLaw(title, lawOnLine(building, story(), line), building.stories[story()].height, m_session.units());
}

} // namespace dashpot::ui
