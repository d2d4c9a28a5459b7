#pragma once

#include "core/io/text/typed_number.h"
#include "core/model/imported_file.h"

namespace dashpot {

struct CellRow {
    std::size_t line = 0;           ///< In the file or sheet, from 1.
    std::vector<std::string> cells; ///< UTF-8, trimmed. Every row of a table has as many.
};

/// The cells of a CSV file, clipboard text or a sheet, without its empty rows and its empty columns at the right.
/// Titles and headings are rows like any other.
struct CellTable {
    std::vector<CellRow> rows;
    DecimalMark decimal = DecimalMark::Point;
    std::vector<std::string> sheets; ///< Of a workbook: those that hold anything.
    std::vector<std::string> warnings;

    [[nodiscard]] std::size_t columns() const { return rows.empty() ? 0 : rows.front().cells.size(); }
    /// Nothing for an empty cell or text.
    [[nodiscard]] std::optional<double> number(std::size_t row, std::size_t column) const;
    /// Throws InputError at "line 4, column 2", quoting the cell, unless it is a number.
    [[nodiscard]] double requireNumber(std::size_t row, std::size_t column) const;
};

/// Reads .xlsx, or text in any encoding of decodeText() whose cells are parted by tabs, semicolons, commas or blanks
/// and may be quoted. Options: "encoding", "decimal" ("point" or "comma") and "sheet" (a name; else the first, with a
/// warning if there are more). Throws MissingAnswer for "decimal" where nothing tells whether 1,234 is over a thousand,
/// and InputError for an empty or damaged file. `name` is the place in messages, such as "the clipboard".
[[nodiscard]] CellTable readCellTable(const std::string& name, std::string_view bytes, const Parameters& options = {});

} // namespace dashpot
