#pragma once

#include "core/io/project/json_reader.h"

// JSON to and from text.
namespace dashpot {

/// Takes UTF-8, or UTF-16 with a byte-order mark. Throws InputError naming the line of a syntax error, a key given
/// twice, or a limit.
[[nodiscard]] Json parseJson(std::string_view text);

/// Indented, with a story or a damper to a line, and numbers that read back exactly. Throws InputError naming the key
/// of a number that is not finite.
[[nodiscard]] std::string formatJson(const Json& document);

} // namespace dashpot
