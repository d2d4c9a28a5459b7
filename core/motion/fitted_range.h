#pragma once

#include "core/model/hazard.h"

namespace dashpot {

/// Has a code or spectrum hazard's motions fitted up to this period, or to 20 s, and lengthens motions that would be
/// too short for it. Changes nothing where the fit already reaches so far.
void fitUpTo(Hazard& hazard, double period);

} // namespace dashpot
