#pragma once

#include "ui/figures/painting/curve_chart.h"
#include "ui/figures/painting/figure_layout.h"

namespace dashpot::ui {

/// The figure's lines in pixels, thinned.
[[nodiscard]] std::vector<Curve> figureCurves(const Figure& figure, const FigureLayout& layout,
                                              const FigureTheme& theme);

void paintBars(QPainter& painter, const Figure& figure, const FigureLayout& layout, const FigureTheme& theme);
void paintMarkers(QPainter& painter, const Figure& figure, const FigureLayout& layout, const FigureTheme& theme);

/// In a group of three or more, a bar ends in its style's marker, which tells it apart in grey.
[[nodiscard]] bool hasBarMarkers(const Figure& figure, const Series& series);

} // namespace dashpot::ui
