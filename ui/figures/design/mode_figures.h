#pragma once

#include "core/analysis/linear/modes.h"
#include "ui/figures/figure.h"

namespace dashpot::ui {

/// The participation functions of the first `shownModes` modes, with each one's period and, where `dampingRatios`
/// has it, its damping in the legend.
[[nodiscard]] Figure modeShapeFigure(const Modes& modes, const std::vector<double>& dampingRatios,
                                     std::size_t shownModes = 3);

/// The style of a mode, counted from 0, in every figure that shows modes.
[[nodiscard]] Style modeStyle(std::size_t mode);

} // namespace dashpot::ui
