#pragma once

#include "core/model/constants.h"

// The sizes of US customary units in SI. All are exact by definition.
namespace dashpot::us {

inline constexpr double inch = 0.0254;                       ///< m
inline constexpr double foot = 0.3048;                       ///< m
inline constexpr double pound = 0.45359237;                  ///< kg
inline constexpr double kip = 1e3 * pound * standardGravity; ///< N

} // namespace dashpot::us
