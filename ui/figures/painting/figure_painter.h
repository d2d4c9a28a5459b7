#pragma once

#include "ui/figures/painting/curve_chart.h"
#include "ui/figures/painting/figure_layout.h"

namespace dashpot::ui {

/// Paints figures in one theme, on screen, on paper and into files alike. Keep one to paint many: it holds on to
/// shaped text and to its chart. Window's thread only.
class FigurePainter {
public:
    explicit FigurePainter(const FigureTheme& theme);

    [[nodiscard]] const FigureTheme& theme() const { return m_theme; }
    [[nodiscard]] FigureLayout layOut(const Figure& figure, QSizeF size, const LayoutOptions& options = {});

    /// Paints from (0, 0), over paper that the caller has filled.
    void paint(QPainter& painter, const Figure& figure, const FigureLayout& layout);
    void paintTitle(QPainter& painter, const QString& title, double width);

    /// Lays out and paints into `box`, where one pixel of the figure is `scale` of the painter's units.
    void paintInto(QPainter& painter, const QRectF& box, double scale, const Figure& figure,
                   const LayoutOptions& options = {});

    /// Only the legend, in rows that fill `box`.
    void paintLegendInto(QPainter& painter, const QRectF& box, const Figure& figure);

private:
    void paintAxes(QPainter& painter, const Figure& figure, const FigureLayout& layout);
    void paintGrid(QPainter& painter, const Figure& figure, const FigureLayout& layout) const;
    void paintLegend(QPainter& painter, const Figure& figure, const FigureLayout& layout);

    FigureTheme m_theme;
    FigureFonts m_fonts;
    std::unique_ptr<CurveChart> m_chart; ///< Made for the first figure that has curves.
};

} // namespace dashpot::ui
