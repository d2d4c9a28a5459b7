#include "core/design/layout_cost.h"
#include "core/model/hazard_edits.h"
#include "ui/figures/design/criteria_tables.h"
#include "ui/figures/verify/peak_tables.h"
#include "ui/report/report_text.h"
#include "ui/report/sections/goal_wording.h"
#include "ui/report/sections/subject_figures.h"
#include "ui/solver/verdict.h"

namespace dashpot::ui {
namespace {

Verdict reportedVerdict(const Project& project, const ReportAnalysis& analysis) {
    const LayoutAnalysis& subject = analysis.subject();
    if (!analysis.optimum && subject.firmest() == nullptr)
        return {Tone::Neutral, ReportText::tr("No response was computed"),
                ReportText::tr("The project defines no ground motion.")};
    Verdict verdict = analysis.optimum
                          ? designVerdict(project, *analysis.optimum, subject.check ? &*subject.check : nullptr)
                          : layoutVerdict(project, subject.layout, *subject.firmest(), subject.devices);
    if (!analysis.optimum && subject.check && subject.byGoal && passes(*subject.byGoal))
        verdict.detail += u' ' + ReportText::tr("By the spectrum estimate it %1.").arg(standingText(*subject.byGoal));
    if (analysis.unseen.missesConfidence && verdict.tone != Tone::Bad)
        return {Tone::Bad, ReportText::tr("The required confidence is not reached"), verdict.detail};
    return verdict;
}

/// Names the earthquakes that the report lists, but that its verdict says nothing of.
QString uncoveredText(const Project& project) {
    QStringList names;
    for (const Hazard& hazard : project.hazards)
        if (project.goal && !hasTransferGoal(project) &&
            !(hasImpulseGoal(project) ? isGoalsImpulse(project, hazard) : goalCovers(*project.goal, hazard)))
            names << u'“' + QString::fromStdString(hazard.name) + u'”';
    constexpr qsizetype most = 5;
    if (names.size() > most)
        names = names.first(most) << QStringLiteral("…");
    return names.isEmpty() ? QString() : ReportText::tr("The design criteria do not cover %1.").arg(names.join(", "));
}

QString scopeText(const Project& project, const ReportAnalysis& analysis) {
    QStringList text{goalSentence(project, analysis.optimum.has_value()), uncoveredText(project)};
    // Leaving records out tests the optimisation, and says nothing of a layout that it did not give.
    if (analysis.optimum || analysis.unseen.kind == UnseenCheck::Kind::FreshSuites)
        text << QString::fromStdString(analysis.unseen.text);
    if (const auto missed = std::ranges::count(analysis.rules, false, &RuleCheck::passes); missed > 0)
        text << ReportText::tr("%1 of the %2 items of the code checklist are not satisfied.")
                    .arg(missed)
                    .arg(analysis.rules.size());
    text.removeAll(QString());
    return text.join(u' ');
}

bool isIsolated(const Project& project) {
    return std::ranges::any_of(project.building.stories, &Story::isolator);
}

std::vector<Cell> mainResultRow(const Project& project, const LayoutAnalysis& analysis, std::size_t level) {
    const Units units(project.display);
    const Assessment assessment = assessmentAtLevel(*analysis.firmest(), level);
    std::vector<Cell> row{QString::fromStdString(analysis.layout.name)};
    if (assessment.collapsed) {
        row.push_back(collapseCell());
        return row;
    }
    const Envelope& peaks = assessment.response;
    const auto quantity = [&](std::optional<Peak> peak, Dimension dimension) {
        return peak ? Cell::of(units.shown(peak->value, dimension)) : Cell::none();
    };
    const Peak drift = worstDriftRatio(project.building, peaks).value_or(Peak{});
    const std::optional<LayoutCost> cost = costOf(project, analysis.layout, *analysis.firmest());
    row.insert(row.end(), {driftRatioCell(drift.value, units), Cell::whole(drift.story + 1),
                           quantity(peakOf(peaks.acceleration), Dimension::Acceleration),
                           quantity(peaks.shear.empty() ? std::nullopt : std::optional(Peak{peaks.shear.front()}),
                                    Dimension::Force)});
    if (isIsolated(project))
        row.push_back(quantity(peakOf(quantityNamed("isolator_displacement").values(project.building, peaks)),
                               Dimension::Displacement));
    row.push_back(cost && cost->bays > 0 ? Cell::whole(cost->bays) : Cell::none());
    row.push_back(cost && cost->bays > 0 ? Cell::of(cost->cost, 3) : Cell::none());
    return row;
}

Table mainResults(const Project& project, const ReportAnalysis& analysis, std::size_t level) {
    const Units units(project.display);
    Table table{{},
                {{ReportText::tr("Layout")},
                 {ReportText::tr("Max. drift ratio")},
                 {ReportText::tr("Story")},
                 {ReportText::tr("Max. acceleration"), units.symbol(Dimension::Acceleration)},
                 {ReportText::tr("Base shear"), units.symbol(Dimension::Force)},
                 {ReportText::tr("Bays")},
                 {ReportText::tr("Cost")}}};
    if (isIsolated(project))
        table.columns.insert(table.columns.end() - 2, {quantityName(quantityNamed("isolator_displacement")),
                                                       units.symbol(Dimension::Displacement)});
    if (analysis.subject().layout.dampers != analysis.before.layout.dampers && analysis.before.firmest() != nullptr)
        table.rows.push_back(mainResultRow(project, analysis.before, level));
    table.rows.push_back(mainResultRow(project, analysis.subject(), level));
    return table;
}

Blocks buildConclusion(const ReportInput& input) {
    const Project& project = input.project;
    const ReportAnalysis& analysis = input.analysis;
    const Verdict verdict = reportedVerdict(project, analysis);
    Blocks blocks;
    if (verdict.tone == Tone::Good || verdict.tone == Tone::Bad)
        blocks.emplace_back(ParagraphBlock{verdict.headline + u'\n' + verdict.detail, verdict.tone == Tone::Good
                                                                                          ? ParagraphBlock::Look::Good
                                                                                          : ParagraphBlock::Look::Bad});
    else
        blocks.emplace_back(ParagraphBlock{verdict.headline + ". " + verdict.detail});
    if (const QString scope = project.goal ? scopeText(project, analysis) : QString(); !scope.isEmpty())
        blocks.emplace_back(ParagraphBlock{scope});

    FiguresBlock figures{{}, ReportText::tr("Device distribution and peak response."), 150};
    if (!analysis.subject().layout.dampers.empty())
        figures.figures.push_back(subjectDamperFigure(project, analysis));
    if (const Assessment* firmest = analysis.subject().firmest()) {
        if (Table matrix = passFailTable(*firmest, Units(project.display)); !matrix.rows.empty())
            blocks.emplace_back(
                TableBlock{std::move(matrix), ReportText::tr("Pass/fail matrix. D/C is the demand/capacity ratio.")});
        const std::size_t level = firmest->governingLevel;
        const QString basis = levelBasisSentence(*firmest, level);
        blocks.emplace_back(
            TableBlock{mainResults(project, analysis, level), ReportText::tr("Main results and cost.") + u' ' + basis});
        const bool byDisplacement = project.goal && project.goal->quantity == Goal::Quantity::Displacement;
        for (const char* key : {byDisplacement ? "displacement" : "drift_ratio", "acceleration"})
            if (auto figure = subjectFigure(key, project, analysis, level, false))
                figures.figures.push_back(std::move(*figure));
        figures.caption += u' ' + basis;
    }
    blocks.emplace_back(std::move(figures));
    return blocks;
}

} // namespace

ReportSection conclusionSection() {
    return {"conclusion", ReportText::tr("Summary"), 100, hasStories, buildConclusion};
}

} // namespace dashpot::ui
