// Peaks, energies and histories of the lanes. Part of lanes.cpp.
#if defined(DASHPOT_RECORDER_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef DASHPOT_RECORDER_INL_H
#undef DASHPOT_RECORDER_INL_H
#else
#define DASHPOT_RECORDER_INL_H
#endif

#include "core/analysis/history/engine/general_step-inl.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::engine::HWY_NAMESPACE {

/// Where a story comes to rest when its force is taken off. No slope is steeper than the initial one, so steps along
/// that never pass the point.
inline Real restingDrift(const StackStory& story, const SpringState<Real>& last) {
    SpringState<Real> springs = last;
    const SpringLaw& law = story.spring;
    for (int i = 0; i < 500; ++i) {
        const Real target = NegMulAdd(springs.force(law), real(1 / law.initialStiffness), springs.drift);
        const Real increment = clampSize(target, real(story.collapseDrift)) - springs.drift;
        const LaneMask moving = Abs(increment) > real(1e-10);
        springs.move(law, IfThenElseZero(moving, increment));
        if (none<Real>(moving))
            break;
    }
    return springs.drift;
}

/// Records all but the peak drifts, which the step itself keeps.
class Recorder {
public:
    /// `general` is null for the plain step.
    Recorder(LaneState& state, GeneralStep* general)
        : m_roof(real(0)), m_roofAdvance(m_roof), m_baseShear(m_roof), m_input(m_roof), m_lastInput(m_roof),
          m_floorLoss(m_roof), m_lastFloorLoss(m_roof), m_state(state), m_general(general) {}

    /// Call after each step.
    HWY_INLINE void observe(const StepLoad& load) {
        const StoryLanes* const stories = m_state.stories.data();
        const StackStory* const shared = m_state.stack.stories.data();
        StoryRecord* const records = m_state.records.data();
        const Real perStepSquared = m_state.perStepSquared;
        const std::size_t top = m_state.stories.size() - 1;
        Real displacement = m_roof = m_roof + m_roofAdvance;
        m_roofAdvance = stories[top].advance;
        Real shear = real(0);
        Real momentum = real(0);
        Real massRateSquares = real(0);
        Real rate = m_state.floorRate(top);
        for (std::size_t i = top + 1; i-- > 0;) {
            StoryRecord& record = records[i];
            const Real mass = real(shared[i].mass);
            const Real acceleration = MulAdd(stories[i].change, perStepSquared, load.ground);
            shear = NegMulAdd(mass, acceleration, load.floors ? shear + load.floors[i] : shear);
            momentum = MulAdd(mass, rate, momentum);
            massRateSquares = MulAdd(mass * rate, rate, massRateSquares);
            const Real rateBelow =
                i == 0 ? real(0) : NegMulAdd(real(0.5), stories[i - 1].change, stories[i - 1].advance);
            const Real storyRate = rate - rateBelow;
            record.rateSquares = MulAdd(storyRate, storyRate, record.rateSquares);
            raisePeak(record.peakRate, storyRate);
            raisePeak(record.peakDisplacement, displacement);
            raisePeak(record.peakAcceleration, acceleration);
            raisePeak(record.peakShear, shear);
            displacement = displacement - stories[i].drift;
            rate = rateBelow;
        }
        m_baseShear = shear;
        m_lastInput = Neg(momentum * load.ground);
        m_lastFloorLoss = m_state.massDamping * massRateSquares;
        if (m_general)
            observeGeneral(load);
        m_input = m_input + m_lastInput;
        m_floorLoss = m_floorLoss + m_lastFloorLoss;
    }

    /// Adds the step just observed to one lane's histories.
    void sample(std::size_t index, double groundAcceleration, const StepLoad& load, Histories& histories) const {
        histories.groundAcceleration.push_back(groundAcceleration);
        histories.baseShear.push_back(lane(m_baseShear, index));
        histories.energy.push_back(energy(index));
        double displacement = 0;
        for (std::size_t i = 0; i < m_state.stories.size(); ++i) {
            const SpringLaw& law = m_state.stack.stories[i].spring;
            const SpringState<Real> springs = m_state.springs(i);
            const Real acceleration = MulAdd(m_state.stories[i].change, m_state.perStepSquared, load.ground);
            histories.displacement[i].push_back(displacement += lane(springs.drift, index));
            histories.drift[i].push_back(lane(springs.drift, index));
            histories.velocity[i].push_back(lane(m_state.floorRate(i) * m_state.perStep, index));
            histories.acceleration[i].push_back(lane(acceleration, index));
            histories.frameForce[i].push_back(lane(springs.frameForce(law), index));
            histories.hystereticDamperForce[i].push_back(lane(hystereticDamperForce(law, springs.rich), index));
            histories.damperForce[i].push_back(lane(damperForce(i), index));
        }
    }

