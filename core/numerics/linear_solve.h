#pragma once

#include <Eigen/Core>

#include <optional>

// Dense linear systems. A right-hand side may be a vector, and the answer can then be assigned to one.
namespace dashpot {

/// A X = B for a square A, by LU with partial pivoting. A singular A gives entries that are huge or not finite.
[[nodiscard]] Eigen::MatrixXd solveLinear(const Eigen::MatrixXd& a, const Eigen::MatrixXd& b);
[[nodiscard]] Eigen::MatrixXd inverse(const Eigen::MatrixXd& a);

/// The lower triangular L with L L' = A. Nothing where A is not positive definite.
[[nodiscard]] std::optional<Eigen::MatrixXd> choleskyFactor(const Eigen::MatrixXd& a);

/// A X = B for a symmetric A, by Cholesky. Nothing where A is not positive definite.
[[nodiscard]] std::optional<Eigen::MatrixXd> solvePositiveDefinite(const Eigen::MatrixXd& a, const Eigen::MatrixXd& b);

/// Orthonormal bases, one vector a column. A pivot under `tolerance` times the largest counts as zero.
[[nodiscard]] Eigen::MatrixXd columnSpace(const Eigen::MatrixXd& a, double tolerance = 1e-10);
[[nodiscard]] Eigen::MatrixXd nullSpace(const Eigen::MatrixXd& a, double tolerance = 1e-10);

} // namespace dashpot
