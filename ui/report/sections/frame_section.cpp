#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"
#include "ui/editors/frame/frame_lists.h"
#include "ui/figures/frame/frame_drawing.h"
#include "ui/figures/frame/frame_tables.h"
#include "ui/report/report_section.h"
#include "ui/report/report_text.h"

#include <QPainter>

namespace dashpot::ui {
namespace {

/// At rest, and in its lowest two modes.
DrawingBlock frameElevations(const FrameCase& design) {
    std::vector<FrameDrawing> drawings{{.frame = design.frame, .nodeNumbers = design.frame.nodes.size() <= 40}};
    for (std::size_t s = 0; s < std::min<std::size_t>(2, design.response.modes.shape.size()); ++s)
        drawings.push_back({.frame = design.frame, .shape = design.response.modes.shape[s], .nodeNumbers = false});
    return {[drawings](QPainter& painter, const QRectF& box) {
                QRectF cell(box.topLeft(), QSizeF(box.width() / static_cast<double>(drawings.size()), box.height()));
                for (const FrameDrawing& drawing : drawings) {
                    paintFrame(painter, frameViewIn(drawing.frame, cell), drawing, 0.55);
                    cell.translate(cell.width(), 0);
                }
            },
            ReportText::tr("The undeformed frame and its lowest modes. Added dampers are dashed."), 210};
}

void addFrameInput(Blocks& blocks, const FrameModel& frame, const Units& units) {
    blocks.emplace_back(HeadingBlock{ReportText::tr("Model data")});
    for (const auto make : {frameVariableList, frameNodeList, frameMemberList, frameDamperList}) {
        const FrameList list = make(units);
        Table table{list.title};
        table.addIndex(ReportText::tr("No."), list.size(frame));
        for (const FrameListColumn& column : list.columns) {
            std::vector<Cell> cells;
            for (std::size_t row = 0; row < list.size(frame); ++row)
                cells.emplace_back(column.text(frame, row));
            table.addColumn({column.heading}, cells);
        }
        if (list.size(frame) > 0)
            blocks.emplace_back(TableBlock{table});
    }
}

void addFrameSpectrum(Blocks& blocks, const std::vector<FrameCase>& cases, const Units& units) {
    const FrameCase& design = designCase(cases);
    FiguresBlock profiles{.caption = ReportText::tr("Peak responses by response spectrum analysis.")};
    for (const auto quantity : {FrameQuantity::Displacement, FrameQuantity::DriftRatio, FrameQuantity::NetDriftRatio})
        if (quantity != FrameQuantity::NetDriftRatio || design.frame.baseBeam)
            profiles.figures.push_back(frameProfileFigure(quantity, frameProfiles(cases), units));
    blocks.emplace_back(HeadingBlock{ReportText::tr("Drift, stress and uplift")});
    blocks.emplace_back(TableBlock{frameCasesTable(cases, units)});
    blocks.emplace_back(profiles);
    if (!design.response.bars.empty())
        blocks.emplace_back(TableBlock{frameBarsTable(design, units)});
    blocks.emplace_back(TableBlock{frameSupportsTable(design.response, units)});
}

void addFrameChecks(Blocks& blocks, const FrameModel& frame, const FrameChecks& checks, const Units& units) {
    blocks.emplace_back(HeadingBlock{ReportText::tr("Time history and frequency response")});
    blocks.emplace_back(ParagraphBlock{frameChecksText(checks)});
    blocks.emplace_back(TableBlock{frameChecksTable(checks, units)});
    FiguresBlock histories{{frameRoofFigure(checks, units)}, ReportText::tr("Response to the first ground motion.")};
    if (frame.baseBeam)
        histories.figures.push_back(frameTiltFigure(checks));
    blocks.emplace_back(histories);
    if (!checks.design().sweep.period.empty())
        blocks.emplace_back(
            FiguresBlock{{frameSweepFigure(checks, units), frameModalSweepFigure(checks, units)},
                         ReportText::tr("Steady-state roof amplitude under harmonic ground acceleration.")});
    addWarnings(blocks, checks.warnings);
}

/// The search is left to the page and the command where the frame is so large that it would hold the report up.
void addFrameOptima(Blocks& blocks, const FrameModel& frame, const PreparedHazard& hazard, const Units& units,
                    const Task& task) {
    const auto moves = [](const FrameVariable& variable) { return variable.lower < variable.upper; };
    if (std::none_of(frame.variables.begin(), frame.variables.end(), moves) || frame.nodes.size() > 40 ||
        frame.search.starts * frame.variables.size() > 400)
        return;
    blocks.emplace_back(HeadingBlock{ReportText::tr("Minimum roof displacement")});
    const FrameOptima found = optimizeFrame(frame, hazard, task);
    if (found.closest)
        return addWarnings(blocks, {found.obstacle});
    const auto limitText = [&](std::optional<double> limit, Dimension dimension) {
        return limit ? units.text(*limit, dimension) : ReportText::tr("none");
    };
    blocks.emplace_back(
        ParagraphBlock{ReportText::tr("A search from %1 random starting points (maximum period: %2; stress limit: %3) "
                                      "gave these designs. They are not proven global optima.")
                           .arg(frame.search.starts)
                           .arg(limitText(frame.search.periodCap, Dimension::Time),
                                limitText(frame.search.stressLimit, Dimension::Stress))});
    blocks.emplace_back(TableBlock{frameOptimaTable(frame, found.optima, units)});
}

void addFrameDamperDesign(Blocks& blocks, const FrameModel& frame, const PreparedHazard& hazard, const Units& units,
                          const Task& task) {
    if (std::none_of(frame.dampers.begin(), frame.dampers.end(),
                     [](const FrameDamper& damper) { return damper.added; }))
        return;
    blocks.emplace_back(HeadingBlock{ReportText::tr("Minimum added damping")});
    const FrameDamperDesign design = designFrameDampers(frame, hazard, task);
    blocks.emplace_back(ParagraphBlock{frameDamperVerdict(design, units),
                                       design.reachableScale || design.overratesDampers ? ParagraphBlock::Look::Bad
                                                                                        : ParagraphBlock::Look::Plain});
    if (design.dampers != frame.dampers)
        blocks.emplace_back(ParagraphBlock{
            ReportText::tr("The results above with added dampers use the sizes in the model data, not these."),
            ParagraphBlock::Look::Note});
    blocks.emplace_back(TableBlock{frameDampersTable(design, units)});
    blocks.emplace_back(
        FiguresBlock{{frameDamperFigure(frame, design, units)},
                     ReportText::tr("The constrained response, before and after the dampers are added."),
                     170});
    for (const std::string& warning : design.warnings)
        addWarnings(blocks, {sentence("With the minimum added damping: {}", warning)});
}

Blocks buildFrameReport(const ReportInput& input) {
    const FrameModel& frame = *input.project.frame;
    const Units units(input.project.display);
    const Hazard* given = frameHazard(input.project);
    const auto hazard = given ? input.cache.prepare(input.project, *given, input.task.quiet()) : nullptr;
    const std::vector<FrameCase> cases = frameCases(frame, hazard.get(), input.task);
    Blocks blocks{ParagraphBlock{frameHeadline(cases, units)}};
    if (given)
        blocks.emplace_back(ParagraphBlock{
            ReportText::tr(
                "The earthquake is “%1”. Response spectrum analysis combines the modes by SRSS, each with %2 damping "
                "plus that of the dampers. Time-history analysis uses Rayleigh damping and large-displacement bars. "
                "Members remain elastic. Gravity is included in the bar forces and reactions, but not in the "
                "stiffness. Buckling and the strength of beams and columns are not checked.")
                .arg(QString::fromStdString(given->name), units.text(frame.dampingRatio, Dimension::Percent))});
    addWarnings(blocks, frameWarnings(cases));
    blocks.emplace_back(frameElevations(designCase(cases)));
    Table modes = frameModesTable(designCase(cases).response, units);
    modes.rows.resize(std::min<std::size_t>(6, modes.rows.size()));
    blocks.emplace_back(TableBlock{modes});
    if (hazard) {
        addFrameSpectrum(blocks, cases, units);
        addFrameChecks(blocks, frame, checkFrame(cases, *hazard, input.task), units);
        for (const auto addSearch : {addFrameOptima, addFrameDamperDesign}) {
            try {
                addSearch(blocks, frame, *hazard, units, input.task.quiet());
            } catch (const InputError& error) {
                addWarnings(blocks, {error.what()});
            }
        }
    }
    addFrameInput(blocks, frame, units);
    return blocks;
}

} // namespace

ReportSection frameSection() {
    return {"frame", ReportText::tr("Plane frame"), 1500,
            [](const Project& project) { return project.frame != nullptr; }, buildFrameReport};
}

} // namespace dashpot::ui