    void report(std::size_t index, const std::vector<Damper>& dampers, HistoryResult& result) const {
        Envelope& peaks = result.peaks;
        for (std::size_t i = 0; i < m_state.stories.size(); ++i) {
            const StoryRecord& record = m_state.records[i];
            peaks.displacement.push_back(lane(record.peakDisplacement, index));
            peaks.acceleration.push_back(lane(record.peakAcceleration, index));
            peaks.shear.push_back(lane(record.peakShear, index));
            peaks.damperForce.push_back(lane(peakDamperForce(i), index));
            result.residualDrift.push_back(lane(restingDrift(m_state.stack.stories[i], m_state.springs(i)), index));
        }
        for (std::size_t i = 0; i < dampers.size(); ++i)
            result.dampers.push_back(damperPeaks(index, i, dampers[i]));
        result.energy = energy(index);
    }

    [[nodiscard]] Real peakDamperForce(std::size_t i) const {
        const StoryRecord& record = m_state.records[i];
        return m_general ? record.peakDamperForce : record.addedC * record.peakRate * m_state.perStep;
    }

private:
    void observeGeneral(const StepLoad& load) {
        const LaneArray<Real>& modalForce = m_general->modalForce();
        for (std::size_t i = 0; i < m_state.stories.size(); ++i) {
            m_state.records[i].deviceForce = real(0);
            if (load.floors)
                m_lastInput = MulAdd(load.floors[i], m_state.floorRate(i), m_lastInput);
            if (!modalForce.empty())
                m_lastFloorLoss = MulAdd(modalForce[i], m_state.floorRate(i), m_lastFloorLoss);
        }
        for (Device& device : m_general->devices()) {
            device.work = MulAdd(device.force, device.rate, device.work);
            raisePeak(device.peakRate, device.rate);
            raisePeak(device.peakStroke, NegMulAdd(device.force, device.law.braceFlexibility, device.extension));
            for (std::size_t i = device.slot.lowest; i <= device.slot.top; ++i)
                m_state.records[i].deviceForce = m_state.records[i].deviceForce + device.force;
        }
        for (std::size_t i = 0; i < m_state.stories.size(); ++i)
            raisePeak(m_state.records[i].peakDamperForce, damperForce(i));
    }

    [[nodiscard]] HWY_INLINE Real damperForce(std::size_t i) const {
        const StoryRecord& record = m_state.records[i];
        return MulAdd(record.addedC * m_state.perStep, m_state.storyRate(i), record.deviceForce);
    }

    [[nodiscard]] DamperPeaks damperPeaks(std::size_t index, std::size_t which, const Damper& damper) const {
        if (isDevice(damper)) {
            const Device& device = m_general->devices()[m_general->slots().slotOf[index][which]];
            return {lane(device.peakForce, index), lane(device.peakRate, index), lane(device.peakStroke, index)};
        }
        if (damper.lowestStory() != damper.story)
            return {}; // Its c is 0.
        const double velocity = lane(m_state.records[damper.story].peakRate * m_state.perStep, index);
        return {damper.c * velocity, velocity, lane(m_state.stories[damper.story].peakDrift, index)};
    }

    /// Work is summed by the trapezoidal rule, so half of this step's lies in the future.
    [[nodiscard]] Energy energy(std::size_t index) const {
        const double step = lane(m_state.step, index);
        Energy sum;
        sum.input = lane(m_input, index) - lane(m_lastInput, index) / 2;
        sum.inherent = lane(m_floorLoss, index) - lane(m_lastFloorLoss, index) / 2;
        for (std::size_t i = 0; i < m_state.stories.size(); ++i) {
            const StackStory& story = m_state.stack.stories[i];
            const SpringState<Real> springs = m_state.springs(i);
            const double after = lane(m_state.stories[i].advance, index);
            const double before = after - lane(m_state.stories[i].change, index);
            const double rate = lane(m_state.storyRate(i), index);
            const double lossPerC = (lane(m_state.records[i].rateSquares, index) - rate * rate / 2) / step;
            sum.kinetic += story.mass * (before * before + after * after) / (4 * step * step);
            sum.strain += lane(springs.strainEnergy(story.spring), index);
            sum.inherent += story.inherent * lossPerC;
            sum.viscous += lane(m_state.records[i].addedC, index) * lossPerC;
            sum.hysteretic += lane(springs.dissipatedEnergy(story.spring), index);
            sum.hystereticDampers += lane(springs.rich.damperDissipation, index);
        }
        if (!m_general)
            return sum;
        for (const Device& device : m_general->devices()) {
            const double force = lane(device.force, index);
            sum.viscous += step * (lane(device.work, index) - force * lane(device.rate, index) / 2);
            sum.strain += force * force * lane(device.law.braceFlexibility, index) / 2;
        }
        return sum;
    }

    Real m_roof; ///< Displacement.
    Real m_roofAdvance;
    Real m_baseShear;
    Real m_input; ///< Work summed over the steps, and that of the last step.
    Real m_lastInput;
    Real m_floorLoss; ///< Likewise, of inherent damping that acts on the floors and not in the stories.
    Real m_lastFloorLoss;
    LaneState& m_state;
    GeneralStep* m_general;
};

} // namespace dashpot::engine::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
