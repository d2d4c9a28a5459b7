#pragma once

#include <cstdint>
#include <functional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

// The sheets of a workbook as they are stored, and as their user sees them.
namespace dashpot::detail {

/// Rows and columns count from 1.
struct SheetCell {
    enum class Kind : std::uint8_t { Text, Number, UnsavedFormula };
    std::uint32_t row = 0;
    std::uint16_t column = 0;
    Kind kind = Kind::Text;
    std::int8_t shownPower = 0; ///< Of ten, by which the number format scales it: 2 for per cent, -3 for thousands.
    std::string content;
};

struct MergedCells {
    std::size_t firstRow = 0;
    std::size_t firstColumn = 0;
    std::size_t lastRow = 0;
    std::size_t lastColumn = 0;
};

struct SheetGrid {
    std::vector<SheetCell> cells; ///< Those that hold anything, row by row.
    std::vector<MergedCells> merged;
    std::set<std::size_t> hiddenRows;
    std::set<std::size_t> hiddenColumns;
};

/// A visible sheet that holds anything.
struct StoredSheet {
    std::string name;
    std::function<SheetGrid()> read;
};

/// Each throws InputError for a damaged workbook.
[[nodiscard]] std::vector<StoredSheet> xlsxSheets(std::string_view bytes);
[[nodiscard]] std::vector<StoredSheet> xlsSheets(std::string_view bytes);

struct SheetView {
    bool asStored = false;     ///< No merging, hiding or number format applies.
    bool withHidden = false;   ///< Hidden rows and columns are read too.
    bool percentSigns = false; ///< "5%". Else 5 under a heading in per cent, and 0.05 under any other.
};

/// A line for each row, with tabs between the cells. What is hidden is left blank, so that rows and columns keep their
/// numbers, and `notes` says so.
[[nodiscard]] std::string textOfGrid(SheetGrid grid, const SheetView& view, std::vector<std::string>& notes);

} // namespace dashpot::detail
