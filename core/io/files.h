#pragma once

#include <QString>

#include <string>
#include <string_view>

namespace dashpot {

/// All the bytes of a file or of a `:/` resource. Throws InputError naming the path and the cause: it is missing, a
/// folder, unreadable, or past limits::fileBytes.
[[nodiscard]] std::string readFile(const QString& path);

/// Writes a file whole or not at all: after a failure the old file is as it was. Throws InputError naming the path and
/// the cause.
void writeFile(const QString& path, std::string_view bytes);

/// Makes a folder and those above it, unless they exist. Throws InputError naming the path and the cause.
void makeFolder(const QString& path);

} // namespace dashpot
