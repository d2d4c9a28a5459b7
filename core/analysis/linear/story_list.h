#pragma once

#include <string>
#include <vector>

namespace dashpot {

/// Rising story indices as words: "story 3", or "stories 1–4, 7".
[[nodiscard]] std::string storyListText(const std::vector<std::size_t>& stories);

} // namespace dashpot
