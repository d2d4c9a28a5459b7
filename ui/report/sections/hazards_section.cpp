#include "core/design/presets/suites.h"
#include "core/design/situation.h"
#include "core/design/verification.h"
#include "core/model/hazard_edits.h"
#include "core/motion/hazard_cache.h"
#include "core/motion/response_spectrum.h"
#include "core/motion/scale_factor.h"
#include "core/motion/suite_scaling.h"
#include "ui/figures/design/motion_tables.h"
#include "ui/figures/design/spectrum_figure.h"
#include "ui/report/report_analysis.h"
#include "ui/report/report_section.h"
#include "ui/report/report_text.h"
#include "ui/report/sections/goal_wording.h"

namespace dashpot::ui {
namespace {

QString historyInputText(const PreparedHazard& prepared, const Task& task) {
    const MotionSet& set = prepared.motions(task);
    if (!set.fitted)
        return {};
    const Synthesis& synthesis = prepared.hazard().synthesis;
    const QString text =
        ReportText::tr(
            "%1 synthetic motions of %2 s (seed %3), whose mean spectrum is within %4% of the target from %5 to %6 s")
            .arg(set.motions.size())
            .arg(formatNumber(synthesis.duration, 3))
            .arg(synthesis.seed)
            .arg(formatNumber(100 * set.meanMisfit, 2), formatNumber(set.fitted->from), formatNumber(set.fitted->to));
    return synthesis.envelope == Synthesis::Envelope::Jennings ? ReportText::tr("%1; Jennings envelope").arg(text)
                                                               : text;
}

/// Rows for recordTable().
void addSyntheticMotions(Table& table, const ReportInput& input, const PreparedHazards& hazards, double scale) {
    const Units units(input.project.display);
    const auto addRow = [&](const QString& name, const GroundMotion& motion, double factor) {
        table.rows.push_back(
            {name, Cell::of(factor, 3), Cell::of(units.shown(scale * pga(motion), Dimension::Acceleration), 3),
             Cell::of(units.shown(scale * pgv(motion), Dimension::Velocity), 3), Cell::of(motion.duration(), 3)});
    };
    for (const auto& hazard : hazards) {
        if (!hazard->hazard().isSpectrum())
            continue;
        for (const HazardMotion& one : motionsFor(input.project.building, *hazard, input.task.quiet()).motions) {
            const QString name = QString::fromStdString(one.name);
            addRow(name, *one.motion, scale * hazard->scaleFactor());
            if (one.y)
                addRow(ReportText::tr("%1, along y").arg(name), *one.y, scale * hazard->scaleFactor());
        }
    }
}

/// How the mean spectrum of each level's records compares with their target, over the periods of the code's rule.
Table suiteFitTable(const ReportInput& input) {
    const Project& project = input.project;
    const SuiteRule rule = suiteRule(project, project.goal ? project.goal->preset : std::string(), {});
    Table table{ReportText::tr("Fit of the records to the target: the ratio of their %1 to it, from %2 to %3 s.")
                    .arg(QString::fromStdString(pairSpectrumText(rule.pairs)), formatNumber(rule.periods.from),
                         formatNumber(rule.periods.to)),
                {{ReportText::tr("Target spectrum")},
                 {ReportText::tr("Number of records")},
                 {ReportText::tr("Min. ratio"), "%"},
                 {ReportText::tr("At period"), "s"},
                 {ReportText::tr("Mean ratio"), "%"}}};
    for (const Goal::Level& level : levelsWithHazards(project)) {
        std::vector<Hazard> records;
        for (const std::string& name : level.hazards)
            if (hazardNamed(project, name).isRecord())
                records.push_back(hazardNamed(project, name));
        const std::string name = targetOf(project, level.hazards);
        if (records.empty() || name.empty() || !isTargetOfRecords(project, hazardNamed(project, name)))
            continue;
        const auto target = input.cache.prepare(project, hazardNamed(project, name), input.task.quiet());
        if (!target->periods().contains(rule.periods.to))
            continue;
        const SuiteSpectra spectra =
            suiteSpectra(suiteMotions(project, records, rule.pairs, input.cache, input.task.quiet()), *target,
                         suitePeriods(rule.periods), rule.pairs, input.task.quiet());
        double sum = 0;
        for (std::size_t i = 0; i < spectra.periods.size(); ++i)
            sum += spectra.mean[i] / spectra.target[i];
        // Rounded down, as in the checklist.
        const double least = std::floor(1000 * spectra.leastRatio) / 10;
        const std::vector<Cell> row{QString::fromStdString(name), Cell::whole(records.size()),
                                    Cell(QString::number(least, 'f', 1), least), Cell::of(spectra.leastPeriod, 3),
                                    Cell::of(100 * sum / static_cast<double>(spectra.periods.size()), 3)};
        if (std::ranges::count(table.rows, row) == 0)
            table.rows.push_back(row);
    }
    return table;
}

/// Draws the spectrum of each synthetic motion faintly behind its target, at the periods of the figure's curves.
void addSyntheticSpectra(Figure& figure, const ReportInput& input) {
    std::vector<double> periods;
    for (const Series& series : figure.series)
        if (series.points.size() > periods.size()) {
            periods.clear();
            std::ranges::transform(series.points, std::back_inserter(periods), &QPointF::x);
        }
    const double factor = Units(input.project.display).factor(Dimension::Acceleration);
    const Task task = input.task.quiet();
    std::vector<Series> faint;
    for (std::size_t index = 0; const Goal::Level& level : levelsWithHazards(input.project)) {
        for (const std::string& name : level.hazards)
            if (const Hazard& hazard = hazardNamed(input.project, name); hazard.isSpectrum())
                for (const HazardMotion& one : input.cache.prepare(input.project, hazard, task)->motions(task).motions)
                    faint.push_back({{},
                                     pairedPoints(periods, responseSpectrum(*one.motion, periods, 0.05, task).sa, 1,
                                                  level.scale * factor),
                                     Style::faint(index)});
        ++index;
    }
    figure.series.insert(figure.series.begin(), faint.begin(), faint.end());
}

/// The motions of each level as they are analysed, and the fit of the motions that were made to follow a spectrum.
void addMotionTables(Blocks& blocks, const ReportInput& input, std::vector<std::string>& warnings) {
    const Task task = input.task.quiet();
    PreparedHazards all;
    for (const Goal::Level& level : levelsWithHazards(input.project)) {
        const QString name = QString::fromStdString(level.name);
        PreparedHazards own;
        for (const std::string& hazard : level.hazards) {
            own.push_back(input.cache.prepare(input.project, hazardNamed(input.project, hazard), task));
            if (std::find(all.begin(), all.end(), own.back()) == all.end())
                all.push_back(own.back());
            const double factor = own.back()->scaleFactor();
            if (own.back()->hazard().isRecord() && factor <= largestUsualScaleFactor &&
                factor * level.scale > largestUsualScaleFactor)
                warnings.push_back(ReportText::tr("At %1, the total scale factor of “%2” is %3, which exceeds %4.")
                                       .arg(name, QString::fromStdString(hazard), formatNumber(factor * level.scale, 3),
                                            formatNumber(largestUsualScaleFactor))
                                       .toStdString());
        }
        const Units units(input.project.display);
        Table motions = recordTable(own, level.scale, units, task);
        motions.columns.front().heading = ReportText::tr("Motion");
        addSyntheticMotions(motions, input, own, level.scale);
        if (!motions.rows.empty())
            blocks.emplace_back(TableBlock{
                std::move(motions), name.isEmpty() ? ReportText::tr("Ground motions as analysed.")
                                                   : ReportText::tr("Ground motions of %1 as analysed.").arg(name)});
    }
    if (Table fit = suiteFitTable(input); !fit.rows.empty())
        blocks.emplace_back(TableBlock{std::move(fit)});
    QString caption = ReportText::tr("Fit to the target spectrum, from the ratio Sa / target at 5% damping.");
    if (std::ranges::any_of(
            all, [](const auto& one) { return one->hazard().synthesis.envelope == Synthesis::Envelope::Jennings; }))
        caption += u' ' + ReportText::tr("For notification waves, the customary limits are a minimum ratio of 0.85, a "
                                         "coefficient of variation of 0.05 and a mean error of 0.02.");
    if (Table fit = fitTable(all, task); !fit.rows.empty())
        blocks.emplace_back(TableBlock{std::move(fit), caption});
}

Blocks buildHazards(const ReportInput& input) {
    const Project& project = input.project;
    const std::vector<const Hazard*> used = motionHazards(project);
    Table table{ReportText::tr("Sources and scaling of the ground motions."),
                {{ReportText::tr("Earthquake")}, {ReportText::tr("Source")}, {ReportText::tr("Scaling")}}};
    std::vector<std::string> warnings;
    for (const Hazard& hazard : verifiableHazards(project)) {
        const auto prepared = input.cache.prepare(project, hazard, input.task.quiet());
        const bool ruling = project.goal ? isGoalsImpulse(project, hazard) : hazard.isDoubleImpulse();
        QString history(ruling ? ReportText::tr("second impulse at its critical timing")
                               : ReportText::tr("not used in the design criteria"));
        if (isTargetOfRecords(project, hazard))
            history = ReportText::tr("target spectrum of the records");
        if (std::any_of(used.begin(), used.end(), [&](const Hazard* one) { return one->name == hazard.name; }))
            history = historyInputText(*prepared, input.task.quiet());
        const QString source = QString::fromStdString(prepared->sourceText());
        table.rows.push_back({QString::fromStdString(hazard.name),
                              history.isEmpty() ? source : ReportText::tr("%1; %2").arg(source, history),
                              QString::fromStdString(prepared->scalingText())});
        warnings.insert(warnings.end(), prepared->warnings().begin(), prepared->warnings().end());
    }
    Blocks blocks{TableBlock{std::move(table)}};
    if (!used.empty()) {
        addMotionTables(blocks, input, warnings);
        Figure spectra = hazardSpectraFigure(project, input.cache, input.analysis.modes.period, input.task);
        addSyntheticSpectra(spectra, input);
        QString caption = ReportText::tr("Response spectra at 5% damping, including all scale factors.");
        if (std::ranges::any_of(spectra.series, [](const Series& one) { return one.style.role == Style::Role::Faint; }))
            caption += u' ' + ReportText::tr("The pale lines are the individual motions.");
        if (std::ranges::any_of(spectra.series,
                                [](const Series& one) { return one.style.role == Style::Role::Estimate; }))
            caption += u' ' + ReportText::tr("The thin dashed lines are the target spectra.");
        blocks.emplace_back(
            FiguresBlock{{spectra, pseudoVelocityFigure(spectra, Units(project.display))}, caption, 200});
    }
    addWarnings(blocks, warnings);
    return blocks;
}

} // namespace

ReportSection hazardsSection() {
    return {"hazards", ReportText::tr("Ground motions"), 300,
            [](const Project& project) { return !verifiableHazards(project).empty(); }, buildHazards};
}

} // namespace dashpot::ui
