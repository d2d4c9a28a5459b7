#pragma once

#include <string>
#include <vector>

namespace dashpot {

/// Rising story indices as numbers from 1, with neighbours joined by the dash: "1–4" and "7".
[[nodiscard]] std::vector<std::string> storyRuns(const std::vector<std::size_t>& stories,
                                                 const std::string& dash = "–");

/// Rising story indices as words: "story 3", or "stories 1–4, 7".
[[nodiscard]] std::string storyListText(const std::vector<std::size_t>& stories);

} // namespace dashpot
