#pragma once

class QMenu;

namespace dashpot::ui {

/// Adds the submenu that chooses the language of the next start.
void addLanguageMenu(QMenu& parent);

} // namespace dashpot::ui
