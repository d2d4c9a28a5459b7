#include "ui/figures/backbone_figure.h"
#include "ui/figures/design/criteria_tables.h"
#include "ui/figures/verify/peak_tables.h"
#include "ui/figures/verify/review_figures.h"
#include "ui/report/report_text.h"
#include "ui/report/sections/subject_figures.h"
#include "ui/solver/verdict.h"

namespace dashpot::ui {
namespace {

/// The drifts that the main columns leave out, and the damage.
void addFurtherColumns(Table& table, const Building& building, const Envelope& peaks, const Units& units) {
    addQuantityColumns(table, {"shear_drift", "cumulative_ductility", "residual_drift_ratio"}, building, peaks, units);
    for (std::size_t line = 0; line < peaks.lines.size(); ++line) {
        const std::size_t count = table.columns.size();
        addQuantityColumns(table, {"drift_ratio"}, building, peaks.lines[line], units);
        if (table.columns.size() > count)
            table.columns.back().heading =
                ReportText::tr("Drift ratio, line %1").arg(QString::fromStdString(building.lines[line].name));
    }
}

void addPeaksByStory(Blocks& blocks, const Project& project, const Assessment& assessment, const QString& basis) {
    const Building& building = project.building;
    const Units units(project.display);
    Table table = storyTable(ReportText::tr("Peak responses by story. Displacement and absolute acceleration are those "
                                            "of the floor above the story.") +
                                 u' ' + basis,
                             building);
    addQuantityColumns(table,
                       {"drift", "drift_ratio", "displacement", "acceleration", "shear", "damper_force", "ductility"},
                       building, assessment.response, units);
    Table further = storyTable(ReportText::tr("Additional responses by story.") + u' ' + basis, building);
    const std::size_t leading = further.columns.size();
    addFurtherColumns(further, building, assessment.response, units);
    if (further.columns.size() == leading + 1)
        addFurtherColumns(table, building, assessment.response, units);

    std::vector<Cell> ratios;
    for (const double ratio : assessment.utilisation)
        ratios.emplace_back(ratioText(ratio), ratio,
                            ratio > 1 && !assessment.meetsGoal ? Cell::Tone::Bad : Cell::Tone::Plain);
    if (!ratios.empty())
        table.addColumn({ReportText::tr("D/C ratio")}, std::move(ratios));
    blocks.emplace_back(TableBlock{roofOnTop(std::move(table))});
    if (further.columns.size() > leading + 1)
        blocks.emplace_back(TableBlock{roofOnTop(std::move(further))});
}

void addPeaksOnBackbones(Blocks& blocks, const Project& project, const ReportAnalysis& analysis,
                         const LevelReview& level, const QString& basis) {
    const Building& building = project.building;
    const NamedDampers subject = subjectDampers(project, analysis);
    std::vector<Figure> figures;
    for (std::size_t line = 0; line < building.lineCount(); ++line) {
        const Envelope own = peaksOnLine(level.peaks, line);
        std::vector<BackbonePeaks> sets{{subject.name, own.shearDrift, subject.style}};
        if (level.before)
            sets.insert(sets.begin(),
                        {beforeName(project), peaksOnLine(*level.before, line).shearDrift, Style::estimate(3)});
        Figure figure = storyBackbonesFigure(building, sets, Units(project.display), line);
        if (building.isPlan())
            figure.title = ReportText::tr("Line %1").arg(QString::fromStdString(building.lines[line].name));
        if (hasQuantity(quantityNamed("ductility"), building, own))
            figures.push_back(std::move(figure));
        for (std::size_t story = 0; story < building.stories.size(); ++story) {
            const std::optional<StoryLaw> law = lawAt(building, story, line);
            if (!law || !building.stories[story].isolator)
                continue;
            BackboneOptions options;
            for (const BackbonePeaks& set : sets)
                options.peaks.push_back({set.name, set.drifts[story], set.style});
            figures.push_back(backboneFigure(ReportText::tr("Isolation story %1").arg(story + 1), *law,
                                             building.stories[story].height, Units(project.display), options));
        }
    }
    for (std::vector<Figure>& row : evenRows(std::move(figures)))
        blocks.emplace_back(FiguresBlock{
            std::move(row), ReportText::tr("Peak response of each story on its backbone.") + u' ' + basis, 210});
}

Table peaksByMotion(const Verification& verification, const MotionGroup& group, const Units& units) {
    std::vector<double> accelerations;
    std::vector<double> shears;
    std::vector<Cell> shares;
    for (const std::size_t index : group.runs) {
        const HistoryResult& run = verification.results[index];
        accelerations.push_back(run.collapsed ? NAN : std::ranges::max(run.peaks.acceleration));
        shears.push_back(run.collapsed ? NAN : run.peaks.shear.front());
        double dissipated = 0;
        for (const DamperPeaks& device : run.dampers)
            dissipated += device.energy;
        shares.push_back(run.energy.input > 0 ? Cell::whole(static_cast<std::size_t>(
                                                    std::max(0.0, std::round(100 * dissipated / run.energy.input))))
                                              : Cell::none());
    }
    Table table = motionDriftTable(verification, group, units);
    table.title = ReportText::tr("Peak responses to each motion, as the maximum over the stories.");
    if (!group.name.empty())
        table.title += u' ' + ReportText::tr("The motions are those of %1.").arg(QString::fromStdString(group.name));
    if (group.statistic == Goal::Statistic::Mean && group.runs.size() > 1)
        table.title +=
            u' ' +
            ReportText::tr("The criteria apply to the mean of each story, so a single motion may exceed a limit.");
    for (std::size_t i = 0; i < group.runs.size(); ++i)
        if (table.rows[i][1] == Cell::none() && verification.motions[group.runs[i]].bound == PropertyBound::Nominal)
            table.rows[i][1] = ReportText::tr("Nominal");
    table.addNumbers({ReportText::tr("Floor acceleration"), units.symbol(Dimension::Acceleration)}, accelerations,
                     units.factor(Dimension::Acceleration));
    table.addNumbers({ReportText::tr("Base shear"), units.symbol(Dimension::Force)}, shears,
                     units.factor(Dimension::Force));
    if (!verification.dampers.empty())
        table.addColumn({ReportText::tr("Input energy dissipated by devices"), "%"}, shares);
    return table;
}

void addLevelResults(Blocks& blocks, const ReportInput& input, std::size_t level) {
    const Project& project = input.project;
    const ReportAnalysis& analysis = input.analysis;
    const Assessment& firmest = *analysis.subject().firmest();
    const Assessment assessment = assessmentAtLevel(firmest, level);
    const QString basis = levelBasisSentence(firmest, level);
    if (firmest.levels.size() > 1)
        blocks.emplace_back(HeadingBlock{QString::fromStdString(firmest.levels[level].name)});
    blocks.emplace_back(
        ParagraphBlock{ReportText::tr("Based on %1, the layout “%2” %3.")
                           .arg(QString::fromStdString(assessment.basisText),
                                QString::fromStdString(analysis.subject().layout.name), standingText(assessment))});
    std::vector<Figure> figures;
    for (const char* key : {"drift_ratio", "displacement", "acceleration", "shear", "damper_force", "ductility"})
        if (auto figure = subjectFigure(key, project, analysis, level, true))
            figures.push_back(std::move(*figure));
    addFigureRows(blocks, std::move(figures), ReportText::tr("Peak responses.") + u' ' + basis);
    // The peaks of a run that collapses are only those up to the collapse.
    if (!assessment.collapsed)
        addPeaksByStory(blocks, project, assessment, basis);
    const LevelReview* review = analysis.reviewOfLevel(level);
    if (review == nullptr)
        return;
    if (!review->collapsed && assessment.basis == Assessment::Basis::TimeHistory)
        addPeaksOnBackbones(blocks, project, analysis, *review, basis);
    blocks.emplace_back(TableBlock{peaksByMotion(*analysis.verification, review->group, Units(project.display))});
}

Blocks buildVerification(const ReportInput& input) {
    const LayoutAnalysis& subject = input.analysis.subject();
    Blocks blocks;
    if (subject.firmest() == nullptr)
        return blocks;
    for (std::size_t level = 0; level < std::max<std::size_t>(1, subject.firmest()->levels.size()); ++level)
        addLevelResults(blocks, input, level);
    if (input.analysis.matrixHasOwnTimeStep)
        blocks.emplace_back(ParagraphBlock{
            ReportText::tr(
                "A demand is within the accuracy of the time step of its limit. The pass/fail matrix gives it at the "
                "time step that decided the result, so its last digit may differ from these tables."),
            ParagraphBlock::Look::Note});
    addWarnings(blocks, subject.warnings());
    return blocks;
}

} // namespace

ReportSection verificationSection() {
    return {"verification", ReportText::tr("Verification"), 700,
            [](const Project& project) { return hasStories(project) && (project.goal || !project.hazards.empty()); },
            buildVerification};
}

} // namespace dashpot::ui
