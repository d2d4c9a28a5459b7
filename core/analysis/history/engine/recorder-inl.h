// Peaks and energies of a plain chain. Part of lanes.cpp.
#if defined(DASHPOT_RECORDER_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef DASHPOT_RECORDER_INL_H
#undef DASHPOT_RECORDER_INL_H
#else
#define DASHPOT_RECORDER_INL_H
#endif

#include "core/analysis/history/engine/plain_step-inl.h"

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
    explicit Recorder(LaneState& state)
        : m_roof(real(0)), m_roofAdvance(m_roof), m_input(m_roof), m_lastInput(m_roof), m_floorLoss(m_roof),
          m_lastFloorLoss(m_roof), m_state(state) {}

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
            shear = NegMulAdd(mass, acceleration, shear);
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
        m_lastInput = Neg(momentum * load.ground);
        m_lastFloorLoss = m_state.massDamping * massRateSquares;
        m_input = m_input + m_lastInput;
        m_floorLoss = m_floorLoss + m_lastFloorLoss;
    }

    void report(std::size_t index, const std::vector<Damper>& dampers, HistoryResult& result) const {
        Envelope& peaks = result.peaks;
        for (std::size_t i = 0; i < m_state.stories.size(); ++i) {
            const StoryRecord& record = m_state.records[i];
            peaks.displacement.push_back(lane(record.peakDisplacement, index));
            peaks.acceleration.push_back(lane(record.peakAcceleration, index));
            peaks.shear.push_back(lane(record.peakShear, index));
            peaks.damperForce.push_back(lane(peakDamperForce(i), index));
            const StackStory& story = m_state.stack.stories[i];
            const SpringState<Real> springs = m_state.springs(i);
            peaks.residualDrift.push_back(
                std::abs(result.residualDrift.emplace_back(lane(restingDrift(story, springs), index))));
            const double frameLoss =
                lane(springs.dissipatedEnergy(story.spring) - springs.rich.damperDissipation, index);
            peaks.cumulativeDuctility.push_back(std::max(0.0, frameLoss) / (story.yieldForce * story.yieldDrift));
        }
        for (const Damper& damper : dampers)
            result.dampers.push_back(damperPeaks(index, damper));
        result.energy = energy(index);
    }

    [[nodiscard]] Real peakDamperForce(std::size_t i) const {
        const StoryRecord& record = m_state.records[i];
        return record.addedC * record.peakRate * m_state.perStep;
    }

private:
    /// What a dashpot of 1 N s/m in the story would have dissipated.
    [[nodiscard]] double lossPerC(std::size_t index, std::size_t i) const {
        const double rate = lane(m_state.storyRate(i), index);
        return (lane(m_state.records[i].rateSquares, index) - rate * rate / 2) / lane(m_state.step, index);
    }

    [[nodiscard]] DamperPeaks damperPeaks(std::size_t index, const Damper& damper) const {
        if (damper.lowestStory() != damper.story)
            return {}; // Its c is 0.
        const double velocity = lane(m_state.records[damper.story].peakRate * m_state.perStep, index);
        return {damper.c * velocity, velocity, lane(m_state.stories[damper.story].peakDrift, index),
                damper.c * lossPerC(index, damper.story)};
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
            sum.kinetic += story.mass * (before * before + after * after) / (4 * step * step);
            sum.strain += lane(springs.strainEnergy(story.spring), index);
            sum.inherent += story.inherent * lossPerC(index, i);
            sum.viscous += lane(m_state.records[i].addedC, index) * lossPerC(index, i);
            sum.hysteretic += lane(springs.dissipatedEnergy(story.spring), index);
            sum.hystereticDampers += lane(springs.rich.damperDissipation, index);
        }
        return sum;
    }

    Real m_roof; ///< Displacement.
    Real m_roofAdvance;
    Real m_input; ///< Work summed over the steps, and that of the last step.
    Real m_lastInput;
    Real m_floorLoss; ///< Likewise, of inherent damping that acts on the floors and not in the stories.
    Real m_lastFloorLoss;
    LaneState& m_state;
};

} // namespace dashpot::engine::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
