#include "ui/figures/plan/axonometric.h"
#include "ui/figures/plan/floor_plan.h"
#include "ui/figures/plan/regularity_table.h"
#include "ui/report/report_analysis.h"
#include "ui/report/report_section.h"
#include "ui/report/report_text.h"

#include <QPainter>

namespace dashpot::ui {
namespace {

Blocks buildPlan(const ReportInput& input) {
    const Building& building = input.project.building;
    const PlanDrawing drawing = planDrawing(building, input.analysis.subject().layout.dampers, input.project.goal);
    const auto paint = [drawing](QPainter& painter, const QRectF& box) {
        constexpr double textHeight = 11;
        const double half = box.width() / 2;
        Axonometric(drawing, {}, box.adjusted(0, 0, -half, 0), textHeight).paint(painter);
        FloorPlan(floorOutline(drawing.building), box.adjusted(half, 0, 0, 0), textHeight).paint(painter, drawing);
    };
    return {DrawingBlock{paint,
                         ReportText::tr("The building with the reported layout, and the plan of story 1. No device is "
                                        "permitted in a crossed bay."),
                         250},
            TableBlock{regularityTable(planRegularity(building))},
            ParagraphBlock{
                ReportText::tr("These ratios use the elastic stiffnesses, without the added devices. The eccentricity "
                               "ratio is the distance from the centre of the supported mass to the centre of rigidity, "
                               "divided by the elastic radius. The stiffness ratio uses the Ai distribution at the "
                               "first period. Eccentricity ratios above 0.15, stiffness ratios below 0.6, and edge "
                               "drifts above 1.2 times the mean of the two edges are highlighted."),
                ParagraphBlock::Look::Note}};
}

} // namespace

ReportSection planSection() {
    return {"plan", ReportText::tr("Plan and regularity"), 250,
            [](const Project& project) { return project.building.isPlan(); }, buildPlan};
}

} // namespace dashpot::ui
