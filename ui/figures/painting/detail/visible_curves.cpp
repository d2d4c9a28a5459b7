#include "ui/figures/painting/detail/visible_curves.h"

#include "ui/figures/painting/thinning.h"

namespace dashpot::ui {
namespace {

/// Cuts off what lies beyond one side of the plot, by a margin. Where the line is away it follows the cut, unseen.
void cutAtSide(std::vector<QPointF>& points, const FigureLayout& layout, bool alongX, bool upper) {
    const AxisMap& along = (alongX ? layout.x : layout.y).map;
    const AxisMap& across = (alongX ? layout.y : layout.x).map;
    const double margin = 2 / (alongX ? layout.plot.width() : layout.plot.height());
    const double edgeShare = upper != along.reversed ? 1 + margin : -margin;
    const double edge = along.value(edgeShare);
    const auto turned = [alongX](QPointF point) { return alongX ? point : point.transposed(); };
    const auto beyond = [&](QPointF point) { return upper ? turned(point).x() > edge : turned(point).x() < edge; };
    if (std::ranges::none_of(points, beyond))
        return;

    const auto share = [](const AxisMap& map, double value) { return std::clamp(map.share(value), -1e100, 1e100); };
    const auto crossing = [&](QPointF inside, QPointF outside) {
        const double start = share(along, inside.x());
        const double part = (edgeShare - start) / (share(along, outside.x()) - start);
        const double at = across.value(std::lerp(share(across, inside.y()), share(across, outside.y()), part));
        const auto [low, high] = std::minmax({inside.y(), outside.y()});
        return turned({edge, std::isnan(at) ? inside.y() : std::clamp(at, low, high)});
    };
    std::vector<QPointF> kept;
    bool wasBeyond = beyond(points.front());
    for (std::size_t i = 0; i < points.size(); ++i) {
        const bool isBeyond = beyond(points[i]);
        if (isBeyond != wasBeyond)
            kept.push_back(crossing(turned(points[isBeyond ? i - 1 : i]), turned(points[isBeyond ? i : i - 1])));
        if (!isBeyond)
            kept.push_back(points[i]);
        wasBeyond = isBeyond;
    }
    points = std::move(kept);
}

DataCurve visibleCurve(const Figure& figure, const Series& series, const FigureLayout& layout,
                       const FigureTheme& theme) {
    std::vector<QPointF> points = series.points;
    std::erase_if(points, [&](QPointF point) { return !isPlottable(figure, point); });
    for (const bool alongX : {true, false})
        for (const bool upper : {false, true})
            cutAtSide(points, layout, alongX, upper);
    std::vector<QPointF> pixels(points.size());
    std::ranges::transform(points, pixels.begin(), [&](QPointF point) { return layout.toPixel(point); });

    DataCurve curve{.pen = lookOf(series.style, theme).pen};
    std::size_t last = 0;
    for (const std::size_t index : indicesAfterThinning(pixels, theme.print ? 0.06 : 0.15)) {
        curve.points.push_back(points[index]);
        curve.inkLength += (pixels[index] - pixels[std::exchange(last, index)]).manhattanLength();
    }
    // Dashes and a wide pen would blot a history or a set of loops.
    if (curve.points.size() > 60 && curve.inkLength > 4 * (layout.plot.width() + layout.plot.height()))
        curve.pen = QPen(curve.pen.color(), theme.print ? 0.8 : 1, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    return curve;
}

} // namespace

std::vector<DataCurve> visibleCurves(const Figure& figure, const FigureLayout& layout, const FigureTheme& theme) {
    std::vector<DataCurve> curves;
    for (const Series& series : figure.series)
        if (series.kind == Series::Kind::Line || series.kind == Series::Kind::MarkedLine)
            if (DataCurve curve = visibleCurve(figure, series, layout, theme); curve.points.size() > 1)
                curves.push_back(std::move(curve));
    return curves;
}

} // namespace dashpot::ui
