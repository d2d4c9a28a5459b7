#include "core/design/design.h"

#include "core/analysis/linear/story_list.h"
#include "core/design/design_variables.h"
#include "core/design/detail/goal_warnings.h"
#include "core/design/detail/level_merging.h"
#include "core/model/bending.h"
#include "core/model/error.h"
#include "core/model/goal_edits.h"
#include "core/model/text.h"

#include <algorithm>
#include <set>

namespace dashpot {
namespace {

void requireGoal(const Project& project) {
    if (!project.goal)
        throw InputError(
            "goal", sentence("the project has no design criteria: specify the limits that the retrofit must satisfy"));
}

DesignMethod methodOf(const Project& project) {
    requireGoal(project);
    validate(project.building);
    validate(*project.goal, project.building.stories.size());
    for (const DesignMethod& method : designMethods())
        if (method.method == project.goal->method)
            return method;
    throw InputError("goal", sentence("this design method is not supported"), "method");
}

bool limitsUnderMotions(const Goal& goal) {
    return goal.method == Goal::Method::Spectrum || goal.method == Goal::Method::Records;
}

bool hasLevelsOrBounds(const Goal& goal) {
    return !goal.levels.empty() || goal.propertyFactors.value_or(PropertyFactors()) != PropertyFactors();
}

/// An optimum that passed over one of these would answer another question than the goal asks.
void refuseWhatItCannotDesign(const DesignMethod& method, const Goal& goal) {
    if (goal.method == Goal::Method::Records)
        return;
    const bool hasBounds = goal.propertyFactors.value_or(PropertyFactors()) != PropertyFactors();
    for (const auto& [key, isSet] :
         {std::pair("device", chosenDevice(goal).type != "viscous"),
          {"objective", goal.objective != Goal::Objective::Size},
          {"confidence", goal.confidence.has_value()},
          {"levels", !goal.levels.empty() && !method.takesLevels && limitsUnderMotions(goal)},
          {"property_factors", hasBounds && !method.takesLevels && limitsUnderMotions(goal)}})
        if (isSet)
            throw InputError("goal", sentence("only the time-history method supports {}", key), key);
}

/// Of the keys that are set, but that only the records method reads.
void warnOfKeysLeftOut(const Goal& goal, std::vector<std::string>& warnings) {
    if (goal.method == Goal::Method::Records)
        return;
    std::vector<std::string> keys;
    const auto leaveOut = [&keys](const std::string& key, bool isSet) {
        if (isSet && std::find(keys.begin(), keys.end(), key) == keys.end())
            keys.push_back(key);
    };
    DeviceChoice device = chosenDevice(goal);
    leaveOut("exponent", !device.shape["exponent"].empty() && device.shape["exponent"].at(0) != 1);
    leaveOut("brace_stiffness", !device.shape["brace_stiffness"].empty());
    for (const Goal::Level& level : levelsOf(goal))
        for (const auto& [key, limit] : level.limits)
            leaveOut(key + "_limit", !limit.empty() && (key != "isolator" || goal.method == Goal::Method::Transfer));
    leaveOut("levels", !goal.levels.empty() && !limitsUnderMotions(goal));
    leaveOut("property_factors", goal.propertyFactors && !limitsUnderMotions(goal));
    std::string list;
    for (const std::string& key : keys)
        list += (list.empty() ? "" : ", ") + key;
    if (!list.empty())
        warnings.push_back(sentence(
            "This result ignores {} in the design criteria: only the time-history method takes it into account.",
            list));
}

/// The stories in which the added devices are larger than the goal allows, or stand in a locked bay.
std::vector<std::size_t> storiesOverBounds(const Project& project, const std::vector<Damper>& dampers) {
    constexpr double rounding = 1 + 1e-6;
    const Goal& goal = *project.goal;
    const DesignVariables variables(project);
    Eigen::VectorXd sizes = Eigen::VectorXd::Zero(variables.bays());
    std::set<std::size_t> stories;
    const auto add = [&](const std::vector<Damper>& some, double sign) {
        for (const Damper& damper : some) {
            const Eigen::Index bay = variables.bayOf(damper);
            const bool inUnit = &deviceTypeOf(damper) == &variables.type() && damper.exponent == addedExponent(goal);
            if (bay < sizes.size() && (inUnit || isBayLocked(goal, variables.bay(bay))))
                sizes[bay] += sign * deviceSize(damper);
        }
    };
    add(dampers, 1);
    const double slack = (rounding - 1) * sizes.maxCoeff();
    add(baseDampers(project), -1);
    for (Eigen::Index bay = 0; bay < sizes.size(); ++bay)
        if (sizes[bay] > variables.bounds()[bay] * rounding + slack)
            stories.insert(variables.bay(bay).story);
    return {stories.begin(), stories.end()};
}

/// A verdict is on the limits alone, so a layout that breaks the rest of the goal is told of.
void warnOfSlenderness(const Building& building, std::vector<std::string>& warnings) {
    const std::optional<std::string> caution = slenderStackCaution(building);
    if (caution && std::find(warnings.begin(), warnings.end(), *caution) == warnings.end())
        warnings.push_back(*caution);
}

void warnOfDeparture(const Project& project, const std::vector<Damper>& dampers, std::vector<std::string>& warnings) {
    const std::size_t stories = project.building.stories.size();
    const std::vector<double> given = dampingByStory(dampers, stories);
    const std::vector<double> existing = dampingByStory(baseDampers(project), stories);
    std::vector<std::size_t> lacking;
    for (std::size_t i = 0; i < stories; ++i)
        if (!dampers.empty() && given[i] * (1 + 1e-6) < existing[i])
            lacking.push_back(i);
    const std::vector<std::size_t> exceeding = storiesOverBounds(project, dampers);
    if (!lacking.empty())
        warnings.push_back(
            sentence("It does not include the existing dampers ({}), and is analysed with its own dampers alone.",
                     storyListText(lacking)));
    if (!exceeding.empty())
        warnings.push_back(
            sentence("It adds more damping than the upper bounds and locked stories of the criteria allow ({}).",
                     storyListText(exceeding)));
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
            sentence("Each earthquake satisfies its own limit. The limit shown is that of the earthquake that governs "
                     "the story, so the envelope of all earthquakes exceeds it in places."));
}

void completeMatrix(const Project& project, Assessment& assessment) {
    if (assessment.levels.empty() && !assessment.utilisation.empty())
        assessment.levels = {detail::onlyLevelOf(project, assessment)};
}

} // namespace

