#include "core/design/design.h"

#include "core/analysis/linear/story_list.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>

namespace dashpot {
namespace {

void requireGoal(const Project& project) {
    if (!project.goal)
        throw InputError("goal", sentence("the project has none: say what the dampers must achieve"));
}

DesignMethod methodOf(const Project& project) {
    requireGoal(project);
    validate(project.building);
    validate(*project.goal, project.building.stories.size());
    for (const DesignMethod& method : designMethods())
        if (method.method == project.goal->method)
            return method;
    throw InputError("goal", sentence("this program has no such method"), "method");
}

/// Of the keys that are set, but that only the records method reads.
void warnOfKeysLeftOut(const Goal& goal, std::vector<std::string>& warnings) {
    std::string keys;
    for (const auto& [key, isSet] : {std::pair("exponent", goal.exponent != 1),
                                     {"brace_stiffness", !goal.braceStiffness.empty()},
                                     {"acceleration_limit", !goal.accelerationLimit.empty()},
                                     {"force_limit", !goal.forceLimit.empty()},
                                     {"shear_limit", !goal.shearLimit.empty()}})
        if (isSet && goal.method != Goal::Method::Records)
            keys += std::string(keys.empty() ? "" : ", ") + key;
    if (!keys.empty())
        warnings.push_back(sentence(
            "This answer leaves out the goal's {}: only the time-history method takes that into account.", keys));
}

/// A verdict is on the limits alone, so a layout that breaks the rest of the goal is told of.
void warnOfDeparture(const Project& project, const std::vector<Damper>& dampers, std::vector<std::string>& warnings) {
    const Goal& goal = *project.goal;
    const std::vector<Damper> base = baseDampers(project);
    const std::vector<double> bounds = upperBounds(goal, project.building);
    const std::vector<double> given = dampingByStory(dampers, bounds.size());
    const std::vector<double> existing = dampingByStory(base, bounds.size());
    const bool inUnitOfBounds = std::all_of(dampers.begin(), dampers.end(), [&](const Damper& damper) {
        return damper.exponent == addedExponent(goal) || std::find(base.begin(), base.end(), damper) != base.end();
    });
    constexpr double rounding = 1 + 1e-6;
    std::vector<std::size_t> lacking;
    std::vector<std::size_t> exceeding;
    for (std::size_t i = 0; i < bounds.size(); ++i) {
        if (!dampers.empty() && given[i] * rounding < existing[i])
            lacking.push_back(i);
        if ((inUnitOfBounds || bounds[i] == 0) && given[i] > (existing[i] + bounds[i]) * rounding)
            exceeding.push_back(i);
    }
    if (!lacking.empty())
        warnings.push_back(sentence("It lacks existing dampers ({}), and is analysed with its own dampers alone.",
                                    storyListText(lacking)));
    if (!exceeding.empty())
        warnings.push_back(
            sentence("It adds more damping than the goal's bounds and locks allow ({}).", storyListText(exceeding)));
}

/// Where each earthquake has its own limit, one that does not govern may pass the limit of the one that does.
void explainEnvelopeOverLimit(const Goal& goal, Assessment& assessment) {
    const std::vector<double>& response =
        goal.quantity == Goal::Quantity::Displacement ? assessment.response.displacement : assessment.response.drift;
    if (!goal.limitFraction || !assessment.meetsGoal || response.size() != assessment.limit.size())
        return;
    if (!std::equal(response.begin(), response.end(), assessment.limit.begin(),
                    [](double value, double limit) { return value <= 1.01 * limit; }))
        assessment.warnings.push_back(
            sentence("Each earthquake meets its own limit. The limit shown is that of the one that governs the story, "
                     "so the envelope over all of them lies beyond it in places."));
}

} // namespace

DesignResult optimize(const Project& project, HazardCache& cache, const DesignOptions& options, const Task& task) {
    DesignResult result = methodOf(project).optimize(project, cache, options, task);
    warnOfKeysLeftOut(*project.goal, result.warnings);
    explainEnvelopeOverLimit(*project.goal, result.assessment);
    return result;
}

Assessment assess(const Project& project, const std::vector<Damper>& dampers, HazardCache& cache, const Task& task) {
    Assessment assessment = methodOf(project).assess(project, dampers, cache, task);
    warnOfKeysLeftOut(*project.goal, assessment.warnings);
    warnOfDeparture(project, dampers, assessment.warnings);
    explainEnvelopeOverLimit(*project.goal, assessment);
    return assessment;
}

Project withMethod(Project project, Goal::Method method) {
    requireGoal(project);
    project.goal->method = method;
    return project;
}

Project withScaledLimit(Project project, double factor) {
    requireGoal(project);
    for (double& limit : project.goal->limit.values)
        limit *= factor;
    if (project.goal->limitFraction)
        *project.goal->limitFraction *= factor;
    return project;
}

std::vector<TradeOffPoint> tradeOff(const Project& project, const std::vector<double>& limitScales, HazardCache& cache,
                                    DesignOptions options, const Task& task) {
    std::vector<TradeOffPoint> points;
    for (const double scale : limitScales) {
        task.throwIfStopped();
        const DesignResult result = optimize(withScaledLimit(project, scale), cache, options, task.quiet());
        const bool feasible = result.status != DesignResult::Status::Infeasible;
        points.push_back({scale, result.totalC, feasible});
        if (feasible)
            options.start = result.c;
        task.progress(static_cast<double>(points.size()) / static_cast<double>(limitScales.size()));
    }
    return points;
}

} // namespace dashpot
