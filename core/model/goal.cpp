#include "core/model/goal.h"

#include "core/devices/device_type.h"
#include "core/model/error.h"
#include "core/model/goal_edits.h"
#include "core/model/text.h"

#include <algorithm>
#include <functional>
#include <limits>

namespace dashpot {
namespace {

using ValueCheck = std::function<void(double, const std::string&, const std::string&)>;

/// Infinity stands for a story without a bound.
void requireBound(double value, const std::string& place, const std::string& field) {
    if (value != std::numeric_limits<double>::infinity())
        requireNonNegative(value, place, field);
}

void validatePerStory(const PerStory& given, std::size_t storyCount, const std::string& field, const ValueCheck& check,
                      const std::string& place = "goal") {
    const std::size_t count = given.values.size();
    if (count > 1 && count != storyCount)
        throw InputError(
            place,
            sentence("{} has {} values, but needs one, or one for each of the {} stories", field, count, storyCount),
            field);
    for (std::size_t i = 0; i < count; ++i)
        check(given.values[i], count == 1 ? place : sentence("{}, story {}", place, i + 1), field);
}

void validateLimits(const Goal::Level& level, std::size_t storyCount, bool needsLimit, const std::string& place) {
    validatePerStory(level.limit, storyCount, "limit", requirePositive, place);
    for (const auto& [key, limit] : level.limits)
        validatePerStory(limit, storyCount, key + "_limit", requirePositive, place);
    if (level.limitFraction)
        requirePositive(*level.limitFraction, place, "limit_fraction");
    if (needsLimit && level.limit.empty() && !level.limitFraction)
        throw InputError(place, sentence("give a limit or a limit_fraction"), "limit");
    if (needsLimit && !level.limit.empty() && level.limitFraction)
        throw InputError(place, sentence("give a limit or a limit_fraction, not both"), "limit");
}

void validateGoalLevels(const std::vector<Goal::Level>& levels, std::size_t storyCount) {
    constexpr std::size_t mostLevels = 12;
    if (levels.size() > mostLevels)
        throw InputError("goal", sentence("{} levels exceed the limit of {}", levels.size(), mostLevels), "levels");
    for (auto level = levels.begin(); level != levels.end(); ++level) {
        const std::string numbered = sentence("goal, level {}", level - levels.begin() + 1);
        if (level->name.empty())
            throw InputError(numbered, sentence("it needs a name"), "name");
        if (std::any_of(levels.begin(), level, [&](const Goal::Level& other) { return other.name == level->name; }))
            throw InputError(numbered, sentence("the name \"{}\" is already in use", level->name), "name");
        const std::string place = sentence("goal, level \"{}\"", level->name);
        if (level->hazards.empty())
            throw InputError(place, sentence("it has no earthquakes: assign at least one of the project's earthquakes"),
                             "hazards");
        requirePositive(level->scale, place, "scale");
        requireBetween(level->scale, 1e-3, 1e3, place, "scale");
        validateLimits(*level, storyCount, true, place);
    }
}

void validateFactors(const PropertyFactors& factors) {
    const std::string place = "goal, property_factors";
    if (factors.lower > factors.upper)
        throw InputError(
            place, sentence("the lower factor, {:g}, is above the upper factor, {:g}", factors.lower, factors.upper),
            "lower");
    requireBetween(factors.lower, 0.1, 10, place, "lower");
    requireBetween(factors.upper, 0.1, 10, place, "upper");
}

void validateChoice(const DeviceChoice& choice, std::size_t storyCount) {
    const std::string place = "goal, device";
    const DeviceType& type = deviceTypeNamed(choice.type, place);
    validatePerStory(choice.sizeMax, storyCount, "size_max", requireBound, place);
    for (const auto& [key, values] : choice.shape) {
        const auto parameter = std::find_if(type.shape.begin(), type.shape.end(),
                                            [&name = key](const ShapeParameter& one) { return one.key == name; });
        if (parameter == type.shape.end())
            throw InputError(place, sentence("a device of type {} has no {}", choice.type, key), key);
        const auto check = [&](double value, const std::string& where, const std::string& field) {
            requireBetween(value, parameter->least, parameter->most, where, field);
        };
        validatePerStory(values, storyCount, key, check, place);
    }
    if (choice.story && *choice.story >= storyCount)
        throw InputError(place, sentence("there is no story {}", *choice.story + 1), "story");
    for (std::size_t story = 0; story < storyCount && type.tunedKeys.empty(); ++story)
        validateProperties(sizedDevice(type, shapeIn(choice, story), 1e6), place);
}

void validateCostModel(const CostModel& cost) {
    const std::string place = "goal, cost";
    requireNonNegative(cost.perBay, place, "per_bay");
    requireNonNegative(cost.coefficient, place, "coefficient");
    requireBetween(cost.exponent, 0.05, 2, place, "exponent");
    if (cost.perBay == 0 && cost.coefficient == 0)
        throw InputError(place, sentence("per_bay and coefficient are both 0, so every layout would cost nothing"),
                         "coefficient");
}

/// The goal's own keys, whether or not levels replace them.
Goal::Level ownLevel(const Goal& goal) {
    Goal::Level level{{},         goal.hazards,       goal.statistic,  goal.quantity,
                      goal.limit, goal.limitFraction, goal.otherLimits};
    for (const auto& [key, limit] : {std::pair{"acceleration", &goal.accelerationLimit},
                                     std::pair{"force", &goal.forceLimit}, std::pair{"shear", &goal.shearLimit}})
        if (!limit->empty())
            level.limits[key] = *limit;
    return level;
}

} // namespace

std::vector<Goal::Level> levelsOf(const Goal& goal) {
    if (goal.levels.empty())
        return {ownLevel(goal)};
    std::vector<Goal::Level> levels = goal.levels;
    if (const auto isolator = goal.otherLimits.find("isolator"); isolator != goal.otherLimits.end())
        for (Goal::Level& level : levels)
            level.limits.insert(*isolator);
    return levels;
}

double addedExponent(const Goal& goal) {
    const DeviceChoice choice = chosenDevice(goal);
    const auto exponent = choice.shape.find("exponent");
    const bool given = goal.method == Goal::Method::Records && exponent != choice.shape.end();
    return given && !exponent->second.empty() ? exponent->second.at(0) : 1;
}

std::vector<double> upperBounds(const Goal& goal, const Building& building) {
    std::vector<double> bounds(building.stories.size(), std::numeric_limits<double>::infinity());
    for (std::size_t i = 0; i < bounds.size(); ++i) {
        if (!goal.cMax.empty())
            bounds[i] = goal.cMax.at(i);
        if (!goal.ratioMax.empty())
            bounds[i] = std::min(bounds[i], goal.ratioMax.at(i) * criticalDamping(building.stories[i]));
        if (goal.device && goal.device->type == "viscous" && !goal.device->sizeMax.empty())
            bounds[i] = std::min(bounds[i], goal.device->sizeMax.at(i));
    }
    for (const std::size_t story : goal.lockedStories)
        bounds.at(story) = 0;
    return bounds;
}

std::vector<Damper> goalDampers(const Goal& goal, const std::vector<double>& c) {
    std::vector<Damper> dampers = dampersFrom(c);
    if (goal.method != Goal::Method::Records)
        return dampers;
    const DeviceChoice choice = chosenDevice(goal);
    const DeviceType& type = deviceTypeNamed(choice.type, "goal, device");
    if (!type.tunedKeys.empty())
        throw InputError("goal, device",
                         sentence("a device of type {} must be tuned, so its size alone does not define it", type.key),
                         "type");
    for (Damper& damper : dampers) {
        const std::size_t story = damper.story;
        damper = sizedDevice(type, shapeIn(choice, story), damper.c);
        damper.story = story;
    }
    return dampers;
}

void validate(const Goal& goal, std::size_t storyCount) {
    validatePerStory(goal.cMax, storyCount, "c_max", requireBound);
    validatePerStory(goal.ratioMax, storyCount, "ratio_max", requireBound);
    validatePerStory(goal.braceStiffness, storyCount, "brace_stiffness", requirePositive);
    requireBetween(goal.exponent, 0.1, 2, "goal", "exponent");
    const bool limitsAQuantity = goal.method == Goal::Method::Spectrum || goal.method == Goal::Method::Records;
    validateLimits(ownLevel(goal), storyCount, limitsAQuantity && goal.levels.empty(), "goal");
    validateGoalLevels(goal.levels, storyCount);
    if (goal.propertyFactors)
        validateFactors(*goal.propertyFactors);
    if (goal.confidence)
        requireBetween(*goal.confidence, 0.5, 0.99, "goal", "confidence");
    if (goal.device)
        validateChoice(*goal.device, storyCount);
    if (goal.cost)
        validateCostModel(*goal.cost);
    requireBetween(goal.accidentalEccentricity, 0, 0.25, "goal", "accidental_eccentricity");
    for (const Bay& bay : goal.lockedBays)
        if (bay.story >= storyCount)
            throw InputError("goal", sentence("story {} is locked, but the building has {}", bay.story + 1, storyCount),
                             "locked_bays");
    for (const std::size_t story : goal.lockedStories)
        if (story >= storyCount)
            throw InputError("goal", sentence("story {} is locked, but the building has {}", story + 1, storyCount),
                             "locked_stories");
    switch (goal.method) {
    case Goal::Method::Spectrum:
    case Goal::Method::Records:
        break;
    case Goal::Method::DoubleImpulse:
        requirePositive(goal.velocity, "goal", "velocity");
        requirePositive(goal.increment, "goal", "increment");
        requireBetween(static_cast<double>(goal.steps), 1, 100'000, "goal", "steps");
        requireBetween(goal.increment, 0, 1e18 / static_cast<double>(goal.steps), "goal", "increment");
        break;
    case Goal::Method::Transfer:
        requirePositive(goal.budget, "goal", "budget");
        requireBetween(goal.budget, 0, 1e18, "goal", "budget");
        break;
    }
}

} // namespace dashpot
