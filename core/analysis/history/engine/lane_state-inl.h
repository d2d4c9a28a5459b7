// The state of as many histories as a vector has lanes, and their loads. Part of lanes.cpp.
#if defined(DASHPOT_LANE_STATE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef DASHPOT_LANE_STATE_INL_H
#undef DASHPOT_LANE_STATE_INL_H
#else
#define DASHPOT_LANE_STATE_INL_H
#endif

#include "core/analysis/history/engine/force_laws-inl.h"
#include "core/analysis/history/engine/lane_array.h"
#include "core/analysis/history/engine/load_sampler.h"
#include "core/analysis/history/engine/run.h"
#include "core/structure/structure.h"

#include <algorithm>
#include <cmath>

HWY_BEFORE_NAMESPACE();
namespace dashpot::engine::HWY_NAMESPACE {

using RealTag = hn::CappedTag<double, 8>;
using Real = hn::Vec<RealTag>;
using LaneMask = hn::Mask<RealTag>;
inline constexpr std::size_t lanes = hn::MaxLanes(RealTag());

/// Loads are prepared, and a stop is looked for, this many steps at a time.
inline constexpr std::size_t chunkSteps = 64;

HWY_INLINE Real real(double value) {
    return all<Real>(value);
}

/// A story and the floor above it. With h the step, the unknown of step n is `change` = u(n+1) - 2 u(n) + u(n-1).
struct StoryLanes {
    Real advance; ///< u(n+1) - u(n) of the floor, once the step is solved.
    Real change;  ///< Holds the right-hand side while the step is being solved.
    Real drift;
    Real stretch; ///< Of the plastic spring.
    Real peakDrift;
    Real dashpot;      ///< The story's linear c over h, inherent and added.
    Real inversePivot; ///< The tridiagonal factors.
    Real carry;
};

/// What only a full record needs.
struct StoryRecord {
    Real flow; ///< Of the plastic spring.
    Real peakDisplacement;
    Real peakAcceleration;
    Real peakShear;
    Real peakRate;    ///< Of the drift, times h.
    Real rateSquares; ///< The sum over the steps.
    Real addedC;
};

/// Lanes beyond the runs repeat the first, and are never read.
inline const Run& runInLane(std::span<Run* const> runs, std::size_t index) {
    return *runs[index < runs.size() ? index : 0];
}

struct LaneState {
    Real step;
    Real perStep;        ///< 1 / h
    Real perStepSquared; ///< 1 / h²
    Real massDamping;    ///< The factor on the mass, over h.
    const Stack& stack;
    LaneArray<StoryLanes> stories;
    LaneArray<RichSpringState<Real>> rich;
    LaneArray<StoryRecord> records;

    LaneState(const Stack& shared, std::span<Run* const> runs)
        : stack(shared), stories(shared.stories.size()), rich(stories.size()), records(stories.size()) {
        for (std::size_t index = 0; index < lanes; ++index) {
            const Run& run = runInLane(runs, index);
            setLane(step, index, run.step);
            for (const Damper& damper : run.source->dampers) {
                Real& c = records[damper.story].addedC;
                setLane(c, index, lane(c, index) + damper.c);
            }
        }
        perStep = real(1) / step;
        perStepSquared = perStep * perStep;
        massDamping = real(stack.massDamping) * perStep;
        for (std::size_t i = 0; i < stories.size(); ++i)
            stories[i].dashpot = (records[i].addedC + real(stack.stories[i].inherent)) * perStep;
    }

    /// What multiplies a floor's `change` in its own equation.
    [[nodiscard]] Real floorTerm(std::size_t i) const {
        return real(stack.stories[i].mass) * MulAdd(real(0.5), massDamping, perStepSquared);
    }

    /// What multiplies the difference of `change` across a story: half its dashpot, and a share of its stiffness.
    /// A twelfth (Numerov's rule) makes elastic periods exact to the fourth order. A story too stiff for the step gets
    /// up to a quarter, at which any step is stable.
    [[nodiscard]] Real storyTerm(std::size_t i) const {
        const double below = i == 0 ? 0 : 1 / stack.stories[i - 1].mass;
        const double massShare = 0.8 * 0.5 / (1 / stack.stories[i].mass + below);
        const double k = stack.stories[i].spring.initialStiffness;
        const Real share = Max(real(k / 12), NegMulAdd(real(massShare), perStepSquared, real(k / 4)));
        return MulAdd(real(0.5), stories[i].dashpot, share);
    }

