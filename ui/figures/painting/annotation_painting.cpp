#include "ui/figures/painting/annotation_painting.h"

#include "ui/figures/painting/legend_layout.h"

#include <QPainter>

namespace dashpot::ui {
namespace {

/// From the top or the left end. Nothing if the line is off the plot.
std::optional<QLineF> referencePixels(const Figure& figure, const ReferenceLine& line, const FigureLayout& layout) {
    const bool vertical = line.orientation == Qt::Vertical;
    if (!isPlottable(vertical ? figure.x : figure.y, line.value))
        return std::nullopt;
    const double share = (vertical ? layout.x : layout.y).map.share(line.value);
    if (share < -1e-9 || share > 1 + 1e-9)
        return std::nullopt;
    const QRectF& plot = layout.plot;
    const double x = plot.left() + share * plot.width();
    const double y = plot.bottom() - share * plot.height();
    return vertical ? QLineF(x, plot.top(), x, plot.bottom()) : QLineF(plot.left(), y, plot.right(), y);
}

class LabelPlacer {
public:
    LabelPlacer(const Figure& figure, const FigureLayout& layout, const FigureTheme& theme, TypeSetter& type)
        : m_figure(figure), m_layout(layout), m_theme(theme), m_type(type), m_taken{layout.legendBox} {}

    void reserve(const QRectF& box) { m_taken.push_back(box); }

    /// Tries each anchor with the label on either side of it, `gap` away.
    void place(QPainter& painter, const QString& label, Style style, const std::vector<QPointF>& anchors, double gap) {
        const QString text = m_type.fitted(label, m_layout.plot.width() - 8);
        if (text.isEmpty())
            return;
        const QSizeF size(m_type.width(text) + 2, m_type.height() - 1);
        QRectF best;
        int least = std::numeric_limits<int>::max();
        for (const QPointF& anchor : anchors)
            for (const double offset : {gap, -gap - size.width()}) {
                const QRectF box(anchor + QPointF(offset, -size.height() / 2), size);
                if (least == 0 || !isFree(box))
                    continue;
                if (const int covered = dataCoveredBy(box, m_figure, m_layout); covered < least) {
                    least = covered;
                    best = box;
                }
            }
        if (best.isNull())
            return;
        reserve(best);
        QColor veil = m_theme.paper;
        veil.setAlpha(200);
        painter.fillRect(best, veil);
        const bool pale = style.role == Style::Role::Bound || style.role == Style::Role::Before;
        painter.setPen(pale ? m_theme.tint(m_theme.ink, 0.75) : lookOf(style, m_theme).colour());
        m_type.draw(painter, best.center(), Qt::AlignHCenter, text);
    }

private:
    [[nodiscard]] bool isFree(const QRectF& box) const {
        return m_layout.plot.adjusted(0, -2, 10, 0).contains(box) &&
               std::none_of(m_taken.begin(), m_taken.end(), [&](const QRectF& other) { return other.intersects(box); });
    }

    const Figure& m_figure;
    const FigureLayout& m_layout;
    const FigureTheme& m_theme;
    TypeSetter& m_type;
    std::vector<QRectF> m_taken;
};

} // namespace

void paintReferenceLines(QPainter& painter, const Figure& figure, const FigureLayout& layout,
                         const FigureTheme& theme) {
    for (const ReferenceLine& line : figure.lines)
        if (const auto pixels = referencePixels(figure, line, layout)) {
            painter.setPen(lookOf(line.style, theme).pen);
            painter.drawLine(*pixels);
        }
}

void paintMarksAndLabels(QPainter& painter, const Figure& figure, const FigureLayout& layout, const FigureTheme& theme,
                         TypeSetter& type) {
    constexpr double ring = 5.5;
    const double row = type.height();
    LabelPlacer placer(figure, layout, theme, type);
    std::vector<const MarkedPoint*> shown;
    for (const MarkedPoint& mark : figure.marks) {
        if (!isPlottable(figure, mark.at) || !layout.plot.adjusted(-1, -1, 1, 1).contains(layout.toPixel(mark.at)))
            continue;
        const QPointF at = layout.toPixel(mark.at);
        painter.setPen(QPen(lookOf(mark.style, theme).colour(), 1.3));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(at, ring, ring);
        placer.reserve(QRectF(at.x() - ring, at.y() - ring, 2 * ring, 2 * ring));
        shown.push_back(&mark);
    }
    for (const MarkedPoint* mark : shown) {
        const QPointF at = layout.toPixel(mark->at);
        placer.place(painter, mark->label, mark->style, {at, at - QPointF(0, 0.8 * row), at + QPointF(0, 0.8 * row)},
                     ring + 2);
    }
    for (const ReferenceLine& line : figure.lines) {
        const auto pixels = referencePixels(figure, line, layout);
        if (!pixels)
            continue;
        const QPointF half(0, row / 2 + 1);
        const QPointF first = pixels->p1();
        const QPointF last = pixels->p2();
        if (line.orientation == Qt::Vertical)
            placer.place(painter, line.label, line.style,
                         {first + half, last - half, first + 3 * half, last - 3 * half}, 2);
        else
            placer.place(painter, line.label, line.style, {last - half, last + half, first - half, first + half}, 3);
    }
}

} // namespace dashpot::ui
