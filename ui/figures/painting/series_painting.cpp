#include "ui/figures/painting/series_painting.h"

#include "ui/figures/painting/detail/visible_curves.h"

#include <QPainter>

namespace dashpot::ui {
namespace {

std::vector<QPointF> seriesPixels(const Figure& figure, const Series& series, const FigureLayout& layout) {
    std::vector<QPointF> pixels;
    pixels.reserve(series.points.size());
    for (const QPointF& point : series.points)
        if (isPlottable(figure, point))
            pixels.push_back(layout.toPixel(point));
    return pixels;
}

bool isGroupedBar(const Series& series) {
    return series.kind == Series::Kind::Bars && series.style.role != Style::Role::Bound && !series.points.empty();
}

/// The least distance between neighbouring bars, along their axis.
double barPitch(const Figure& figure) {
    if (isProfile(figure) || figure.x.scale != Axis::Scale::Linear)
        return 1;
    double pitch = std::numeric_limits<double>::infinity();
    for (const Series& series : figure.series)
        for (std::size_t i = 1; series.kind == Series::Kind::Bars && i < series.points.size(); ++i)
            if (const double gap = std::abs(series.points[i].x() - series.points[i - 1].x()); gap > 0)
                pitch = std::min(pitch, gap);
    return std::isfinite(pitch) ? pitch : 1;
}

/// `slot` is the bar's extent about its point, along the axis that the bars stand on.
void paintBarSeries(QPainter& painter, const Figure& figure, const Series& series, Range slot,
                    const FigureLayout& layout, const FigureTheme& theme) {
    const Look look = lookOf(series.style, theme);
    const bool horizontal = isProfile(figure);
    const AxisMap& along = (horizontal ? layout.x : layout.y).map;
    const double base = std::clamp(0.0, along.range.min, along.range.max);
    const bool behind = series.style.role == Style::Role::Bound;
    const bool marked = hasBarMarkers(figure, series);
    for (const QPointF& point : series.points) {
        if (!isPlottable(figure, point) || (horizontal ? point.x() : point.y()) == 0)
            continue;
        const QPointF from = horizontal ? QPointF(base, point.y() + slot.min) : QPointF(point.x() + slot.min, base);
        const QPointF to = point + (horizontal ? QPointF(0, slot.max) : QPointF(slot.max, 0));
        const QRectF bar = QRectF(layout.toPixel(from), layout.toPixel(to)).normalized() & layout.plot;
        if (bar.isEmpty())
            continue;
        const double thickness = horizontal ? bar.height() : bar.width();
        const bool outlined = look.hollow && !behind && thickness > 3;
        painter.setRenderHint(QPainter::Antialiasing, theme.print || thickness < 6);
        painter.fillRect(bar, theme.tint(look.colour(), behind ? 0.16 : outlined ? 0.22 : look.hollow ? 0.6 : 1));
        if (outlined) {
            painter.setPen(QPen(look.colour(), 1));
            painter.setBrush(Qt::NoBrush);
            painter.drawRect(bar.adjusted(0, 0, -0.5, -0.5));
        }
        painter.setRenderHint(QPainter::Antialiasing);
        if (marked)
            paintMarker(painter,
                        horizontal ? QPointF(bar.right(), bar.center().y()) : QPointF(bar.center().x(), bar.top()),
                        std::clamp(0.7 * thickness, 2.2, 3.6), {look.pen, look.marker, thickness > 4}, theme);
    }
}

} // namespace

std::vector<Curve> figureCurves(const Figure& figure, const FigureLayout& layout, const FigureTheme& theme) {
    std::vector<Curve> curves;
    for (DataCurve& curve : visibleCurves(figure, layout, theme)) {
        for (QPointF& point : curve.points)
            point = layout.toPixel(point);
        curves.push_back({std::move(curve.points), curve.pen});
    }
    return curves;
}

bool hasBarMarkers(const Figure& figure, const Series& series) {
    return isGroupedBar(series) && std::count_if(figure.series.begin(), figure.series.end(), isGroupedBar) > 2;
}

void paintBars(QPainter& painter, const Figure& figure, const FigureLayout& layout, const FigureTheme& theme) {
    const auto members = static_cast<double>(std::count_if(figure.series.begin(), figure.series.end(), isGroupedBar));
    const double unit = isProfile(figure) ? layout.plot.height() / layout.y.map.range.span()
                                          : layout.plot.width() / layout.x.map.range.span();
    const double thickest = (18 + 10 * members) / unit;
    const double half = std::min(thickest / 2, barPitch(figure) * (members > 1 ? 0.41 : 0.34));
    for (const Series& series : figure.series)
        if (series.kind == Series::Kind::Bars && !isGroupedBar(series))
            paintBarSeries(painter, figure, series, {-half, half}, layout, theme);

    // The first of a group is its top or its left one, as in the legend.
    const double direction = isProfile(figure) && !layout.y.map.reversed ? -1 : 1;
    double place = 0;
    for (const Series& series : figure.series) {
        if (!isGroupedBar(series))
            continue;
        const double start = -half + 2 * half * place++ / members;
        paintBarSeries(painter, figure, series, {direction * start, direction * (start + 2 * half / members)}, layout,
                       theme);
    }
}

void paintMarkers(QPainter& painter, const Figure& figure, const FigureLayout& layout, const FigureTheme& theme) {
    const QRectF area = layout.plot.adjusted(-1, -1, 1, 1);
    std::size_t stagger = 0;
    for (const Series& series : figure.series) {
        const bool lone = series.kind == Series::Kind::Line && series.points.size() == 1;
        if (series.kind != Series::Kind::MarkedLine && series.kind != Series::Kind::Markers && !lone)
            continue;
        auto pixels = seriesPixels(figure, series, layout);
        std::erase_if(pixels, [&](QPointF pixel) { return !area.contains(pixel); });
        const Look look = lookOf(series.style, theme);
        std::size_t stride = 1;
        if (series.kind == Series::Kind::MarkedLine) {
            const double length = isProfile(figure) ? layout.plot.height() : layout.plot.width();
            const double pitch = length / static_cast<double>(std::max<std::size_t>(1, pixels.size()));
            stride = pitch >= 9 ? 1 : static_cast<std::size_t>(std::ceil(24 / pitch));
        }
        const double radius = series.kind == Series::Kind::Markers && pixels.size() <= 100 ? 3.3 : 2.7;
        for (std::size_t i = stagger++ % stride; i < pixels.size(); i += stride)
            paintMarker(painter, pixels[i], radius, look, theme);
    }
}

} // namespace dashpot::ui
