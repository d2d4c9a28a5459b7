#pragma once

#include "core/model/building.h"
#include "core/model/layout.h"

// Equivalent linearisation: each hysteretic damper becomes the secant spring of its steady loop at a given drift, and
// the dashpot that dissipates that loop's area in one cycle of the first mode.
namespace dashpot {

struct DamperLoop {
    double secantStiffness = 0; ///< N/m
    double area = 0;            ///< J a cycle
};

/// By the engine's own law.
[[nodiscard]] DamperLoop steadyLoop(const HystereticDamper& damper, double amplitude);

/// A plain spring that, like every hysteretic damper, has no part in the inherent damping.
[[nodiscard]] HystereticDamper unyieldingDamper(double stiffness);

struct EquivalentLinear {
    Building building;     ///< With the secant springs. The frame and its inherent damping are unchanged.
    std::vector<double> c; ///< N s/m, by story: area / (pi omega drift²).
    double omega = 0;      ///< rad/s, the first mode of `building`.
};

[[nodiscard]] EquivalentLinear equivalentLinear(const Building& building, const std::vector<double>& drift);

} // namespace dashpot
