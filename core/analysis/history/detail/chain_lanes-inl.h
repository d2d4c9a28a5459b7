// A plain chain, as the time loop drives it. Part of lanes.cpp.
#if defined(DASHPOT_CHAIN_LANES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef DASHPOT_CHAIN_LANES_INL_H
#undef DASHPOT_CHAIN_LANES_INL_H
#else
#define DASHPOT_CHAIN_LANES_INL_H
#endif

#include "core/analysis/history/engine/drift_steps-inl.h"
#include "core/analysis/history/engine/recorder-inl.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::engine::HWY_NAMESPACE {

class ChainLanes {
public:
    ChainLanes(const Stack& stack, std::span<Run* const> runs, const Watch& watch)
        : m_state(stack, runs), m_recorder(m_state), m_recordsPeaks(watch.what >= Watch::What::Peaks) {
        factorTridiagonal(m_state);
        if (watch.what == Watch::What::Drift && !stack.pDelta)
            m_driftSteps = std::make_unique<DriftSteps>(m_state);
    }

    /// Takes the steps `first` to `last`, if nothing has to be seen between them.
    bool takeAtOnce(const LaneLoads& loads, std::size_t first, std::size_t last) {
        if (m_driftSteps)
            m_driftSteps->run(loads, first, last);
        return m_driftSteps != nullptr;
    }

    HWY_INLINE void step(const StepLoad& load, LaneMask /*running*/) {
        plainStep(m_state, load.ground);
        if (m_recordsPeaks)
            m_recorder.observe(load);
    }

    /// Times the step.
    [[nodiscard]] Real momentum() const {
        Real sum = real(0);
        for (std::size_t i = 0; i < m_state.stories.size(); ++i)
            sum = MulAdd(real(m_state.stack.stories[i].mass), m_state.stories[i].advance, sum);
        return sum;
    }

    [[nodiscard]] HWY_INLINE Real collapseExcess() const {
        Real excess = real(0);
        for (std::size_t i = 0; i < m_state.stories.size(); ++i)
            excess = Max(excess, m_state.stories[i].peakDrift - real(m_state.stack.stories[i].collapseDrift));
        return excess;
    }

    void addPeakSums(Real* sums) const {
        for (std::size_t i = 0; i < m_state.stories.size(); ++i) {
            sums[0] = sums[0] + m_state.stories[i].peakDrift;
            if (!m_recordsPeaks)
                continue;
            const StoryRecord& record = m_state.records[i];
            sums[1] = sums[1] + record.peakDisplacement;
            sums[2] = sums[2] + record.peakAcceleration;
            sums[3] = sums[3] + record.peakShear + m_recorder.peakDamperForce(i);
        }
    }

    /// With `mustStand`, a story without a position of rest counts as collapsed.
    void report(std::size_t index, std::size_t /*n*/, bool mustStand, Run& run) const {
        HistoryResult& result = run.result;
        result.peaks.drift.reserve(m_state.stories.size());
        result.peaks.ductility.reserve(m_state.stories.size());
        for (std::size_t i = 0; i < m_state.stories.size(); ++i) {
            const StackStory& story = m_state.stack.stories[i];
            double peak = lane(m_state.stories[i].peakDrift, index);
            // Dampers only slow the fall of a story that has no position of rest left.
            if (mustStand &&
                std::abs(lane(restingDrift(story, m_state.springs(i)), index)) > 0.999 * story.collapseDrift) {
                result.collapsed = true;
                peak = story.collapseDrift;
            }
            result.peaks.drift.push_back(peak);
            result.peaks.ductility.push_back(story.yieldDrift == noLimit ? 0 : peak / story.yieldDrift);
            run.overflowed = run.overflowed || !(std::abs(lane(m_state.stories[i].drift, index)) + peak < 1e50);
        }
        result.peaks.shearDrift = result.peaks.drift;
        if (m_recordsPeaks)
            m_recorder.report(index, run.source->dampers, result);
    }

private:
    LaneState m_state;
    Recorder m_recorder;
    std::unique_ptr<DriftSteps> m_driftSteps;
    bool m_recordsPeaks;
};

} // namespace dashpot::engine::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
