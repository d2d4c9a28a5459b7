#pragma once

#include "ui/figures/painting/figure_layout.h"

namespace dashpot::ui {

/// The straight lines of a plot, from the faintest.
enum class Rule { MinorGrid, MajorGrid, Zero, Axis };

[[nodiscard]] QPen rulePen(Rule rule, const FigureTheme& theme);
[[nodiscard]] QColor tickLabelColour(const FigureTheme& theme);

/// The grid, the axes and their tick labels, for a figure that is not drawn by an XyChart.
void paintGridAndTicks(QPainter& painter, const Figure& figure, const FigureLayout& layout, const FigureTheme& theme,
                       TypeSetter& type);

/// Darkens the grid line at 0 of each linear axis that runs through it.
void paintZeroLines(QPainter& painter, const Figure& figure, const FigureLayout& layout, const FigureTheme& theme);

/// For every figure, since Qt Charts cuts a title that is longer than its axis.
void paintAxisTitles(QPainter& painter, const Figure& figure, const FigureLayout& layout, const FigureTheme& theme,
                     TypeSetter& type);

} // namespace dashpot::ui
