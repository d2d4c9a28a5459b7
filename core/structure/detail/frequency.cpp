#include "core/structure/detail/builders.h"

#include "core/model/error.h"
#include "core/model/text.h"

#include <Eigen/SparseCholesky>

#include <cmath>
#include <utility>

namespace dashpot::detail {

// K - s M has as many negative pivots as there are eigenvalues below s, so bisection finds any one of them.
double circularFrequency(const Structure& structure, std::size_t mode) {
    const auto size = static_cast<Eigen::Index>(structure.freedoms.size());
    std::vector<Eigen::Triplet<double>> entries;
    for (std::size_t i = 0; i < structure.links.size(); ++i)
        for (const Gauge::Term& a : structure.links[i].deformation.terms)
            for (const Gauge::Term& b : structure.links[i].deformation.terms)
                entries.emplace_back(a.freedom, b.freedom, structure.initialStiffness(i) * a.weight * b.weight);
    Eigen::SparseMatrix<double> shifted(size, size);
    shifted.setFromTriplets(entries.begin(), entries.end());
    const Eigen::VectorXd diagonal = shifted.diagonal();
    Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors;
    factors.analyzePattern(shifted);
    const auto exceeds = [&](double shift, std::size_t count) {
        for (Eigen::Index i = 0; i < size; ++i)
            shifted.coeffRef(i, i) = diagonal[i] - shift * structure.freedoms[i].mass;
        factors.factorize(shifted);
        return factors.info() == Eigen::Success
                   ? std::optional(std::cmp_greater((factors.vectorD().array() < 0).count(), count))
                   : std::nullopt;
    };

    if (exceeds(0, 0).value_or(true)) {
        if (structure.pDelta)
            throw InputError("building", sentence("it buckles under gravity: the P-delta effect exceeds its stiffness"),
                             "p_delta");
        throw InputError(
            "building", sentence("its stiffnesses differ so widely that rounding errors would dominate the first mode"),
            "stiffness");
    }
    double low = 1e-40;
    double high = 1e40;
    while (high > low * (1 + 1e-14)) {
        const double middle = std::sqrt(low * high);
        std::optional<bool> above = exceeds(middle, mode);
        for (double nudge = 1e-15; !above && nudge < 1; nudge *= 4) // A pivot was exactly 0.
            above = exceeds(middle * (1 + nudge), mode);
        (above.value_or(true) ? high : low) = middle;
    }
    return std::sqrt(high);
}

} // namespace dashpot::detail
