#include "ui/document/project_files.h"

#include "core/io/project/project_file.h"
#include "ui/document/document.h"
#include "ui/document/file_questions.h"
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
    connect(&document, &Document::replaced, this, [this] { m_watch.watch({}, {}); });
    connect(&m_watch, &FileWatch::noticed, this, [this](FileWatch::State state) {
        if (state == FileWatch::State::Gone) // The window now holds the only version.
            keepOwnVersion();
    });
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

bool ProjectFiles::mayClose() {
    if (!mayDropWork())
        return false;
    m_autosave.discard();
    return true;
}

void ProjectFiles::open(const QString& path) {
    const auto read = [path](const Task&) {
        const FileStamp stamp = FileStamp::of(path); // First, so that a change in mid-read is noticed.
        return std::pair(loadProject(path), stamp);
    };
    // The question comes once the file is known to open, so it covers edits made while it was read.
    m_reader.run(read, [this, path](std::pair<LoadedProject, FileStamp> found) {
        const Snapshot before = m_document.snapshot();
        const bool wasModified = m_document.modified();
        if (!mayDropWork())
            return;
        const QString file = path.startsWith(":/") ? QString() : QFileInfo(path).absoluteFilePath();
        if (wasModified && !m_document.modified() && !file.isEmpty() && m_document.path() == file)
            found = {{*before, {}}, m_watch.known()}; // It has just been saved over the file that was read.
        m_document.reset(std::move(found.first.project), file);
        m_watch.watch(file, found.second);
        if (!file.isEmpty())
            rememberFile(file);
        announce(found.first.warnings);
    });
}

void ProjectFiles::announce(const std::vector<std::string>& warnings) {
    QStringList lines;
    for (const std::string& warning : warnings)
        lines << QString::fromStdString(warning);
    emit opened(lines);
}

void ProjectFiles::reload() {
    open(m_document.path());
}

void ProjectFiles::keepOwnVersion() {
    m_document.history().resetClean();
}

bool ProjectFiles::offerRecovery() {
    for (const std::shared_ptr<RecoveryCopy>& copy : RecoveryCopy::abandoned()) {
        const RecoveryAnswer answer = askAboutRecovery(*copy, m_window);
        if (answer == RecoveryAnswer::Discard)
            copy->discard();
        if (answer == RecoveryAnswer::Recover) {
            recover(copy);
            return true;
        }
    }
    return false;
}

void ProjectFiles::recover(const std::shared_ptr<RecoveryCopy>& copy) {
    m_reader.run([path = copy->projectPath()](const Task&) { return loadProject(path); },
                 [this, copy](LoadedProject loaded) {
                     if (!mayDropWork())
                         return;
                     m_document.reset(std::move(loaded.project), copy->origin().path);
                     m_watch.watch(copy->origin().path, copy->origin().stamp);
                     m_document.history().resetClean();
                     m_autosave.resume(copy);
                     announce(loaded.warnings);
                 });
}

void ProjectFiles::chooseAndOpen() {
    const QString path = QFileDialog::getOpenFileName(&m_window, tr("Open a project"), lastFolder(),
                                                      tr("Dashpot projects (*.dashpot *.json);;All files (*)"));
    if (!path.isEmpty())
        open(path);
}

bool ProjectFiles::save() {
    const QString path = m_document.path();
    if (path.isEmpty())
        return saveAs();
    if (m_watch.state() != FileWatch::State::Changed)
        return write(path);
    const ConflictAnswer answer = askAboutConflict(path, m_window);
    return answer == ConflictAnswer::Overwrite ? write(path) : answer == ConflictAnswer::SaveAs && saveAs();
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
    m_watch.watch(path, FileStamp::of(path));
    m_document.markSaved(path);
    rememberFile(path);
    emit saved(path);
    return true;
}

Project openingExample() {
    return loadProject(":/examples/retrofit.json").project;
}

} // namespace dashpot::ui
