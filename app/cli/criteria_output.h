#pragma once

#include "app/cli/command.h"
#include "core/design/design.h"

// The pass/fail matrix and the cost of a layout, as the commands print them.
namespace dashpot::cli {

/// One entry a level, each with its criteria.
[[nodiscard]] Json levelsJson(const Assessment& assessment);

/// A table with one row for each level and criterion. Empty without a limit.
[[nodiscard]] std::string matrixText(const Assessment& assessment);

/// Adds `cost`, `total_force` and `bays`.
void addCostJson(Json& object, const std::optional<LayoutCost>& cost);
[[nodiscard]] std::string costText(const std::optional<LayoutCost>& cost);

/// The unit in which the terminal shows such a value.
struct PrintedUnit {
    std::string name;
    double factor = 1;
};
[[nodiscard]] PrintedUnit printedUnit(PhysicalDimension dimension, double dampingExponent = 1);

/// Closes a verdict with the limits that it could not check, if there are any.
void addUncheckedLimits(Output& output, const Assessment& assessment);

} // namespace dashpot::cli
