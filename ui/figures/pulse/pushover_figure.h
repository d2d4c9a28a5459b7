#pragma once

#include "core/analysis/pulse/pushover.h"
#include "ui/figures/figure.h"
#include "ui/widgets/units.h"

namespace dashpot::ui {

/// One drift profile for each velocity that the building stands, with the yield drifts, and with the weak stories
/// ringed on the strongest. Of many profiles, six are named and the others faint.
[[nodiscard]] Figure pushoverFigure(const Building& building, const Pushover& pushover, const Units& units);

} // namespace dashpot::ui
