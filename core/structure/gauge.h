#pragma once

#include <Eigen/Core>

#include <vector>

namespace dashpot {

/// A weighted sum of freedoms, b' u: a damper's stroke, a drift, or one displacement.
struct Gauge {
    struct Term {
        Eigen::Index freedom = 0;
        double weight = 1;
    };
    std::vector<Term> terms;
};

/// b' u, for real or complex displacements.
template <typename Vector>
[[nodiscard]] typename Vector::Scalar reading(const Gauge& gauge, const Vector& u) {
    typename Vector::Scalar sum = 0;
    for (const Gauge::Term& term : gauge.terms)
        sum += term.weight * u[term.freedom];
    return sum;
}

/// Adds factor × b b' to a matrix over the freedoms: a spring to K, or a dashpot to C.
void addOuterProduct(Eigen::MatrixXd& matrix, const Gauge& gauge, double factor);

/// a + factor × b, with each freedom once and no term of weight 0.
[[nodiscard]] Gauge combined(Gauge a, const Gauge& b, double factor);

} // namespace dashpot
