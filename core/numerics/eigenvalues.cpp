#include "core/numerics/eigenvalues.h"

#include "core/numerics/linear_solve.h"

#include <Eigen/Eigenvalues>

#include <stdexcept>
#include <vector>

namespace dashpot {
namespace {

using SymmetricSolver = Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd>;
using FreedomList = std::vector<Eigen::Index>;

int solverOptions(EigenParts parts) {
    return parts == EigenParts::Values ? Eigen::EigenvaluesOnly : Eigen::ComputeEigenvectors;
}

void requireConverged(Eigen::ComputationInfo info) {
    if (info != Eigen::Success)
        throw std::runtime_error("the eigenvalue iteration did not converge");
}

Eigenpairs pairsOf(const SymmetricSolver& solver, EigenParts parts) {
    requireConverged(solver.info());
    return {solver.eigenvalues(), parts == EigenParts::Values ? Eigen::MatrixXd() : solver.eigenvectors()};
}

Eigenpairs pairsWithDefiniteMass(const Eigen::MatrixXd& k, const Eigen::MatrixXd& m) {
    if (m.isDiagonal(0)) {
        const Eigen::VectorXd scale = m.diagonal().cwiseSqrt().cwiseInverse();
        Eigenpairs pairs = symmetricEigenpairs(scale.asDiagonal() * k * scale.asDiagonal());
        pairs.vectors = scale.asDiagonal() * pairs.vectors;
        return pairs;
    }
    const std::optional<Eigen::MatrixXd> factor = choleskyFactor(m);
    if (!factor)
        throw std::runtime_error("the mass matrix is not positive definite");
    const Eigen::MatrixXd scale = inverse(factor->transpose());
    const Eigen::MatrixXd scaleTransposed = scale.transpose();
    Eigenpairs pairs = symmetricEigenpairs(scaleTransposed * (k * scale).eval());
    pairs.vectors = scale * pairs.vectors;
    return pairs;
}

} // namespace

Eigenpairs symmetricEigenpairs(const Eigen::MatrixXd& a, EigenParts parts) {
    return pairsOf(SymmetricSolver(a, solverOptions(parts)), parts);
}

Eigenpairs tridiagonalEigenpairs(const Eigen::VectorXd& diagonal, const Eigen::VectorXd& offDiagonal,
                                 EigenParts parts) {
    // Eigen's test for a negligible entry assumes a matrix of size 1, and only its dense path scales for that.
    const double largest = diagonal.cwiseAbs().maxCoeff();
    const double size = largest > 0 ? largest : 1;
    SymmetricSolver solver;
    solver.computeFromTridiagonal(diagonal / size, offDiagonal / size, solverOptions(parts));
    Eigenpairs pairs = pairsOf(solver, parts);
    pairs.values *= size;
    return pairs;
}

Eigenpairs generalizedEigenpairs(const Eigen::MatrixXd& k, const Eigen::MatrixXd& m) {
    FreedomList heavy;
    FreedomList light;
    for (Eigen::Index i = 0; i < m.rows(); ++i)
        (m(i, i) != 0 ? heavy : light).push_back(i);
    if (heavy.empty())
        return {Eigen::VectorXd(), Eigen::MatrixXd(m.rows(), 0)};
    if (light.empty())
        return pairsWithDefiniteMass(k, m);

    const std::optional<Eigen::MatrixXd> follow = solvePositiveDefinite(k(light, light), -k(light, heavy));
    if (!follow)
        throw std::runtime_error("the stiffness of the massless degrees of freedom is not positive definite");
    const Eigen::MatrixXd coupling = k(heavy, light);
    Eigen::MatrixXd condensed = k(heavy, heavy);
    condensed.noalias() += coupling * *follow;
    const Eigenpairs pairs = pairsWithDefiniteMass(condensed, m(heavy, heavy));
    Eigen::MatrixXd vectors(m.rows(), pairs.values.size());
    vectors(heavy, Eigen::all) = pairs.vectors;
    vectors(light, Eigen::all) = (*follow * pairs.vectors).eval();
    return {pairs.values, vectors};
}

Eigen::VectorXcd eigenvalues(const Eigen::MatrixXd& a) {
    if (a.size() == 0)
        return {};
    const Eigen::EigenSolver<Eigen::MatrixXd> solver(a, false);
    requireConverged(solver.info());
    return solver.eigenvalues();
}

} // namespace dashpot
