#pragma once

#include "ui/figures/painting/curve_chart.h"
#include "ui/figures/painting/detail/xy_chart.h"
#include "ui/figures/painting/figure_layout.h"

#include <array>

namespace dashpot::ui {

/// Paints figures in one theme, on screen, on paper and into files alike. Keep one to paint many: it holds on to
/// shaped text and to its charts. Use it in one thread.
class FigurePainter {
public:
    /// What draws the axes and the curves. docs/architecture.md says why there are two.
    enum class Plotter { QtCharts, Direct };

    explicit FigurePainter(const FigureTheme& theme);

    [[nodiscard]] const FigureTheme& theme() const { return m_theme; }
    [[nodiscard]] FigureLayout layOut(const Figure& figure, QSizeF size, const LayoutOptions& options = {});

    /// Paints from (0, 0), over paper that the caller has filled. Qt Charts plots an XY figure, unless this is
    /// another thread than the window's, where it cannot run.
    void paint(QPainter& painter, const Figure& figure, const FigureLayout& layout);
    void paintWith(Plotter plotter, QPainter& painter, const Figure& figure, const FigureLayout& layout);
    void paintTitle(QPainter& painter, const QString& title, double width);

    /// Lays out and paints into `box`, where one pixel of the figure is `scale` of the painter's units.
    void paintInto(QPainter& painter, const QRectF& box, double scale, const Figure& figure,
                   const LayoutOptions& options = {});

    /// Only the legend, in rows that fill `box`.
    void paintLegendInto(QPainter& painter, const QRectF& box, const Figure& figure);

    /// The x and y ranges after a zoom that makes `window`, in pixels, fill the plot. Window's thread only.
    [[nodiscard]] std::pair<Range, Range> zoomedRanges(const FigureLayout& layout, const QRectF& window);

private:
    XyChart& chartFor(const FigureLayout& layout);
    void paintLegend(QPainter& painter, const Figure& figure, const FigureLayout& layout);

    FigureTheme m_theme;
    FigureFonts m_fonts;
    std::array<std::unique_ptr<XyChart>, 4> m_charts; ///< One for each pair of linear and log scales, made on demand.
};

} // namespace dashpot::ui
