#pragma once

#include "ui/figures/table.h"
#include "ui/widgets/units.h"

namespace dashpot::ui {

/// Every value of an imported building, top story first: a stack's laws, or a plan's along one direction.
[[nodiscard]] Table importedStoriesTable(const Building& building, Direction direction, const Units& units);

/// A plan's centres, inertia and torsional stiffness.
[[nodiscard]] Table importedPlanTable(const Building& plan, const Units& units);

} // namespace dashpot::ui
