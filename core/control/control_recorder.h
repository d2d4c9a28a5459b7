#pragma once

#include "core/control/constrained_stack.h"
#include "core/control/controlled_history.h"

namespace dashpot::control {

/// Follows a constrained stack from step to step, and keeps its peaks, energies and histories.
class ControlRecorder {
public:
    /// Histories take every `stride`-th step; 0 keeps none. The arguments must outlive it.
    ControlRecorder(const Building& building, const std::vector<Damper>& dampers, const ConstrainedStack& stack,
                    double step, std::size_t stride);

    /// Call it at t = 0 and after each step.
    void record(double ground);
    [[nodiscard]] bool collapsed() const { return m_result.response.collapsed; }
    [[nodiscard]] ControlledHistory finish();

private:
    void addWork(double ground);
    void raisePeaks(double ground);
    void updateStoredEnergy();
    void sample(double ground);

    const Building& m_building;
    const std::vector<Damper>& m_dampers;
    const ConstrainedStack& m_stack;
    double m_step;
    std::size_t m_stride;
    std::size_t m_count = 0;
    ControlledHistory m_result;
    std::vector<double> m_storyDamperForce;
    double m_baseShear = 0;
    double m_damperWork = 0;

    // At the step before
    double m_ground = 0;
    Eigen::VectorXd m_moved;
    Eigen::VectorXd m_displacement;
    Eigen::VectorXd m_inherentForce;
    Eigen::VectorXd m_controlForce;
    std::vector<double> m_damperForces;
};

} // namespace dashpot::control
