#include "ui/solver/verdict.h"

#include "core/analysis/linear/story_list.h"
#include "core/design/allowance.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace dashpot::ui {
namespace {

class VerdictText {
    Q_DECLARE_TR_FUNCTIONS(VerdictText)
};

QString governingPlace(const Assessment& assessment) {
    const auto number = assessment.governingStory + 1;
    switch (assessment.governingLimit) {
    case Assessment::Limit::Acceleration:
        return VerdictText::tr("the acceleration above story %1").arg(number);
    case Assessment::Limit::DamperForce:
        return VerdictText::tr("the damper force of story %1").arg(number);
    case Assessment::Limit::Shear:
        return VerdictText::tr("the shear of story %1").arg(number);
    case Assessment::Limit::Other:
    case Assessment::Limit::Goal:
        break;
    }
    return VerdictText::tr("story %1").arg(number);
}

QString placementText(const Project& project, const DesignResult& result) {
    std::vector<std::size_t> used;
    for (std::size_t story = 0; story < result.c.size(); ++story)
        if (result.c[story] > 0)
            used.push_back(story);
    if (used.empty())
        return VerdictText::tr("no added dampers");
    return VerdictText::tr("%1 in %2")
        .arg(Units(project.display).dampingText(result.totalC, addedExponent(*project.goal)), storiesText(used));
}

QString basisSentence(const Assessment& assessment) {
    return VerdictText::tr("Rests on %1.").arg(QString::fromStdString(assessment.basisText));
}

Verdict missedVerdict(const Project& project, const DesignResult& result) {
    const Assessment& assessment = result.assessment;
    if (assessment.utilisation.empty())
        return {Tone::Bad, VerdictText::tr("The budget does not fit"),
                QString::fromStdString(result.obstacle) + ' ' +
                    VerdictText::tr("That is %1.").arg(placementText(project, result))};
    std::vector<std::size_t> missing;
    for (std::size_t story = 0; story < assessment.utilisation.size(); ++story)
        if (assessment.utilisation[story] > allowedUtilisation)
            missing.push_back(story);
    const bool estimate = assessment.basis == Assessment::Basis::Estimate;
    const bool obstacleTellsMiss =
        !result.obstacle.empty() && (estimate || assessment.basis == Assessment::Basis::TimeHistory);
    const QString placement = placementText(project, result);
    QStringList sentences{
        obstacleTellsMiss ? VerdictText::tr("The closest layout has %1.").arg(placement)
                          : VerdictText::tr("The closest layout, %1, %2.").arg(placement, standingText(assessment))};
    if (missing.size() > 1 && !estimate) // The estimate's obstacle lists them itself.
        sentences << VerdictText::tr("Over the limit: %1.").arg(storiesText(missing));
    if (!result.obstacle.empty())
        sentences << QString::fromStdString(result.obstacle);
    // A margin for the rounding of the text, so that typing the limit in does meet it.
    const double scale = result.reachableScale.value_or(0) * 1.006;
    const Goal& goal = *project.goal;
    const bool severalLimits =
        !estimate && !(goal.accelerationLimit.empty() && goal.forceLimit.empty() && goal.shearLimit.empty());
    if (scale > 0 && std::isfinite(scale) && goal.method != Goal::Method::DoubleImpulse)
        sentences << (severalLimits ? VerdictText::tr("The goal could be met with all of its limits raised %1 times.")
                                          .arg(formatNumber(scale, 3))
                                    : VerdictText::tr("A limit of %1 could be met.")
                                          .arg(limitText(goal, scale, Units(project.display))));
    sentences << basisSentence(assessment);
    return {Tone::Bad, estimate ? VerdictText::tr("Out of reach, by estimate") : VerdictText::tr("The goal is not met"),
            sentences.join(' ')};
}

Verdict estimateVerdict(const QString& summary, const DesignResult& result, const Assessment* check) {
    if (!check)
        return {Tone::Neutral, VerdictText::tr("Meets the goal by estimate"),
                summary + ' ' + basisSentence(result.assessment) + ' ' +
                    VerdictText::tr("Not yet checked in time history.")};
    const QString basis = QString::fromStdString(check->basisText);
    if (check->meetsGoal)
        return {Tone::Good, VerdictText::tr("Meets the goal"),
                summary + ' ' + VerdictText::tr("A spectrum estimate, confirmed by %1.").arg(basis)};
    return {Tone::Bad, VerdictText::tr("The estimate fails in time history"),
            summary + ' ' +
                VerdictText::tr("But by %1 this layout %2. Design against time history instead.")
                    .arg(basis, standingText(*check))};
}

} // namespace

