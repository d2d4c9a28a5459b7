#include "core/model/hazard_edits.h"
#include "ui/report/report_analysis.h"
#include "ui/report/report_text.h"
#include "ui/report/sections/goal_wording.h"
#include "ui/report/sections/subject_figures.h"
#include "ui/solver/verdict.h"

namespace dashpot::ui {
namespace {

Verdict layoutVerdict(const LayoutAnalysis& subject) {
    const QString name = QString::fromStdString(subject.layout.name);
    const Assessment* firmest = subject.firmest();
    if (firmest == nullptr)
        return {Tone::Neutral, ReportText::tr("No response was computed"),
                ReportText::tr("The project has no earthquake.")};
    const QString basis = QString::fromStdString(firmest->basisText);
    const auto verdict = passes(*firmest);
    if (!verdict)
        return {Tone::Neutral, ReportText::tr("No limit is set"),
                ReportText::tr("The responses with the layout “%1” rest on %2.").arg(name, basis)};
    QString detail = ReportText::tr("By %1, the layout “%2” %3.").arg(basis, name, standingText(*firmest));
    if (subject.check && subject.byGoal && passes(*subject.byGoal))
        detail += u' ' + ReportText::tr("By the spectrum estimate it %1.").arg(standingText(*subject.byGoal));
    if (!subject.devices.warning.empty())
        detail += u' ' + QString::fromStdString(subject.devices.warning);
    if (*verdict && subject.devices.failed)
        return {Tone::Bad, ReportText::tr("The scheduled devices fail"), detail};
    return *verdict ? Verdict{Tone::Good, ReportText::tr("Meets the goal"), detail}
                    : Verdict{Tone::Bad, ReportText::tr("The goal is not met"), detail};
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
    return names.isEmpty() ? QString() : u' ' + ReportText::tr("The verdict does not cover %1.").arg(names.join(", "));
}

Blocks buildConclusion(const ReportInput& input) {
    const ReportAnalysis& analysis = input.analysis;
    const LayoutAnalysis& subject = analysis.subject();
    const Verdict verdict =
        analysis.optimum ? designVerdict(input.project, *analysis.optimum, subject.check ? &*subject.check : nullptr)
                         : layoutVerdict(subject);
    Blocks blocks;
    if (verdict.tone == Tone::Good || verdict.tone == Tone::Bad)
        blocks.emplace_back(ParagraphBlock{verdict.headline + u'\n' + verdict.detail, verdict.tone == Tone::Good
                                                                                          ? ParagraphBlock::Look::Good
                                                                                          : ParagraphBlock::Look::Bad});
    else
        blocks.emplace_back(ParagraphBlock{verdict.headline + ". " + verdict.detail});
    if (input.project.goal)
        blocks.emplace_back(ParagraphBlock{goalSentence(input.project) + uncoveredText(input.project)});

    Comparison pair{{analysis.before, subject}};
    if (subject.layout.dampers == analysis.before.layout.dampers)
        pair.layouts.erase(pair.layouts.begin());
    const QString basis = pair.basisText();
    const QString restsOn = basis.isEmpty() ? QString() : u' ' + ReportText::tr("Responses rest on %1.").arg(basis);
    blocks.emplace_back(
        TableBlock{comparisonTable(input.project, pair), ReportText::tr("The main results.") + restsOn});

    const Project& project = input.project;
    FiguresBlock figures{{subjectDamperFigure(project, analysis)},
                         ReportText::tr("The dampers and their effect.") + restsOn};
    const bool byDisplacement = project.goal && project.goal->quantity == Goal::Quantity::Displacement;
    if (auto figure =
            subjectFigure(byDisplacement ? Response::Displacement : Response::DriftRatio, project, analysis, false))
        figures.figures.push_back(std::move(*figure));
    blocks.emplace_back(std::move(figures));
    return blocks;
}

} // namespace

ReportSection conclusionSection() {
    return {"conclusion", ReportText::tr("Conclusion"), 100, hasStories, buildConclusion};
}

} // namespace dashpot::ui
