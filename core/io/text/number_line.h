#pragma once

#include "core/io/text/typed_number.h"

#include <string>
#include <vector>

namespace dashpot {

/// What a comma means among a file's numbers.
struct NumberStyle {
    enum class Comma { Separator, Decimal, Thousands };
    Comma comma = Comma::Separator;
    bool quotedCells = false; ///< That holds between quotes; outside them a comma is a separator.
};

/// From the lines that hold only numbers. Nothing where "1,25" could be one value or two, and `decimal` does not say.
[[nodiscard]] std::optional<NumberStyle> detectNumberStyle(std::string_view text, std::optional<DecimalMark> decimal);

/// Appends the numbers of a line to `values`, and stops early once those are more than `most`. Values may touch: they
/// are then cut at their signs, or into fields of `width` characters, or of the distance between their decimal points.
/// False, with nothing appended, if the line holds anything else.
[[nodiscard]] bool appendNumbers(std::string_view line, NumberStyle style, std::size_t width, std::size_t most,
                                 std::vector<double>& values);

} // namespace dashpot
