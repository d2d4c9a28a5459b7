#include "core/analysis/linear/equivalent_model.h"
#include "core/design/design_problem.h"
#include "core/devices/device_type.h"
#include "core/model/goal_edits.h"
#include "core/motion/hazard_cache.h"
#include "ui/report/report_analysis.h"
#include "ui/report/report_section.h"
#include "ui/report/report_text.h"
#include "ui/report/sections/goal_wording.h"
#include "ui/report/sections/model_wording.h"
#include "ui/solver/verdict.h"

namespace dashpot::ui {
namespace {

QString placementMethodText(Goal::Method method) {
    switch (method) {
    case Goal::Method::Spectrum:
        return ReportText::tr("The dampers were sized by sequential quadratic programming on the response spectrum "
                              "estimate, and the result was then verified by time-history analysis.");
    case Goal::Method::Records:
        return ReportText::tr(
            "The devices were sized by optimisation based on nonlinear time-history analysis. The problem is not "
            "convex, so the result is the best design found and not a proven minimum.");
    case Goal::Method::DoubleImpulse:
        return ReportText::tr(
            "The dampers were added in increments. While a story exceeded its target, each increment went where it "
            "reduced that story's drift most; after that, where it reduced the sum of all drifts most.");
    case Goal::Method::Transfer:
        break;
    }
    return ReportText::tr(
        "The dampers were optimised on the transfer function of the elastic building, from several starting points.");
}

QStringList goalParagraphs(const ReportInput& input) {
    const Project& project = input.project;
    if (!project.goal)
        return {};
    const Goal& goal = *project.goal;
    const auto& optimum = input.analysis.optimum;
    QStringList text{
        optimum
            ? placementMethodText(goal.method)
            : ReportText::tr("The layout was specified in the project, and was checked against the design criteria.")};
    if (optimum && optimum->lowerBound && optimum->totalC > 0)
        text << ReportText::tr("By that estimate, no layout satisfies the criteria with less than %1.")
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
        text << ReportText::tr("No device may be placed in %1.").arg(storiesText(closed));
    QStringList bays;
    for (const Bay& bay : goal.lockedBays)
        bays << ReportText::tr("story %1 of line %2").arg(bay.story + 1).arg(QString::fromStdString(bay.line));
    if (!bays.empty())
        text << ReportText::tr("No device may be placed in %1.").arg(bays.join(", "));
    if (const DeviceChoice device = chosenDevice(goal);
        !device.sizeMax.empty() || (bounded && device.type == "viscous"))
        text << ReportText::tr("The size of the added devices has an upper bound.");
    if (goal.confidence)
        text << ReportText::tr("The criteria must also be satisfied under %1% of independent ground motion suites.")
                    .arg(formatNumber(100 * *goal.confidence));
    return {(goalSentence(project, optimum.has_value()) + u' ' + text.join(u' ')).trimmed()};
}

QString estimateAssumption(const ReportInput& input) {
    std::map<std::string, QStringList> hazardsByRule;
    for (const Hazard* hazard : motionHazards(input.project))
        hazardsByRule[input.cache.prepare(input.project, *hazard, input.task.quiet())->correctionText()].append(
            QString::fromStdString(hazard->name));
    QStringList rules;
    for (const auto& [rule, names] : hazardsByRule)
        rules << QString::fromStdString(rule) + (hazardsByRule.size() > 1 ? " (" + names.join(", ") + ")" : "");
    const Building& building = input.project.building;
    const bool tuned = std::ranges::any_of(input.analysis.subject().layout.dampers,
                                           [](const Damper& damper) { return deviceModel(damper).addsFreedom(); });
    QStringList text{
        building.isPlan()
            ? ReportText::tr("The spectrum estimate combines the modes by CQC, and the two directions by SRSS.")
        : tuned ? ReportText::tr("The spectrum estimate combines the modes by CQC.")
                : ReportText::tr("The spectrum estimate combines the modes by SRSS.")};
    text << (estimatesFollowYielding(building)
                 ? ReportText::tr(
                       "The stories take their secant stiffness and equivalent damping at the estimated drift.")
                 : ReportText::tr("The frame is taken as elastic."))
         << ReportText::tr("The damping ratio of each mode comes from the diagonal terms of the modal damping matrix. "
                           "The damping correction of the spectrum is %1.")
                .arg(rules.join("; "));
    return text.join(u' ');
}

QStringList variationAssumptions(const Project& project) {
    QStringList text;
    if (!hasEarthquakeCriteria(project))
        return text;
    const Goal& goal = *project.goal;
    if (goal.propertyFactors)
        text << ReportText::tr("The property modification factors multiply the damping coefficient, relief force and "
                               "yield force of the added devices, but not their stiffness or mass. The statistic is "
                               "taken at each bound, and the larger result is reported.");
    if (project.building.isPlan()) {
        text << (goal.bothOrientations ? ReportText::tr("Each ground motion pair is applied in both orientations.")
                                       : ReportText::tr("Each ground motion pair is applied in one orientation."));
        text << (goal.accidentalEccentricity > 0
                     ? ReportText::tr(
                           "The centres of mass are shifted by ±%1% of the plan dimension for accidental eccentricity.")
                           .arg(formatNumber(100 * goal.accidentalEccentricity))
                     : ReportText::tr("Accidental eccentricity is not included."));
    }
    return text;
}

QString stepAssumption(const std::vector<HistoryResult>& runs) {
    const auto [finest, coarsest] = std::minmax_element(
        runs.begin(), runs.end(), [](const HistoryResult& a, const HistoryResult& b) { return a.step < b.step; });
    const QString step =
        finest->step == coarsest->step
            ? formatNumber(finest->step, 3)
            : ReportText::tr("%1 to %2").arg(formatNumber(finest->step, 3), formatNumber(coarsest->step, 3));
    return ReportText::tr("Nonlinear time-history analyses start from rest and continue for at least two first-mode "
                          "periods after the ground motion ends. The time step is halved until the peak drifts change "
                          "by no more than %1%; the steps used were %2 s.")
               .arg(formatNumber(100 * DesignProblem::accuracy), step) +
           ' ' + ReportText::tr("A response within 0.2% above its limit is accepted.");
}

Blocks buildMethod(const ReportInput& input) {
    const Building& building = input.project.building;
    Blocks blocks;
    if (input.project.goal)
        blocks.emplace_back(HeadingBlock{ReportText::tr("Design criteria")});
    for (const QString& paragraph : goalParagraphs(input))
        blocks.emplace_back(ParagraphBlock{paragraph});

    if (hasEarthquakeCriteria(input.project))
        blocks.emplace_back(TableBlock{criteriaTable(input.project)});

    const std::vector<Damper>& dampers = input.analysis.subject().layout.dampers;
    const auto addAssumptions = [&](const QString& heading, const QStringList& assumptions) {
        if (!assumptions.isEmpty())
            blocks.emplace_back(HeadingBlock{heading});
        for (const QString& assumption : assumptions)
            blocks.emplace_back(ParagraphBlock{assumption, ParagraphBlock::Look::Bullet});
    };
    addAssumptions(ReportText::tr("Structural model"), modelAssumptions(building));

    QStringList devices = deviceAssumptions(dampers);
    if (!dampers.empty() && input.analysis.verification)
        devices << costModelText(input.project);
    addAssumptions(ReportText::tr("Devices and cost"), devices);

    QStringList analysis = variationAssumptions(input.project);
    if (const auto& byGoal = input.analysis.subject().byGoal; byGoal && byGoal->basis == Assessment::Basis::Estimate)
        analysis << estimateAssumption(input);
    if (input.analysis.verification)
        analysis << ReportText::tr("The equations of motion are integrated by a central difference scheme in which the "
                                   "damping and a part of the initial stiffness are implicit.")
                 << stepAssumption(input.analysis.verification->results);
    addAssumptions(ReportText::tr("Analysis"), analysis);
    return blocks;
}

} // namespace

ReportSection methodSection() {
    return {"method", ReportText::tr("Method and assumptions"), 400, hasStories, buildMethod};
}

} // namespace dashpot::ui
