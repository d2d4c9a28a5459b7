#include "ui/editors/goal_edits.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace dashpot::ui {
namespace {

double roundedTo(double value, int digits) {
    return QString::number(value, 'g', digits).toDouble();
}

/// One value where all are the same.
PerStory folded(std::vector<double> values) {
    const auto same = [&](double value) {
        return value == values.front() || std::abs(value / values.front() - 1) <= 1e-12;
    };
    if (!values.empty() && std::all_of(values.begin(), values.end(), same))
        values.resize(1);
    return {std::move(values)};
}

/// What a drift ratio of 1 in every story comes to in `quantity`.
std::vector<double> unitResponse(const Building& building, Goal::Quantity quantity) {
    std::vector<double> values;
    double elevation = 0;
    for (const Story& story : building.stories) {
        elevation += story.height;
        values.push_back(quantity == Goal::Quantity::DriftRatio ? 1
                         : quantity == Goal::Quantity::Drift    ? story.height
                                                                : elevation);
    }
    return values;
}

PerStory usualLimit(const Building& building, Goal::Quantity quantity) {
    std::vector<double> values = unitResponse(building, quantity);
    for (double& value : values)
        value /= 100;
    return folded(values);
}

/// A total that would give the first mode about 10% damping.
double usualBudget(const Building& building) {
    double sway = 0; // Under its own weight sideways, over g.
    double stiffness = 0;
    const std::vector<double> carried = carriedMass(building);
    for (std::size_t i = 0; i < carried.size(); ++i) {
        sway += carried[i] / building.stories[i].stiffness;
        stiffness += building.stories[i].stiffness;
    }
    return roundedTo(0.2 * stiffness * std::sqrt(sway), 1);
}

void prepareDoubleImpulse(Project& project) {
    Goal& goal = *project.goal;
    if (goal.limitFraction || goal.quantity == Goal::Quantity::Displacement) {
        goal.limitFraction.reset();
        goal.limit = {};
    }
    switchGoalQuantity(project, Goal::Quantity::Drift);
    if (goal.velocity <= 0)
        goal.velocity = 0.5;
    if (goal.steps == 0)
        goal.steps = 100;
    if (goal.increment <= 0)
        goal.increment = usualBudget(project.building) / 100;
}

/// Its limit is a drift, whatever the quantity says. One that is the same ratio in every story becomes that ratio
/// again.
void leaveDoubleImpulse(Project& project) {
    Goal& goal = *project.goal;
    goal.quantity = Goal::Quantity::Drift;
    const Goal asDrift = goal;
    switchGoalQuantity(project, Goal::Quantity::DriftRatio);
    if (goal.limit.values.size() > 1)
        goal = asDrift;
}

} // namespace

Goal defaultGoal() {
    return {.method = Goal::Method::Records, .quantity = Goal::Quantity::DriftRatio, .limit = {{0.01}}};
}

void switchGoalMethod(Project& project, Goal::Method method) {
    Goal& goal = project.goal ? *project.goal : project.goal.emplace(defaultGoal());
    if (goal.method == Goal::Method::DoubleImpulse)
        leaveDoubleImpulse(project);
    goal.method = method;
    if (method == Goal::Method::DoubleImpulse) {
        prepareDoubleImpulse(project);
    } else if (method == Goal::Method::Transfer) {
        if (goal.budget <= 0)
            goal.budget = usualBudget(project.building);
    } else {
        if (goal.limit.empty() && !goal.limitFraction)
            goal.limit = usualLimit(project.building, goal.quantity);
        std::erase_if(goal.hazards,
                      [&](const std::string& name) { return hazardNamed(project, name).isDoubleImpulse(); });
    }
}

void switchGoalQuantity(Project& project, Goal::Quantity quantity) {
    Goal& goal = *project.goal;
    if (!goal.limit.empty() && goal.quantity != quantity) {
        const std::vector<double> from = unitResponse(project.building, goal.quantity);
        std::vector<double> values = unitResponse(project.building, quantity);
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] *= goal.limit.at(i) / from[i];
        goal.limit = folded(values);
    }
    goal.quantity = quantity;
}

void useLimitFraction(Project& project, bool use) {
    Goal& goal = *project.goal;
    goal.limitFraction = use ? std::optional(0.7) : std::nullopt;
    goal.limit = use ? PerStory{} : usualLimit(project.building, goal.quantity);
}

void useRatioBound(Project& project, bool use) {
    Goal& goal = *project.goal;
    if (goal.cMax.empty() && goal.ratioMax.empty())
        return;
    std::vector<double> bounds = upperBounds({.cMax = goal.cMax, .ratioMax = goal.ratioMax}, project.building);
    for (std::size_t i = 0; use && i < bounds.size(); ++i)
        bounds[i] /= criticalDamping(project.building.stories[i]);
    goal.cMax = use ? PerStory{} : folded(bounds);
    goal.ratioMax = use ? folded(bounds) : PerStory{};
}

Dimension limitDimension(const Goal& goal) {
    if (goal.limitFraction)
        return Dimension::Percent;
    return goal.quantity == Goal::Quantity::DriftRatio ? Dimension::DriftRatio : Dimension::Displacement;
}

double typicalLimit(const Goal& goal) {
    const std::vector<double>& values = goal.limit.values;
    return goal.limitFraction ? *goal.limitFraction
                              : std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

std::pair<double, double> limitRange(const Project& project) {
    const Goal& goal = *project.goal;
    if (goal.limitFraction)
        return {0.25, 1};
    const std::vector<double> unit = unitResponse(project.building, goal.quantity);
    const double size = unit.empty() ? 1 : typicalLimit({.limit = {unit}});
    return {size / 600, size / 30};
}

void setTypicalLimit(Project& project, double value) {
    Goal& goal = *project.goal;
    if (goal.limitFraction) {
        goal.limitFraction = std::max(0.005, std::round(200 * value) / 200);
    } else if (goal.limit.values.size() > 1) {
        const double factor = value / typicalLimit(goal);
        for (double& limit : goal.limit.values)
            limit *= factor;
    } else if (goal.quantity != Goal::Quantity::DriftRatio) {
        const Units units(project.display);
        goal.limit = {{units.si(roundedTo(units.shown(value, Dimension::Displacement), 3), Dimension::Displacement)}};
    } else {
        goal.limit = {
            {project.display.driftAsPercent ? roundedTo(value, 3) : 1 / std::max(1.0, std::round(1 / value))}};
    }
}

} // namespace dashpot::ui
