#pragma once

#include "core/laws/law.h"

namespace dashpot::detail {

/// OpenSees's peak-oriented material on this backbone, without pinching or damage: Hysteretic or, with strength loss,
/// HystereticSM.
[[nodiscard]] OpenSeesMaterial hystereticMaterial(const Backbone& backbone);

} // namespace dashpot::detail
