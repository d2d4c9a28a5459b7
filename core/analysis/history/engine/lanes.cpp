// The time loop, compiled once for each SIMD target and chosen when the program runs.
#include "core/analysis/history/engine/run.h"
#include "core/laws/detail/simd_targets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/analysis/history/engine/lanes.cpp"
#include <hwy/foreach_target.h>

#include "core/analysis/history/detail/chain_lanes-inl.h"
#include "core/analysis/history/detail/structure_lanes-inl.h"
#include "core/analysis/history/engine/flush_denormals.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::engine::HWY_NAMESPACE {

/// `Lanes` is ChainLanes or StructureLanes.
template <typename Lanes>
class TimeLoop {
public:
    TimeLoop(const Stack& stack, std::span<Run* const> runs, const Watch& watch)
        : m_running(real(0)), m_lanes(stack, runs, watch), m_loads(runs, stack), m_peakSums(4), m_runs(runs),
          m_watch(watch), m_left(runs.size()), m_pDelta(stack.pDelta) {
        for (std::size_t index = 0; index < runs.size(); ++index) {
            Run& run = *runs[index];
            setLane(m_running, index, 1);
            if (watch.what == Watch::What::Momentum)
                run.momentum.reserve(run.steps + 1);
            if (watch.what == Watch::What::Histories)
                run.result.histories.emplace().dt = run.step * static_cast<double>(sampleStride(run));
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
            if (!m_lanes.takeAtOnce(m_loads, first, last))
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
    [[nodiscard]] std::size_t sampleStride(const Run& run) const {
        return run.steps / std::max<std::size_t>(m_watch.maxSamples, 1) + 1;
    }

    HWY_NOINLINE void runWatched(std::size_t first, std::size_t last) {
        for (std::size_t n = first; n <= last; ++n) {
            m_lanes.step(m_loads.at(n - first), m_running > real(0));
            if (m_watch.what == Watch::What::Momentum)
                sampleMomentum();
            if (m_watch.what == Watch::What::Histories)
                sampleHistories(n);
            if (m_pDelta)
                stopCollapsed(n);
        }
    }

    void sampleMomentum() {
        const Real momentum = m_lanes.momentum();
        for (std::size_t index = 0; index < m_runs.size(); ++index)
            if (isRunning(index))
                m_runs[index]->momentum.push_back(lane(momentum, index) / m_runs[index]->step);
    }

    HWY_NOINLINE void sampleHistories(std::size_t n) {
        if constexpr (std::is_same_v<Lanes, StructureLanes>)
            for (std::size_t index = 0; index < m_runs.size(); ++index) {
                Run& run = *m_runs[index];
                if (run.result.histories && isRunning(index) && n % sampleStride(run) == 0)
                    m_lanes.sample(index, m_loads.groundAcceleration(index, n), run, *run.result.histories);
            }
    }

    void stopCollapsed(std::size_t n) {
        const Real excess = m_lanes.collapseExcess();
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
        m_lanes.addPeakSums(sums);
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
        m_lanes.report(index, n,
                       m_pDelta && !result.collapsed && !run.source->duration && m_watch.what != Watch::What::Momentum,
                       run);
        setLane(m_running, index, 0);
        --m_left;
    }

    Real m_running; ///< 1 or 0
    Lanes m_lanes;
    LaneLoads m_loads;
    LaneArray<Real> m_peakSums;
    std::span<Run* const> m_runs;
    const Watch& m_watch;
    std::size_t m_left;
    bool m_pDelta;
};

std::size_t countLanes() {
    return lanes;
}

void runTimeLoop(const Stack& stack, std::span<Run* const> runs, const Watch& watch, const Task& task) {
    if (needsGeneralSolver(stack, *runs[0]->source) || !watch.suitsAPlainChain())
        TimeLoop<StructureLanes>(stack, runs, watch).run(task);
    else
        TimeLoop<ChainLanes>(stack, runs, watch).run(task);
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
