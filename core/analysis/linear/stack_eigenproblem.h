#pragma once

#include "core/model/building.h"
#include "core/numerics/eigenvalues.h"

namespace dashpot {

[[nodiscard]] Eigen::VectorXd floorMasses(const Building& building);

/// omega² and the mass-normalised shapes of the building's floors on these story springs. Throws InputError where the
/// springs and masses differ so widely that rounding would spoil the first mode.
[[nodiscard]] Eigenpairs stackEigenpairs(const Building& building, const std::vector<double>& stiffness,
                                         EigenParts parts);

} // namespace dashpot