    /// A floor's velocity times h, at the step just solved.
    [[nodiscard]] Real floorRate(std::size_t i) const {
        return NegMulAdd(real(0.5), stories[i].change, stories[i].advance);
    }
    [[nodiscard]] Real storyRate(std::size_t i) const {
        return i == 0 ? floorRate(0) : floorRate(i) - floorRate(i - 1);
    }
    [[nodiscard]] SpringState<Real> springs(std::size_t i) const {
        return {stories[i].drift, stories[i].stretch, records[i].flow, rich[i]};
    }
};

/// The load of one step.
struct StepLoad {
    Real ground;        ///< Acceleration.
    Real groundY;       ///< Of a plan model.
    Real smooth;        ///< 1, or 0 where an impulse acts: no extrapolation may start from such a step.
    const Real* floors; ///< Forces, or null.
};

/// The lanes' loads, a chunk of steps at a time.
class LaneLoads {
public:
    LaneLoads(std::span<Run* const> runs, const Stack& stack)
        : m_runs(runs), m_ground(chunkSteps), m_groundY(chunkSteps), m_smooth(chunkSteps),
          m_floorSamplers(runs.size()) {
        for (std::size_t index = 0; index < runs.size(); ++index) {
            const Load& load = runs[index]->source->load;
            const double step = runs[index]->step;
            m_groundSamplers.push_back(samplerOf(load.motion.get(), step));
            if (stack.structure->isPlan())
                m_ySamplers.push_back(samplerOf(load.motionY.get(), step));
            if (!load.floorForces)
                continue;
            if (m_floors.empty())
                m_floors = LaneArray<Real>(chunkSteps * stack.stories.size());
            for (const std::vector<double>& force : load.floorForces->force)
                m_floorSamplers[index].emplace_back(force, load.floorForces->dt, step, chunkSteps);
        }
    }

    void prepare(std::size_t first, std::size_t count) {
        for (Real& smooth : m_smooth)
            smooth = real(1);
        prepareGround(m_groundSamplers, m_ground.data(), first, count);
        prepareGround(m_ySamplers, m_groundY.data(), first, count);
        for (std::size_t index = 0; index < m_runs.size(); ++index) {
            addImpulses(index, first, count);
            prepareFloors(index, first, count);
        }
    }

    /// `n` counts from the chunk's first step.
    [[nodiscard]] StepLoad at(std::size_t n) const {
        return {m_ground[n], m_groundY[n], m_smooth[n],
                m_floors.empty() ? nullptr : &m_floors[n * (m_floors.size() / chunkSteps)]};
    }
    /// Along x and along y.
    [[nodiscard]] std::array<double, 2> groundAcceleration(std::size_t index, std::size_t stepIndex) const {
        const double scale = m_runs[index]->source->load.scale;
        return {scale * m_groundSamplers[index].at(stepIndex),
                m_ySamplers.empty() ? 0 : scale * m_ySamplers[index].at(stepIndex)};
    }

private:
    static LoadSampler samplerOf(const GroundMotion* motion, double step) {
        return motion ? LoadSampler(motion->acceleration, motion->dt, step, chunkSteps)
                      : LoadSampler({}, 1, step, chunkSteps);
    }

    void prepareGround(std::vector<LoadSampler>& samplers, Real* ground, std::size_t first, std::size_t count) const {
        const double* means = nullptr;
        for (std::size_t index = 0; index < samplers.size(); ++index) {
            if (index == 0 || !samplers[index].sameAs(samplers[index - 1]))
                means = samplers[index].means(first, count);
            const double scale = m_runs[index]->source->load.scale;
            for (std::size_t n = 0; n < count; ++n)
                setLane(ground[n], index, scale * means[n]);
        }
    }

    /// An impulse inside a step is shared between the step's two ends, which keeps its timing exact.
    void addImpulses(std::size_t index, std::size_t first, std::size_t count) {
        const double step = m_runs[index]->step;
        for (const Impulse& impulse : m_runs[index]->impulses) {
            const double position = impulse.time / step - static_cast<double>(first);
            for (const double node : {std::floor(position), std::floor(position) + 1}) {
                if (node < 0 || node >= static_cast<double>(count))
                    continue;
                const auto n = static_cast<std::size_t>(node);
                const double share = 1 - std::abs(position - node);
                setLane(m_ground[n], index, lane(m_ground[n], index) + share * impulse.velocity / step);
                setLane(m_smooth[n], index, 0);
            }
        }
    }

    void prepareFloors(std::size_t index, std::size_t first, std::size_t count) {
        std::vector<LoadSampler>& samplers = m_floorSamplers[index];
        for (std::size_t floor = 0; floor < samplers.size(); ++floor) {
            const double* means = samplers[floor].means(first, count);
            for (std::size_t n = 0; n < count; ++n)
                setLane(m_floors[n * samplers.size() + floor], index, means[n]);
        }
    }

    std::span<Run* const> m_runs;
    LaneArray<Real> m_ground;
    LaneArray<Real> m_groundY;
    LaneArray<Real> m_smooth;
    LaneArray<Real> m_floors; ///< [step][floor]
    std::vector<LoadSampler> m_groundSamplers;
    std::vector<LoadSampler> m_ySamplers; ///< Empty for a stack.
    std::vector<std::vector<LoadSampler>> m_floorSamplers;
};

} // namespace dashpot::engine::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
