#pragma once

#include "core/io/text/typed_number.h"
#include "core/model/imported_file.h"

#include <functional>

class QString;

namespace dashpot {

inline constexpr std::size_t longestTableLine = 1 << 20; ///< In bytes.

struct CellRow {
    std::size_t line = 0;           ///< In the file or sheet, from 1.
    std::vector<std::string> cells; ///< UTF-8, trimmed. Every row of a table has as many.
    std::size_t fields = 0;         ///< How many it had in the file, empty ones included.
};

/// The cells of a CSV file, clipboard text or a sheet, without its empty rows and its empty columns at the right.
/// Titles and headings are rows like any other.
struct CellTable {
    std::vector<CellRow> rows;
    DecimalMark decimal = DecimalMark::Point;
    std::vector<std::string> sheets; ///< Of a workbook: those that hold anything.
    std::vector<std::string> warnings;
    std::string title;       ///< The name of its section or of its sheet, where the file has several.
    char delimiter = '\t';   ///< ' ' wherever blanks part the cells, so that an empty cell leaves no trace.
    bool valuesOnly = false; ///< Of an .xls workbook: an empty cell may hold a formula.

    [[nodiscard]] std::size_t columns() const { return rows.empty() ? 0 : rows.front().cells.size(); }
    /// Nothing for an empty cell or text.
    [[nodiscard]] std::optional<double> number(std::size_t row, std::size_t column) const;
    /// 0.05 for "5%". Nothing for a cell without the sign.
    [[nodiscard]] std::optional<double> percentage(std::size_t row, std::size_t column) const;
    /// Throws InputError at "line 4, column 2", quoting the cell, unless it is a number.
    [[nodiscard]] double requireNumber(std::size_t row, std::size_t column) const;
    /// The cause that requireNumber() gives.
    [[nodiscard]] std::string whyNoNumber(std::size_t row, std::size_t column) const;
};

/// Reads a workbook as its user sees it, or text in any encoding of decodeText() whose cells are parted by tabs,
/// semicolons, commas or blanks and may be quoted. Options: "encoding", "decimal" ("point" or "comma") and those of
/// workbook.h; without "sheet" the first is read, with a warning if there are more. Throws MissingAnswer for "decimal"
/// where nothing tells whether 1,234 is over a thousand, and InputError for an empty or damaged file. `name` is the
/// place in messages, such as "the clipboard".
[[nodiscard]] CellTable readCellTable(const std::string& name, std::string_view bytes, const Parameters& options = {});

/// The tables of a file that are `wanted`: each sheet, and each section that opens with "TABLE:" (ETABS) or "name="
/// (SS7). A file's only table is always wanted. `leftOut` gets the titles of the others.
[[nodiscard]] std::vector<CellTable> readCellTables(const std::string& name, std::string_view bytes,
                                                    const Parameters& options,
                                                    const std::function<bool(const CellTable&)>& wanted,
                                                    std::vector<std::string>& leftOut);

/// Throws InputError at `name` if text has a line of more than longestTableLine bytes.
void requireShortLines(const std::string& name, std::string_view bytes);

/// As readFile(), but refuses a file that starts with too long a line before it is in memory.
[[nodiscard]] std::string readTableFile(const QString& path);

} // namespace dashpot
