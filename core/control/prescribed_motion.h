#pragma once

#include "core/control/constraints.h"

#include <Eigen/Core>

namespace dashpot::control {

/// A⁺ g(t): the least motion of the floors that meets the constraints.
///
/// The forces follow g'', so g is a cubic spline, level at both ends: a corner in it would ask for an impulse.
class PrescribedMotion {
public:
    PrescribedMotion(const Constraints& constraints, const Eigen::MatrixXd& pseudoInverse);

    /// From then on it holds still.
    [[nodiscard]] double duration() const { return m_duration; }
    /// Sets the three columns of `motion` to the displacement, the velocity and the acceleration.
    void at(double time, Eigen::MatrixX3d& motion) const;

private:
    struct Spline {
        Eigen::VectorXd floors; ///< Its row's column of A⁺.
        std::vector<double> values;
        std::vector<double> curvatures; ///< Per step².
    };
    std::vector<Spline> m_splines;
    double m_step;
    double m_duration = 0;
};

} // namespace dashpot::control
