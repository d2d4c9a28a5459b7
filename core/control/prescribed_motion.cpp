#include "core/control/prescribed_motion.h"

namespace dashpot::control {
namespace {

std::vector<double> clampedSplineCurvatures(const std::vector<double>& values) {
    const std::size_t last = values.size() - 1;
    std::vector<double> diagonal(last + 1, 4);
    diagonal.front() = diagonal.back() = 2;
    std::vector<double> curvatures(last + 1);
    for (std::size_t k = 0; k <= last; ++k) {
        curvatures[k] = 6 * ((k < last ? values[k + 1] - values[k] : 0) - (k > 0 ? values[k] - values[k - 1] : 0));
        if (k > 0) {
            diagonal[k] -= 1 / diagonal[k - 1];
            curvatures[k] -= curvatures[k - 1] / diagonal[k - 1];
        }
    }
    for (std::size_t k = last + 1; k-- > 0;)
        curvatures[k] = (curvatures[k] - (k < last ? curvatures[k + 1] : 0)) / diagonal[k];
    return curvatures;
}

} // namespace

PrescribedMotion::PrescribedMotion(const Constraints& constraints, const Eigen::MatrixXd& pseudoInverse)
    : m_step(constraints.step) {
    for (std::size_t row = 0; row < constraints.rows.size(); ++row) {
        const std::vector<double>& values = constraints.rows[row].prescribed;
        if (values.size() < 2)
            continue;
        m_splines.push_back({pseudoInverse.col(row), values, clampedSplineCurvatures(values)});
        m_duration = std::max(m_duration, m_step * static_cast<double>(values.size() - 1));
    }
}

void PrescribedMotion::at(double time, Eigen::MatrixX3d& motion) const {
    motion.setZero();
    const double position = time / m_step;
    for (const Spline& spline : m_splines) {
        if (position >= static_cast<double>(spline.values.size() - 1)) {
            motion.col(0) += spline.values.back() * spline.floors;
            continue;
        }
        const auto k = static_cast<std::size_t>(position);
        const double x = position - static_cast<double>(k);
        const double curvature = spline.curvatures[k];
        const double change = spline.curvatures[k + 1] - curvature;
        const double slope = spline.values[k + 1] - spline.values[k] - curvature / 2 - change / 6;
        motion.col(0) += (spline.values[k] + x * (slope + x * (curvature / 2 + x * change / 6))) * spline.floors;
        motion.col(1) += (slope + x * (curvature + x * change / 2)) / m_step * spline.floors;
        motion.col(2) += (curvature + x * change) / (m_step * m_step) * spline.floors;
    }
}

} // namespace dashpot::control
