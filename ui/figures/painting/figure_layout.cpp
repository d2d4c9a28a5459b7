#include "ui/figures/painting/figure_layout.h"

#include "ui/figures/painting/legend_layout.h"

namespace dashpot::ui {
namespace {

QFont figureTitleFont(QFont font) {
    font.setPixelSize(font.pixelSize() + 1);
    font.setWeight(QFont::DemiBold);
    return font;
}

struct DataRanges {
    Range x;
    Range y;
};

/// Leaves room for a marker at the extreme, but not past 0.
void padRange(Range& range, const Axis& axis) {
    if (axis.scale == Axis::Scale::Log)
        range.max *= 1.02;
    if (range.empty() || axis.scale != Axis::Scale::Linear)
        return;
    const double pad = 0.03 * (axis.fromZero ? std::max(range.max, -range.min) : range.span());
    range = {range.min >= 0 ? std::max(0.0, range.min - pad) : range.min - pad, range.max == 0 ? 0 : range.max + pad};
}

DataRanges dataRanges(const Figure& figure) {
    DataRanges ranges;
    const auto within = [](const Axis& axis, double value) {
        return value >= axis.min.value_or(value) && value <= axis.max.value_or(value);
    };
    const auto take = [&](QPointF point) {
        if (!isPlottable(figure, point))
            return;
        ranges.x.take(point.x());
        if (within(figure.x, point.x()))
            ranges.y.take(point.y());
    };
    bool markersAtEnds = isProfile(figure) || figure.x.symmetric || !figure.marks.empty();
    for (const Series& series : figure.series) {
        markersAtEnds = markersAtEnds || series.kind != Series::Kind::Line;
        for (const QPointF& point : series.points) {
            take(point);
            if (series.kind == Series::Kind::Bars && figure.x.scale == Axis::Scale::Count) {
                take(point + QPointF(0.5, 0));
                take(point - QPointF(0.5, 0));
            }
        }
    }
    for (const MarkedPoint& mark : figure.marks)
        take(mark.at);
    for (const ReferenceLine& line : figure.lines) {
        const bool vertical = line.orientation == Qt::Vertical;
        if (isPlottable(vertical ? figure.x : figure.y, line.value))
            (vertical ? ranges.x : ranges.y).take(line.value);
    }
    if (markersAtEnds)
        padRange(ranges.x, figure.x);
    padRange(ranges.y, figure.y);
    return ranges;
}

/// An end of a held range stays while the data are inside it, and otherwise jumps well past them.
AxisTicks heldTicks(Axis axis, Range data, const std::optional<Range>& held, const AxisRoom& room) {
    if (held && !data.empty()) {
        const double leap = axis.scale == Axis::Scale::Log ? 0 : 0.25 * held->span();
        const bool low = data.min < held->min;
        const bool high = data.max > held->max;
        const bool both = axis.symmetric && (low || high);
        if (!axis.min && !low && !both)
            axis.min = held->min;
        if (!axis.max && !high && !both)
            axis.max = held->max;
        data = {data.min - (low ? leap : 0), data.max + (high ? leap : 0)};
    }
    return chooseTicks(axis, data, room);
}

Axis zoomedAxis(Axis axis, const std::optional<Range>& zoom) {
    if (zoom) {
        axis.min = zoom->min;
        axis.max = zoom->max;
    }
    return axis;
}

double widestLabel(const std::vector<Tick>& ticks, TypeSetter& type) {
    double widest = 0;
    for (const Tick& tick : ticks)
        widest = std::max(widest, type.width(tick.label));
    return widest;
}

void shortenLabels(std::vector<Tick>& ticks, double room, TypeSetter& type) {
    for (Tick& tick : ticks)
        tick.label = type.fitted(tick.label, room);
}

/// Category names too wide for their slots stand upright.
void measureXLabels(const Figure& figure, TypeSetter& type, FigureLayout& layout) {
    layout.xLabelDepth = type.height();
    if (figure.x.scale != Axis::Scale::Category)
        return;
    double widest = 0;
    for (const QString& name : figure.x.categories)
        widest = std::max(widest, type.width(name.simplified()));
    layout.xLabelsUpright = (widest + 4) * static_cast<double>(figure.x.categories.size()) > layout.size.width() - 80;
    if (layout.xLabelsUpright)
        layout.xLabelDepth = std::min(widest, 0.35 * layout.size.height());
}

void layOutAxes(const Figure& figure, const LayoutOptions& options, TypeSetter& type, FigureLayout& layout) {
    const DataRanges data = dataRanges(figure);
    const auto lineHeight = [&](const QString&) { return type.height() - 1; };
    layout.y =
        heldTicks(zoomedAxis(figure.y, options.zoomY), data.y, options.heldY, {layout.plot.height(), lineHeight, true});
    if (figure.y.scale == Axis::Scale::Category)
        shortenLabels(layout.y.ticks, 0.42 * layout.size.width(), type);

    const double yTitle = figure.y.label().isEmpty() ? 0 : type.height() + 2;
    layout.plot.setLeft(std::max(options.leastLeft, std::ceil(3 + yTitle + widestLabel(layout.y.ticks, type) + 6)));
    layout.plot.setRight(std::max(layout.plot.left() + 10, std::floor(layout.size.width()) - 12));
    const auto labelWidth = [&](const QString& text) {
        return layout.xLabelsUpright ? type.height() : type.width(text);
    };
    layout.x =
        heldTicks(zoomedAxis(figure.x, options.zoomX), data.x, options.heldX, {layout.plot.width(), labelWidth, false});
    if (layout.xLabelsUpright) {
        shortenLabels(layout.x.ticks, layout.xLabelDepth, type);
        return;
    }
    double overhang = 0;
    for (const Tick& tick : layout.x.ticks) {
        const double end = layout.toPixel({tick.value, layout.y.map.range.min}).x() + type.width(tick.label) / 2;
        overhang = std::max(overhang, end + 2 - layout.size.width());
    }
    layout.plot.setRight(std::max(layout.plot.left() + 10, layout.plot.right() - std::ceil(overhang)));
}

} // namespace

FigureFonts::FigureFonts(const FigureTheme& theme)
    : plain(theme.font, theme.print), title(figureTitleFont(theme.font), theme.print) {}

QPointF FigureLayout::toPixel(QPointF data) const {
    // A point far outside is drawn nearer, which keeps dashed strokes finite.
    const auto nearer = [](double share) { return std::clamp(share, -200.0, 200.0); };
    return {plot.left() + nearer(x.map.share(data.x())) * plot.width(),
            plot.bottom() - nearer(y.map.share(data.y())) * plot.height()};
}

QPointF FigureLayout::toData(QPointF pixel) const {
    return {x.map.value((pixel.x() - plot.left()) / plot.width()),
            y.map.value((plot.bottom() - pixel.y()) / plot.height())};
}

QPointF FigureLayout::toDataWithin(QPointF pixel) const {
    return toData({std::clamp(pixel.x(), plot.left(), plot.right()), std::clamp(pixel.y(), plot.top(), plot.bottom())});
}

bool isPlottable(const Figure& figure, QPointF point) {
    return isPlottable(figure.x, point.x()) && isPlottable(figure.y, point.y());
}

bool isProfile(const Figure& figure) {
    const Axis::Scale scale = figure.y.scale;
    return scale == Axis::Scale::Story || scale == Axis::Scale::Floor || scale == Axis::Scale::Category;
}

bool isXyFigure(const Figure& figure) {
    const auto numeric = [](const Axis& axis) {
        return axis.scale == Axis::Scale::Linear || axis.scale == Axis::Scale::Log || axis.scale == Axis::Scale::Count;
    };
    return numeric(figure.x) && numeric(figure.y);
}

FigureLayout layOutFigure(const Figure& figure, QSizeF size, FigureFonts& fonts, const LayoutOptions& options) {
    FigureLayout layout{size};
    TypeSetter& type = fonts.plain;
    measureXLabels(figure, type, layout);
    const double titleEnd = figure.title.isEmpty() ? 3 : fonts.title.height() + 5;
    const double axisDepth = layout.xLabelDepth + 7 + (figure.x.label().isEmpty() ? 0 : type.height() + 1);

    const double rowsRoom = options.margins ? size.height() : 0.33 * size.height();
    const double legendDepth = options.legend ? flowLegend(figure, size.width(), rowsRoom, type, layout) : 0;
    double top = titleEnd + legendDepth + 6;
    double bottom = axisDepth;
    std::optional<double> legendTop = titleEnd;
    if (options.margins) {
        top = options.margins->top();
        bottom = options.margins->bottom();
        if (titleEnd + legendDepth + 3 > top)
            legendTop = axisDepth + legendDepth <= bottom ? std::optional(size.height() - bottom + axisDepth - 2)
                                                          : std::nullopt;
    }
    top = std::round(top);
    layout.plot = QRectF(0, top, size.width(), std::max(10.0, std::round(size.height() - bottom) - top));
    layOutAxes(figure, options, type, layout);

    if (legendTop) {
        for (LegendEntry& entry : layout.legend)
            entry.box.translate(0, *legendTop);
    } else if (!layout.legend.empty()) {
        insetLegend(figure, options.heldLegendPlace, type, layout);
    }
    return layout;
}

} // namespace dashpot::ui
