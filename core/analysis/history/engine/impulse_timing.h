#pragma once

#include "core/analysis/history/history.h"

namespace dashpot::engine {

/// The timing of the second impulse, from the momentum that the first one leaves: `momentum[n]` is sum(m u') at the
/// time (n + 1/2) `step`. Its slope is the base shear, so a crossing lies at the top of a parabola through three
/// values.
[[nodiscard]] SecondImpulse timeSecondImpulse(const CriticalDoubleImpulse& load, double totalMass,
                                              const std::vector<double>& momentum, double step);

} // namespace dashpot::engine
