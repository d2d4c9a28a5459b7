
#include "core/design/layout_cost.h"
#include "core/model/hazard_edits.h"
#include "ui/figures/design/criteria_tables.h"

#include "ui/report/report_text.h"
#include "ui/report/sections/goal_wording.h"
#include "ui/report/sections/model_wording.h"
#include "ui/report/sections/subject_figures.h"
#include "ui/report/sections/summary_tables.h"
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

QString buildingSentence(const Project& project, const ReportAnalysis& analysis) {
    return ReportText::tr("The %1-story building is analysed as %2. Its first period without added devices is %3 s.")
        .arg(QString::number(project.building.stories.size()), modelKindText(project.building),
             formatNumber(analysis.modes.period.front(), 3));
}

/// Names the earthquakes that the report lists, but that its verdict says nothing of.
QString uncoveredText(const Project& project) {
    QStringList names;
    for (const Hazard& hazard : project.hazards)
        if (project.goal && !hasTransferGoal(project) && !isTargetOfRecords(project, hazard) &&
            !(hasImpulseGoal(project) ? isGoalsImpulse(project, hazard) : goalCovers(*project.goal, hazard)))
            names << u'“' + QString::fromStdString(hazard.name) + u'”';
    constexpr qsizetype most = 5;
    if (names.size() > most)
        names = names.first(most) << QStringLiteral("…");
    return names.isEmpty() ? QString() : ReportText::tr("The design criteria do not cover %1.").arg(names.join(", "));
}

QString costBasisText(const Project& project, const ReportAnalysis& analysis) {
    const LayoutAnalysis& subject = analysis.subject();
    const auto cost = subject.firmest() != nullptr ? costOf(project, subject.layout, *subject.firmest()) : std::nullopt;
    if (!cost || cost->bays == 0)
        return {};
    if (!subject.layout.devices.empty())
        return ReportText::tr("The cost is from the prices of the catalogue.");
    return costModelOf(project) == CostModel()
               ? ReportText::tr(
                     "The cost is an estimate from the default cost model, in US dollars, and not a quotation.")
               : ReportText::tr("The cost is an estimate from the project's cost model.");
}

QStringList scopeItems(const Project& project, const ReportAnalysis& analysis) {
    QStringList text{buildingSentence(project, analysis), goalSentence(project, analysis.optimum.has_value()),
                     costBasisText(project, analysis), uncoveredText(project)};
    // Leaving records out tests the optimisation, and says nothing of a layout that it did not give.
    if (analysis.optimum || analysis.unseen.kind == UnseenCheck::Kind::FreshSuites)
        text << QString::fromStdString(analysis.unseen.text);
    if (const auto missed = std::ranges::count(analysis.rules, false, &RuleCheck::passes); missed > 0)
        text << ReportText::tr("%1 of the %2 items of the code checklist are not satisfied.")
                    .arg(missed)
                    .arg(analysis.rules.size());
    if (const Assessment* firmest = analysis.subject().firmest())
        for (const std::string& limit : firmest->uncheckedLimits)
            text << QString::fromStdString(limit);
    text.removeAll(QString());
    return text;
}

Blocks buildConclusion(const ReportInput& input) {
    const Project& project = input.project;
    const ReportAnalysis& analysis = input.analysis;
    const Verdict verdict = reportedVerdict(project, analysis);
    Blocks blocks;
    if (verdict.tone != Tone::Neutral)
        blocks.emplace_back(ParagraphBlock{verdict.headline + u'\n' + verdict.detail, verdict.tone == Tone::Good
                                                                                          ? ParagraphBlock::Look::Good
                                                                                          : ParagraphBlock::Look::Bad});
    else
        blocks.emplace_back(ParagraphBlock{verdict.headline + ". " + verdict.detail});
    for (const QString& item : project.goal ? scopeItems(project, analysis) : QStringList())
        blocks.emplace_back(ParagraphBlock{item, ParagraphBlock::Look::Bullet});

    FiguresBlock figures{{}, ReportText::tr("Device distribution and peak response."), 160};
    if (!analysis.subject().layout.dampers.empty())
        figures.figures.push_back(subjectDamperFigure(project, analysis));
    if (const Assessment* firmest = analysis.subject().firmest()) {
        if (Table matrix = passFailTable(*firmest, Units(project.display)); !matrix.rows.empty())
            blocks.emplace_back(
                TableBlock{std::move(matrix), ReportText::tr("Pass/fail matrix. D/C is the demand/capacity ratio.")});
        const std::size_t level = firmest->governingLevel;
        const QString basis = levelBasisSentence(*firmest, level);
        blocks.emplace_back(TableBlock{mainResultsTable(project, analysis)});
        if (analysis.comparison.layouts.size() > 1)
            blocks.emplace_back(TableBlock{alternativesTable(project, analysis.comparison)});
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
