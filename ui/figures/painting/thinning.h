#pragma once

#include <QPointF>

#include <vector>

namespace dashpot::ui {

/// Fewer points that draw the same line, to within `tolerance` pixels. A line that runs left to right keeps the
/// highest and lowest point of every pixel column, so no peak is lost.
[[nodiscard]] std::vector<QPointF> thinned(std::vector<QPointF> pixels, double tolerance);

/// The indices of the points that thinned() keeps.
[[nodiscard]] std::vector<std::size_t> indicesAfterThinning(const std::vector<QPointF>& pixels, double tolerance);

} // namespace dashpot::ui
