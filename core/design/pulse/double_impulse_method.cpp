// The double_impulse goal: a budget placed in two stages. See docs/pulses.md.
#include "core/analysis/pulse/impulse_sweep.h"
#include "core/analysis/pulse/pushover.h"
#include "core/design/allowance.h"
#include "core/design/design.h"
#include "core/design/pulse/two_stage_placement.h"
#include "core/model/text.h"

#include <algorithm>
#include <chrono>
#include <numeric>

namespace dashpot {
namespace {

/// Says so where the second impulse at another instant than the critical one takes a story past its target.
std::optional<std::string> otherTimingWarning(const std::vector<TimedDrifts>& timings,
                                              const std::vector<double>& target) {
    double worst = allowedUtilisation;
    std::optional<std::string> warning;
    for (const TimedDrifts& timing : timings) {
        if (timing.collapsed)
            return sentence(
                "A second impulse at {:.2f} s has less input energy than the critical one, but the building collapses.",
                timing.time);
        for (std::size_t i = 0; i < target.size(); ++i) {
            if (timing.drift[i] <= worst * target[i])
                continue;
            worst = timing.drift[i] / target[i];
            warning = sentence("A second impulse at {:.2f} s has less input energy than the critical one, but story {} "
                               "exceeds its target by {:.1f}%.",
                               timing.time, i + 1, 100 * (worst - 1));
        }
    }
    return warning;
}

Assessment assessByDoubleImpulse(const Project& project, const std::vector<Damper>& dampers, HazardCache& /*cache*/,
                                 const Task& task) {
    const double velocity = project.goal.value_or(Goal()).velocity;
    Assessment assessment{.basis = Assessment::Basis::DoubleImpulse, .limit = targetDrifts(project)};
    const Load load = criticalDoubleImpulseLoad(velocity);
    const HistoryResult result = timeHistory(project.building, dampers, load, impulseDriftOptions, task.part(0, 0.7));
    // Forces and accelerations jump at an ideal impulse. They say nothing of a real pulse, and are left out.
    const Envelope peaks =
        timeHistories(project.building, {{dampers, load, result.step}}, {}, task.part(0.7, 1))[0].peaks;
    assessment.response = {peaks.displacement, result.peaks.drift};
    assessment.response.ductility = result.peaks.ductility;
    for (std::size_t i = 0; i < assessment.limit.size(); ++i)
        assessment.utilisation.push_back(result.peaks.drift[i] / assessment.limit[i]);
    const auto worst = std::max_element(assessment.utilisation.begin(), assessment.utilisation.end());
    assessment.governingStory = static_cast<std::size_t>(worst - assessment.utilisation.begin());
    assessment.collapsed = result.collapsed;
    assessment.meetsGoal = !result.collapsed && *worst <= allowedUtilisation;
    assessment.basisText = sentence("the critical double impulse of {:.4g} m/s", velocity);
    assessment.warnings = historyWarnings(project.building, result);
    if (assessment.meetsGoal)
        if (const auto warning = otherTimingWarning(
                driftsByTiming(project.building, dampers, velocity, result, task.quiet()), assessment.limit))
            assessment.warnings.push_back(*warning);
    return assessment;
}

std::string impulseObstacle(const Goal& goal, const PlacementHistory& history, const Assessment& assessment) {
    const std::size_t story = assessment.governingStory + 1;
    const double excess = 100 * (assessment.utilisation[assessment.governingStory] - 1);
    const bool full = history.steps.size() < goal.steps;
    if (assessment.collapsed)
        return full ? sentence("The building still collapses when the upper bounds allow no further increment.")
                    : sentence("The building still collapses when the total damping is used up.");
    if (history.firstStageSteps)
        return sentence("The targets were met after {} steps, but after the second stage story {} again exceeds its "
                        "target by {:.1f}%. Try another number of steps.",
                        *history.firstStageSteps, story, excess);
    if (full)
        return sentence("After {} steps the upper bounds allow no further increment, and story {} still exceeds its "
                        "target by {:.1f}%.",
                        history.steps.size(), story, excess);
    return sentence("The total damping is used up before the targets are met: after {} steps story {} still exceeds "
                    "its target by {:.1f}%. Add steps, or increase the increment.",
                    history.steps.size(), story, excess);
}

DesignResult optimizeForDoubleImpulse(const Project& project, HazardCache& cache, const DesignOptions& /*options*/,
                                      const Task& task) {
    const auto begun = std::chrono::steady_clock::now();
    const Goal goal = project.goal.value_or(Goal());
    PlacementHistory history = placeInTwoStages(project, task.part(0, 0.95));
    DesignResult result{.c = std::vector<double>(history.target.size()), .dampers = baseDampers(project)};
    for (const PlacementStep& step : history.steps)
        ++result.c[step.story];
    for (double& c : result.c)
        c *= goal.increment;
    result.totalC = std::accumulate(result.c.begin(), result.c.end(), 0.0);
    for (const Damper& damper : goalDampers(goal, result.c))
        result.dampers.push_back(damper);
    result.assessment = assessByDoubleImpulse(project, result.dampers, cache, task.part(0.95, 1));
    if (result.assessment.meetsGoal) {
        result.status = DesignResult::Status::Feasible;
        if (history.steps.size() < goal.steps)
            result.warnings.push_back(
                sentence("The upper bounds allow only {} of the {} increments.", history.steps.size(), goal.steps));
    } else {
        result.obstacle = impulseObstacle(goal, history, result.assessment);
    }
    result.details = std::move(history);
    result.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - begun).count();
    return result;
}

} // namespace

DesignMethod doubleImpulseMethod() {
    return {Goal::Method::DoubleImpulse, optimizeForDoubleImpulse, assessByDoubleImpulse};
}

} // namespace dashpot
