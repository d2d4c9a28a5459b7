#pragma once

#include "core/model/error.h"
#include "core/model/project.h"

#include <QObject>
#include <QUndoStack>

#include <functional>

namespace dashpot::ui {

/// A project that never changes, so that any thread may read it.
using Snapshot = std::shared_ptr<const Project>;

/// The open project and its undo history. Every change goes through edit(). For the window's thread only.
class Document : public QObject {
    Q_OBJECT
public:
    explicit Document(Project project);
    ~Document() override;

    /// Valid until the next change. A worker takes snapshot().
    [[nodiscard]] const Project& project() const { return *m_project; }
    [[nodiscard]] Snapshot snapshot() const { return m_project; }

    /// Applies `change` to a copy and makes that the project, as one undo step called `text`. If `change` throws
    /// InputError or the result is not valid, nothing changes and the error is returned.
    /// Refused during changed(): an editor that the change closes would commit text meant for the project before it.
    std::optional<InputError> edit(const QString& text, const std::function<void(Project&)>& change);

    /// For what is looked at rather than edited: the change holds at every point of the history, so that it is no step,
    /// survives Undo and leaves Redo alone. It must keep any project valid.
    void changeView(const std::function<void(Project&)>& change);

    /// The edits between these two make one undo step, or none if they end where they began.
    void beginDrag();
    void endDrag();
    [[nodiscard]] bool dragging() const { return m_dragging; }

    /// Replaces the project and clears the history. `path` is empty for one that has no file yet.
    void reset(Project project, const QString& path = {});
    void markSaved(const QString& path);
    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] bool modified() const { return !m_history.isClean(); }
    [[nodiscard]] QUndoStack& history() { return m_history; }

signals:
    /// After every edit, undo, redo and reset.
    void changed();
    /// After a reset, just before changed(): drop what belonged to the old project.
    void replaced();
    void draggingChanged(bool dragging);
    /// The path or the modified state has changed.
    void fileStateChanged();

private:
    class Step;
    void adopt(Snapshot project);

    Snapshot m_project;
    QUndoStack m_history;
    QString m_path;
    bool m_announcing = false;
    bool m_dragging = false;
    int m_dragNumber = 0;
};

} // namespace dashpot::ui
