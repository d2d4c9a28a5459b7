#pragma once

#include "core/io/project/project_section.h"

namespace dashpot {

/// A building and a layout as the exported OpenSeesPy script reads them.
struct OpenSeesModel {
    Json model;
    std::vector<std::string> caveats; ///< Where OpenSees has only a near equivalent, as sentences.
};

/// Throws InputError for a building or a layout that is not valid, or that OpenSees cannot build.
[[nodiscard]] OpenSeesModel openSeesModel(const Building& building, const Layout& layout);

} // namespace dashpot
