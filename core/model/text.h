#pragma once

#include <fmt/core.h>

#include <string>
#include <string_view>

namespace dashpot {

/// Gives the pattern in the user's language, with the same fields, or nothing. Any thread may call it.
using PatternTranslator = std::string (*)(std::string_view pattern);

/// Null, as at the start, leaves every sentence in English.
void setPatternTranslator(PatternTranslator translator);

[[nodiscard]] std::string formatSentence(std::string_view pattern, fmt::format_args args);

/// Formats a sentence for people, in UTF-8, with {fmt} placeholders. Every message of the core passes through here.
/// The pattern must be a literal, so that `./dev translate` finds it. Text for programs to read uses fmt::format.
template <typename... Args>
[[nodiscard]] std::string sentence(std::string_view pattern, const Args&... args) {
    return formatSentence(pattern, fmt::make_format_args(args...));
}

} // namespace dashpot
