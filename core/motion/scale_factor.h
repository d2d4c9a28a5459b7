#pragma once

namespace dashpot {

/// A record whose total scale factor is above this gets a warning.
inline constexpr double largestUsualScaleFactor = 4;

} // namespace dashpot
