#pragma once

#include "core/analysis/pulse/impulse_sweep.h"
#include "ui/figures/figure.h"
#include "ui/widgets/units.h"

namespace dashpot::ui {

/// The base shear after the first impulse, and the energy and the worst drift that a second one would give at each
/// instant. Each is a share of its own peak, which the legend gives, so the energy's summit stands over the shear's
/// zero.
[[nodiscard]] Figure impulseTimingFigure(const Building& building, const ImpulseSweep& sweep, const Units& units);

/// When the second impulse comes, why then, what it puts in, and whether another instant gives a larger drift.
[[nodiscard]] QString impulseTimingText(const Building& building, const ImpulseSweep& sweep, const Units& units);

} // namespace dashpot::ui
