#pragma once

#include <Eigen/Core>

// Newmark's average-acceleration rule, for the models that the SIMD engine cannot take: plane frames, whose bars turn,
// and stacks under constraints. A motion has the columns displacement, velocity and acceleration.
namespace dashpot::detail {

class Newmark {
public:
    /// What the first trial of a step takes as unchanged. A freedom without mass has no acceleration worth keeping.
    enum class Keep { Acceleration, Velocity };
    enum class Trial { Balanced, Unbalanced, Failed };

    explicit Newmark(double step) : m_step(step) {}

    /// What inertia and damping add to the stiffness in the iteration's matrix.
    [[nodiscard]] Eigen::MatrixXd dynamicStiffness(const Eigen::MatrixXd& mass, const Eigen::MatrixXd& damping) const {
        return 4 / (m_step * m_step) * mass + velocityPerDisplacement() * damping;
    }
    [[nodiscard]] double velocityPerDisplacement() const { return 2 / m_step; }

    /// Moves to the first trial of the next step.
    void predict(Eigen::MatrixX3d& motion, Keep keep) const {
        motion.col(0) += m_step * motion.col(1);
        if (keep == Keep::Velocity) {
            motion.col(2) *= -1;
            return;
        }
        motion.col(0) += m_step * m_step / 2 * motion.col(2);
        motion.col(1) += m_step * motion.col(2);
    }

    /// `tryMotion(correction)` judges the motion as it stands, and sets what to take from its displacement. Returns
    /// whether equilibrium was found.
    template <typename TryMotion>
    [[nodiscard]] bool iterate(Eigen::MatrixX3d& motion, TryMotion tryMotion) {
        for (int iteration = 0; iteration < 100; ++iteration) {
            const Trial trial = tryMotion(m_correction);
            if (trial != Trial::Unbalanced)
                return trial == Trial::Balanced;
            if (!m_correction.allFinite())
                return false;
            motion.col(0) -= m_correction;
            motion.col(1) -= velocityPerDisplacement() * m_correction;
            motion.col(2) -= 4 / (m_step * m_step) * m_correction;
        }
        return false;
    }

private:
    double m_step;
    Eigen::VectorXd m_correction;
};

} // namespace dashpot::detail
