#pragma once

#include "ui/figures/painting/figure_layout.h"

namespace dashpot::ui {

struct DataCurve {
    std::vector<QPointF> points; ///< In the units of the axes.
    QPen pen;
    double inkLength = 0; ///< In pixels, and not less than the true length.
};

/// The figure's lines, cut to the ranges of the layout and thinned for its size. Every peak in view is kept.
[[nodiscard]] std::vector<DataCurve> visibleCurves(const Figure& figure, const FigureLayout& layout,
                                                   const FigureTheme& theme);

} // namespace dashpot::ui
