#pragma once

#include "core/analysis/linear/linear_model.h"

#include <complex>

namespace dashpot {

/// Solves  (s² M + s C + K) U = -M r:  the response to the ground acceleration exp(s t). s = i omega is a harmonic one.
///
/// It works within the matrices' band and does not pivot, which is safe with damping or with Re(s) > 0.
class DynamicStiffness {
public:
    DynamicStiffness(const LinearModel& model, const std::vector<LinearDamper>& dampers);

    [[nodiscard]] Eigen::VectorXcd groundResponse(std::complex<double> s) const;
    /// The same with any forces in place of -M r.
    [[nodiscard]] Eigen::VectorXcd response(std::complex<double> s, const Eigen::VectorXcd& load) const;

private:
    std::vector<Eigen::Index> m_order; ///< Of elimination.
    // The lower bands, in that order: entry (i, j) of the matrix is at (i - j, j).
    Eigen::MatrixXd m_mass;
    Eigen::MatrixXd m_damping;
    Eigen::MatrixXd m_stiffness;
    Eigen::VectorXd m_load;
};

} // namespace dashpot
