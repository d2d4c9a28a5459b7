#include "core/design/allowance.h"
#include "ui/figures/design/criteria_tables.h"
#include "ui/figures/verify/peak_tables.h"
#include "ui/report/report_analysis.h"
#include "ui/report/report_text.h"
#include "ui/report/sections/goal_wording.h"

namespace dashpot::ui {
namespace {

Table leftOutTable(const UnseenCheck& check) {
    Table table{
        ReportText::tr("Leave-one-out check: each record is applied to the layout that is optimised for the others."),
        {{ReportText::tr("Record left out")}, {ReportText::tr("D/C ratio")}}};
    for (std::size_t i = 0; i < check.names.size(); ++i) {
        const double ratio = check.utilisation[i];
        const Cell::Tone tone = ratio > allowedUtilisation ? Cell::Tone::Bad : Cell::Tone::Plain;
        table.rows.push_back({QString::fromStdString(check.names[i]),
                              std::isfinite(ratio) ? Cell(ratioText(ratio), ratio, tone) : collapseCell()});
    }
    return table;
}

Figure freshSuiteFigure(std::vector<double> ratios) {
    std::ranges::sort(ratios);
    Figure figure{ReportText::tr("Independent suites"), Axis::counting(ReportText::tr("Suite, in ascending order")),
                  Axis::linear(ReportText::tr("D/C ratio"))};
    figure.y.fromZero = false;
    Series& series = figure.series.emplace_back(Series{{}, {}, Style::data(0), Series::Kind::Markers});
    for (const double ratio : ratios)
        series.points.emplace_back(static_cast<double>(series.points.size() + 1), ratio);
    figure.lines.push_back({Qt::Horizontal, 1, ReportText::tr("Limit"), Style::limit()});
    return figure;
}

Blocks buildUnseen(const ReportInput& input) {
    const UnseenCheck& check = input.analysis.unseen;
    if (check.kind == UnseenCheck::Kind::None)
        return {};
    QStringList text{ReportText::tr("An optimised layout is fitted to its design ground motions, so other ground "
                                    "motions of the same intensity may exceed the limits."),
                     QString::fromStdString(check.text)};
    if (check.kind == UnseenCheck::Kind::LeaveOneOut && !input.analysis.optimum)
        text << ReportText::tr("This tests the optimisation for these criteria, and not the reported layout.");
    if (const auto cost = input.analysis.optimum ? robustnessCost(*input.analysis.optimum) : std::nullopt)
        text << QString::fromStdString(cost->text);
    if (check.kind == UnseenCheck::Kind::LeaveOneOut)
        return {ParagraphBlock{text.join(u' ')}, TableBlock{leftOutTable(check)}};
    return {ParagraphBlock{text.join(u' ')},
            FiguresBlock{{freshSuiteFigure(check.utilisation)},
                         ReportText::tr("Maximum demand/capacity ratio under each independent suite. Suites that cause "
                                        "collapse are not plotted."),
                         130}};
}

} // namespace

ReportSection unseenSection() {
    return {"unseen", ReportText::tr("Independent ground motions"), 740, hasEarthquakeCriteria, buildUnseen};
}

} // namespace dashpot::ui
