#include "core/analysis/linear/dynamic_stiffness.h"

#include <algorithm>
#include <numeric>

namespace dashpot {
namespace {

Eigen::Index halfBandwidth(const Eigen::MatrixXd& matrix) {
    Eigen::Index width = 0;
    for (Eigen::Index j = 0; j < matrix.cols(); ++j)
        for (Eigen::Index i = j + width + 1; i < matrix.rows(); ++i)
            if (matrix(i, j) != 0)
                width = i - j;
    return width;
}

Eigen::MatrixXd lowerBand(const Eigen::MatrixXd& matrix, Eigen::Index width) {
    Eigen::MatrixXd band = Eigen::MatrixXd::Zero(width + 1, matrix.cols());
    for (Eigen::Index k = 0; k <= width; ++k)
        band.row(k).head(matrix.cols() - k) = matrix.diagonal(-k);
    return band;
}

} // namespace

DynamicStiffness::DynamicStiffness(const LinearModel& model, const std::vector<LinearDamper>& dampers)
    : m_order(model.eliminationOrder), m_load(-model.mass * model.influence) {
    if (m_order.empty()) {
        m_order.resize(m_load.size());
        std::iota(m_order.begin(), m_order.end(), 0);
    }
    const Eigen::MatrixXd mass = model.mass(m_order, m_order);
    const Eigen::MatrixXd damping = dampingMatrix(model, dampers)(m_order, m_order);
    const Eigen::MatrixXd stiffness = model.stiffness(m_order, m_order);
    const Eigen::Index width = std::max({halfBandwidth(mass), halfBandwidth(damping), halfBandwidth(stiffness)});
    m_mass = lowerBand(mass, width);
    m_damping = lowerBand(damping, width);
    m_stiffness = lowerBand(stiffness, width);
}

Eigen::VectorXcd DynamicStiffness::groundResponse(std::complex<double> s) const {
    return response(s, m_load.cast<std::complex<double>>());
}

Eigen::VectorXcd DynamicStiffness::response(std::complex<double> s, const Eigen::VectorXcd& load) const {
    using Complex = std::complex<double>;
    Eigen::MatrixXcd band = s * s * m_mass + s * m_damping + m_stiffness;
    const Eigen::Index count = load.size();
    Eigen::VectorXcd u(count);
    for (Eigen::Index j = 0; j < count; ++j)
        u[j] = load[m_order[j]];
    // L D L' of a complex symmetric matrix, with the forward substitution on the way.
    for (Eigen::Index j = 0; j < count; ++j) {
        const Eigen::Index below = std::min(band.rows(), count - j) - 1;
        const Complex reciprocal = std::conj(band(0, j)) / std::norm(band(0, j));
        for (Eigen::Index k = 1; k <= below; ++k) {
            if (band(k, j) == 0.0)
                continue;
            const Complex factor = band(k, j) * reciprocal;
            band.col(j + k).head(below - k + 1) -= factor * band.col(j).segment(k, below - k + 1);
            u[j + k] -= factor * u[j];
            band(k, j) = factor;
        }
        u[j] *= reciprocal;
    }
    for (Eigen::Index j = count - 1; j >= 0; --j)
        for (Eigen::Index k = 1; k < std::min(band.rows(), count - j); ++k)
            u[j] -= band(k, j) * u[j + k];
    Eigen::VectorXcd byFreedom(count);
    for (Eigen::Index j = 0; j < count; ++j)
        byFreedom[m_order[j]] = u[j];
    return byFreedom;
}

} // namespace dashpot
