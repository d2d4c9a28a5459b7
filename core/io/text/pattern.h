#pragma once

#include <string>
#include <string_view>
#include <vector>

// Regular expressions (PCRE) over short UTF-8 text, for headers and headings. ^ and $ match at every line.
namespace dashpot {

/// The whole match, then each group; a group that took no part is empty.
using Captures = std::vector<std::string>;

/// In a pattern, NUMBER stands for a group that captures a number with a decimal point. Empty: no match.
[[nodiscard]] Captures firstMatch(std::string_view text, const std::string& pattern);
[[nodiscard]] std::vector<Captures> allMatches(std::string_view text, const std::string& pattern);
[[nodiscard]] bool hasMatch(std::string_view text, const std::string& pattern);
[[nodiscard]] std::string withMatchesReplaced(std::string_view text, const std::string& pattern, const char* by);

} // namespace dashpot