QString storiesText(const std::vector<std::size_t>& stories) {
    QStringList runs;
    for (const std::string& run : storyRuns(stories))
        runs << QString::fromStdString(run);
    if (runs.size() > 6)
        return VerdictText::tr("%1 stories").arg(stories.size());
    return (stories.size() == 1 ? VerdictText::tr("story %1") : VerdictText::tr("stories %1")).arg(runs.join(", "));
}

QString standingText(const Assessment& assessment) {
    if (assessment.collapsed)
        return VerdictText::tr("collapses");
    if (assessment.utilisation.empty())
        return VerdictText::tr("has no limit to meet");
    const double worst = *std::max_element(assessment.utilisation.begin(), assessment.utilisation.end());
    if (assessment.meetsGoal)
        return VerdictText::tr("meets the limit, at %1% of it in %2")
            .arg(formatNumber(std::round(100 * worst)), governingPlace(assessment));
    return VerdictText::tr("misses the limit by %1% in %2")
        .arg(formatNumber(100 * (worst - 1), 2), governingPlace(assessment));
}

QString limitText(const Goal& goal, double scale, const Units& units) {
    if (goal.limitFraction)
        return (goal.baseLayout.empty() ? VerdictText::tr("%1 of today's response")
                                        : VerdictText::tr("%1 of the response without even the existing dampers"))
            .arg(units.text(*goal.limitFraction * scale, Dimension::Percent, 3));
    if (goal.limit.values.size() != 1)
        return VerdictText::tr("%1 times each story's limit").arg(formatNumber(scale, 3));
    const bool ratio = goal.quantity == Goal::Quantity::DriftRatio;
    return units.text(goal.limit.at(0) * scale, ratio ? Dimension::DriftRatio : Dimension::Displacement, 3);
}

Verdict designVerdict(const Project& project, const DesignResult& result, const Assessment* check) {
    const Assessment& assessment = result.assessment;
    if (result.status == DesignResult::Status::Infeasible)
        return missedVerdict(project, result);
    if (assessment.utilisation.empty())
        return {Tone::Neutral, VerdictText::tr("The budget is placed"),
                VerdictText::tr("Add %1. This goal sets no limit, so verify the drifts. %2")
                    .arg(placementText(project, result), basisSentence(assessment))};
    const QString governs = governingPlace(assessment);
    const QString action = result.totalC > 0 ? VerdictText::tr("Add %1").arg(placementText(project, result))
                                             : VerdictText::tr("No dampers need be added");
    QString summary = assessment.governingHazard.empty() || goalHazards(project).size() < 2
                          ? VerdictText::tr("%1; %2 governs.").arg(action, governs)
                          : VerdictText::tr("%1; %2 governs, under %3.")
                                .arg(action, governs, QString::fromStdString(assessment.governingHazard));
    if (result.status == DesignResult::Status::Optimal && result.totalC > 0)
        summary += ' ' + VerdictText::tr("That is provably the least for this estimate.");
    if (assessment.basis == Assessment::Basis::Estimate)
        return estimateVerdict(summary, result, check);
    return {Tone::Good, VerdictText::tr("Meets the goal"), summary + ' ' + basisSentence(assessment)};
}

} // namespace dashpot::ui
