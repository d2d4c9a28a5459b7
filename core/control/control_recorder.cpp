#include "core/control/control_recorder.h"

#include "core/laws/backbone.h"
namespace dashpot::control {
namespace {

void raiseTo(double& peak, double value) {
    peak = std::max(peak, std::abs(value));
}

} // namespace

ControlRecorder::ControlRecorder(const Building& building, const std::vector<Damper>& dampers,
                                 const ConstrainedStack& stack, double step, std::size_t stride)
    : m_building(building), m_dampers(dampers), m_stack(stack), m_step(step), m_stride(stride),
      m_storyDamperForce(building.stories.size()), m_displacement(stack.motion().col(0)),
      m_inherentForce(stack.inherentForce()), m_controlForce(stack.controlForce()), m_damperForces(dampers.size()) {
    const std::vector<double> zeros(building.stories.size());
    m_result.response.peaks = {zeros, zeros, zeros, zeros, zeros, zeros};
    m_result.response.step = step;
    m_result.actuators = {zeros, zeros, zeros, zeros};
    if (stride == 0)
        return;
    const Histories::ByStory empty(zeros.size());
    m_result.response.histories = {
        step * static_cast<double>(stride), {}, {}, empty, empty, empty, empty, empty, empty, empty};
    m_result.force = empty;
}

void ControlRecorder::record(double ground) {
    addWork(ground);
    raisePeaks(ground);
    if (m_stride > 0 && m_count % m_stride == 0)
        sample(ground);
    m_result.response.duration = m_step * static_cast<double>(m_count++);
}

void ControlRecorder::addWork(double ground) {
    m_moved = m_stack.motion().col(0) - m_displacement;
    Energy& energy = m_result.response.energy;
    energy.input -= (ground + m_ground) / 2 * m_stack.mass().dot(m_moved);
    energy.inherent += (m_stack.inherentForce() + m_inherentForce).dot(m_moved) / 2;
    for (Eigen::Index i = 0; i < m_moved.size(); ++i) {
        const double work = (m_stack.controlForce()(i) + m_controlForce(i)) / 2 * m_moved(i);
        energy.input += work;
        m_result.work += work;
        m_result.actuators.energy[i] += std::max(work, 0.0);
    }
    for (std::size_t j = 0; j < m_dampers.size(); ++j)
        m_damperWork += (m_stack.damperForces()[j] + m_damperForces[j]) / 2 *
                        across(m_moved, m_dampers[j].lowestStory(), m_dampers[j].story);
    m_ground = ground;
    m_displacement = m_stack.motion().col(0);
    m_inherentForce = m_stack.inherentForce();
    m_controlForce = m_stack.controlForce();
    m_damperForces = m_stack.damperForces();
}

void ControlRecorder::raisePeaks(double ground) {
    std::fill(m_storyDamperForce.begin(), m_storyDamperForce.end(), 0);
    for (std::size_t j = 0; j < m_dampers.size(); ++j)
        for (std::size_t i = m_dampers[j].lowestStory(); i <= m_dampers[j].story; ++i)
            m_storyDamperForce[i] += m_damperForces[j];

    const Eigen::MatrixX3d& motion = m_stack.motion();
    Envelope& peaks = m_result.response.peaks;
    ActuatorDemand& actuators = m_result.actuators;
    double shear = 0;
    double pushed = 0;
    for (std::size_t i = m_building.stories.size(); i-- > 0;) {
        const double drift = across(motion.col(0), i, i);
        const double acceleration = motion(i, 2) + ground;
        shear += m_controlForce(i) - m_stack.mass()(i) * acceleration;
        pushed += m_controlForce(i);
        raiseTo(peaks.displacement[i], motion(i, 0));
        raiseTo(peaks.drift[i], drift);
        raiseTo(peaks.acceleration[i], acceleration);
        raiseTo(peaks.shear[i], shear);
        raiseTo(peaks.damperForce[i], m_storyDamperForce[i]);
        raiseTo(actuators.force[i], m_controlForce(i));
        raiseTo(actuators.storyForce[i], pushed);
        actuators.power[i] = std::max(actuators.power[i], m_controlForce(i) * motion(i, 1));
        if (m_building.pDelta && std::abs(drift) > collapseDriftRatio * m_building.stories[i].height)
            m_result.response.collapsed = true;
    }
    m_baseShear = shear;
}

void ControlRecorder::updateStoredEnergy() {
    Energy& energy = m_result.response.energy;
    energy.kinetic = m_stack.mass().dot(m_stack.motion().col(1).cwiseAbs2()) / 2;
    energy.strain = 0;
    for (std::size_t j = 0; j < m_dampers.size(); ++j)
        if (m_dampers[j].braceStiffness)
            energy.strain += m_damperForces[j] * m_damperForces[j] / (2 * *m_dampers[j].braceStiffness);
    energy.viscous = m_damperWork - energy.strain;
    energy.hysteretic = energy.hystereticDampers = 0;
    for (std::size_t i = 0; i < m_building.stories.size(); ++i) {
        energy.strain += m_stack.spring(i).strainEnergy();
        energy.hysteretic += m_stack.spring(i).dissipatedEnergy();
        energy.hystereticDampers += m_stack.spring(i).hystereticDamperDissipation();
    }
}

void ControlRecorder::sample(double ground) {
    updateStoredEnergy();
    Histories& histories = *m_result.response.histories;
    histories.groundAcceleration.push_back(ground);
    histories.baseShear.push_back(m_baseShear);
    histories.energy.push_back(m_result.response.energy);
    const Eigen::MatrixX3d& motion = m_stack.motion();
    for (std::size_t i = 0; i < m_building.stories.size(); ++i) {
        histories.displacement[i].push_back(motion(i, 0));
        histories.drift[i].push_back(across(motion.col(0), i, i));
        histories.velocity[i].push_back(motion(i, 1));
        histories.acceleration[i].push_back(motion(i, 2) + ground);
        histories.frameForce[i].push_back(m_stack.spring(i).frameForce());
        histories.hystereticDamperForce[i].push_back(m_stack.spring(i).hystereticDamperForce());
        histories.damperForce[i].push_back(m_storyDamperForce[i]);
        m_result.force[i].push_back(m_controlForce(i));
    }
}

ControlledHistory ControlRecorder::finish() {
    updateStoredEnergy();
    Envelope& peaks = m_result.response.peaks;
    for (std::size_t i = 0; i < m_building.stories.size(); ++i)
        if (const Story& story = m_building.stories[i]; story.yieldForce)
            peaks.ductility[i] = peaks.drift[i] / backboneOf(lawOf(story)).yieldDrift;
    return std::move(m_result);
}

} // namespace dashpot::control
