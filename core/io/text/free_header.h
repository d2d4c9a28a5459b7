#pragma once

#include "core/io/text/number_text.h"

namespace dashpot {

/// The lines above the values in a file of no fixed format.
struct FreeHeader {
    std::vector<TextLine> lines;
    std::vector<TextLine> doubtful; ///< Those of them that hold only numbers, and so might have been values.
    LineCursor body;
};

/// Finds where the values start, unless the option "skip_lines" says. A line of numbers is header if it holds another
/// count than the lines below, or a Fortran format follows it. Throws InputError if there are no values, or if the line
/// above them looks like spoilt values.
[[nodiscard]] FreeHeader findFreeHeader(const NumberText& text);

[[nodiscard]] std::string doubtfulLineWarning(const TextLine& line);

/// A heading for each of `columns`, from the last header line that has as many cells, with the line of units joined to
/// the line of names. Empty if there is none.
[[nodiscard]] std::vector<std::string> columnHeadings(const std::vector<TextLine>& header, std::size_t columns);

/// Such as (10F7.2).
struct FortranFormat {
    std::size_t width = 0;
    int decimals = 0;
};
[[nodiscard]] std::optional<FortranFormat> statedFormat(std::string_view header);

} // namespace dashpot
