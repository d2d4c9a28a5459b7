#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace dashpot {

/// Takes one row off the front of `text`, and gives its trimmed cells without the empty ones at its end. A quoted cell
/// may hold the delimiter, line ends and doubled quotes. With ' ' as the delimiter, a run of blanks parts two cells,
/// and a unit in brackets stays with the word before it. Stops splitting at `most` cells.
[[nodiscard]] std::vector<std::string> takeRow(std::string_view& text, char delimiter, std::size_t most = 20'000);

/// The same, with the empty cells at its end.
[[nodiscard]] std::vector<std::string> takeFields(std::string_view& text, char delimiter, std::size_t most = 20'000);

} // namespace dashpot
