#include "ui/editors/goal_edits.h"

#include "core/model/error.h"
#include "core/model/goal_edits.h"
#include "core/model/text.h"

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
        const Story& story = building.stories[i];
        const double storyStiffness = std::pow(criticalDamping(story) / 2, 2) / story.mass; // A plan's too.
        sway += carried[i] / storyStiffness;
        stiffness += storyStiffness;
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
        if (goal.limit.empty() && !goal.limitFraction && goal.levels.empty())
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

Goal goalAtLevel(Goal goal, std::size_t level) {
    if (goal.levels.empty())
        return goal;
    Goal::Level own = levelsOf(goal).at(std::min(level, goal.levels.size() - 1));
    own.name.clear();
    own.scale = 1;
    own.statistic = own.statistic.value_or(Goal::Statistic::Max);
    setLevels(goal, {own});
    return goal;
}

void editAtLevel(Project& project, std::size_t level, const std::function<void(Project&)>& change) {
    if (project.goal->levels.empty()) {
        change(project);
        return;
    }
    std::vector<Goal::Level> levels = levelsOf(*project.goal);
    Goal::Level& edited = levels.at(std::min(level, levels.size() - 1));
    project.goal = goalAtLevel(*project.goal, level);
    change(project);
    Goal::Level changed = levelsOf(*project.goal).front();
    changed.name = edited.name;
    changed.scale = edited.scale;
    edited = std::move(changed);
    setLevels(*project.goal, std::move(levels));
}

void addLevel(Project& project, std::size_t copied) {
    std::vector<Goal::Level> levels = levelsOf(*project.goal);
    if (project.goal->levels.empty()) {
        Goal::Level& first = levels.front();
        const std::vector<const Hazard*> hazards = levelHazards(project, first);
        if (hazards.empty())
            throw InputError("",
                             sentence("a performance level requires an earthquake: add a record or a spectrum first"));
        first.statistic = statisticOf(project, first);
        first.name = sentence("Level {}", 1);
        first.hazards.clear();
        for (const Hazard* hazard : hazards)
            first.hazards.push_back(hazard->name);
    }
    Goal::Level added = levels.at(std::min(copied, levels.size() - 1));
    const auto isTaken = [&](const Goal::Level& level) { return level.name == added.name; };
    for (std::size_t number = levels.size() + 1; std::any_of(levels.begin(), levels.end(), isTaken); ++number)
        added.name = sentence("Level {}", number);
    levels.push_back(std::move(added));
    setLevels(*project.goal, std::move(levels));
}

void removeLevel(Project& project, std::size_t level) {
    std::vector<Goal::Level> levels = levelsOf(*project.goal);
    if (levels.size() < 2)
        throw InputError("", sentence("the only performance level cannot be removed"));
    levels.erase(levels.begin() + static_cast<std::ptrdiff_t>(std::min(level, levels.size() - 1)));
    if (Goal::Level& last = levels.front(); levels.size() == 1 && last.scale == 1) {
        last.statistic = statisticOf(project, last);
        last.name.clear();
    }
    setLevels(*project.goal, std::move(levels));
}

const DeviceType& sizedType(const Goal& goal) {
    return deviceTypeNamed(goal.method == Goal::Method::Records ? chosenDevice(goal).type : "viscous");
}

Dimension sizeDimension(const Goal& goal) {
    const DeviceType& type = sizedType(goal);
    return dimensionOf(type.parameter(type.sizeKey).dimension);
}

void setChosenDevice(Goal& goal, DeviceChoice choice) {
    std::erase_if(choice.shape, [](const auto& entry) { return entry.second.empty(); });
    if (choice.type == "viscous") {
        const auto brace = choice.shape.extract("brace_stiffness");
        goal.braceStiffness = brace ? brace.mapped() : PerStory();
        goal.exponent = shapeIn(choice, 0).at("exponent");
        if (choice.shape["exponent"].values.size() < 2)
            choice.shape.erase("exponent");
    }
    goal.device = choice == DeviceChoice() ? std::nullopt : std::optional(std::move(choice));
}

} // namespace dashpot::ui
