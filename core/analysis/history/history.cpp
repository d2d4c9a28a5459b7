#include "core/analysis/history/history.h"

#include "core/analysis/history/detail/step_halving.h"
#include "core/analysis/history/engine/fixed_step.h"
#include "core/analysis/history/engine/step_choice.h"
#include "core/analysis/quantities/quantity.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

namespace dashpot {
namespace {

using engine::CaseAtStep;
using engine::Watch;

void validateLoad(const Load& load, std::size_t storyCount) {
    static const std::string place = "time history";
    for (const GroundMotion* motion : {load.motion.get(), load.motionY.get()})
        if (motion)
            requirePositive(motion->dt, place, "dt");
    requireBetween(load.scale, -1e12, 1e12, place, "scale");
    if (load.floorForces) {
        requirePositive(load.floorForces->dt, place, "dt");
        if (load.floorForces->force.size() != storyCount)
            throw InputError(place, sentence("there are forces for {} floors, but the building has {}",
                                             load.floorForces->force.size(), storyCount));
    }
    for (const Impulse& impulse : load.impulses) {
        requireNonNegative(impulse.time, place, "time");
        requireBetween(impulse.velocity, -1e6, 1e6, place, "velocity");
    }
    if (!load.critical)
        return;
    requirePositive(std::abs(load.critical->velocity), place, "velocity");
    if (load.motion || load.motionY || load.floorForces || !load.impulses.empty())
        throw InputError(place, sentence("a critical double impulse cannot be combined with another load"));
}

void validateCase(const HistoryCase& source, std::size_t storyCount) {
    static const std::string place = "time history";
    validateLoad(source.load, storyCount);
    if (source.step)
        requirePositive(*source.step, place, "step");
    if (source.duration)
        requireNonNegative(*source.duration, place, "duration");
}

/// A damper that sticks and slips within one step, on a brace too stiff to soften that, puts spikes into the
/// accelerations. Two steps that are both too long for the spikes can agree with each other, and both be wrong.
bool hasUnresolvedSpikes(const engine::Stack& stack, const std::vector<Damper>& dampers, double step) {
    return std::ranges::any_of(dampers, [&](const Damper& damper) {
        const double mass = stack.stories[damper.story].mass;
        const bool sticks = damper.reliefForce ? damper.c * step > 2 * mass : damper.c > 0 && damper.exponent < 0.5;
        return sticks && damper.braceStiffness.value_or(engine::noLimit) * step * step > 4 * mass;
    });
}

std::vector<HistoryResult> convergedResults(const engine::Stack& stack, const std::vector<HistoryCase>& cases,
                                            const Watch& watch, double accuracy, const Task& task) {
    std::vector<double> steps;
    std::vector<std::size_t> open;
    for (std::size_t i = 0; i < cases.size(); ++i) {
        const std::optional<double>& step = cases[i].step;
        steps.push_back(step ? engine::stableStep(stack, *step) : engine::firstStep(stack, cases[i].load));
        if (!step)
            open.push_back(i);
    }
    const auto run = [&](const std::vector<detail::StepTrial>& trials, const Task& part) {
        std::vector<CaseAtStep> planned;
        for (const detail::StepTrial& trial : trials)
            planned.push_back({&cases[trial.index], trial.step});
        return engine::runAtSteps(stack, planned, watch, part);
    };
    const auto accept = [&](const HistoryResult& coarse, HistoryResult& fine, std::size_t halvings) {
        return engine::acceptStep(stack, coarse, fine, accuracy, halvings);
    };
    std::vector<HistoryResult> results =
        detail::halveUntilAccepted(std::move(steps), std::move(open), run, accept, task);
    for (std::size_t i = 0; i < cases.size(); ++i)
        if (watch.what != Watch::What::Drift && hasUnresolvedSpikes(stack, cases[i].dampers, results[i].step))
            results[i].forceChange = std::numeric_limits<double>::infinity();
    return results;
}

} // namespace

std::vector<HistoryResult> timeHistories(const Building& building, const std::vector<HistoryCase>& cases,
                                         const HistoryOptions& options, const Task& task) {
    const engine::Stack stack = engine::stackOf(building);
    requirePositive(options.accuracy, "time history", "accuracy");
    for (std::size_t i = 0; i < cases.size(); ++i) {
        if (i == 0 || cases[i].dampers != cases[i - 1].dampers)
            validateIn(building, Layout{"unnamed", cases[i].dampers});
        validateCase(cases[i], building.stories.size());
    }
    for (const std::string& key : options.quantities)
        if (!quantityNamed(key).probe)
            throw InputError("time history", sentence("\"{}\" is not a recorded response quantity", key));
    const bool driftOnly = options.detail == HistoryOptions::Detail::Drift && options.quantities.empty();
    Watch watch{driftOnly ? Watch::What::Drift : Watch::What::Peaks};
    for (const std::string& key : std::set(options.quantities.begin(), options.quantities.end()))
        watch.quantities.push_back(key);
    if (options.detail != HistoryOptions::Detail::Histories)
        return convergedResults(stack, cases, watch, options.accuracy, task);

    // The histories are recorded once, at the step that the peaks have settled on.
    std::vector<HistoryResult> settled = convergedResults(stack, cases, watch, options.accuracy, task.part(0, 0.5));
    std::vector<CaseAtStep> planned;
    for (std::size_t i = 0; i < cases.size(); ++i)
        planned.push_back({&cases[i], settled[i].step});
    std::vector<HistoryResult> recorded =
        engine::runAtSteps(stack, planned, {Watch::What::Histories, options.maxSamples}, task.part(0.5, 1));
    for (std::size_t i = 0; i < cases.size(); ++i)
        settled[i].histories = std::move(recorded[i].histories);
    return settled;
}

HistoryResult timeHistory(const Building& building, const std::vector<Damper>& dampers, const Load& load,
                          const HistoryOptions& options, const Task& task) {
    return std::move(timeHistories(building, {{dampers, load}}, options, task).front());
}

} // namespace dashpot
