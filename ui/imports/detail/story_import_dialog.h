#pragma once

#include <QStringList>

#include <functional>
#include <string>
#include <vector>

class QWidget;

namespace dashpot::ui {
class Session;
}

namespace dashpot::ui::detail {

struct StoryFile {
    QString name;
    std::function<std::string()> bytes; ///< Called in a worker.
};

[[nodiscard]] std::vector<StoryFile> storyFilesAt(const QStringList& paths);

/// Empty if the file dialog is cancelled.
[[nodiscard]] std::vector<StoryFile> askForStoryFiles(QWidget* parent);

/// Shows how the files were read, and on OK replaces the building's stories as one undo step.
void runStoryImportDialog(Session& session, std::vector<StoryFile> files, QWidget* parent);

} // namespace dashpot::ui::detail
