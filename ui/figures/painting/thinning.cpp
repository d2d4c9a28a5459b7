#include "ui/figures/painting/thinning.h"

#include <algorithm>
#include <cmath>

namespace dashpot::ui {
namespace {

std::vector<QPointF> columnExtremes(const std::vector<QPointF>& pixels, double columnWidth) {
    std::vector<QPointF> kept{pixels.front()};
    for (auto first = pixels.begin(); first != pixels.end();) {
        const double end = first->x() + columnWidth;
        const auto last = std::find_if(first + 1, pixels.end(), [end](QPointF point) { return point.x() >= end; });
        const auto [low, high] = std::minmax_element(first, last, [](QPointF a, QPointF b) { return a.y() < b.y(); });
        kept.push_back(*std::min(low, high));
        if (low != high)
            kept.push_back(*std::max(low, high));
        first = last;
    }
    kept.push_back(pixels.back());
    return kept;
}

double squaredDistanceToSegment(QPointF point, QPointF from, QPointF to) {
    const QPointF along = to - from;
    const double length = QPointF::dotProduct(along, along);
    const double share = length > 0 ? std::clamp(QPointF::dotProduct(point - from, along) / length, 0.0, 1.0) : 0;
    const QPointF offset = point - from - share * along;
    return QPointF::dotProduct(offset, offset);
}

/// Douglas and Peucker's rule. Appends what it keeps of (first, last].
void keepCorners(const QPointF* first, const QPointF* last, double tolerance, std::vector<QPointF>& kept) {
    const QPointF* farthest = nullptr;
    double distance = tolerance * tolerance;
    for (const QPointF* point = first + 1; point < last; ++point)
        if (const double here = squaredDistanceToSegment(*point, *first, *last); here > distance) {
            distance = here;
            farthest = point;
        }
    if (farthest == nullptr) {
        kept.push_back(*last);
        return;
    }
    keepCorners(first, farthest, tolerance, kept);
    keepCorners(farthest, last, tolerance, kept);
}

} // namespace

std::vector<QPointF> thinned(std::vector<QPointF> pixels, double tolerance) {
    if (pixels.size() < 3)
        return pixels;
    const double columnWidth = 6 * tolerance;
    const double columns = (pixels.back().x() - pixels.front().x()) / columnWidth;
    if (static_cast<double>(pixels.size()) > std::max(1000.0, 3 * columns) &&
        std::is_sorted(pixels.begin(), pixels.end(), [](QPointF a, QPointF b) { return a.x() < b.x(); }))
        pixels = columnExtremes(pixels, columnWidth);

    // Short stretches keep the rule linear in time on a line that oscillates.
    constexpr std::size_t stretch = 128;
    std::vector<QPointF> kept{pixels.front()};
    for (std::size_t first = 0; first + 1 < pixels.size(); first += stretch)
        keepCorners(&pixels[first], &pixels[std::min(first + stretch, pixels.size() - 1)], tolerance, kept);
    return kept;
}

} // namespace dashpot::ui
