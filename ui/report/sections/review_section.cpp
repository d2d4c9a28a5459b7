#include "ui/figures/design/criteria_tables.h"
#include "ui/figures/verify/review_figures.h"
#include "ui/report/report_text.h"
#include "ui/report/sections/subject_figures.h"

namespace dashpot::ui {
namespace {

void addLevelReview(Blocks& blocks, const ReportInput& input, const LevelReview& level, const Task& task) {
    const Project& project = input.project;
    const ReportAnalysis& analysis = input.analysis;
    const Units units(project.display);
    const NamedDampers subject = subjectDampers(project, analysis);
    const QString basis = reviewBasisSentence(level);
    if (analysis.review.levels.size() > 1)
        blocks.emplace_back(HeadingBlock{QString::fromStdString(level.group.name)});
    const Assessment* firmest = analysis.subject().firmest();
    const bool byHistories = firmest != nullptr && firmest->basis == Assessment::Basis::TimeHistory;
    for (std::vector<Figure>& row :
         evenRows(reviewFigures(project, level, subject.name, subject.style,
                                assessmentOfGroup(byHistories ? firmest : nullptr, level.group), units)))
        blocks.emplace_back(FiguresBlock{std::move(row), ReportText::tr("Story forces.") + u' ' + basis});
    blocks.emplace_back(TableBlock{reviewStoryTable(project.building, level, units),
                                   ReportText::tr("Forces by story.") + u' ' + basis});

    const std::vector<std::size_t> stories = spacedStories(project.building.stories.size(), 3);
    const FloorSpectra spectra = floorSpectra(*analysis.verification, level.group, stories, {}, task);
    std::optional<FloorSpectra> before;
    if (level.before)
        before = floorSpectra(*analysis.review.before, level.group, {stories.back()}, {}, task);
    QString caption = ReportText::tr("Floor response spectra, without peak broadening.") + u' ' + basis;
    if (project.building.isPlan())
        caption += u' ' + ReportText::tr("Each is the maximum over the frame lines.");
    blocks.emplace_back(
        FiguresBlock{{floorSpectraFigure(project, spectra, before ? &*before : nullptr, units)}, caption, 200});
}

Blocks buildReview(const ReportInput& input) {
    const ReportAnalysis& analysis = input.analysis;
    if (!analysis.verification)
        return {};
    const Units units(input.project.display);
    Table summary = reviewSummaryTable(analysis.review, units);
    std::vector<Cell> bases;
    for (const LevelReview& level : analysis.review.levels)
        bases.emplace_back(
            statisticText({.statistic = level.group.statistic,
                           .motions = runsBySituation(*analysis.verification, level.group).front().size()}));
    summary.addColumn({ReportText::tr("Statistic")}, std::move(bases));
    Blocks blocks{TableBlock{std::move(summary),
                             ReportText::tr("Base shear, floor acceleration and added damping ratio h. Changes are "
                                            "relative to the building without the added devices.")}};
    addWarnings(blocks, analysis.review.notices());
    if (!analysis.verification->dampers.empty())
        blocks.emplace_back(ParagraphBlock{
            ReportText::tr("The added damping by cycle is ΣWc / (4π Ws), for one cycle of each device at its peak "
                           "stroke. The added damping by energy is the inherent damping ratio × device energy / "
                           "inherent damping energy. Each is the mean over the ground motions, at the less favourable "
                           "property bound. The frame and the devices reach their peak forces at different times, so "
                           "their percentages of the story shear may total more than 100%.") +
                u' ' + columnForceNote(input.project.building, units),
            ParagraphBlock::Look::Note});
    for (const LevelReview& level : analysis.review.levels)
        if (!level.collapsed)
            addLevelReview(blocks, input, level, input.task.quiet());
    return blocks;
}

} // namespace

ReportSection reviewSection() {
    return {"review", ReportText::tr("Forces and floor spectra"), 720, hasGroundMotions, buildReview};
}

} // namespace dashpot::ui
