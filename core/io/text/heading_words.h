#pragma once

#include <string_view>

// What the headings and labels of any table may say. Each takes folded() text.
namespace dashpot {

/// Of the unit that a heading of times or periods names: 0.001 for "time (ms)". 1 where it names none.
[[nodiscard]] double secondsPerUnit(std::string_view heading);

/// Likewise for frequencies: 1 / 2π for "omega" or "frequency (rad/s)".
[[nodiscard]] double hertzPerUnit(std::string_view heading);

/// As in "×10³". It may apply to the unit or to the values, so such a heading's unit is never taken.
[[nodiscard]] bool namesMultiplier(std::string_view heading);

/// Whether a row's label is that of a total.
[[nodiscard]] bool namesSum(std::string_view label);

} // namespace dashpot
