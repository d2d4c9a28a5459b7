#include "core/design/records/obstacle.h"

#include "core/analysis/quantities/quantity.h"
#include "core/model/goal_edits.h"
#include "core/model/text.h"
#include "core/numerics/vectors.h"

namespace dashpot::records {
namespace {

using Limit = Assessment::Limit;

std::string limitName(const Check& check) {
    switch (check.kind) {
    case Limit::Acceleration:
        return sentence("floor acceleration");
    case Limit::DamperForce:
        return sentence("damper force");
    case Limit::Shear:
        return sentence("story shear");
    case Limit::Goal:
        return check.quantity->key == "displacement" ? sentence("displacement") : sentence("drift");
    case Limit::Other:
        break;
    }
    std::string label = check.quantity->label();
    if (label.front() >= 'A' && label.front() <= 'Z')
        label.front() = static_cast<char>(label.front() - 'A' + 'a');
    return label;
}

const Check& governingCheck(const RecordsGoal& goal, const Confirmation& confirmation) {
    Eigen::Index worst = 0;
    confirmation.utilisation.maxCoeff(&worst);
    return goal.checks()[worst];
}

/// A limit on another quantity that is as hard pressed as the one that governs.
std::optional<Check> rivalCheck(const RecordsGoal& goal, const Confirmation& closest) {
    const double pressed = 0.99 * closest.utilisation.maxCoeff();
    const Check& governing = governingCheck(goal, closest);
    for (std::size_t i = 0; i < goal.checks().size(); ++i)
        if (goal.checks()[i].kind != governing.kind && closest.utilisation[i] >= pressed)
            return goal.checks()[i];
    return std::nullopt;
}

/// The bound that holds back a story which is as hard pressed as the one that governs.
std::string boundInTheWay(const RecordsGoal& goal, const std::vector<double>& c, const Confirmation& closest) {
    const DesignVariables& variables = goal.variables();
    const Assessment& assessment = closest.assessment;
    const Eigen::VectorXd& upper = variables.bounds();
    if (variables.tuning() > 0 && (toEigen(c).head(upper.size()).array() >= 0.98 * variables.largest()).any())
        return sentence("The device is at the maximum size that the search considers.");
    if (variables.type().sizeKey == "mass") {
        if (upper.maxCoeff() == 0)
            return sentence("The story that would carry the tuned mass is locked.");
        Eigen::Index only = 0;
        const double most = upper.maxCoeff(&only);
        return c[only] >= 0.98 * most ? sentence("The device is at its upper bound.") : std::string();
    }
    const std::size_t line = governingCheck(goal, closest).line;
    const auto bayIn = [&](std::size_t story) { return story * variables.lines() + line; };
    const auto isFull = [&](std::size_t story) { return c[bayIn(story)] >= 0.98 * upper[bayIn(story)]; };
    const std::size_t stories = assessment.utilisation.size();
    std::size_t story = assessment.governingStory;
    for (std::size_t i = 0; i < stories && !isFull(story); ++i)
        if (isFull(i) && assessment.utilisation[i] >= 0.99 * assessment.utilisation[assessment.governingStory])
            story = i;
    if (const Bay bay = variables.bay(bayIn(story)); isFull(story) && upper[bayIn(story)] == 0)
        return bay.line.empty() ? sentence("No damper is allowed in story {}.", story + 1)
                                : sentence("No damper is allowed in story {} of line {}.", story + 1, bay.line);
    if (isFull(story))
        return sentence("The damper of story {} is at its upper bound.", story + 1);
    for (std::size_t i = 0; i < stories; ++i)
        if (isFull(i) && upper[bayIn(i)] > 0)
            return sentence("The dampers that would reduce it, such as that in story {}, are at their upper bounds.",
                            i + 1);
    return {};
}

/// Whether most of the governing story's drift is bending and rocking, on which no device acts.
bool mostlyBends(const Assessment& assessment) {
    const Envelope& peaks = assessment.response;
    const std::size_t story = assessment.governingStory;
    return story < peaks.shearDrift.size() && peaks.shearDrift[story] < 0.5 * peaks.drift[story];
}

std::string causeOfMiss(const RecordsGoal& goal, const std::vector<double>& c, const Confirmation& closest) {
    const Assessment& assessment = closest.assessment;
    if (const std::optional<Check> rival = rivalCheck(goal, closest); rival && !assessment.collapsed)
        return sentence("Reducing it would increase the {} of story {}: the two limits conflict.", limitName(*rival),
                        rival->story + 1);
    if (std::string bound = boundInTheWay(goal, c, closest); !bound.empty())
        return bound;
    if (assessment.governingLimit == Limit::Goal && mostlyBends(assessment))
        return sentence("Most of that drift is due to bending or rocking, which the devices do not resist.");
    if (goal.variables().tuning() > 0)
        return sentence("No size or tuning was found to reduce it: a tuned device is effective for one mode only.");
    if (assessment.governingLimit == Limit::Goal && chosenDevice(goal.goal()).shape.contains("brace_stiffness"))
        return sentence(
            "The braces are too flexible: a larger damper would only deform its brace, and be less effective.");
    return sentence("Neither more nor less damping in any story was found to reduce it.");
}

} // namespace

std::string missOf(const RecordsGoal& goal, const Confirmation& confirmation) {
    const Assessment& assessment = confirmation.assessment;
    const std::size_t story = assessment.governingStory + 1;
    if (assessment.collapsed)
        return sentence("Story {} collapses under \"{}\".", story, assessment.governingHazard);
    const Check& check = governingCheck(goal, confirmation);
    const double excess = std::max(0.1, 100 * (confirmation.utilisation.maxCoeff() - 1));
    const CriterionCheck* governing = assessment.governingCriterion();
    std::string miss =
        governing && !governing->line.empty()
            ? sentence("The {} of story {} on line {} still exceeds its limit by {:.1f}%.", limitName(check), story,
                       governing->line, excess)
            : sentence("The {} of story {} still exceeds its limit by {:.1f}%.", limitName(check), story, excess);
    const std::string& level = goal.levels()[check.level].given.name;
    return level.empty() ? miss : sentence("{}: {}", level, miss);
}

std::string obstacleTo(const RecordsGoal& goal, const std::vector<double>& c, const Confirmation& closest) {
    return missOf(goal, closest) + " " + causeOfMiss(goal, c, closest);
}

} // namespace dashpot::records
