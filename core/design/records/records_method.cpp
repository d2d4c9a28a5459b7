// The least devices that meet every limit in nonlinear time history. See docs/record-design.md.
#include "core/design/detail/goal_warnings.h"
#include "core/design/layout_cost.h"
#include "core/design/records/detail/confidence.h"
#include "core/design/records/obstacle.h"
#include "core/design/unseen_motions.h"
#include "core/model/text.h"
#include "core/numerics/vectors.h"

#include <chrono>

namespace dashpot {
namespace records {
namespace {

DesignResult resultOf(const RecordsGoal& goal, const detail::Candidate& best, const Task& task) {
    const DesignVariables& variables = goal.variables();
    const std::vector<Damper> added = variables.devices(best.c);
    DesignResult result{.c = dampingByStory(added, goal.project().building.stories.size()),
                        .dampers = goal.dampers(toList(best.c)),
                        .totalC = totalDamping(added),
                        .assessment = best.confirmation.assessment,
                        .sizes = variables.byStory(best.c),
                        .totalSize = best.c.head(variables.bays()).sum(),
                        .objective = detail::objectiveOf(goal, best)};
    result.cost = costOf(goal.project(), {{}, result.dampers}, result.assessment);
    if (!best.meetsGoal()) {
        result.obstacle = obstacleTo(goal, toList(best.c), best.confirmation);
        if (!result.assessment.collapsed)
            result.reachableScale = best.worst();
        return result;
    }
    result.status = added.empty() ? DesignResult::Status::Optimal : DesignResult::Status::Feasible;
    if (added.empty())
        result.lowerBound = 0;
    dashpot::detail::appendNew(result.assessment.warnings,
                               dashpot::detail::detuningWarnings(goal, result.dampers, task.quiet()));
    return result;
}

RobustnessCost robustnessCostOf(double plain, double robust, double confidence) {
    if (plain <= 0 && robust > 0)
        return {
            0, 0,
            sentence(
                "The project's own ground motions need no devices: all of them are required by the confidence level.")};
    const double premium = plain > 0 ? robust / plain - 1 : 0;
    return {plain, premium,
            sentence("Passing {:.0f}% of independent suites requires {:.0f}% more than the optimum for the project's "
                     "own ground motions.",
                     100 * confidence, 100 * std::max(premium, 0.0))};
}

DesignResult confidentResult(const RecordsGoal& goal, const detail::Candidate& plain, HazardCache& cache,
                             const DesignOptions& options, const Task& task) {
    const double confidence = goal.goal().confidence.value_or(0);
    const detail::ConfidentLayout found = detail::designForConfidence(goal, plain, cache, options, task);
    DesignResult result = resultOf(goal, found.candidate, task);
    if (found.reached) {
        result.details = robustnessCostOf(detail::objectiveOf(goal, plain), result.objective, confidence);
    } else {
        result.status = DesignResult::Status::Infeasible;
        result.lowerBound.reset();
        result.obstacle =
            sentence("The limits are satisfied under the project's own ground motions, but the best layout found "
                     "passes only about {:.0f}% of independent suites, which is below the confidence level of {:.0f}%.",
                     100 * found.passingShare, 100 * confidence);
    }
    return result;
}

DesignResult optimizeForRecords(const Project& project, HazardCache& cache, const DesignOptions& options,
                                const Task& task) {
    const RecordsGoal goal(project, cache, task.part(0, 0.2));
    detail::requireSpectrumForConfidence(goal);
    const auto begun = std::chrono::steady_clock::now();
    const double searched = goal.goal().confidence ? 0.3 : 1;
    const detail::Candidate best = detail::searchLayout(goal, options, task.part(0.2, searched));
    DesignResult result = goal.goal().confidence && best.meetsGoal()
                              ? confidentResult(goal, best, cache, options, task.part(searched, 1))
                              : resultOf(goal, best, task);
    result.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - begun).count();
    task.progress(1);
    return result;
}

Assessment assessByRecords(const Project& project, const std::vector<Damper>& dampers, HazardCache& cache,
                           const Task& task) {
    const RecordsGoal goal(project, cache, task.part(0, 0.5));
    Assessment assessment = goal.confirm(dampers, task.part(0.5, 1)).assessment;
    if (assessment.meetsGoal)
        dashpot::detail::appendNew(assessment.warnings, dashpot::detail::detuningWarnings(goal, dampers, task.quiet()));
    return assessment;
}

} // namespace
} // namespace records

DesignMethod recordsMethod() {
    return {Goal::Method::Records, records::optimizeForRecords, records::assessByRecords, true};
}

} // namespace dashpot
