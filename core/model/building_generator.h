#pragma once

#include "core/model/building.h"

namespace dashpot {

/// A building from a few numbers: equal floors and heights, and stiffnesses scaled to a first period.
struct BuildingRecipe {
    enum class Stiffness {
        Uniform,      ///< The same in every story.
        StraightMode, ///< The first mode is a straight line: k_i = w² Σ(j ≥ i) m_j j.
        Ai            ///< Proportional to the Japanese design shear, Ai × weight carried, with Ai taken at `period`.
    };
    std::size_t stories = 10;
    double floorMass = 5e5;
    double storyHeight = 3.6;
    double period = 1;
    Stiffness stiffness = Stiffness::Ai;
    std::optional<double> yieldDriftRatio; ///< Every story yields at this drift ratio. Absent: elastic.
    double postYieldRatio = 0.05;          ///< Of stories that yield.
    /// Stories that yield are trilinear and follow the Takeda rule, with 3% damping on the tangent stiffness. They
    /// crack at a third of the yield force, and their secant stiffness at yield is 0.3 K1.
    bool concrete = false;
};

/// Throws InputError naming the field: "stories", "mass", "height", "period" or "yield_drift_ratio".
[[nodiscard]] Building generateBuilding(const BuildingRecipe& recipe);

/// Ai = 1 + (1/√α − α) 2T/(1 + 3T), where α is the share of the building's weight that the story carries.
[[nodiscard]] double aiFactor(double carriedShare, double period);

} // namespace dashpot
