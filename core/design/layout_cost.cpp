#include "core/design/layout_cost.h"

#include "core/design/compare/comparison.h"
#include "core/design/design_variables.h"
#include "core/model/text.h"

#include <cmath>

namespace dashpot {

CostModel costModelOf(const Project& project) {
    return project.goal ? project.goal->cost.value_or(CostModel()) : CostModel();
}

double bayCost(const CostModel& model, double force) {
    return model.perBay + model.coefficient * std::pow(force / 1000, model.exponent);
}

std::optional<LayoutCost> costOf(const Project& project, const Layout& layout, const Assessment& assessment) {
    const std::vector<bool> added = areAdded(layout.dampers, baseDampers(project));
    std::map<std::pair<std::size_t, std::string>, double> forces;
    for (std::size_t i = 0; i < added.size(); ++i) {
        if (!added[i] || deviceSize(layout.dampers[i]) <= 0)
            continue;
        if (assessment.devices.size() != added.size())
            return std::nullopt;
        double force = assessment.levels.empty() ? assessment.devices[i].force : 0;
        for (const LevelAssessment& level : assessment.levels)
            force = std::max(force, level.devices.at(i).force);
        forces[{layout.dampers[i].story, layout.dampers[i].line}] += force;
    }
    const CostModel model = costModelOf(project);
    LayoutCost total{.bays = forces.size()};
    for (const auto& entry : forces) {
        total.totalForce += entry.second;
        total.cost += layout.devices.empty() ? bayCost(model, entry.second) : model.perBay;
    }
    for (const DeviceCount& device : forces.empty() ? std::vector<DeviceCount>() : layout.devices)
        total.cost += static_cast<double>(device.count) * device.unitPrice;
    return total;
}

double unpricedMass(const Layout& layout) {
    double mass = 0;
    for (const Damper& damper : layout.dampers)
        mass += damper.mass;
    return layout.devices.empty() ? mass : 0;
}

std::string unpricedMassWarning(const Layout& layout) {
    const double mass = unpricedMass(layout);
    return mass > 0
               ? sentence("The cost and the column force of the tuned mass damper exclude its {:.0f} t of mass and the "
                          "structure that must carry it.",
                          mass / 1000)
               : std::string();
}

double objectiveOf(const Project& project, double totalSize, const std::optional<LayoutCost>& cost) {
    if (!project.goal || project.goal->objective == Goal::Objective::Size || !cost)
        return totalSize;
    return project.goal->objective == Goal::Objective::Cost ? cost->cost : cost->totalForce;
}

std::optional<LayoutCost> layoutCost(const Project& project, const Layout& layout, HazardCache& cache,
                                     const Task& task) {
    if (motionHazards(project).empty())
        return std::nullopt;
    const bool byRecords = project.goal && project.goal->method == Goal::Method::Records;
    return costOf(project, layout,
                  byRecords ? assess(project, layout.dampers, cache, task)
                            : historyCheck(project, layout.dampers, cache, task));
}

} // namespace dashpot
