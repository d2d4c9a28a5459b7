#pragma once

class QString;
class QWidget;

// The modal questions that stand between the user and lost work. Escape always gives the answer that loses nothing.
namespace dashpot::ui {

class RecoveryCopy;

enum class RecoveryAnswer { Recover, Discard, Later };
[[nodiscard]] RecoveryAnswer askAboutRecovery(const RecoveryCopy& copy, QWidget& window);

/// Before a save over a file that another program has changed.
enum class ConflictAnswer { Overwrite, SaveAs, Cancel };
[[nodiscard]] ConflictAnswer askAboutConflict(const QString& path, QWidget& window);

} // namespace dashpot::ui
