#pragma once

#include "ui/figures/painting/figure_layout.h"

namespace dashpot::ui {

/// Indices into Figure::series and Series::points.
struct PointHit {
    std::size_t series = 0;
    std::size_t point = 0;
    bool operator==(const PointHit&) const = default;
};

/// The nearest point in view, within `reach` pixels. The top series wins a tie.
[[nodiscard]] std::optional<PointHit> pointNear(QPointF pixel, double reach, const Figure& figure,
                                                const FigureLayout& layout);

/// The point in view that lies `points` further along the series, or the nearest one of the next or the previous
/// series. Without `from`, the point of the top series that is furthest from y = 0.
[[nodiscard]] std::optional<PointHit> steppedHit(std::optional<PointHit> from, int points, int series,
                                                 const Figure& figure, const FigureLayout& layout);

/// The series' name, x and y on a line each, in the formats of the axes and to the digits that their ranges need.
[[nodiscard]] QString pointReading(PointHit hit, const Figure& figure, const FigureLayout& layout);

/// A ring round the point, and its reading beside it.
void paintReadout(QPainter& painter, PointHit hit, const Figure& figure, const FigureLayout& layout,
                  const FigureTheme& theme);

} // namespace dashpot::ui
