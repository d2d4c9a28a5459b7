#pragma once

#include <string>

namespace dashpot::detail {

/// Rewrites a column of clock times, with or without dates, as seconds from its first, under the heading "time (s)".
/// Every line keeps its number. False, with the text as it was, if there is no such column.
bool replaceClockTimes(std::string& text);

} // namespace dashpot::detail
