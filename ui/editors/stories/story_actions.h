#pragma once

#include "core/model/project.h"

#include <QCoreApplication>
#include <QObject>

#include <functional>

class QAction;
class QMenu;
class QWidget;

namespace dashpot::ui {

class Session;

/// What the drawing and the table can both do to the selected stories, with shortcuts that work while `owner` has the
/// keyboard. A refusal is remarked in the status bar.
class StoryActions : public QObject {
    Q_DECLARE_TR_FUNCTIONS(StoryActions)
public:
    StoryActions(Session& session, QWidget* owner);

    /// In a plan model, the frame line whose bays it locks.
    void setLine(const std::string& line);
    void addTo(QMenu& menu);

    void addOnRoof();
    void removeSelected();
    /// Locks them all, or unlocks them if all are locked.
    void toggleLock(const std::vector<std::size_t>& stories);
    void editDampers();
    [[nodiscard]] std::vector<std::size_t> selected() const;

private:
    void insertAboveSelected();
    void insertAbove(std::size_t story);
    void duplicateSelected();
    [[nodiscard]] bool allLocked(const std::vector<std::size_t>& stories) const;
    bool edit(const QString& text, const std::function<void(Project&)>& change);
    void updateActions();

    Session& m_session;
    QWidget* m_owner;
    std::string m_line;
    QAction* m_insert;
    QAction* m_duplicate;
    QAction* m_remove;
    QAction* m_lock;
};

} // namespace dashpot::ui
