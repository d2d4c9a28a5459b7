#include "ui/report/report_section.h"
#include "ui/report/report_text.h"
#include "ui/report/sections/subject_figures.h"
#include "ui/solver/verdict.h"

namespace dashpot::ui {
namespace {

Table peaksByStory(const Project& project, const Assessment& assessment) {
    const Units units(project.display);
    Table table{ReportText::tr(
                    "Peak responses by story, from %1. Displacement and absolute acceleration are those of the floor "
                    "above the story.")
                    .arg(QString::fromStdString(assessment.basisText))};
    table.addIndex(ReportText::tr("Story"), project.building.stories.size());
    for (const Response response :
         {Response::Drift, Response::DriftRatio, Response::Displacement, Response::Acceleration, Response::Shear,
          Response::DamperForce, Response::Ductility}) {
        std::vector<double> values = responseValues(response, assessment.response, project.building);
        if (peakOf(values).value_or(Peak{}).value == 0)
            continue;
        if (response == Response::DriftRatio) {
            std::vector<Cell> cells;
            for (const double ratio : values)
                cells.push_back(driftRatioCell(ratio, units));
            table.addColumn({responseName(response)}, std::move(cells));
            continue;
        }
        std::replace(values.begin(), values.end(), 0.0, std::numeric_limits<double>::quiet_NaN());
        const Dimension dimension = responseDimension(response);
        table.addNumbers({responseName(response), units.symbol(dimension)}, values, units.factor(dimension));
    }
    std::vector<Cell> shares;
    for (const double share : assessment.utilisation)
        shares.emplace_back(QString::number(100 * share, 'f', 1), 100 * share,
                            share > 1 && !assessment.meetsGoal ? Cell::Tone::Bad : Cell::Tone::Plain);
    if (!shares.empty())
        table.addColumn({ReportText::tr("Share of limit"), "%"}, std::move(shares));
    return table;
}

Table peaksByMotion(const Project& project, const ReportAnalysis& analysis) {
    const Units units(project.display);
    std::vector<Cell> names;
    std::vector<Cell> ratios;
    std::vector<Cell> stories;
    std::vector<double> accelerations;
    std::vector<double> shears;
    std::vector<Cell> shares;
    for (std::size_t i = 0; i < analysis.runs.size(); ++i) {
        const HistoryResult& run = analysis.runs[i];
        const Peak worst = worstDriftRatio(project.building, run.peaks).value_or(Peak{});
        names.emplace_back(QString::fromStdString(analysis.motions[i].name));
        ratios.push_back(run.collapsed ? Cell(ReportText::tr("Collapse"), Cell::Tone::Bad)
                                       : driftRatioCell(worst.value, units));
        stories.push_back(Cell::whole(worst.story + 1));
        accelerations.push_back(peakOf(run.peaks.acceleration).value_or(Peak{}).value);
        shears.push_back(run.peaks.shear.front());
        shares.push_back(run.energy.input > 0 ? Cell::whole(static_cast<std::size_t>(std::max(
                                                    0.0, std::round(100 * run.energy.viscous / run.energy.input))))
                                              : Cell::none());
    }
    return Table{ReportText::tr("Peak responses to each motion.")}
        .addColumn({ReportText::tr("Motion")}, names)
        .addColumn({ReportText::tr("Worst drift ratio")}, ratios)
        .addColumn({ReportText::tr("In story")}, stories)
        .addNumbers({ReportText::tr("Worst acceleration"), units.symbol(Dimension::Acceleration)}, accelerations,
                    units.factor(Dimension::Acceleration))
        .addNumbers({ReportText::tr("Base shear"), units.symbol(Dimension::Force)}, shears,
                    units.factor(Dimension::Force))
        .addColumn({ReportText::tr("Energy into viscous dampers"), "%"}, shares);
}

Blocks buildVerification(const ReportInput& input) {
    const Project& project = input.project;
    const LayoutAnalysis& subject = input.analysis.subject();
    const Assessment* firmest = subject.firmest();
    if (firmest == nullptr)
        return {};
    const QString basis = QString::fromStdString(firmest->basisText);
    Blocks blocks{ParagraphBlock{ReportText::tr("By %1, the layout “%2” %3.")
                                     .arg(basis, QString::fromStdString(subject.layout.name), standingText(*firmest))}};
    std::vector<Figure> figures;
    for (const Response response : {Response::DriftRatio, Response::Displacement, Response::Acceleration,
                                    Response::Shear, Response::DamperForce, Response::Ductility})
        if (auto figure = subjectFigure(response, project, input.analysis, true))
            figures.push_back(std::move(*figure));
    addFigureRows(blocks, std::move(figures), ReportText::tr("Peak responses, from %1").arg(basis));
    blocks.emplace_back(TableBlock{peaksByStory(project, *firmest)});
    if (!input.analysis.runs.empty())
        blocks.emplace_back(TableBlock{peaksByMotion(project, input.analysis)});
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
