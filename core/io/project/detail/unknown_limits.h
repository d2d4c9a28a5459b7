#pragma once

#include "core/io/project/json_reader.h"
#include "core/model/goal.h"

// Keys of a goal or a level that look like criteria but are not. A verdict must not pass over them in silence.
namespace dashpot::detail {

/// Call it once every valid key has been read. The valid criteria are the limits and `otherCriteria`.
[[nodiscard]] std::vector<UnknownLimit> readUnknownLimits(const JsonReader& object,
                                                          const std::vector<std::string>& otherCriteria);

void writeUnknownLimits(Json& object, const std::vector<UnknownLimit>& limits);

} // namespace dashpot::detail
