#include "ui/document/document.h"

#include "core/model/scheduled_edits.h"
#include "core/model/text.h"

#include <QScopedValueRollback>

namespace dashpot::ui {
namespace {

Snapshot withChange(Project project, const std::function<void(Project&)>& change) {
    change(project);
    return std::make_shared<const Project>(std::move(project));
}

} // namespace

/// An undo step keeps the whole project before and after: snapshots share all that is large.
class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& text, Snapshot after)
        : QUndoCommand(text), m_document(document), m_before(document.snapshot()), m_after(std::move(after)),
          m_drag(document.m_dragging ? document.m_dragNumber : -1) {}

    void undo() override { m_document.adopt(m_before); }
    void redo() override { m_document.adopt(m_after); }
    [[nodiscard]] int id() const override { return m_drag; }

    bool mergeWith(const QUndoCommand* next) override {
        m_after = static_cast<const Step*>(next)->m_after;
        setObsolete(*m_after == *m_before);
        return true;
    }

    void changeView(const std::function<void(Project&)>& change) const {
        m_before = withChange(*m_before, change);
        m_after = withChange(*m_after, change);
    }

private:
    Document& m_document;
    mutable Snapshot m_before; ///< QUndoStack lends its commands only as constants.
    mutable Snapshot m_after;
    int m_drag;
};

Document::Document(Project project) : m_project(std::make_shared<const Project>(std::move(project))) {
    connect(&m_history, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
}

Document::~Document() {
    m_history.disconnect(); // It signals as it is destroyed.
}

std::optional<InputError> Document::edit(const QString& text, const std::function<void(Project&)>& change) {
    if (m_announcing)
        return InputError("", sentence("the project changed while this was being entered"));
    auto next = std::make_shared<Project>(*m_project);
    try {
        change(*next);
        keepScheduledDevices(*m_project, *next);
        validate(*next);
    } catch (const InputError& error) {
        return error;
    }
    if (*next != *m_project)
        m_history.push(new Step(*this, text, std::move(next)));
    return std::nullopt;
}

void Document::changeView(const std::function<void(Project&)>& change) {
    for (int i = 0; i < m_history.count(); ++i)
        static_cast<const Step*>(m_history.command(i))->changeView(change);
    adopt(withChange(*m_project, change));
}

void Document::beginDrag() {
    ++m_dragNumber;
    if (!std::exchange(m_dragging, true))
        emit draggingChanged(true);
}

void Document::endDrag() {
    if (std::exchange(m_dragging, false))
        emit draggingChanged(false);
}

void Document::reset(Project project, const QString& path) {
    endDrag();
    m_history.clear();
    m_path = path;
    m_project = std::make_shared<const Project>(std::move(project));
    const QScopedValueRollback announcing(m_announcing, true);
    emit replaced();
    emit changed();
    emit fileStateChanged();
}

void Document::markSaved(const QString& path) {
    m_path = path;
    m_history.setClean();
    emit fileStateChanged();
}

void Document::adopt(Snapshot project) {
    m_project = std::move(project);
    const QScopedValueRollback announcing(m_announcing, true);
    emit changed();
}

} // namespace dashpot::ui
