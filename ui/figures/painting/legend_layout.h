#pragma once

#include "ui/figures/painting/figure_layout.h"

namespace dashpot::ui {

/// Sets the legend in rows from y = 0, and returns their height. Entries past `room` are counted in a note.
double flowLegend(const Figure& figure, double width, double room, TypeSetter& type, FigureLayout& layout);

/// Sets the legend as a list in the plot: at `place` if that is not negative, else where it covers the least.
void insetLegend(const Figure& figure, int place, TypeSetter& type, FigureLayout& layout);

/// How much of the figure's data lies under `box`, as a number of sample points.
[[nodiscard]] int dataCoveredBy(const QRectF& box, const Figure& figure, const FigureLayout& layout);

} // namespace dashpot::ui
