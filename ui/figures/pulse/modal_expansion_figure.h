#pragma once

#include "core/analysis/pulse/modal_expansion.h"
#include "ui/figures/figure.h"
#include "ui/widgets/units.h"

namespace dashpot::ui {

/// A story's drift velocity over time, with its first-mode part and the rest. `story` counts from 0.
[[nodiscard]] Figure modalExpansionFigure(const DriftVelocityExpansion& expansion, std::size_t story,
                                          const Units& units);

} // namespace dashpot::ui
