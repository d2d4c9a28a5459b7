#include "ui/figures/detail/point_readout.h"

#include "ui/figures/table.h"

#include <QPainter>

namespace dashpot::ui {
namespace {

QPointF pointOf(PointHit hit, const Figure& figure) {
    return figure.series[hit.series].points[hit.point];
}

/// Calls `visit` with each point of the series that is in view, and its pixel.
template <typename Visit>
void forPointsInView(std::size_t series, const Figure& figure, const FigureLayout& layout, const Visit& visit) {
    const QRectF view = layout.plot.adjusted(-1, -1, 1, 1);
    const std::vector<QPointF>& points = figure.series[series].points;
    for (std::size_t i = 0; i < points.size(); ++i)
        if (isPlottable(figure, points[i]))
            if (const QPointF pixel = layout.toPixel(points[i]); view.contains(pixel))
                visit(PointHit{series, i}, pixel);
}

/// Keeps the hit with the lowest score so far, the later one in a tie.
struct BestHit {
    double score = std::numeric_limits<double>::infinity();
    std::optional<PointHit> hit;

    void offer(PointHit other, double otherScore) {
        if (otherScore <= score)
            *this = {otherScore, other};
    }
};

QString readingText(const Axis& axis, const AxisMap& map, double value) {
    if (value == 0 || (axis.scale != Axis::Scale::Linear && axis.scale != Axis::Scale::Log))
        return valueText(axis, value);
    const double magnification =
        map.log ? 1 / std::log(map.range.max / map.range.min) : std::abs(value) / map.range.span();
    const int extra = static_cast<int>(std::log10(std::max(1.0, 3 * magnification)));
    if (axis.format == Axis::Format::Percent)
        return significantText(100 * value, 3 + extra) + u'%';
    if (axis.format == Axis::Format::Number)
        return significantText(value, value == std::floor(value) ? 1 : 4 + extra);
    const double denominator = 1 / std::abs(value);
    return (value < 0 ? QStringLiteral("−1/") : QStringLiteral("1/")) +
           (denominator < 100 || extra > 0 ? QString::number(denominator, 'g', 3 + extra + (denominator < 1000 ? 0 : 2))
                                           : QString::number(denominator, 'f', 0));
}

} // namespace

std::optional<PointHit> pointNear(QPointF pixel, double reach, const Figure& figure, const FigureLayout& layout) {
    BestHit nearest{reach * reach};
    for (std::size_t series = 0; series < figure.series.size(); ++series)
        forPointsInView(series, figure, layout, [&](PointHit hit, QPointF at) {
            nearest.offer(hit, QPointF::dotProduct(at - pixel, at - pixel));
        });
    return nearest.hit;
}

std::optional<PointHit> steppedHit(std::optional<PointHit> from, int points, int series, const Figure& figure,
                                   const FigureLayout& layout) {
    const std::size_t count = figure.series.size();
    BestHit best;
    if (!from) {
        for (std::size_t top = count; top-- > 0 && !best.hit;)
            forPointsInView(top, figure, layout,
                            [&](PointHit hit, QPointF) { best.offer(hit, -std::abs(pointOf(hit, figure).y())); });
    } else if (series != 0) {
        const QPointF start = layout.toPixel(pointOf(*from, figure));
        for (std::size_t step = 1; step < count && !best.hit; ++step)
            forPointsInView((from->series + (series > 0 ? step : count - step)) % count, figure, layout,
                            [&](PointHit hit, QPointF at) { best.offer(hit, std::abs(at.x() - start.x())); });
    } else {
        forPointsInView(from->series, figure, layout, [&](PointHit hit, QPointF) {
            const double moved = static_cast<double>(hit.point) - static_cast<double>(from->point);
            if (moved * points > 0)
                best.offer(hit, std::abs(moved - points));
        });
    }
    return best.hit ? best.hit : from;
}

QString pointReading(PointHit hit, const Figure& figure, const FigureLayout& layout) {
    const QPointF point = pointOf(hit, figure);
    const auto reading = [](const Axis& axis, const AxisMap& map, double value) {
        const QString unit = axis.format == Axis::Format::Percent ? QString() : axis.unit;
        return QStringLiteral("%1 %2 %3").arg(axis.title, readingText(axis, map, value), unit).simplified();
    };
    return QStringList{figure.series[hit.series].name.simplified(), reading(figure.x, layout.x.map, point.x()),
                       reading(figure.y, layout.y.map, point.y())}
        .join(u'\n')
        .trimmed();
}

void paintReadout(QPainter& painter, PointHit hit, const Figure& figure, const FigureLayout& layout,
                  const FigureTheme& theme) {
    constexpr double gap = 10;
    constexpr QMarginsF padding(5, 2, 5, 2);
    const QPointF at = layout.toPixel(pointOf(hit, figure));
    const QRectF room = QRectF(QPointF(), layout.size).adjusted(1, 1, -1, -1);
    const QString text = pointReading(hit, figure, layout);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(theme.font);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(theme.ink, 1.5));
    painter.drawEllipse(at, 4, 4);

    // Above the point and to its right, where there is room.
    QRectF box = painter.boundingRect(room - padding, Qt::TextWordWrap, text) + padding;
    const double left = at.x() + gap + box.width() <= room.right() ? at.x() + gap : at.x() - gap - box.width();
    const double top = at.y() - gap - box.height() >= layout.plot.top() ? at.y() - gap - box.height() : at.y() + gap;
    box.moveTo(std::round(std::max(room.left(), left)),
               std::round(std::max(room.top(), std::min(top, room.bottom() - box.height()))));
    painter.setPen(lookOf(figure.series[hit.series].style, theme).colour());
    painter.setBrush(theme.paper);
    painter.drawRoundedRect(QRectF(box.toAlignedRect()).translated(0.5, 0.5), 3, 3);
    painter.setPen(theme.ink);
    painter.drawText((box - padding).adjusted(0, 0, 1, 1), Qt::TextWordWrap, text);
    painter.restore();
}

} // namespace dashpot::ui
