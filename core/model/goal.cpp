#include "core/model/goal.h"

#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <limits>

namespace dashpot {
namespace {

using ValueCheck = void (*)(double, const std::string&, const std::string&);

/// Infinity stands for a story without a bound.
void requireBound(double value, const std::string& place, const std::string& field) {
    if (value != std::numeric_limits<double>::infinity())
        requireNonNegative(value, place, field);
}

void validatePerStory(const PerStory& given, std::size_t storyCount, const std::string& field, ValueCheck check) {
    const std::size_t count = given.values.size();
    if (count > 1 && count != storyCount)
        throw InputError(
            "goal",
            sentence("{} has {} values, but needs one, or one for each of the {} stories", field, count, storyCount),
            field);
    for (std::size_t i = 0; i < count; ++i)
        check(given.values[i], count == 1 ? "goal" : sentence("goal, story {}", i + 1), field);
}

void validateLimitChoice(const Goal& goal) {
    if (goal.limit.empty() && !goal.limitFraction)
        throw InputError("goal", sentence("give a limit or a limit_fraction"), "limit");
    if (!goal.limit.empty() && goal.limitFraction)
        throw InputError("goal", sentence("give a limit or a limit_fraction, not both"), "limit");
}

} // namespace

std::vector<Goal::Level> levelsOf(const Goal& goal) {
    if (!goal.levels.empty())
        return goal.levels;
    Goal::Level level{{},         goal.hazards,       goal.statistic,  goal.quantity,
                      goal.limit, goal.limitFraction, goal.otherLimits};
    for (const auto& [key, limit] : {std::pair{"acceleration", &goal.accelerationLimit},
                                     std::pair{"force", &goal.forceLimit}, std::pair{"shear", &goal.shearLimit}})
        if (!limit->empty())
            level.limits[key] = *limit;
    return {level};
}

double addedExponent(const Goal& goal) {
    return goal.method == Goal::Method::Records ? goal.exponent : 1;
}

std::vector<double> upperBounds(const Goal& goal, const Building& building) {
    std::vector<double> bounds(building.stories.size(), std::numeric_limits<double>::infinity());
    for (std::size_t i = 0; i < bounds.size(); ++i) {
        if (!goal.cMax.empty())
            bounds[i] = goal.cMax.at(i);
        if (!goal.ratioMax.empty())
            bounds[i] = std::min(bounds[i], goal.ratioMax.at(i) * criticalDamping(building.stories[i]));
    }
    for (const std::size_t story : goal.lockedStories)
        bounds.at(story) = 0;
    return bounds;
}

std::vector<Damper> goalDampers(const Goal& goal, const std::vector<double>& c) {
    std::vector<Damper> dampers = dampersFrom(c);
    if (goal.method != Goal::Method::Records)
        return dampers;
    for (Damper& damper : dampers) {
        damper.exponent = goal.exponent;
        if (!goal.braceStiffness.empty())
            damper.braceStiffness = goal.braceStiffness.at(damper.story);
    }
    return dampers;
}

void validate(const Goal& goal, std::size_t storyCount) {
    validatePerStory(goal.cMax, storyCount, "c_max", requireBound);
    validatePerStory(goal.ratioMax, storyCount, "ratio_max", requireBound);
    validatePerStory(goal.limit, storyCount, "limit", requirePositive);
    validatePerStory(goal.braceStiffness, storyCount, "brace_stiffness", requirePositive);
    validatePerStory(goal.accelerationLimit, storyCount, "acceleration_limit", requirePositive);
    validatePerStory(goal.forceLimit, storyCount, "force_limit", requirePositive);
    validatePerStory(goal.shearLimit, storyCount, "shear_limit", requirePositive);
    requireBetween(goal.exponent, 0.1, 2, "goal", "exponent");
    if (goal.limitFraction)
        requirePositive(*goal.limitFraction, "goal", "limit_fraction");
    for (const std::size_t story : goal.lockedStories)
        if (story >= storyCount)
            throw InputError("goal", sentence("story {} is locked, but the building has {}", story + 1, storyCount),
                             "locked_stories");
    switch (goal.method) {
    case Goal::Method::Spectrum:
    case Goal::Method::Records:
        validateLimitChoice(goal);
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
