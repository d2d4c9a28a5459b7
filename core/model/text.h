#pragma once

#include <fmt/core.h>

#include <string>
#include <string_view>

namespace dashpot {

/// Formats a sentence for people, in UTF-8, with {fmt} placeholders. Every message of the core passes through here.
template <typename... Args>
[[nodiscard]] std::string sentence(std::string_view pattern, const Args&... args) {
    return fmt::vformat(pattern, fmt::make_format_args(args...));
}

} // namespace dashpot
