#include "ui/figures/painting/figure_painter.h"

#include "ui/figures/painting/annotation_painting.h"
#include "ui/figures/painting/detail/plot_rules.h"
#include "ui/figures/painting/legend_layout.h"
#include "ui/figures/painting/series_painting.h"

#include <QCoreApplication>
#include <QPaintEngine>
#include <QPainter>
#include <QThread>

namespace dashpot::ui {

FigurePainter::FigurePainter(const FigureTheme& theme) : m_theme(theme), m_fonts(theme) {}

FigureLayout FigurePainter::layOut(const Figure& figure, QSizeF size, const LayoutOptions& options) {
    return layOutFigure(figure, size, m_fonts, options);
}

XyChart& FigurePainter::chartFor(const FigureLayout& layout) {
    std::unique_ptr<XyChart>& chart = m_charts.at((layout.x.map.log ? 1 : 0) + (layout.y.map.log ? 2 : 0));
    if (!chart)
        chart = std::make_unique<XyChart>(m_theme, layout.x.map.log, layout.y.map.log);
    chart->setAxes(layout);
    return *chart;
}

std::pair<Range, Range> FigurePainter::zoomedRanges(const FigureLayout& layout, const QRectF& window) {
    return chartFor(layout).zoomTo(window);
}

void FigurePainter::paint(QPainter& painter, const Figure& figure, const FigureLayout& layout) {
    const bool charted = isXyFigure(figure) && QThread::currentThread() == QCoreApplication::instance()->thread();
    paintWith(charted ? Plotter::QtCharts : Plotter::Direct, painter, figure, layout);
}

void FigurePainter::paintWith(Plotter plotter, QPainter& painter, const Figure& figure, const FigureLayout& layout) {
    XyChart* chart = plotter == Plotter::QtCharts ? &chartFor(layout) : nullptr;
    painter.save();
    paintTitle(painter, figure.title, layout.size.width());
    if (chart)
        chart->paintAxes(painter);
    else
        paintGridAndTicks(painter, figure, layout, m_theme, m_fonts.plain);
    paintZeroLines(painter, figure, layout, m_theme);
    paintAxisTitles(painter, figure, layout, m_theme, m_fonts.plain);
    paintBars(painter, figure, layout, m_theme);
    paintReferenceLines(painter, figure, layout, m_theme);
    // QSvgGenerator ignores clipping in Qt 6.4, and a QLineSeries cannot have gaps where it leaves the plot.
    if (chart && painter.paintEngine()->type() != QPaintEngine::SVG) {
        chart->setCurves(visibleCurves(figure, layout, m_theme));
        chart->paintCurves(painter);
    } else {
        CurveChart().paint(painter, layout.plot, figureCurves(figure, layout, m_theme));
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
