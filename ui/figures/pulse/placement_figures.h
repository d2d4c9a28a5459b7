#pragma once

#include "core/design/design.h"
#include "core/design/pulse/pulse_findings.h"
#include "ui/figures/figure.h"

namespace dashpot::ui {

/// Which story took each increment, and where the stages change.
[[nodiscard]] Figure incrementFigure(const PlacementHistory& history);

/// Each story's peak drift over its target, step by step. The three stories that start worst are named.
[[nodiscard]] Figure placementDriftFigure(const PlacementHistory& history);

/// The figures that explain the answer to a double-impulse or a transfer goal. None for another method's.
[[nodiscard]] std::vector<Figure> pulseReasonFigures(const DesignResult& result);

/// The same in a sentence or two, or nothing.
[[nodiscard]] QString pulseReasonText(const DesignResult& result);

} // namespace dashpot::ui
