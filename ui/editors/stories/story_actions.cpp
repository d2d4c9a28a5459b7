#include "ui/editors/stories/story_actions.h"

#include "core/model/building_generator.h"
#include "core/model/goal_edits.h"
#include "core/model/story_edits.h"
#include "ui/document/session.h"
#include "ui/editors/stories/building_dialogs.h"
#include "ui/editors/stories/story_table.h"
#include "ui/editors/stories/story_values.h"
#include "ui/widgets/number_field.h"

#include <QMenu>

namespace dashpot::ui {

StoryActions::StoryActions(Session& session, QWidget* owner) : QObject(owner), m_session(session), m_owner(owner) {
    const auto add = [&](const QString& text, const QKeySequence& keys, std::function<void()> act) {
        auto* action = new QAction(text, this);
        action->setShortcut(keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        connect(action, &QAction::triggered, this, [this, act = std::move(act)] {
            if (!m_session.document().dragging())
                act();
        });
        owner->addAction(action);
        return action;
    };
    m_insert = add(tr("Insert a story above"), Qt::Key_Insert, [this] { insertAboveSelected(); });
    m_duplicate = add(tr("Duplicate with dampers"), Qt::CTRL | Qt::Key_D, [this] { duplicateSelected(); });
    m_remove = add(tr("Remove"), Qt::CTRL | Qt::Key_Minus, [this] { removeSelected(); });
    m_lock = add(tr("Lock against dampers"), Qt::CTRL | Qt::Key_L, [this] { toggleLock(selected()); });
    m_lock->setCheckable(true);
    connect(&session, &Session::selectionChanged, this, &StoryActions::updateActions);
    connect(&session.document(), &Document::changed, this, &StoryActions::updateActions);
    updateActions();
}

void StoryActions::updateActions() {
    const std::vector<std::size_t> stories = selected();
    m_duplicate->setEnabled(!stories.empty());
    m_remove->setEnabled(!stories.empty());
    m_lock->setEnabled(!stories.empty() && m_session.project().goal);
    m_lock->setChecked(!stories.empty() && allLocked(stories));
}

void StoryActions::setLine(const std::string& line) {
    m_line = line;
    updateActions();
}

void StoryActions::addTo(QMenu& menu) {
    menu.addActions({m_insert, m_duplicate, m_remove, m_lock});
    if (m_session.project().building.stories.empty())
        return;
    menu.addSeparator();
    if (!m_owner->window()->isModal())
        menu.addAction(tr("All story properties…"), this, [this] { showStoryTableDialog(m_session, m_owner, m_line); });
    menu.addAction(tr("Devices…"), this, &StoryActions::editDampers);
    addModelActions(menu, m_session, m_owner);
}

std::vector<std::size_t> StoryActions::selected() const {
    return {m_session.selectedStories().begin(), m_session.selectedStories().end()};
}

bool StoryActions::edit(const QString& text, const std::function<void(Project&)>& change) {
    const auto refusal = m_session.document().edit(text, change);
    if (refusal)
        emit m_session.remarked(tr("Not done: %1").arg(QString::fromUtf8(refusal->what())));
    return !refusal;
}

void StoryActions::addOnRoof() {
    if (const std::size_t count = m_session.project().building.stories.size()) {
        insertAbove(count - 1);
        return;
    }
    edit(tr("Add a story"), [](Project& project) {
        insertStory(project, 0, generateBuilding({.stories = 1, .period = 0.2}).stories.front());
    });
}

void StoryActions::insertAboveSelected() {
    if (selected().empty())
        addOnRoof();
    else
        insertAbove(selected().back());
}

void StoryActions::insertAbove(std::size_t story) {
    if (edit(tr("Add a story"), [&](Project& project) { insertCopyAbove(project, story); }))
        m_session.setSelectedStories({story + 1});
}

void StoryActions::duplicateSelected() {
    const std::vector<std::size_t> stories = selected();
    if (!edit(tr("Duplicate stories"), [&](Project& project) { duplicateStories(project, stories); }))
        return;
    std::set<std::size_t> copies;
    for (const std::size_t story : stories)
        copies.insert(story + copies.size() + 1);
    m_session.setSelectedStories(copies);
}

void StoryActions::removeSelected() {
    const std::vector<std::size_t> stories = selected();
    if (!stories.empty() && edit(tr("Remove stories"), [&](Project& project) { removeStories(project, stories); }))
        m_session.setSelectedStories({std::min(stories.front(), m_session.project().building.stories.size() - 1)});
}

bool StoryActions::allLocked(const std::vector<std::size_t>& stories) const {
    const Project& project = m_session.project();
    const std::string line = lineOrFirst(project.building, m_line);
    return project.goal && std::all_of(stories.begin(), stories.end(), [&](std::size_t story) {
               return isBayLocked(*project.goal, {story, line});
           });
}

void StoryActions::toggleLock(const std::vector<std::size_t>& stories) {
    const bool lock = !allLocked(stories);
    std::vector<StoryEntry> entries;
    for (const std::size_t story : stories)
        entries.push_back({story, StoryField::Locked, lock ? 1 : 0});
    if (const auto refusal =
            enterStoryValues(m_session, lock ? tr("Lock stories") : tr("Unlock stories"), entries, 0, {m_line}))
        emit m_session.remarked(entryReason(*refusal));
}

void StoryActions::editDampers() {
    editCurrentDampers(m_session, m_owner, m_line);
}

} // namespace dashpot::ui
