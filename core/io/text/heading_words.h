#pragma once

#include <optional>
#include <string>
#include <string_view>

// What the headings and labels of any table may say. Each takes folded() text.
namespace dashpot {

/// Of the unit that a heading of times or periods names: 0.001 for "time (ms)". 1 where it names none.
[[nodiscard]] double secondsPerUnit(std::string_view heading);

/// Likewise for frequencies: 1 / 2π for "omega" or "frequency (rad/s)".
[[nodiscard]] double hertzPerUnit(std::string_view heading);

/// As in "×10³". It may apply to the unit or to the values, so such a heading's unit is never taken.
[[nodiscard]] bool namesMultiplier(std::string_view heading);

/// 1000 for "×10³", "x 10^3", "1e3", "1,000" or "千". Nothing if the heading names none, or several.
[[nodiscard]] std::optional<double> statedMultiplier(std::string_view heading);

/// The heading without its multiplier.
[[nodiscard]] std::string withoutMultiplier(std::string_view heading);

/// Whether a row's label is that of a total, an average or an extreme.
[[nodiscard]] bool namesSum(std::string_view label);

} // namespace dashpot
