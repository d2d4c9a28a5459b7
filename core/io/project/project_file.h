#pragma once

#include "core/model/project.h"

#include <QString>

#include <string_view>

// Project files: a .dashpot zip that holds project.json and every imported file, or that JSON alone.
// docs/project-file.md lists the keys.
namespace dashpot {

struct LoadedProject {
    Project project; ///< Validated.
    std::vector<std::string> warnings;
    std::vector<QString> linkedFiles; ///< The paths that a plain JSON project was read with.
};

/// Opens either kind of file, recognised by its content. Throws InputError naming the file, the place and the cause.
[[nodiscard]] LoadedProject loadProject(const QString& path);

/// The same from memory. It reads nothing from disk, so plain JSON that names a file is refused.
[[nodiscard]] LoadedProject loadProjectFromBytes(std::string_view bytes);

/// Writes plain JSON if the path ends in ".json", else the zip. The imported files of NAME.json go into the folder
/// NAME.files beside it. Throws InputError, and then the old project still opens as it was.
void saveProject(const Project& project, const QString& path);

/// The bytes of the .dashpot zip.
[[nodiscard]] std::string projectArchive(const Project& project);

} // namespace dashpot
