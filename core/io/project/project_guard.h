#pragma once

#include <QString>

#include <optional>

// Keeps a project from being lost when something else is written under its name.
namespace dashpot {

/// Whether a file exists and is a project by its content, even a damaged one or one that would not open.
[[nodiscard]] bool isProjectFile(const QString& path);

/// For writing anything but a project. Throws InputError if the path is a project's, or ends in ".dashpot".
void requireNoProjectAt(const QString& path);

/// Copies a file that is about to be replaced to NAME.bak, or NAME.2.bak and so on if that holds something else.
/// Gives the copy's path, or nothing for a file that is absent or empty. Throws InputError if it cannot be copied.
std::optional<QString> keepBackup(const QString& path);

} // namespace dashpot
