#pragma once

#include "ui/figures/painting/detail/visible_curves.h"

#include <memory>

namespace dashpot::ui {

/// The plot of an XY figure as a QChart: its axes, with their grid, ticks and labels, and a series for each curve.
/// No other class uses Qt Charts. Window's thread only.
///
/// Keep one for many figures: the axes are laid out again only when they change, which is most of a chart's cost.
class XyChart {
public:
    XyChart(const FigureTheme& theme, bool logX, bool logY);
    ~XyChart();

    void setAxes(const FigureLayout& layout);
    void setCurves(const std::vector<DataCurve>& curves);

    /// Zooms until `window`, in pixels, fills the plot, and returns the new x and y ranges. A window larger than the
    /// plot zooms out, and a shifted one pans.
    [[nodiscard]] std::pair<Range, Range> zoomTo(const QRectF& window);

    /// Apart, because the axes lie on whole pixels while curves are antialiased, and bars go between the two.
    void paintAxes(QPainter& painter);
    void paintCurves(QPainter& painter);

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace dashpot::ui
