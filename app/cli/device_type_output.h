#pragma once

#include "app/cli/command.h"
#include "core/model/project.h"

namespace dashpot::cli {

/// `compare --device-types`: designs the building with each type, or with those of --types, and honours --save and
/// --out.
[[nodiscard]] Output compareTypes(Project project, Arguments& arguments);

} // namespace dashpot::cli
