#include "core/numerics/linear_solve.h"

#include <Eigen/Cholesky>
#include <Eigen/LU>
#include <Eigen/QR>

namespace dashpot {
namespace {

struct OrthogonalSplit {
    Eigen::MatrixXd basis; ///< Its first `rank` columns span the matrix's columns.
    Eigen::Index rank = 0;
};

OrthogonalSplit splitByColumns(const Eigen::MatrixXd& a, double tolerance, bool withComplement) {
    if (a.size() == 0)
        return {Eigen::MatrixXd::Identity(a.rows(), a.rows()), 0};
    Eigen::ColPivHouseholderQR<Eigen::MatrixXd> qr(a);
    qr.setThreshold(tolerance);
    Eigen::MatrixXd basis = Eigen::MatrixXd::Identity(a.rows(), withComplement ? a.rows() : qr.rank());
    basis.applyOnTheLeft(qr.householderQ());
    return {basis, qr.rank()};
}

} // namespace

Eigen::MatrixXd solveLinear(const Eigen::MatrixXd& a, const Eigen::MatrixXd& b) {
    return a.partialPivLu().solve(b);
}

Eigen::MatrixXd inverse(const Eigen::MatrixXd& a) {
    return solveLinear(a, Eigen::MatrixXd::Identity(a.rows(), a.rows()));
}

std::optional<Eigen::MatrixXd> choleskyFactor(const Eigen::MatrixXd& a) {
    const Eigen::LLT<Eigen::MatrixXd> factors(a);
    if (factors.info() != Eigen::Success || !a.allFinite())
        return std::nullopt;
    return Eigen::MatrixXd(factors.matrixL());
}

std::optional<Eigen::MatrixXd> solvePositiveDefinite(const Eigen::MatrixXd& a, const Eigen::MatrixXd& b) {
    const Eigen::LLT<Eigen::MatrixXd> factors(a);
    if (factors.info() != Eigen::Success || !a.allFinite())
        return std::nullopt;
    return Eigen::MatrixXd(factors.solve(b));
}

Eigen::MatrixXd columnSpace(const Eigen::MatrixXd& a, double tolerance) {
    const OrthogonalSplit split = splitByColumns(a, tolerance, false);
    return split.basis.leftCols(split.rank);
}

Eigen::MatrixXd nullSpace(const Eigen::MatrixXd& a, double tolerance) {
    const OrthogonalSplit split = splitByColumns(a.transpose(), tolerance, true);
    return split.basis.rightCols(a.cols() - split.rank);
}

} // namespace dashpot
