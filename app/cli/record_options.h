#pragma once

#include "app/cli/arguments.h"
#include "core/model/imported_file.h"

// What the commands that take a record file have in common.
namespace dashpot::cli {

[[nodiscard]] std::vector<Option> recordOptions();

/// The file's bytes, with those of recordOptions() that were given.
[[nodiscard]] ImportedFile recordArgument(const Arguments& arguments, const QString& path);

} // namespace dashpot::cli
