#pragma once

#include "ui/document/recovery_copy.h"
#include "ui/solver/runner.h"

namespace dashpot::ui {

class Document;

/// Keeps a RecoveryCopy for as long as the document has unsaved changes. It never touches the user's own file.
class Autosave : public QObject {
    Q_OBJECT
public:
    /// `watch` knows which version of the document's file is being edited.
    Autosave(Document& document, const FileWatch& watch, QObject* parent = nullptr);

    /// Goes on with the copy that the document has just been recovered from, so that the work is never off the disk.
    void resume(std::shared_ptr<RecoveryCopy> copy);
    /// The user has given up the unsaved changes.
    void discard();

signals:
    /// Empty once a copy has been written again.
    void troubleChanged(const QString& cause);

private:
    void follow();
    void write();
    void setTrouble(const QString& cause);

    Document& m_document;
    const FileWatch& m_watch;
    std::shared_ptr<RecoveryCopy> m_copy;
    QString m_trouble;
    QTimer m_timer;
    Runner m_writer{this};
};

} // namespace dashpot::ui
