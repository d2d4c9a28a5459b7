#include "ui/solver/verdict.h"

#include "core/analysis/linear/story_list.h"
#include "core/design/allowance.h"
#include "core/design/layout_cost.h"
#include "core/design/unseen_motions.h"
#include "ui/editors/goal_edits.h"
#include "ui/figures/design/criteria_tables.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dashpot::ui {
namespace {

class VerdictText {
    Q_DECLARE_TR_FUNCTIONS(VerdictText)
};

/// "Level 2, story drift ratio, story 3, line A, lower-bound properties"
QString governingPlace(const Assessment& assessment) {
    const CriterionCheck* criterion = assessment.governingCriterion();
    if (criterion == nullptr)
        return storiesText({assessment.governingStory});
    const LevelAssessment& level = assessment.levels[assessment.governingLevel];
    QStringList parts;
    if (!level.name.empty())
        parts << QString::fromStdString(level.name);
    if (level.criteria.size() > 1)
        parts << QString::fromStdString(criterion->label).toLower();
    parts << storiesText({criterion->story});
    if (!criterion->line.empty())
        parts << VerdictText::tr("line %1").arg(QString::fromStdString(criterion->line));
    if (criterion->bound != PropertyBound::Nominal)
        parts << QString::fromStdString(boundText(criterion->bound));
    return parts.join(", ");
}

QString placementText(const Project& project, const DesignResult& result) {
    const std::vector<double>& sizes = result.sizes.empty() ? result.c : result.sizes;
    std::vector<std::size_t> used;
    for (std::size_t story = 0; story < sizes.size(); ++story)
        if (sizes[story] > 0)
            used.push_back(story);
    if (used.empty())
        return VerdictText::tr("no added devices");
    const QString total =
        sizeText(*project.goal, std::accumulate(sizes.begin(), sizes.end(), 0.0), Units(project.display));
    const DeviceType& type = sizedType(*project.goal);
    if (type.key == "tuned_mass")
        return VerdictText::tr("a tuned mass of %1 on top of %2").arg(total, storiesText(used));
    if (type.key == "viscous")
        return VerdictText::tr("%1 in %2").arg(total, storiesText(used));
    return VerdictText::tr("a total %1 of %2 in %3")
        .arg(QString::fromStdString(type.parameter(type.sizeKey).label()).toLower(), total, storiesText(used));
}

/// What a tuned mass is specified by, and the room that it needs.
QString tuningSentence(const Project& project, const DesignResult& result) {
    const auto tuned = std::ranges::find_if(result.dampers, [](const Damper& damper) { return damper.mass > 0; });
    if (sizedType(*project.goal).key != "tuned_mass" || tuned == result.dampers.end() || tuned->stiffness <= 0 ||
        result.assessment.devices.size() != result.dampers.size())
        return {};
    double buildingMass = 0;
    for (const Story& story : project.building.stories)
        buildingMass += story.mass;
    const double frequency = std::sqrt(tuned->stiffness / tuned->mass);
    const double stroke = result.assessment.devices[static_cast<std::size_t>(tuned - result.dampers.begin())].stroke;
    const Units units(project.display);
    return ' ' + VerdictText::tr("Mass ratio %1, period %2, damping ratio %3, maximum stroke %4.")
                     .arg(units.text(tuned->mass / buildingMass, Dimension::Percent, 2),
                          units.text(2 * std::numbers::pi / frequency, Dimension::Time, 3),
                          units.text(tuned->c / (2 * tuned->mass * frequency), Dimension::Percent, 2),
                          units.text(stroke, Dimension::Displacement, 3));
}

QString basisSentence(const Assessment& assessment) {
    if (assessment.levels.size() > 1 && assessment.basis == Assessment::Basis::TimeHistory)
        return VerdictText::tr("Based on time histories at %1 levels.").arg(assessment.levels.size());
    return VerdictText::tr("Based on %1.").arg(QString::fromStdString(assessment.basisText));
}

QString costSentence(const Layout& layout, const std::optional<LayoutCost>& cost) {
    if (!cost || cost->bays == 0)
        return {};
    if (unpricedMass(layout) > 0)
        return ' ' + VerdictText::tr("Cost %1, excluding the mass itself.").arg(formatNumber(cost->cost, 3));
    return ' ' + (cost->bays == 1
                      ? VerdictText::tr("Cost %1 in one bay.").arg(formatNumber(cost->cost, 3))
                      : VerdictText::tr("Cost %1 in %2 bays.").arg(formatNumber(cost->cost, 3)).arg(cost->bays));
}

Verdict satisfiedVerdict(const Assessment& assessment, const QString& detail) {
    if (!assessment.uncheckedLimits.empty())
        return {Tone::Warning, VerdictText::tr("Not all criteria were checked"), detail};
    if (!assessment.statisticWarning.empty())
        return {Tone::Warning, VerdictText::tr("Satisfied only by the mean of unequal motions"), detail};
    return {Tone::Good, VerdictText::tr("Criteria satisfied"), detail};
}

QString reachableLimit(const Project& project, const DesignResult& result) {
    // A margin for the rounding of the text, so that typing the limit in does meet it.
    const double scale = result.reachableScale.value_or(0) * 1.006;
    const Goal& goal = *project.goal;
    if (scale <= 0 || !std::isfinite(scale) || goal.method == Goal::Method::DoubleImpulse)
        return {};
    const std::vector<LevelAssessment>& levels = result.assessment.levels;
    if (!goal.levels.empty() || (!levels.empty() && levels.front().criteria.size() > 1))
        return VerdictText::tr("The criteria could be satisfied with every limit multiplied by %1.")
            .arg(formatNumber(scale, 3));
    return VerdictText::tr("A limit of %1 could be satisfied.").arg(limitText(goal, scale, Units(project.display)));
}

Verdict missedVerdict(const Project& project, const DesignResult& result) {
    const Assessment& assessment = result.assessment;
    const QString placement = placementText(project, result);
    if (assessment.utilisation.empty())
        return {Tone::Bad, VerdictText::tr("The budget exceeds the bounds"),
                QString::fromStdString(result.obstacle) + ' ' + VerdictText::tr("That is %1.").arg(placement)};
    std::vector<std::size_t> missing;
    for (std::size_t story = 0; story < assessment.utilisation.size(); ++story)
        if (assessment.utilisation[story] > allowedUtilisation)
            missing.push_back(story);
    const bool estimate = assessment.basis == Assessment::Basis::Estimate;
    const bool obstacleTellsMiss =
        !result.obstacle.empty() && (estimate || assessment.basis == Assessment::Basis::TimeHistory);
    QStringList sentences{
        obstacleTellsMiss ? VerdictText::tr("The closest layout has %1.").arg(placement)
                          : VerdictText::tr("The closest layout, %1, %2.").arg(placement, standingText(assessment))};
    if (missing.size() > 1 && !estimate) // The estimate's obstacle lists them itself.
        sentences << VerdictText::tr("Over the limit: %1.").arg(storiesText(missing));
    sentences << QString::fromStdString(result.obstacle) << reachableLimit(project, result)
              << basisSentence(assessment);
    sentences.removeAll(QString());
    return {Tone::Bad,
            estimate ? VerdictText::tr("Criteria not satisfied (estimate)") : VerdictText::tr("Criteria not satisfied"),
            sentences.join(' ')};
}

Verdict estimateVerdict(const QString& summary, const Assessment& estimate, const Assessment* check) {
    if (!check)
        return {Tone::Neutral, VerdictText::tr("Criteria satisfied (estimate)"),
                summary + ' ' + basisSentence(estimate) + ' ' + VerdictText::tr("Not yet checked in time history.")};
    const QString basis = QString::fromStdString(check->basisText);
    if (check->meetsGoal)
        return satisfiedVerdict(*check,
                                summary + ' ' + VerdictText::tr("A spectrum estimate, confirmed by %1.").arg(basis));
    return {Tone::Bad, VerdictText::tr("The estimate fails in time history"),
            summary + ' ' +
                VerdictText::tr("However, by %1 this layout %2. Use the time-history method instead.")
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
        return VerdictText::tr("has no limit to satisfy");
    const double largest = *std::max_element(assessment.utilisation.begin(), assessment.utilisation.end());
    if (assessment.meetsGoal)
        return VerdictText::tr("satisfies the criteria, with a demand/capacity ratio of %1 (%2)")
            .arg(ratioText(largest), governingPlace(assessment));
    return VerdictText::tr("exceeds the limit by %1% (%2)")
        .arg(formatNumber(100 * (largest - 1), 2), governingPlace(assessment));
}

QString limitText(const Goal& goal, double scale, const Units& units) {
    if (goal.limitFraction)
        return (goal.baseLayout.empty() ? VerdictText::tr("%1 of the unretrofitted response")
                                        : VerdictText::tr("%1 of the response without devices"))
            .arg(units.text(*goal.limitFraction * scale, Dimension::Percent, 3));
    if (goal.limit.values.size() != 1)
        return VerdictText::tr("%1 times each story's limit").arg(formatNumber(scale, 3));
    const bool ratio = goal.quantity == Goal::Quantity::DriftRatio;
    return units.text(goal.limit.at(0) * scale, ratio ? Dimension::DriftRatio : Dimension::Displacement, 3);
}

QString sizeText(const Goal& goal, double size, const Units& units) {
    const Dimension dimension = sizeDimension(goal);
    return dimension == Dimension::Damping ? units.dampingText(size, addedExponent(goal)) : units.text(size, dimension);
}

Verdict designVerdict(const Project& project, const DesignResult& result, const Assessment* check) {
    const Assessment& assessment = result.assessment;
    if (result.status == DesignResult::Status::Infeasible)
        return missedVerdict(project, result);
    if (assessment.utilisation.empty())
        return {Tone::Neutral, VerdictText::tr("Damping budget distributed"),
                VerdictText::tr("Add %1. This method sets no limit, so verify the drifts. %2")
                    .arg(placementText(project, result), basisSentence(assessment))};
    const bool adds = result.totalC > 0 || result.totalSize > 0;
    QString summary = adds ? VerdictText::tr("Add %1.").arg(placementText(project, result))
                           : VerdictText::tr("No devices are needed.");
    summary += tuningSentence(project, result) +
               costSentence({{}, result.dampers}, check ? costOf(project, {{}, result.dampers}, *check) : result.cost) +
               ' ';
    summary += assessment.governingHazard.empty() || goalHazards(project).size() < 2
                   ? VerdictText::tr("Governing: %1.").arg(governingPlace(assessment))
                   : VerdictText::tr("Governing: %1, under %2.")
                         .arg(governingPlace(assessment), QString::fromStdString(assessment.governingHazard));
    if (result.status == DesignResult::Status::Optimal && adds)
        summary += ' ' + VerdictText::tr("This is the proven minimum for the estimate.");
    if (assessment.basis == Assessment::Basis::Estimate)
        return estimateVerdict(summary, assessment, check);
    summary += ' ' + basisSentence(assessment);
    if (const std::optional<RobustnessCost> robustness = robustnessCost(result))
        summary += ' ' + QString::fromStdString(robustness->text);
    return satisfiedVerdict(assessment, summary);
}

Verdict layoutVerdict(const Project& project, const Layout& layout, const Assessment& assessment,
                      const DeviceCheck& devices) {
    QString detail = VerdictText::tr("“%1” %2.").arg(QString::fromStdString(layout.name), standingText(assessment)) +
                     costSentence(layout, costOf(project, layout, assessment)) + ' ' + basisSentence(assessment);
    if (devices.failed)
        detail += ' ' + QString::fromStdString(devices.warning);
    const bool estimate = assessment.basis == Assessment::Basis::Estimate;
    if (assessment.collapsed || (!assessment.meetsGoal && !assessment.utilisation.empty()))
        return {Tone::Bad,
                estimate ? VerdictText::tr("Criteria not satisfied (estimate)")
                         : VerdictText::tr("Criteria not satisfied"),
                detail};
    if (devices.failed)
        return {Tone::Bad, VerdictText::tr("Device check not satisfied"), detail};
    if (assessment.utilisation.empty())
        return {Tone::Neutral, VerdictText::tr("No limit is set"), detail};
    return estimate ? Verdict{Tone::Neutral, VerdictText::tr("Criteria satisfied (estimate)"), detail}
                    : satisfiedVerdict(assessment, detail);
}

} // namespace dashpot::ui
