#include "core/motion/hazard_cache.h"
#include "ui/report/report_analysis.h"
#include "ui/report/report_section.h"
#include "ui/report/report_text.h"
#include "ui/report/sections/goal_wording.h"
#include "ui/solver/verdict.h"

namespace dashpot::ui {
namespace {

QString placementMethodText(Goal::Method method) {
    switch (method) {
    case Goal::Method::Spectrum:
        return ReportText::tr(
            "The dampers were sized by sequential quadratic programming on the spectrum estimate, and "
            "the result was then checked in time history.");
    case Goal::Method::Records:
        return ReportText::tr("The dampers were sized by optimising on nonlinear time histories. That problem is not "
                              "convex, so the total is the least that was found, and is not proved to be the least.");
    case Goal::Method::DoubleImpulse:
        return ReportText::tr("The dampers were placed one increment at a time: while a story exceeded its target, "
                              "where its own drift fell most; after that, where the sum of all drifts fell most.");
    case Goal::Method::Transfer:
        break;
    }
    return ReportText::tr("The dampers were placed on the elastic building's transfer function, from several starts.");
}

QStringList goalParagraphs(const ReportInput& input) {
    const Project& project = input.project;
    if (!project.goal)
        return {};
    const Goal& goal = *project.goal;
    const auto& optimum = input.analysis.optimum;
    QStringList text{
        optimum ? placementMethodText(goal.method)
                : ReportText::tr("The layout was taken as saved in the project, and judged against the goal.")};
    if (optimum && optimum->lowerBound && optimum->totalC > 0)
        text << ReportText::tr("By that estimate, no layout meets the goal with less than %1.")
                    .arg(Units(project.display).dampingText(*optimum->lowerBound, addedExponent(goal)));
    std::vector<std::size_t> closed;
    bool bounded = false;
    for (std::size_t story = 0; const double bound : upperBounds(goal, project.building)) {
        if (bound == 0)
            closed.push_back(story);
        bounded = bounded || (bound > 0 && std::isfinite(bound));
        ++story;
    }
    if (!closed.empty())
        text << ReportText::tr("No damper may go in %1.").arg(storiesText(closed));
    if (bounded)
        text << ReportText::tr("The added c of a story has an upper bound, which the layout's table gives.");
    return {goalSentence(project), text.join(u' ')};
}

QString estimateAssumption(const ReportInput& input) {
    std::map<std::string, QStringList> hazardsByRule;
    for (const Hazard* hazard : motionHazards(input.project))
        hazardsByRule[input.cache.prepare(input.project, *hazard, input.task.quiet())->correctionText()].append(
            QString::fromStdString(hazard->name));
    QStringList rules;
    for (const auto& [rule, names] : hazardsByRule)
        rules << QString::fromStdString(rule) + (hazardsByRule.size() > 1 ? " (" + names.join(", ") + ")" : "");
    return ReportText::tr(
               "The spectrum estimate takes the building as elastic, and combines all modes by the square root "
               "of the sum of squares. Each mode's damping comes from the diagonal terms. The correction of "
               "the spectrum for damping is %1.")
        .arg(rules.join("; "));
}

QString stepAssumption(const std::vector<HistoryResult>& runs) {
    const auto [finest, coarsest] = std::minmax_element(
        runs.begin(), runs.end(), [](const HistoryResult& a, const HistoryResult& b) { return a.step < b.step; });
    const QString step =
        finest->step == coarsest->step
            ? formatNumber(finest->step, 3)
            : ReportText::tr("%1 to %2").arg(formatNumber(finest->step, 3), formatNumber(coarsest->step, 3));
    return ReportText::tr(
               "Time histories are nonlinear, start at rest, and run on for two first-mode periods after the "
               "motion ends. The step is halved until doubling it moves no peak drift by over 1%, which gave "
               "%1 s. The verdict rests on a step as fine or finer.")
               .arg(step) +
           ' ' + ReportText::tr("A response up to 0.2% above its limit counts as meeting it.");
}

Blocks buildMethod(const ReportInput& input) {
    const Building& building = input.project.building;
    Blocks blocks;
    for (const QString& paragraph : goalParagraphs(input))
        blocks.emplace_back(ParagraphBlock{paragraph});

    QStringList assumptions{
        ReportText::tr(
            "The building moves in one horizontal direction on a fixed base. Torsion, overall bending and the soil "
            "are not modelled."),
        ReportText::tr("Inherent damping is %1. Neither dampers nor yielding change it.")
            .arg(inherentDampingText(building.damping)),
        building.pDelta ? ReportText::tr("P-delta is included. A drift ratio past 1/10 counts as collapse.")
                        : ReportText::tr("P-delta is not included, so collapse cannot show."),
        ReportText::tr(
            "A viscous damper's force is c times the velocity to the power of its exponent. Its c and its brace "
            "stiffness are the story's horizontal totals, and it adds no static stiffness.")};
    const auto yields = [](const Story& story) { return story.yieldForce.has_value(); };
    if (std::none_of(building.stories.begin(), building.stories.end(), yields))
        assumptions << ReportText::tr("No story has a yield strength, so the frame stays elastic at any drift.");
    else
        assumptions << ReportText::tr("Stories yield without loss of strength or stiffness.");
    if (const auto& byGoal = input.analysis.subject().byGoal; byGoal && byGoal->basis == Assessment::Basis::Estimate)
        assumptions << estimateAssumption(input);
    if (!input.analysis.runs.empty())
        assumptions << stepAssumption(input.analysis.runs);
    for (const QString& assumption : assumptions)
        blocks.emplace_back(ParagraphBlock{assumption, ParagraphBlock::Look::Bullet});
    return blocks;
}

} // namespace

ReportSection methodSection() {
    return {"method", ReportText::tr("Method and assumptions"), 400, hasStories, buildMethod};
}

} // namespace dashpot::ui
