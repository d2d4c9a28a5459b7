#pragma once

namespace dashpot {

/// A layout meets its goal while no response is above this multiple of its limit. A search and its check may take
/// different time steps, and must not disagree over that alone.
inline constexpr double allowedUtilisation = 1.002;

} // namespace dashpot
