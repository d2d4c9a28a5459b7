#pragma once

#include "ui/document/autosave.h"
#include "ui/solver/runner.h"

#include <QStringList>

class QWidget;

namespace dashpot {
struct Project;
}

namespace dashpot::ui {

class Document;

/// Opens and saves a document, with the dialogs that this takes. A failure leaves the document and the file as they
/// were.
class ProjectFiles : public QObject {
    Q_OBJECT
public:
    ProjectFiles(Document& document, QWidget& window);

    /// Asks what to do with unsaved work. False if the user wants to keep working, or saving it failed.
    [[nodiscard]] bool mayDropWork();
    /// The same before the window closes. If true, no copy is left to recover.
    [[nodiscard]] bool mayClose();

    /// Reads the file in a worker. A path that starts with ":/" is an example, which opens untitled.
    void open(const QString& path);
    void chooseAndOpen();
    /// Asks before it writes over what another program has put in the file.
    bool save();
    bool saveAs();

    /// The two answers to a file that has changed on disk.
    void reload();
    void keepOwnVersion();

    /// Offers the unsaved work that crashed windows left, newest first. True if one is now being opened.
    bool offerRecovery();

    [[nodiscard]] const FileWatch& watch() const { return m_watch; }
    [[nodiscard]] const Autosave& autosave() const { return m_autosave; }

    /// Newest first.
    [[nodiscard]] static QStringList recent();

signals:
    void opened(const QStringList& warnings);
    void saved(const QString& path);

private:
    bool write(const QString& path);
    void recover(const std::shared_ptr<RecoveryCopy>& copy);
    void announce(const std::vector<std::string>& warnings);

    Document& m_document;
    QWidget& m_window;
    FileWatch m_watch{this};
    Autosave m_autosave{m_document, m_watch, this};
    Runner m_reader{this};
};

/// The example that a new window shows.
[[nodiscard]] Project openingExample();

} // namespace dashpot::ui
