#pragma once

#include "core/model/imported_file.h"
#include "core/model/schedule_settings.h"

#include <string_view>

namespace dashpot {

struct CatalogFile {
    std::vector<CatalogDevice> devices;
    std::vector<std::string> warnings;
};

/// Reads a table, in any form of readCellTable(), whose headings are model, c, exponent, max_force, max_stroke, price
/// and optionally max_velocity, in any order, or a maker's words for them in English, Japanese or Chinese. Values are
/// SI unless the heading gives a unit: "max_force (kN)". A column "type" and the keys of a type's parameters, such as
/// "relief_force", give the other device types. Throws InputError naming `name`, the line and the cause, or
/// MissingAnswer.
[[nodiscard]] CatalogFile readCatalog(const std::string& name, std::string_view bytes, const Parameters& options = {});

} // namespace dashpot
