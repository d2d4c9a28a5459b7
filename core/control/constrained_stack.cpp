#include "core/control/constrained_stack.h"

#include "core/analysis/linear/stack_model.h"

#include <utility>

namespace dashpot::control {

ConstrainedStack::ConstrainedStack(const Building& building, const std::vector<Damper>& dampers,
                                   const Constraints& constraints, double step, double ground)
    : m_dampers(dampers), m_springTangents(building.stories.size()), m_dashpotTangents(dampers.size()),
      m_damperForces(dampers.size()), m_inverse(constraints), m_prescribed(constraints, m_inverse.pseudoInverse()),
      m_newmark(step) {
    const auto floors = static_cast<Eigen::Index>(building.stories.size());
    const LinearModel model = linearModel(building);
    m_mass = model.mass.diagonal();
    m_damping = model.damping.size() > 0 ? model.damping : Eigen::MatrixXd::Zero(floors, floors);
    const std::vector<double> loss = pDeltaLoss(building);
    for (Eigen::Index i = 0; i < floors; ++i)
        m_springs.emplace_back(building.stories[i], loss[i]);
    for (const Damper& damper : dampers)
        m_dashpots.emplace_back(damper, step, m_mass(damper.story));

    m_imposed.resize(floors, 3);
    m_prescribed.at(0, m_imposed);
    m_motion = m_imposed;
    m_inherentForce.setZero(floors);
    m_unbalanced = m_mass.array() * (m_motion.col(2).array() + ground);
    m_inverse.setMatrix(model.mass);
    if (Eigen::VectorXd correction; m_inverse.apply(m_unbalanced, correction))
        m_motion.col(2) -= correction;
    m_unbalanced = m_mass.array() * (m_motion.col(2).array() + ground);
    m_inverse.setMatrix(m_newmark.dynamicStiffness(model.mass, m_damping));
}

void ConstrainedStack::setTangent(double& held, double tangent, std::size_t lowest, std::size_t highest) {
    if (tangent != held)
        m_inverse.addSpring(lowest, highest, tangent - std::exchange(held, tangent));
}

bool ConstrainedStack::evaluate(double ground) {
    const auto resist = [this](double force, std::size_t lowest, std::size_t highest) {
        m_unbalanced(highest) += force;
        if (lowest > 0)
            m_unbalanced(lowest - 1) -= force;
    };
    m_inherentForce.noalias() = m_damping * m_motion.col(1);
    m_unbalanced = m_mass.array() * (m_motion.col(2).array() + ground) + m_inherentForce.array();
    for (std::size_t i = 0; i < m_springs.size(); ++i) {
        const ForceAndTangent spring = m_springs[i].trial(across(m_motion.col(0), i, i));
        resist(spring.force, i, i);
        setTangent(m_springTangents[i], spring.tangent, i, i);
    }
    bool settled = true;
    for (std::size_t j = 0; j < m_dampers.size(); ++j) {
        const std::size_t lowest = m_dampers[j].lowestStory();
        const ForceAndTangent dashpot = m_dashpots[j].trial(across(m_motion.col(1), lowest, m_dampers[j].story));
        resist(m_damperForces[j] = dashpot.force, lowest, m_dampers[j].story);
        setTangent(m_dashpotTangents[j], m_newmark.velocityPerDisplacement() * dashpot.tangent, lowest,
                   m_dampers[j].story);
        settled = settled && m_dashpots[j].settled();
    }
    return settled;
}

bool ConstrainedStack::advance(double time, double ground) {
    m_motion -= m_imposed;
    m_newmark.predict(m_motion, detail::Newmark::Keep::Acceleration);
    m_prescribed.at(time, m_imposed);
    m_motion += m_imposed;

    using Trial = detail::Newmark::Trial;
    const auto size = [this] { return std::max(m_largestDisplacement, m_motion.col(0).lpNorm<Eigen::Infinity>()); };
    const auto tryMotion = [&](Eigen::VectorXd& correction) {
        const bool settled = evaluate(ground);
        if (!m_inverse.apply(m_unbalanced, correction) || !correction.allFinite())
            return Trial::Failed;
        return settled && correction.lpNorm<Eigen::Infinity>() <= 1e-12 * size() ? Trial::Balanced : Trial::Unbalanced;
    };
    if (!m_newmark.iterate(m_motion, tryMotion))
        return false;
    m_largestDisplacement = size();
    for (StorySpring& spring : m_springs)
        spring.commit();
    for (ViscousElement& dashpot : m_dashpots)
        dashpot.commit();
    return true;
}

} // namespace dashpot::control
