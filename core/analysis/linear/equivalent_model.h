#pragma once

#include "core/analysis/linear/layout_model.h"

// The linear model that stands for a nonlinear building and layout under one loading.
namespace dashpot {

/// Whether the linear estimates give the stories their secant stiffness and equivalent damping. They do where any
/// story cracks, degrades or is a yielding isolator, since its initial stiffness says little. Others stay elastic.
[[nodiscard]] bool estimatesFollowYielding(const Building& building);

struct EquivalentModel {
    LayoutModel model;
    /// Plain dashpots for the viscous and oil dampers, and the other devices as they were given.
    std::vector<Damper> dampers;
    std::vector<std::string> warnings; ///< Say what was replaced, and where the iteration did not settle.
};

/// Analyses a model, and gives the peaks of the gauges.
using LinearAnalysis = std::function<std::vector<double>(const LayoutModel&, const std::vector<Gauge>&)>;

/// Iterates with the response until no amplitude changes by more than `tolerance` of itself, or by 1e-5 where the
/// periods depend on it. Throws InputError.
[[nodiscard]] EquivalentModel equivalentModel(const Building& building, const std::vector<Damper>& dampers,
                                              const LinearAnalysis& analyse, double tolerance);

} // namespace dashpot
