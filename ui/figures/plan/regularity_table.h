#pragma once

#include "core/analysis/plan_regularity.h"
#include "ui/figures/table.h"

namespace dashpot::ui {

/// Roof first. It marks an eccentricity ratio above 0.15, a stiffness ratio below 0.6 and a drift ratio above 1.2.
[[nodiscard]] Table regularityTable(const std::vector<StoryRegularity>& stories);

} // namespace dashpot::ui
