#pragma once

class QMenuBar;
class QWidget;

namespace dashpot::ui {

class ProjectFiles;
class Session;

/// File, Edit, View and Help.
void addMenus(QMenuBar& bar, Session& session, ProjectFiles& files, QWidget& window);

/// Whether the user last chose the dark theme.
[[nodiscard]] bool prefersDark();

} // namespace dashpot::ui
