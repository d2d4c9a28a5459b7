#pragma once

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

    /// Reads the file in a worker. A path that starts with ":/" is an example, which opens untitled.
    void open(const QString& path);
    void chooseAndOpen();
    bool save();
    bool saveAs();

    /// Newest first.
    [[nodiscard]] static QStringList recent();

signals:
    void opened(const QStringList& warnings);
    void saved(const QString& path);

private:
    bool write(const QString& path);

    Document& m_document;
    QWidget& m_window;
    Runner m_reader{this};
};

/// The example that a new window shows.
[[nodiscard]] Project openingExample();

} // namespace dashpot::ui
