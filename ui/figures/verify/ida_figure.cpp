#include "ui/figures/verify/ida_figure.h"

#include "ui/figures/compare/comparison_tables.h"

#include <QCoreApplication>

namespace dashpot::ui {
namespace {

struct IdaText {
    Q_DECLARE_TR_FUNCTIONS(IdaText)
};

/// Up to this many records each have a name and a look of their own.
constexpr std::size_t namedIdaCurves = 5;

/// From the origin up to the first collapse, which is also added to `collapses`.
std::vector<QPointF> idaPoints(const IdaCurve& curve, const std::vector<double>& scales,
                               std::vector<QPointF>& collapses) {
    std::vector<QPointF> points{{0, 0}};
    for (std::size_t k = 0; k < scales.size(); ++k) {
        points.emplace_back(curve.maxDriftRatio[k], scales[k]);
        if (curve.collapsed[k]) {
            collapses.push_back(points.back());
            break;
        }
    }
    return points;
}

std::vector<Series> recordCurves(const NamedIda& layout, std::vector<QPointF>& collapses) {
    const IdaResult& ida = layout.result;
    const auto colour = static_cast<std::size_t>(layout.style.index);
    std::vector<Series> curves;
    for (const IdaCurve& record : ida.records) {
        const std::vector<QPointF> points = idaPoints(record, ida.scales, collapses);
        const QString name = QString::fromStdString(record.name);
        if (ida.records.size() == 1)
            curves.push_back({name, points, layout.style, Series::Kind::MarkedLine});
        else if (ida.records.size() <= namedIdaCurves)
            curves.push_back({name, points, Style::estimate(colour + 1 + curves.size()), Series::Kind::MarkedLine});
        else
            curves.push_back({IdaText::tr("Each motion"), points, Style::faint(colour)});
    }
    return curves;
}

} // namespace

Figure idaFigure(const std::vector<NamedIda>& layouts, const Units& units) {
    const bool alone = layouts.size() == 1;
    Figure figure{alone ? IdaText::tr("Incremental dynamic analysis")
                        : IdaText::tr("Incremental dynamic analysis: medians"),
                  quantityAxis(IdaText::tr("Maximum drift ratio"), Dimension::DriftRatio, units),
                  Axis::linear(IdaText::tr("Ground motion scale factor"))};
    std::vector<QPointF> collapses;
    if (alone)
        figure.series = recordCurves(layouts.front(), collapses);
    for (const NamedIda& layout : layouts)
        if (!alone || layout.result.records.size() > 1)
            figure.series.push_back({alone ? IdaText::tr("Median") : layout.name,
                                     idaPoints(layout.result.median, layout.result.scales, collapses), layout.style,
                                     Series::Kind::MarkedLine});
    if (!collapses.empty())
        figure.series.push_back({IdaText::tr("Collapse"), collapses, Style::limit(), Series::Kind::Markers});
    figure.lines.push_back({Qt::Horizontal, 1, IdaText::tr("As specified")});
    return figure;
}

Table idaTable(const IdaResult& ida, const Units& units) {
    Table table{
        IdaText::tr("Maximum drift ratio by scale factor"),
        {{IdaText::tr("Scale", "on a motion")},
         {IdaText::tr("Median"), {}, IdaText::tr("A collapse counts as larger than any drift.")},
         {IdaText::tr("Maximum")},
         {IdaText::tr("Collapses"), {}, IdaText::tr("The number of motions under which the building collapses.")}}};
    const Cell collapse(IdaText::tr("Collapse"), Cell::Tone::Bad);
    for (std::size_t k = 0; k < ida.scales.size(); ++k) {
        std::size_t collapses = 0;
        double largest = 0;
        for (const IdaCurve& record : ida.records) {
            collapses += record.collapsed[k] ? 1 : 0;
            largest = std::max(largest, record.maxDriftRatio[k]);
        }
        table.rows.push_back({Cell(formatNumber(ida.scales[k], 3), ida.scales[k]),
                              ida.median.collapsed[k] ? collapse : driftRatioCell(ida.median.maxDriftRatio[k], units),
                              collapses > 0 ? collapse : driftRatioCell(largest, units), Cell::whole(collapses)});
    }
    return table;
}

} // namespace dashpot::ui
