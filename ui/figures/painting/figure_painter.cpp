#include "ui/figures/painting/figure_painter.h"

#include "ui/figures/painting/annotation_painting.h"
#include "ui/figures/painting/legend_layout.h"
#include "ui/figures/painting/series_painting.h"

#include <QPainter>

namespace dashpot::ui {
namespace {

double tickX(const FigureLayout& layout, double value) {
    return layout.plot.left() + layout.x.map.share(value) * layout.plot.width();
}

double tickY(const FigureLayout& layout, double value) {
    return layout.plot.bottom() - layout.y.map.share(value) * layout.plot.height();
}

/// On screen these lines sit on whole pixels, so that they are sharp.
void drawRules(QPainter& painter, const std::vector<QLineF>& lines, const QColor& colour, bool print) {
    painter.setRenderHint(QPainter::Antialiasing, print);
    painter.setPen(QPen(colour, print ? 0.7 : 1, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(lines.data(), static_cast<int>(lines.size()));
    painter.setRenderHint(QPainter::Antialiasing);
}

template <typename Draw>
void drawUpright(QPainter& painter, QPointF at, const Draw& draw) {
    painter.save();
    painter.translate(std::round(at.x()), std::round(at.y()));
    painter.rotate(-90);
    draw();
    painter.restore();
}

} // namespace

FigurePainter::FigurePainter(const FigureTheme& theme) : m_theme(theme), m_fonts(theme) {}

FigureLayout FigurePainter::layOut(const Figure& figure, QSizeF size, const LayoutOptions& options) {
    return layOutFigure(figure, size, m_fonts, options);
}

void FigurePainter::paint(QPainter& painter, const Figure& figure, const FigureLayout& layout) {
    painter.save();
    paintTitle(painter, figure.title, layout.size.width());
    paintGrid(painter, figure, layout);
    paintBars(painter, figure, layout, m_theme);
    paintAxes(painter, figure, layout);
    paintReferenceLines(painter, figure, layout, m_theme);
    if (const auto curves = figureCurves(figure, layout, m_theme); !curves.empty()) {
        if (!m_chart)
            m_chart = std::make_unique<CurveChart>();
        m_chart->paint(painter, layout.plot, curves);
    }
    paintMarkers(painter, figure, layout, m_theme);
    paintLegend(painter, figure, layout);
    paintMarksAndLabels(painter, figure, layout, m_theme, m_fonts.plain);
    painter.restore();
}

void FigurePainter::paintInto(QPainter& painter, const QRectF& box, double scale, const Figure& figure,
                              const LayoutOptions& options) {
    painter.save();
    painter.translate(box.topLeft());
    painter.scale(scale, scale);
    paint(painter, figure, layOut(figure, box.size() / scale, options));
    painter.restore();
}

void FigurePainter::paintLegendInto(QPainter& painter, const QRectF& box, const Figure& figure) {
    FigureLayout layout;
    flowLegend(figure, box.width(), box.height() + 1, m_fonts.plain, layout);
    for (LegendEntry& entry : layout.legend)
        entry.box.translate(box.topLeft());
    paintLegend(painter, figure, layout);
}

void FigurePainter::paintTitle(QPainter& painter, const QString& title, double width) {
    painter.setPen(m_theme.ink);
    m_fonts.title.drawWithin(painter, {FigureLayout::padding, 4 + m_fonts.title.height() / 2}, Qt::AlignLeft, title,
                             width - 2 * FigureLayout::padding);
}

void FigurePainter::paintGrid(QPainter& painter, const Figure& figure, const FigureLayout& layout) const {
    const QRectF& plot = layout.plot;
    std::vector<QLineF> minor;
    std::vector<QLineF> major;
    std::vector<QLineF> zero;
    const auto listFor = [&](const Axis& axis, const Tick& tick) -> std::vector<QLineF>& {
        return tick.label.isEmpty() ? minor : tick.value == 0 && axis.scale == Axis::Scale::Linear ? zero : major;
    };
    for (const Tick& tick : layout.x.ticks) {
        const double x = tickX(layout, tick.value);
        listFor(figure.x, tick).emplace_back(x, plot.top(), x, plot.bottom());
    }
    for (const Tick& tick : layout.y.ticks) {
        const double y = tickY(layout, tick.value);
        (figure.y.scale == Axis::Scale::Story ? minor : listFor(figure.y, tick))
            .emplace_back(plot.left(), y, plot.right(), y);
    }
    major.emplace_back(plot.topLeft(), plot.topRight());
    major.emplace_back(plot.topRight(), plot.bottomRight());
    drawRules(painter, minor, m_theme.tint(m_theme.ink, 0.06), m_theme.print);
    drawRules(painter, major, m_theme.tint(m_theme.ink, 0.11), m_theme.print);
    drawRules(painter, zero, m_theme.tint(m_theme.ink, 0.35), m_theme.print);
}

void FigurePainter::paintAxes(QPainter& painter, const Figure& figure, const FigureLayout& layout) {
    const QRectF& plot = layout.plot;
    TypeSetter& type = m_fonts.plain;
    std::vector<QLineF> rules{{plot.topLeft(), plot.bottomLeft()}, {plot.bottomLeft(), plot.bottomRight()}};
    painter.setPen(m_theme.tint(m_theme.ink, m_theme.print ? 1 : 0.72));
    for (const Tick& tick : layout.x.ticks) {
        if (tick.label.isEmpty())
            continue;
        const double x = tickX(layout, tick.value);
        rules.emplace_back(x, plot.bottom(), x, plot.bottom() + 3);
        if (layout.xLabelsUpright)
            drawUpright(painter, {x, plot.bottom() + 5}, [&] { type.draw(painter, {}, Qt::AlignRight, tick.label); });
        else
            type.draw(painter, {x, plot.bottom() + 4 + type.height() / 2}, Qt::AlignHCenter, tick.label);
    }
    for (const Tick& tick : layout.y.ticks) {
        if (tick.label.isEmpty())
            continue;
        const double y = tickY(layout, tick.value);
        rules.emplace_back(plot.left() - 3, y, plot.left(), y);
        type.draw(painter, {plot.left() - 5, y}, Qt::AlignRight, tick.label);
    }

    // A title is centred on its axis, and slides only as far as it must to stay in the figure.
    const auto centre = [&](const QString& title, double middle, double extent) {
        const double half = std::min(type.width(title) + 4, extent) / 2;
        return std::clamp(middle, half, extent - half);
    };
    painter.setPen(m_theme.tint(m_theme.ink, m_theme.print ? 1 : 0.88));
    const QString xTitle = axisTitle(figure.x, layout.x);
    const QString yTitle = axisTitle(figure.y, layout.y);
    type.drawWithin(painter,
                    {centre(xTitle, plot.center().x(), layout.size.width()),
                     plot.bottom() + 4 + layout.xLabelDepth + type.height() / 2},
                    Qt::AlignHCenter, xTitle, layout.size.width() - 4);
    const double top = std::min(plot.top(), layout.size.height());
    drawUpright(painter,
                {3 + type.height() / 2, top + centre(yTitle, plot.center().y() - top, layout.size.height() - top)},
                [&] { type.drawWithin(painter, {}, Qt::AlignHCenter, yTitle, layout.size.height() - top - 4); });
    drawRules(painter, rules, m_theme.tint(m_theme.ink, m_theme.print ? 0.8 : 0.5), m_theme.print);
}

void FigurePainter::paintLegend(QPainter& painter, const Figure& figure, const FigureLayout& layout) {
    if (!layout.legendBox.isNull()) {
        QColor veil = m_theme.paper;
        veil.setAlpha(215);
        painter.fillRect(layout.legendBox, veil);
    }
    for (const LegendEntry& entry : layout.legend) {
        QPointF at(entry.box.left(), entry.box.center().y());
        if (entry.series != nullptr) {
            const QRectF swatch(entry.box.topLeft(), QSizeF(FigureLayout::swatchWidth, entry.box.height()));
            if (hasBarMarkers(figure, *entry.series)) {
                const Look look = lookOf(entry.series->style, m_theme);
                painter.fillRect(QRectF(swatch.left(), at.y() - 1.5, swatch.width() - 4, 3), look.colour());
                paintMarker(painter, {swatch.right() - 4, at.y()}, 3.6, {look.pen, look.marker, true}, m_theme);
            } else {
                paintSwatch(painter, swatch, entry.series->style, entry.series->kind, m_theme);
            }
            at.rx() += FigureLayout::swatchWidth + 4;
        }
        painter.setPen(m_theme.tint(m_theme.ink, m_theme.print ? 1 : 0.88));
        m_fonts.plain.draw(painter, at, Qt::AlignLeft, entry.text);
    }
}

} // namespace dashpot::ui
