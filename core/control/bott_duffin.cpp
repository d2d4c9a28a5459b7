#include "core/control/bott_duffin.h"

#include "core/numerics/linear_solve.h"
#include "core/numerics/vectors.h"

namespace dashpot::control {

BottDuffinInverse::BottDuffinInverse(const Constraints& constraints) {
    const auto rows = static_cast<Eigen::Index>(constraints.rows.size());
    const auto floors = static_cast<Eigen::Index>(constraints.rows.front().coefficients.size());
    Eigen::MatrixXd square(floors, floors);
    Eigen::MatrixXd scales = Eigen::MatrixXd::Zero(floors, rows);
    for (Eigen::Index row = 0; row < rows; ++row) {
        const Eigen::VectorXd coefficients = toEigen(constraints.rows[row].coefficients);
        scales(row, row) = 1 / coefficients.stableNorm();
        square.row(row) = scales(row, row) * coefficients;
    }
    m_basis = nullSpace(square.topRows(rows), 0);
    square.bottomRows(floors - rows) = m_basis.transpose();
    m_pseudoInverse = solveLinear(square, scales);
    m_work.resize(m_basis.cols());
}

void BottDuffinInverse::setMatrix(const Eigen::MatrixXd& k) {
    m_reduced.resize(m_basis.cols(), m_basis.cols());
    for (Eigen::Index j = 0; j < m_basis.cols(); ++j)
        m_reduced.col(j) = m_basis.transpose() * (k * m_basis.col(j));
    m_factored = false;
}

void BottDuffinInverse::addSpring(std::size_t lowest, std::size_t highest, double stiffness) {
    m_work = m_basis.row(highest);
    if (lowest > 0)
        m_work -= m_basis.row(lowest - 1).transpose();
    for (Eigen::Index j = 0; j < m_work.size(); ++j)
        m_reduced.col(j) += (stiffness * m_work(j)) * m_work;
    m_factored = false;
}

bool BottDuffinInverse::apply(const Eigen::VectorXd& force, Eigen::VectorXd& motion) {
    if (!m_factored) {
        auto factor = choleskyFactor(m_reduced);
        if (!factor)
            return false;
        m_factor = std::move(*factor);
        m_factored = true;
    }
    m_work.noalias() = m_basis.transpose().lazyProduct(force);
    m_factor.triangularView<Eigen::Lower>().solveInPlace(m_work);
    m_factor.transpose().triangularView<Eigen::Upper>().solveInPlace(m_work);
    motion.noalias() = m_basis.lazyProduct(m_work);
    return true;
}

} // namespace dashpot::control
