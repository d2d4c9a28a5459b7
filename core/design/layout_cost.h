#pragma once

#include "core/design/design.h"

// The cost of any layout, from the peak force in each bay that it uses. See docs/record-design.md.
namespace dashpot {

/// The goal's, or the default.
[[nodiscard]] CostModel costModelOf(const Project& project);

/// Of one bay whose devices reach this force, in N.
[[nodiscard]] double bayCost(const CostModel& model, double force);

/// From an assessment of the layout's dampers. Nothing if that holds no device forces, as an estimate does not.
[[nodiscard]] std::optional<LayoutCost> costOf(const Project& project, const Layout& layout,
                                               const Assessment& assessment);

/// The tuned mass, in kg, that costOf() does not price: the cost model goes by force alone. 0 for catalogue devices.
[[nodiscard]] double unpricedMass(const Layout& layout);
/// Says so. Empty where there is none.
[[nodiscard]] std::string unpricedMassWarning(const Layout& layout);

/// The total size, the total force or the cost, as the goal chooses.
[[nodiscard]] double objectiveOf(const Project& project, double totalSize, const std::optional<LayoutCost>& cost);

/// Runs the time histories that it takes. Nothing without a record or a spectrum. Throws InputError or Cancelled.
[[nodiscard]] std::optional<LayoutCost> layoutCost(const Project& project, const Layout& layout, HazardCache& cache,
                                                   const Task& task = {});

} // namespace dashpot