const CriterionCheck* Assessment::governingCriterion() const {
    if (governingLevel >= levels.size() || levels[governingLevel].criteria.empty())
        return nullptr;
    return &*std::ranges::max_element(levels[governingLevel].criteria, {}, &CriterionCheck::ratio);
}

DesignResult optimize(const Project& project, HazardCache& cache, const DesignOptions& options, const Task& task) {
    const DesignMethod method = methodOf(project);
    refuseWhatItCannotDesign(method, *project.goal);
    DesignResult result = method.optimize(project, cache, options, task);
    if (result.sizes.empty()) {
        result.sizes = result.c;
        result.objective = result.totalSize = result.totalC;
    }
    completeMatrix(project, result.assessment);
    warnOfKeysLeftOut(*project.goal, result.warnings);
    warnOfSlenderness(project.building, result.assessment.warnings);
    detail::noteUnknownLimits(*project.goal, result.assessment);
    explainEnvelopeOverLimit(*project.goal, result.assessment);
    return result;
}

Assessment assess(const Project& project, const std::vector<Damper>& dampers, HazardCache& cache, const Task& task) {
    const DesignMethod method = methodOf(project);
    const bool byLevel = !method.takesLevels && limitsUnderMotions(*project.goal) && hasLevelsOrBounds(*project.goal);
    Assessment assessment = byLevel ? detail::assessEachLevel(method, project, dampers, cache, task)
                                    : method.assess(project, dampers, cache, task);
    completeMatrix(project, assessment);
    warnOfKeysLeftOut(*project.goal, assessment.warnings);
    warnOfDeparture(project, dampers, assessment.warnings);
    warnOfSlenderness(project.building, assessment.warnings);
    detail::noteUnknownLimits(*project.goal, assessment);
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
    const auto scale = [factor](PerStory& limit, std::optional<double>& fraction) {
        for (double& value : limit.values)
            value *= factor;
        if (fraction)
            *fraction *= factor;
    };
    scale(project.goal->limit, project.goal->limitFraction);
    for (Goal::Level& level : project.goal->levels)
        scale(level.limit, level.limitFraction);
    return project;
}

std::vector<TradeOffPoint> tradeOff(const Project& project, const std::vector<double>& limitScales, HazardCache& cache,
                                    DesignOptions options, const Task& task) {
    std::vector<TradeOffPoint> points;
    for (const double scale : limitScales) {
        task.throwIfStopped();
        const DesignResult result = optimize(withScaledLimit(project, scale), cache, options, task.quiet());
        const bool feasible = result.status != DesignResult::Status::Infeasible;
        points.push_back({scale, result.totalC, feasible, result.totalSize, result.cost});
        if (feasible) {
            options.start = result.c;
            options.startLayout = result.dampers;
        }
        task.progress(static_cast<double>(points.size()) / static_cast<double>(limitScales.size()));
    }
    return points;
}

} // namespace dashpot
