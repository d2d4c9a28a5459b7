#include "core/analysis/history/engine/run.h"

#include "core/analysis/history/detail/assembly.h"
#include "core/numerics/parallel.h"

#include <algorithm>
#include <atomic>

namespace dashpot::engine {
namespace {

/// Runs that share a vector all take as long as the slowest, so only those of one kind do.
/// Each kind has its own arithmetic too, so a run that joined another kind would differ in its last bits.
enum class RunCost { NonlinearProfile, Nonlinear, Profile, General, Plain };

struct QueuedRun {
    RunCost cost = RunCost::Plain;
    Run* run = nullptr;
};

RunCost runCost(const Stack& stack, const HistoryCase& source) {
    if (!needsGeneralSolver(stack, source))
        return RunCost::Plain;
    const bool nonlinear = std::any_of(source.dampers.begin(), source.dampers.end(), [](const Damper& damper) {
        return isDevice(damper) && dashpotKind(damper) != DashpotKind::Linear;
    });
    if (!staysAChain(*stack.structure, source.dampers))
        return nonlinear ? RunCost::NonlinearProfile : RunCost::Profile;
    return nonlinear ? RunCost::Nonlinear : RunCost::General;
}

/// The slowest first, so that the cores end together.
std::vector<std::vector<Run*>> laneGroups(const Stack& stack, std::vector<Run>& runs) {
    std::vector<QueuedRun> queue;
    for (Run& run : runs)
        queue.push_back({runCost(stack, *run.source), &run});
    std::stable_sort(queue.begin(), queue.end(), [](const QueuedRun& a, const QueuedRun& b) {
        return a.cost != b.cost ? a.cost < b.cost : a.run->steps > b.run->steps;
    });
    const std::size_t lanes = laneCount();
    std::vector<std::vector<Run*>> groups;
    for (std::size_t i = 0; i < queue.size(); ++i) {
        if (i == 0 || groups.back().size() == lanes || queue[i].cost != queue[i - 1].cost)
            groups.emplace_back().reserve(lanes);
        groups.back().push_back(queue[i].run);
    }
    return groups;
}

} // namespace

bool needsGeneralSolver(const Stack& stack, const HistoryCase& source) {
    return !stack.plainChain || source.load.floorForces ||
           std::any_of(source.dampers.begin(), source.dampers.end(), isDevice);
}

void runAll(const Stack& stack, std::vector<Run>& runs, const Watch& watch, const Task& task) {
    const std::vector<std::vector<Run*>> groups = laneGroups(stack, runs);
    std::size_t allSteps = 0;
    for (const std::vector<Run*>& group : groups)
        allSteps += group.front()->steps + 1;
    std::atomic<std::size_t> stepsDone = 0;
    parallelFor(groups.size(), [&](std::size_t i) {
        runLanes(stack, groups[i], watch, task);
        task.progress(static_cast<double>(stepsDone += groups[i].front()->steps + 1) / static_cast<double>(allSteps));
    });
}

} // namespace dashpot::engine
