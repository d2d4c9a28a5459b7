#pragma once

class QWidget;

namespace dashpot::ui {

class ProjectFiles;

/// The strip above the workspaces that tells of a file changed by another program, and of an autosave that fails. It
/// takes no room while all is well.
[[nodiscard]] QWidget* fileBanner(ProjectFiles& files);

} // namespace dashpot::ui
