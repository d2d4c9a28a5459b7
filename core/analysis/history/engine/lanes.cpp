// The time loop, compiled once for each SIMD target and chosen when the program runs.
#include "core/analysis/history/engine/run.h"

// SSSE3, SSE4 and AVX3_DL would gain little for their compile time. Vectors of unknown size cannot be members.
#define HWY_DISABLED_TARGETS                                                                                           \
    (HWY_SSSE3 | HWY_SSE4 | HWY_AVX3_DL | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/analysis/history/engine/lanes.cpp"
#include <hwy/foreach_target.h>

#include "core/analysis/history/engine/drift_steps-inl.h"
#include "core/analysis/history/engine/flush_denormals.h"
#include "core/analysis/history/engine/recorder-inl.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::engine::HWY_NAMESPACE {

class TimeLoop {
public:
    TimeLoop(const Stack& stack, std::span<Run* const> runs, const Watch& watch)
        : m_state(stack, runs),
          m_general(needsGeneralSolver(stack, *runs[0]->source) ? std::make_unique<GeneralStep>(m_state, runs)
                                                                : nullptr),
          m_recorder(m_state, m_general.get()), m_loads(runs, stack.stories.size()), m_peakSums(4), m_runs(runs),
          m_watch(watch), m_left(runs.size()) {
        if (!m_general)
            factorTridiagonal(m_state);
        if (!m_general && watch.what == Watch::What::Drift && !stack.pDelta)
            m_driftSteps = std::make_unique<DriftSteps>(m_state);
        m_running = real(0);
        for (std::size_t index = 0; index < runs.size(); ++index) {
            setLane(m_running, index, 1);
            reserve(*runs[index]);
        }
    }

    void run(const Task& task) {
        for (std::size_t first = 0; m_left > 0;) {
            task.throwIfStopped();
            // Chunks end at multiples of their length, and besides wherever a run does.
            std::size_t last = first | (chunkSteps - 1);
            for (std::size_t index = 0; index < m_runs.size(); ++index)
                if (isRunning(index))
                    last = std::min(last, m_runs[index]->steps);
            m_loads.prepare(first, last - first + 1);
            if (m_driftSteps)
                m_driftSteps->run(m_loads, first, last);
            else
                runWatched(first, last);
            notePeakGrowth(last);
            for (std::size_t index = 0; index < m_runs.size(); ++index)
                if (isRunning(index) && m_runs[index]->steps == last)
                    finish(index, last);
            first = last + 1;
        }
    }

private:
    [[nodiscard]] bool isRunning(std::size_t index) const { return lane(m_running, index) != 0; }
    [[nodiscard]] bool recordsPeaks() const { return m_watch.what >= Watch::What::Peaks; }
    [[nodiscard]] std::size_t sampleStride(const Run& run) const {
        return run.steps / std::max<std::size_t>(m_watch.maxSamples, 1) + 1;
    }

    void reserve(Run& run) const {
        if (m_watch.what == Watch::What::Momentum)
            run.momentum.reserve(run.steps + 1);
        if (m_watch.what != Watch::What::Histories)
            return;
        Histories& h = run.result.histories.emplace();
        const std::size_t samples = run.steps / sampleStride(run) + 1;
        h.dt = run.step * static_cast<double>(sampleStride(run));
        h.groundAcceleration.reserve(samples);
        h.baseShear.reserve(samples);
        h.energy.reserve(samples);
        for (Histories::ByStory* table : {&h.displacement, &h.drift, &h.velocity, &h.acceleration, &h.frameForce,
                                          &h.hystereticDamperForce, &h.damperForce}) {
            table->resize(m_state.stories.size());
            for (std::vector<double>& history : *table)
                history.reserve(samples);
        }
    }

    HWY_NOINLINE void runWatched(std::size_t first, std::size_t last) {
        for (std::size_t n = first; n <= last; ++n) {
            const StepLoad load = m_loads.at(n - first);
            if (m_general)
                m_general->step(load, m_running > real(0));
            else
                plainStep(m_state, load.ground);
            if (recordsPeaks())
                m_recorder.observe(load);
            if (m_watch.what == Watch::What::Momentum)
                sampleMomentum();
            if (m_watch.what == Watch::What::Histories)
                sampleHistories(n, load);
            if (m_state.stack.pDelta)
                stopCollapsed(n);
        }
    }

    void sampleMomentum() {
        Real momentum = real(0);
        for (std::size_t i = 0; i < m_state.stories.size(); ++i)
            momentum = MulAdd(real(m_state.stack.stories[i].mass), m_state.stories[i].advance, momentum);
        for (std::size_t index = 0; index < m_runs.size(); ++index)
            if (isRunning(index))
                m_runs[index]->momentum.push_back(lane(momentum, index) / m_runs[index]->step);
    }

    HWY_NOINLINE void sampleHistories(std::size_t n, const StepLoad& load) {
        for (std::size_t index = 0; index < m_runs.size(); ++index) {
            std::optional<Histories>& histories = m_runs[index]->result.histories;
            if (histories && isRunning(index) && n % sampleStride(*m_runs[index]) == 0)
                m_recorder.sample(index, m_loads.groundAcceleration(index, n), load, *histories);
        }
    }

    void stopCollapsed(std::size_t n) {
        Real excess = real(0);
        for (std::size_t i = 0; i < m_state.stories.size(); ++i)
            excess = Max(excess, m_state.stories[i].peakDrift - real(m_state.stack.stories[i].collapseDrift));
        if (none<Real>(And(excess > real(0), m_running > real(0))))
            return;
        for (std::size_t index = 0; index < m_runs.size(); ++index) {
            if (!isRunning(index) || lane(excess, index) == 0)
                continue;
            m_runs[index]->result.collapsed = true;
            m_runs[index]->result.lastPeakTime = noLimit;
            finish(index, n);
        }
    }

    /// Peaks only grow, so their sums tell whether any did in the chunk that ends at step n.
    void notePeakGrowth(std::size_t n) {
        Real sums[4] = {real(0), real(0), real(0), real(0)};
        for (std::size_t i = 0; i < m_state.stories.size(); ++i) {
            sums[0] = sums[0] + m_state.stories[i].peakDrift;
            if (!recordsPeaks())
                continue;
            const StoryRecord& record = m_state.records[i];
            sums[1] = sums[1] + record.peakDisplacement;
            sums[2] = sums[2] + record.peakAcceleration;
            sums[3] = sums[3] + record.peakShear + m_recorder.peakDamperForce(i);
        }
        Real growth = real(0);
        for (std::size_t i = 0; i < m_peakSums.size(); ++i) {
            growth = Max(growth, sums[i] - m_peakSums[i]);
            m_peakSums[i] = sums[i];
        }
        for (std::size_t index = 0; index < m_runs.size(); ++index)
            if (isRunning(index) && lane(growth, index) > 0)
                m_runs[index]->result.lastPeakTime = m_runs[index]->step * static_cast<double>(n | (chunkSteps - 1));
    }

    HWY_NOINLINE void finish(std::size_t index, std::size_t n) {
        Run& run = *m_runs[index];
        HistoryResult& result = run.result;
        result.step = run.step;
        result.duration = run.step * static_cast<double>(n);
        result.lastPeakTime = std::min(result.lastPeakTime, result.duration);
        result.peaks.drift.reserve(m_state.stories.size());
        result.peaks.ductility.reserve(m_state.stories.size());
        const bool endsAtRest =
            m_state.stack.pDelta && !result.collapsed && !run.source->duration && m_watch.what != Watch::What::Momentum;
        for (std::size_t i = 0; i < m_state.stories.size(); ++i) {
            double peak = lane(m_state.stories[i].peakDrift, index);
            // Dampers only slow the fall of a story that has no position of rest left.
            if (const StackStory& story = m_state.stack.stories[i];
                endsAtRest &&
                std::abs(lane(restingDrift(story, m_state.springs(i)), index)) > 0.999 * story.collapseDrift) {
                result.collapsed = true;
                peak = story.collapseDrift;
            }
            const double yieldDrift = m_state.stack.stories[i].yieldDrift;
            result.peaks.drift.push_back(peak);
            result.peaks.ductility.push_back(yieldDrift == noLimit ? 0 : peak / yieldDrift);
            run.overflowed = run.overflowed || !(std::abs(lane(m_state.stories[i].drift, index)) + peak < 1e50);
        }
        if (recordsPeaks())
            m_recorder.report(index, run.source->dampers, result);
        setLane(m_running, index, 0);
        --m_left;
    }

    Real m_running; ///< 1 or 0
    LaneState m_state;
    std::unique_ptr<GeneralStep> m_general;
    std::unique_ptr<DriftSteps> m_driftSteps;
    Recorder m_recorder;
    LaneLoads m_loads;
    LaneArray<Real> m_peakSums;
    std::span<Run* const> m_runs;
    Watch m_watch;
    std::size_t m_left;
};

std::size_t countLanes() {
    return lanes;
}

void runTimeLoop(const Stack& stack, std::span<Run* const> runs, const Watch& watch, const Task& task) {
    TimeLoop(stack, runs, watch).run(task);
}

} // namespace dashpot::engine::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace dashpot::engine {

HWY_EXPORT(countLanes);
HWY_EXPORT(runTimeLoop);

std::size_t laneCount() {
    return HWY_DYNAMIC_DISPATCH(countLanes)();
}

void runLanes(const Stack& stack, std::span<Run* const> runs, const Watch& watch, const Task& task) {
    const FlushDenormals flush;
    HWY_DYNAMIC_DISPATCH(runTimeLoop)(stack, runs, watch, task);
}

} // namespace dashpot::engine
#endif
