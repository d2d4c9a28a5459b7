#pragma once

#include "core/analysis/history/detail/newmark.h"
#include "core/analysis/history/elements.h"
#include "core/control/bott_duffin.h"
#include "core/control/prescribed_motion.h"

namespace dashpot::control {

/// The state of a constrained stack, stepped by Newmark's average-acceleration rule.
///
/// The motion is A⁺ g(t) plus a part in the null space of A, and only that part is integrated. So the velocity and the
/// acceleration meet the constraints as exactly as the displacement does, and the forces do not ring.
class ConstrainedStack {
public:
    /// At rest at t = 0, where the ground's acceleration is `ground`.
    ConstrainedStack(const Building& building, const std::vector<Damper>& dampers, const Constraints& constraints,
                     double step, double ground);

    /// Moves to the end of the next step. False where the iteration does not settle; a shorter step will.
    [[nodiscard]] bool advance(double time, double ground);

    [[nodiscard]] double prescribedDuration() const { return m_prescribed.duration(); }
    [[nodiscard]] const Eigen::VectorXd& mass() const { return m_mass; }
    /// Columns of displacement, velocity and acceleration, relative to the ground.
    [[nodiscard]] const Eigen::MatrixX3d& motion() const { return m_motion; }
    [[nodiscard]] const StorySpring& spring(std::size_t story) const { return m_springs[story]; }
    [[nodiscard]] const std::vector<double>& damperForces() const { return m_damperForces; }
    [[nodiscard]] const Eigen::VectorXd& inherentForce() const { return m_inherentForce; }
    /// What the floors lack for equilibrium, which is what the actuators supply.
    [[nodiscard]] const Eigen::VectorXd& controlForce() const { return m_unbalanced; }

private:
    /// Sets the forces for the present motion, and brings the inverse up to the tangents. False while a viscous
    /// damper is off its curve.
    bool evaluate(double ground);
    void setTangent(double& held, double tangent, std::size_t lowest, std::size_t highest);

    std::vector<Damper> m_dampers;
    std::vector<StorySpring> m_springs;
    std::vector<ViscousElement> m_dashpots;
    std::vector<double> m_springTangents;
    std::vector<double> m_dashpotTangents;
    std::vector<double> m_damperForces;
    Eigen::VectorXd m_mass;
    Eigen::MatrixXd m_damping;
    BottDuffinInverse m_inverse;
    PrescribedMotion m_prescribed;
    detail::Newmark m_newmark;
    double m_largestDisplacement = 0;
    Eigen::MatrixX3d m_motion;
    Eigen::MatrixX3d m_imposed;
    Eigen::VectorXd m_inherentForce;
    Eigen::VectorXd m_unbalanced;
};

/// The difference of a floor quantity across the stories `lowest` to `highest`.
template <typename Floors>
[[nodiscard]] double across(const Floors& floors, std::size_t lowest, std::size_t highest) {
    return floors(highest) - (lowest > 0 ? floors(lowest - 1) : 0);
}

} // namespace dashpot::control
