#include "core/design/records/obstacle.h"

#include "core/model/text.h"

namespace dashpot::records {
namespace {

using Limit = Assessment::Limit;

std::string limitName(const Goal& goal, Limit kind) {
    switch (kind) {
    case Limit::Acceleration:
        return sentence("floor acceleration");
    case Limit::DamperForce:
        return sentence("damper force");
    case Limit::Shear:
        return sentence("story shear");
    case Limit::Goal:
        break;
    }
    return goal.quantity == Goal::Quantity::Displacement ? sentence("displacement") : sentence("drift");
}

/// A limit of another kind that is as hard pressed as the one that governs.
std::optional<Check> rivalCheck(const RecordsGoal& goal, const Confirmation& closest) {
    const double pressed = 0.99 * closest.utilisation.maxCoeff();
    for (std::size_t i = 0; i < goal.checks().size(); ++i)
        if (goal.checks()[i].kind != closest.assessment.governingLimit && closest.utilisation[i] >= pressed)
            return goal.checks()[i];
    return std::nullopt;
}

/// The bound that holds back a story which is as hard pressed as the one that governs.
std::string boundInTheWay(const RecordsGoal& goal, const std::vector<double>& c, const Assessment& assessment) {
    const std::vector<double> upper = upperBounds(goal.goal(), goal.project().building);
    const auto isFull = [&](std::size_t story) { return c[story] >= 0.98 * upper[story]; };
    std::size_t story = assessment.governingStory;
    for (std::size_t i = 0; i < c.size() && !isFull(story); ++i)
        if (isFull(i) && assessment.utilisation[i] >= 0.99 * assessment.utilisation[assessment.governingStory])
            story = i;
    if (isFull(story))
        return upper[story] == 0 ? sentence("No damper may go in story {}.", story + 1)
                                 : sentence("The damper of story {} is at its upper bound.", story + 1);
    for (std::size_t i = 0; i < c.size(); ++i)
        if (isFull(i) && upper[i] > 0)
            return sentence("The dampers that would help, as in story {}, are at their upper bounds.", i + 1);
    return {};
}

std::string causeOfMiss(const RecordsGoal& goal, const std::vector<double>& c, const Confirmation& closest) {
    const Assessment& assessment = closest.assessment;
    if (const std::optional<Check> rival = rivalCheck(goal, closest); rival && !assessment.collapsed)
        return sentence("Easing it would worsen the {} of story {}: the two limits pull against each other.",
                        limitName(goal.goal(), rival->kind), rival->story + 1);
    if (std::string bound = boundInTheWay(goal, c, assessment); !bound.empty())
        return bound;
    if (assessment.governingLimit == Limit::Goal && !goal.goal().braceStiffness.empty())
        return sentence("The braces are too soft: a larger damper would only stretch its brace, and do less.");
    return sentence("Neither more nor less damping in any story was found to lower it.");
}

} // namespace

std::string missOf(const RecordsGoal& goal, const Confirmation& confirmation) {
    const Assessment& assessment = confirmation.assessment;
    const std::size_t story = assessment.governingStory + 1;
    if (assessment.collapsed)
        return sentence("Story {} collapses under \"{}\".", story, assessment.governingHazard);
    return sentence("The {} of story {} stays {:.1f}% above its limit.",
                    limitName(goal.goal(), assessment.governingLimit), story,
                    std::max(0.1, 100 * (confirmation.utilisation.maxCoeff() - 1)));
}

std::string obstacleTo(const RecordsGoal& goal, const std::vector<double>& c, const Confirmation& closest) {
    return missOf(goal, closest) + " " + causeOfMiss(goal, c, closest);
}

} // namespace dashpot::records
