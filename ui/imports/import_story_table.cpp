#include "ui/imports/import_story_table.h"

#include "ui/imports/detail/story_import_dialog.h"

#include <QClipboard>
#include <QGuiApplication>

namespace dashpot::ui {

void importStoryTable(Session& session, const QString& path, QWidget* parent) {
    importStoryTables(session, {path}, parent);
}

void importStoryTables(Session& session, const QStringList& paths, QWidget* parent) {
    detail::runStoryImportDialog(session, detail::storyFilesAt(paths), parent);
}

void chooseStoryTable(Session& session, QWidget* parent) {
    if (std::vector<detail::StoryFile> files = detail::askForStoryFiles(parent); !files.empty())
        detail::runStoryImportDialog(session, std::move(files), parent);
}

void pasteStoryTable(Session& session, QWidget* parent) {
    const std::string text = QGuiApplication::clipboard()->text().toStdString();
    const QString name = QCoreApplication::translate("StoryImportDialog", "the clipboard");
    detail::runStoryImportDialog(session, {{name, [text] { return std::string(text); }}}, parent);
}

} // namespace dashpot::ui
