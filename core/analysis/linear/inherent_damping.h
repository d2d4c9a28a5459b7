#pragma once

#include "core/model/building.h"

namespace dashpot {

/// A building's inherent damping as  C = massFactor M + a dashpot in each story + matrix.
struct InherentDampingTerms {
    double massFactor = 0;             ///< 1/s. Rayleigh damping only.
    std::vector<double> storyDashpots; ///< N s/m, one a story; zeros for modal damping.
    std::vector<double> matrix;        ///< N s/m, floors × floors and symmetric. Empty but for modal damping above 0.
};

/// From the elastic frame alone: hysteretic dampers and P-delta do not enter. Throws InputError for a
/// building whose damping has no such form: compiledStructure() holds that of any building.
[[nodiscard]] InherentDampingTerms inherentDampingTerms(const Building& building);

/// C = mass M + stiffness K.
struct RayleighFactors {
    double mass = 0;
    double stiffness = 0;
};

/// The factors that give `ratio` at two circular frequencies, which may be equal.
[[nodiscard]] RayleighFactors rayleighFactors(double ratio, double omegaA, double omegaB);

} // namespace dashpot
