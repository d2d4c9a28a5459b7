#pragma once

#include "ui/figures/painting/figure_layout.h"

namespace dashpot::ui {

void paintReferenceLines(QPainter& painter, const Figure& figure, const FigureLayout& layout, const FigureTheme& theme);

/// The rings of marked points, and their labels and those of the reference lines, each where it covers the least.
void paintMarksAndLabels(QPainter& painter, const Figure& figure, const FigureLayout& layout, const FigureTheme& theme,
                         TypeSetter& type);

} // namespace dashpot::ui
