#pragma once

#include <Eigen/Core>

// Eigenproblems. Each throws std::runtime_error where the iteration fails, which takes entries that are not finite.
namespace dashpot {

struct Eigenpairs {
    Eigen::VectorXd values;  ///< Rising.
    Eigen::MatrixXd vectors; ///< One a column. Empty where only the values were asked for.
};

enum class EigenParts { Values, ValuesAndVectors };

/// A x = value x for a symmetric A. The vectors are orthonormal.
[[nodiscard]] Eigenpairs symmetricEigenpairs(const Eigen::MatrixXd& a, EigenParts parts = EigenParts::ValuesAndVectors);

/// The same for a tridiagonal A, whose `offDiagonal` has one entry fewer.
[[nodiscard]] Eigenpairs tridiagonalEigenpairs(const Eigen::VectorXd& diagonal, const Eigen::VectorXd& offDiagonal,
                                               EigenParts parts = EigenParts::ValuesAndVectors);

/// K x = value M x for symmetric K and M, with x' M x = 1.
///
/// Freedoms with a zero on M's diagonal are condensed, so there is one pair for each freedom with mass; the vectors
/// cover all freedoms. M must be positive definite on the freedoms with mass, and K on those without.
[[nodiscard]] Eigenpairs generalizedEigenpairs(const Eigen::MatrixXd& k, const Eigen::MatrixXd& m);

/// Of any real square matrix, in no order. Complex values come in conjugate pairs.
[[nodiscard]] Eigen::VectorXcd eigenvalues(const Eigen::MatrixXd& a);

} // namespace dashpot
