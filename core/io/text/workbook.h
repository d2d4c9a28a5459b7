#pragma once

#include "core/io/text/file_options.h"
#include "core/io/zip.h"

namespace dashpot {

struct SheetText {
    std::string text;                ///< Of a sheet: a line a row, tabs between cells, numbers with a decimal point.
    std::vector<std::string> sheets; ///< Those that hold anything. Empty: the file was text.
};

[[nodiscard]] bool isWorkbook(const std::vector<ZipEntry>& entries);

/// The decoded text of a file or, for an .xlsx workbook, of the sheet that the option "sheet" names, else of its first
/// visible one that holds anything. A formula gives its saved result. Throws InputError at `name`.
[[nodiscard]] SheetText textOrSheet(const std::string& name, std::string_view bytes, const FileOptions& options,
                                    std::vector<std::string>& warnings);

} // namespace dashpot
