#include "core/analysis/linear/stack_eigenproblem.h"

#include "core/model/error.h"
#include "core/model/text.h"

namespace dashpot {

Eigen::VectorXd floorMasses(const Building& building) {
    Eigen::VectorXd mass(building.stories.size());
    for (Eigen::Index i = 0; i < mass.size(); ++i)
        mass[i] = building.stories[i].mass;
    return mass;
}

Eigenpairs stackEigenpairs(const Building& building, const std::vector<double>& stiffness, EigenParts parts) {
    const Eigen::VectorXd scale = floorMasses(building).cwiseSqrt().cwiseInverse();
    const Eigen::Index count = scale.size();
    Eigen::VectorXd diagonal(count);
    Eigen::VectorXd offDiagonal(count - 1);
    for (Eigen::Index i = 0; i < count; ++i) {
        const double above = i + 1 < count ? stiffness[i + 1] : 0;
        diagonal[i] = (stiffness[i] + above) * scale[i] * scale[i];
        if (i + 1 < count)
            offDiagonal[i] = -above * scale[i] * scale[i + 1];
    }
    Eigenpairs pairs = tridiagonalEigenpairs(diagonal, offDiagonal, parts);
    if (!(pairs.values[0] > 1e-12 * pairs.values[count - 1])) {
        Eigen::Index stiffest = 0;
        diagonal.maxCoeff(&stiffest);
        throw InputError(
            sentence("story {}", stiffest + 1),
            sentence("the frequency of its floor is over a million times that of the building's first mode, which "
                     "cannot be computed reliably: check the masses and stiffnesses and their units"),
            "stiffness");
    }
    if (parts == EigenParts::ValuesAndVectors)
        pairs.vectors = scale.asDiagonal() * pairs.vectors;
    return pairs;
}

} // namespace dashpot
