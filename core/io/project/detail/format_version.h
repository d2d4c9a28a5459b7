#pragma once

#include "core/io/project/json_reader.h"

namespace dashpot::detail {

inline constexpr std::uint64_t newestFormatVersion = 2;

/// The oldest format version that holds all of a project's document. A program that knows only an older version
/// refuses the file, where it would otherwise pass over a key and analyse a different building.
[[nodiscard]] std::uint64_t formatVersionOf(const Json& document);

} // namespace dashpot::detail
