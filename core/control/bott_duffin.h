#pragma once

#include "core/control/constraints.h"

#include <Eigen/Core>

namespace dashpot::control {

/// The Bott-Duffin inverse of K on the null space of A:  P (K P + I - P)^-1, with P the projector onto that space.
/// It turns a force f into the u with A u = 0 for which K u - f is a combination of the rows of A.
///
/// With an orthonormal basis Z of the null space, P = Z Z' and the inverse is Z (Z' K Z)^-1 Z'. It is kept in that
/// form: I - P then needs no scaling to K, and the work grows with the freedoms left, not with the floors.
class BottDuffinInverse {
public:
    /// The constraints must be valid.
    explicit BottDuffinInverse(const Constraints& constraints);

    /// A⁺
    [[nodiscard]] const Eigen::MatrixXd& pseudoInverse() const { return m_pseudoInverse; }

    /// K must be symmetric.
    void setMatrix(const Eigen::MatrixXd& k);
    /// Adds to K a spring across the stories `lowest` to `highest`.
    void addSpring(std::size_t lowest, std::size_t highest, double stiffness);

    /// Sets `motion` to the inverse times `force`. False where K is not positive definite on the null space.
    [[nodiscard]] bool apply(const Eigen::VectorXd& force, Eigen::VectorXd& motion);

private:
    Eigen::MatrixXd m_basis;
    Eigen::MatrixXd m_pseudoInverse;
    Eigen::MatrixXd m_reduced; ///< Z' K Z
    Eigen::MatrixXd m_factor;  ///< Its Cholesky factor.
    bool m_factored = false;
    Eigen::VectorXd m_work;
};

} // namespace dashpot::control
