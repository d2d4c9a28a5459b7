#include "ui/document/project_files.h"

#include "core/io/project/project_file.h"
#include "ui/document/document.h"
#include "ui/widgets/notice.h"

#include <QFileDialog>
#include <QFileInfo>
#include <QMessageBox>
#include <QSettings>

namespace dashpot::ui {
namespace {

constexpr auto recentKey = "recentFiles";

void rememberFile(const QString& path) {
    QStringList paths = ProjectFiles::recent();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue(recentKey, paths.mid(0, 10));
}

QString lastFolder() {
    const QStringList paths = ProjectFiles::recent();
    return paths.isEmpty() ? QDir::homePath() : QFileInfo(paths.front()).path();
}

} // namespace

ProjectFiles::ProjectFiles(Document& document, QWidget& window)
    : QObject(&window), m_document(document), m_window(window) {
    connect(&m_reader, &Runner::failed, this,
            [this](const QString& message) { showFailure(&m_window, tr("The project was not opened"), message); });
}

QStringList ProjectFiles::recent() {
    return QSettings().value(recentKey).toStringList();
}

bool ProjectFiles::mayDropWork() {
    if (!m_document.modified())
        return true;
    const auto answer =
        QMessageBox::question(&m_window, tr("Unsaved changes"), tr("This project has unsaved changes. Save them?"),
                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void ProjectFiles::open(const QString& path) {
    // The question comes once the file is known to open, so it covers edits made while it was read.
    m_reader.run([path](const Task&) { return loadProject(path); },
                 [this, path](LoadedProject loaded) {
                     const Snapshot before = m_document.snapshot();
                     const bool wasModified = m_document.modified();
                     if (!mayDropWork())
                         return;
                     const QString file = path.startsWith(":/") ? QString() : QFileInfo(path).absoluteFilePath();
                     if (wasModified && !m_document.modified() && !file.isEmpty() && m_document.path() == file)
                         loaded = {*before, {}}; // It has just been saved over the file that was read.
                     m_document.reset(std::move(loaded.project), file);
                     if (!file.isEmpty())
                         rememberFile(file);
                     QStringList warnings;
                     for (const std::string& warning : loaded.warnings)
                         warnings << QString::fromStdString(warning);
                     emit opened(warnings);
                 });
}

void ProjectFiles::chooseAndOpen() {
    const QString path = QFileDialog::getOpenFileName(&m_window, tr("Open a project"), lastFolder(),
                                                      tr("Dashpot projects (*.dashpot *.json);;All files (*)"));
    if (!path.isEmpty())
        open(path);
}

bool ProjectFiles::save() {
    return m_document.path().isEmpty() ? saveAs() : write(m_document.path());
}

bool ProjectFiles::saveAs() {
    QFileDialog dialog(&m_window, tr("Save the project"), lastFolder(), tr("Dashpot project (*.dashpot)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("dashpot");
    if (!m_document.path().isEmpty())
        dialog.selectFile(QFileInfo(m_document.path()).completeBaseName() + ".dashpot");
    return dialog.exec() == QDialog::Accepted && write(dialog.selectedFiles().front());
}

bool ProjectFiles::write(const QString& path) {
    try {
        saveProject(m_document.project(), path);
    } catch (const std::exception& error) {
        showFailure(&m_window, tr("The project was not saved"), QString::fromUtf8(error.what()));
        return false;
    }
    m_document.markSaved(path);
    rememberFile(path);
    emit saved(path);
    return true;
}

Project openingExample() {
    return loadProject(":/examples/retrofit.json").project;
}

} // namespace dashpot::ui
