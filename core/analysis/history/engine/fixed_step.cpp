#include "core/analysis/history/engine/fixed_step.h"

#include "core/analysis/history/engine/impulse_timing.h"
#include "core/laws/law.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/structure/structure.h"

#include <algorithm>
#include <cmath>

namespace dashpot::engine {
namespace {

// In first-mode periods. After an impulse the time doubles until what is looked for has come.
constexpr double periodsAfterRecord = 2;
constexpr double periodsToRest = 16;
constexpr double periodsAfterImpulse = 3;
constexpr double mostPeriodsAfterImpulse = 24;

double loadEnd(const Stack& stack, const Load& load, const std::vector<Impulse>& impulses) {
    double end = load.motion ? load.motion->duration() : 0;
    if (load.motionY && stack.structure->isPlan())
        end = std::max(end, load.motionY->duration());
    if (load.floorForces)
        for (const std::vector<double>& force : load.floorForces->force)
            end = std::max(end, load.floorForces->dt * (static_cast<double>(force.size()) - 1));
    for (const Impulse& impulse : impulses)
        end = std::max(end, impulse.time);
    return end;
}

/// A degrading story's position of rest goes on shifting with every small swing, so its residual drift needs the motion
/// to die out.
double periodsOfFreeVibration(const Stack& stack, const Watch& watch) {
    const auto degrades = [](const Structure::Bay& bay) {
        return bay.law && bay.backbone.yields() && lawNamed(bay.law->degradation.hysteresis).unloadingExponent;
    };
    const bool settles =
        watch.what >= Watch::What::Peaks && !stack.plainChain && std::ranges::any_of(stack.structure->bays, degrades);
    return settles ? periodsToRest : periodsAfterRecord;
}

Run plannedRun(const CaseAtStep& planned, std::vector<Impulse> impulses, double duration) {
    constexpr double mostSteps = 1e9;
    const double steps = std::ceil(duration / planned.step - 1e-9);
    if (!(steps <= mostSteps))
        throw InputError("time history", sentence("{:.3g} s at a time step of {:.3g} s exceeds the limit of {:.0f} "
                                                  "steps: check the units of mass, stiffness and time",
                                                  duration, planned.step, mostSteps));
    return {planned.source, std::move(impulses), planned.step, static_cast<std::size_t>(steps)};
}

/// Runs the first impulse alone, for the cases that have a critical double impulse.
std::vector<std::optional<SecondImpulse>> secondImpulses(const Stack& stack, const std::vector<CaseAtStep>& cases,
                                                         const Task& task) {
    std::vector<std::optional<SecondImpulse>> found(cases.size());
    std::vector<std::size_t> open;
    for (std::size_t i = 0; i < cases.size(); ++i)
        if (cases[i].source->load.critical)
            open.push_back(i);
    double mass = 0;
    for (const StackStory& story : stack.stories)
        mass += story.mass;
    for (double periods = periodsAfterImpulse; !open.empty() && periods <= mostPeriodsAfterImpulse; periods *= 2) {
        std::vector<Run> runs;
        for (const std::size_t i : open)
            runs.push_back(
                plannedRun(cases[i], {{0, cases[i].source->load.critical->velocity}}, periods * stack.firstPeriod));
        runAll(stack, runs, {Watch::What::Momentum}, task);
        std::vector<std::size_t> stillOpen;
        for (std::size_t k = 0; k < runs.size(); ++k) {
            const Run& run = runs[k];
            SecondImpulse second = timeSecondImpulse(*run.source->load.critical, mass, run.momentum, run.step);
            if (run.result.collapsed && !second.firstCrossing)
                second.time = run.result.duration + 2 * run.step; // It falls before the second impulse comes.
            else if (second.firstCrossing.value_or(noLimit) > run.result.duration / 2 && !run.result.collapsed)
                stillOpen.push_back(open[k]);
            found[open[k]] = second;
        }
        open = std::move(stillOpen);
    }
    return found;
}

} // namespace

bool isImpulsive(const Load& load) {
    return load.critical || !load.impulses.empty();
}

std::vector<HistoryResult> runAtSteps(const Stack& stack, const std::vector<CaseAtStep>& cases, const Watch& watch,
                                      const Task& task) {
    const std::vector<std::optional<SecondImpulse>> second = secondImpulses(stack, cases, task.quiet());
    const double freePeriods = periodsOfFreeVibration(stack, watch);
    std::vector<HistoryResult> results(cases.size());
    std::vector<std::size_t> open(cases.size());
    for (std::size_t i = 0; i < open.size(); ++i)
        open[i] = i;
    for (double periods = periodsAfterImpulse; !open.empty() && periods <= mostPeriodsAfterImpulse; periods *= 2) {
        std::vector<Run> runs;
        runs.reserve(open.size());
        for (const std::size_t i : open) {
            const Load& load = cases[i].source->load;
            const std::optional<SecondImpulse>& timing = second[i];
            const std::vector<Impulse> impulses =
                timing && load.critical ? doubleImpulseLoad(load.critical->velocity, timing->time).impulses
                                        : load.impulses;
            const double tail = (isImpulsive(load) ? periods : freePeriods) * stack.firstPeriod;
            runs.push_back(plannedRun(cases[i], impulses,
                                      cases[i].source->duration.value_or(loadEnd(stack, load, impulses) + tail)));
        }
        runAll(stack, runs, watch, periods == periodsAfterImpulse ? task : task.quiet());
        std::vector<std::size_t> stillOpen;
        for (std::size_t k = 0; k < runs.size(); ++k) {
            if (runs[k].overflowed)
                throw InputError("time history", sentence("the response is not a finite number: check the load's "
                                                          "values, units and scale"));
            HistoryResult& result = results[open[k]] = std::move(runs[k].result);
            result.secondImpulse = second[open[k]];
            const HistoryCase& source = *runs[k].source;
            if (isImpulsive(source.load) && !source.duration && !result.collapsed &&
                result.lastPeakTime > result.duration - stack.firstPeriod)
                stillOpen.push_back(open[k]);
        }
        open = std::move(stillOpen);
    }
    return results;
}

} // namespace dashpot::engine
