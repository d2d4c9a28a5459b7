#include "core/design/design.h"

#include "core/model/error.h"
#include "core/model/text.h"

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

} // namespace

DesignResult optimize(const Project& project, HazardCache& cache, const DesignOptions& options, const Task& task) {
    DesignResult result = methodOf(project).optimize(project, cache, options, task);
    warnOfKeysLeftOut(*project.goal, result.warnings);
    return result;
}

Assessment assess(const Project& project, const std::vector<Damper>& dampers, HazardCache& cache, const Task& task) {
    Assessment assessment = methodOf(project).assess(project, dampers, cache, task);
    warnOfKeysLeftOut(*project.goal, assessment.warnings);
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
