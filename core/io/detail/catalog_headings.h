#pragma once

#include <optional>
#include <string>
#include <string_view>

// The headings that makers give the columns of a catalogue, in English, Japanese and Chinese.
namespace dashpot::detail {

struct CatalogHeading {
    std::string key;          ///< Of the project file, such as "max_force". Empty: the column is not used.
    bool lastResort = false;  ///< Used only where no other column has this key.
    bool wholeStroke = false; ///< From end to end, and so twice the stroke either way.
    std::string unit;         ///< Reduced to letters, digits and slashes.
};

[[nodiscard]] CatalogHeading readCatalogHeading(std::string_view heading);

/// What one of a column's units is in SI: `force` × `length`, or for c, `force` per (`length` per second) to the
/// device's exponent.
struct CatalogUnit {
    double force = 1;
    double length = 1;
};

/// Whether the column's values have a unit.
[[nodiscard]] bool needsUnit(const std::string& key);

/// SI where the heading names none. Nothing for a unit that does not fit the column.
[[nodiscard]] std::optional<CatalogUnit> catalogUnit(const CatalogHeading& heading);

/// The key of the device type that words such as "BRB" or "オイルダンパー" name. Empty if they name none.
[[nodiscard]] std::string deviceTypeOfWords(std::string_view cell);

} // namespace dashpot::detail
