#pragma once

#include <optional>
#include <string_view>

namespace dashpot {

enum class DecimalMark { Point, Comma };

/// A finite number as people type it: padded, with full-width digits, a Fortran exponent (1.5D+03), or thousands
/// grouped in threes by blanks, apostrophes or the mark that is not `decimal`. Anything else gives nothing.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text, DecimalMark decimal = DecimalMark::Point);

/// Takes a finite number with a decimal point off the front of `text`, or leaves `text` as it is.
[[nodiscard]] std::optional<double> takeNumber(std::string_view& text);

} // namespace dashpot
