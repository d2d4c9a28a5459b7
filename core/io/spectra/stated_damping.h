#pragma once

#include <optional>
#include <string>
#include <vector>

// What a spectrum's file says of its damping. Each takes folded() text.
namespace dashpot {

/// A number that the text calls a damping, as a ratio. A heading may give it as a bare percentage or ratio.
[[nodiscard]] std::optional<double> statedDamping(const std::string& text, bool isHeading);

/// Whether the percentages in the headings reach further than dampings do, as 16, 50 and 84 do.
[[nodiscard]] bool headsFractiles(const std::vector<std::string>& headings);

/// Whether a heading has a bare percentage among words that could give it another meaning, and the header either does
/// not speak of damping or gives one of its own.
[[nodiscard]] bool mayNotBeDamping(const std::string& heading, const std::string& header);

} // namespace dashpot
