#include "core/design/compare/device_comparison.h"

#include "core/design/design_problem.h"
#include "core/design/layout_cost.h"
#include "core/model/error.h"
#include "core/model/goal_edits.h"
#include "core/model/story_locks.h"
#include "core/model/text.h"
#include "core/numerics/parallel.h"

#include <mutex>

namespace dashpot {
namespace {

DeviceTypeDesign designWith(const Project& project, const std::string& type, HazardCache& cache, const Task& task) {
    DeviceTypeDesign design{type, {deviceTypeNamed(type).label()}};
    try {
        design.result = optimize(withDeviceType(project, type), cache, {}, task);
    } catch (const InputError& error) {
        design.reason = sentence("It cannot be designed: {}.", error.cause());
        return design;
    }
    design.layout.dampers = design.result->dampers;
    design.reason = design.result->obstacle;
    if (unpricedMass(design.layout) > 0)
        design.result->assessment.warnings.push_back(unpricedMassWarning(design.layout));
    const std::map<std::string, std::vector<double>>& probed = design.result->assessment.response.probed;
    if (const auto forces = probed.find("column_force"); forces != probed.end() && !forces->second.empty())
        design.columnForce = *std::max_element(forces->second.begin(), forces->second.end());
    return design;
}

} // namespace

Project withDeviceType(Project project, const std::string& type) {
    std::ignore = deviceTypeNamed(type, "device");
    if (project.goal && project.goal->method != Goal::Method::Records && project.goal->method != Goal::Method::Spectrum)
        throw InputError("goal",
                         sentence("device types are compared under response limits, so the design method must be time "
                                  "history or response spectrum"),
                         "method");
    project = withMethod(std::move(project), Goal::Method::Records);
    Goal& goal = *project.goal;
    if (chosenDevice(goal).type == type)
        return project;
    goal.lockedStories = closedStories(goal, project.building);
    goal.cMax = goal.ratioMax = {};
    goal.device = DeviceChoice{type};
    return project;
}

std::vector<DeviceTypeDesign> compareDeviceTypes(const Project& project, HazardCache& cache,
                                                 const std::vector<std::string>& types,
                                                 const std::function<void(const DeviceTypeDesign&)>& onDesigned,
                                                 const Task& task) {
    std::vector<std::string> keys = types;
    for (const DeviceType& type : types.empty() ? deviceTypes() : std::vector<DeviceType>())
        keys.push_back(type.key);
    for (const std::string& key : keys)
        std::ignore = deviceTypeNamed(key, "device");
    // A fault of the project is thrown here, and the motions are made once.
    const Project common = withDeviceType(project, "viscous");
    validate(common);
    std::ignore = DesignProblem(common, cache, task.part(0, 0.1));

    std::vector<DeviceTypeDesign> designs(keys.size());
    std::mutex reporting;
    double done = 0;
    parallelFor(keys.size(), [&](std::size_t i) {
        designs[i] = designWith(project, keys[i], cache, task.quiet());
        const std::scoped_lock lock(reporting);
        if (onDesigned)
            onDesigned(designs[i]);
        task.progress(0.1 + 0.9 * ++done / static_cast<double>(keys.size()));
    });
    return designs;
}

} // namespace dashpot
