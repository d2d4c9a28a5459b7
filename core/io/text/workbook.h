#pragma once

#include "core/io/text/file_options.h"
#include "core/io/zip.h"

#include <functional>

// Workbooks (.xlsx and .xls) as their user sees them: a merged value stands in each of its cells, hidden rows and
// columns are blank, and a number format that scales a value is applied. A formula gives its saved result, or else its
// own text. The options are:
//   "sheet"    the name of the one to read
//   "hidden"   "skip" (the default) or "read"
//   "reading"  1: the stored values alone, as projects of version 1 were read; 2 (the default): as above
namespace dashpot {

struct SheetText {
    std::string text;                ///< Of a sheet: a line a row, tabs between cells, numbers with a decimal point.
    std::vector<std::string> sheets; ///< Those that hold anything. Empty: the file was text.
    std::string sheet;               ///< The one that `text` is of.
    std::vector<std::string> notes;  ///< What was left out of it, without the file's name.
    bool valuesOnly = false;         ///< Of an .xls workbook, whose formulas and merged cells look empty.
};

[[nodiscard]] bool isWorkbook(const std::vector<ZipEntry>& entries);

/// Whether the bytes start as an .xlsx or .xls workbook does.
[[nodiscard]] bool startsAsWorkbook(std::string_view bytes);

/// Whether the option "reading" is 1.
[[nodiscard]] bool readsAsVersion1(const FileOptions& options);

/// The decoded text of a file or, for a workbook, of the sheet that the option "sheet" names, else of its first visible
/// one that holds a series of numbers. A percentage is 5 under a heading in per cent, and 0.05 under any other. Throws
/// InputError at `name`.
[[nodiscard]] SheetText textOrSheet(const std::string& name, std::string_view bytes, const FileOptions& options,
                                    std::vector<std::string>& warnings);

/// Visits the text of a file, or each visible sheet (with the option "sheet", that one) until `visit` returns false. A
/// percentage keeps its sign.
void forEachSheet(const std::string& name, std::string_view bytes, const FileOptions& options,
                  const std::function<bool(SheetText)>& visit);

/// Its notes with the file's name and, where `chosenAmongSheets`, which of several sheets it is.
[[nodiscard]] std::vector<std::string> warningsOfSheet(const std::string& name, const SheetText& sheet,
                                                       bool chosenAmongSheets);

} // namespace dashpot
