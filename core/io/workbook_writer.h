#pragma once

#include <string>
#include <variant>
#include <vector>

namespace dashpot {

/// Text is stored as it is, and never becomes a formula. Empty text leaves the cell blank.
using WorkbookCell = std::variant<std::string, double>;

struct WorkbookSheet {
    std::string name;                            ///< Empty: the library's default.
    std::vector<std::vector<WorkbookCell>> rows; ///< The first holds the headings.
};

/// An .xlsx file, whatever the locale. Throws InputError past Excel's limits, or if the temporary folder is full.
[[nodiscard]] std::string workbookBytes(const std::vector<WorkbookSheet>& sheets);

} // namespace dashpot
