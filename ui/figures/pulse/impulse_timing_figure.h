#pragma once

#include "core/analysis/pulse/impulse_sweep.h"
#include "ui/figures/figure.h"
#include "ui/widgets/units.h"

namespace dashpot::ui {

/// The base shear after the first impulse, and the energy that a second one would put in at each instant. Each is a
/// share of its own peak, which the legend gives, so that the energy's summit stands over the shear's zero.
[[nodiscard]] Figure impulseTimingFigure(const ImpulseSweep& sweep, const Units& units);

/// When the second impulse comes, why then, and what it puts in.
[[nodiscard]] QString impulseTimingText(const ImpulseSweep& sweep, const Units& units);

} // namespace dashpot::ui
