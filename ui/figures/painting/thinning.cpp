#include "ui/figures/painting/thinning.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace dashpot::ui {
namespace {

using PointIndices = std::vector<std::size_t>;

PointIndices columnExtremes(const std::vector<QPointF>& pixels, double columnWidth) {
    PointIndices kept{0};
    for (auto first = pixels.begin(); first != pixels.end();) {
        const double end = first->x() + columnWidth;
        const auto last = std::find_if(first + 1, pixels.end(), [end](QPointF point) { return point.x() >= end; });
        const auto [low, high] = std::minmax_element(first, last, [](QPointF a, QPointF b) { return a.y() < b.y(); });
        const auto keep = [&](auto point) {
            if (const auto index = static_cast<std::size_t>(point - pixels.begin()); index != kept.back())
                kept.push_back(index);
        };
        // A long stroke into or out of the column must keep its true end.
        if (first->x() - pixels[kept.back()].x() > 2 * columnWidth)
            keep(first);
        keep(std::min(low, high));
        keep(std::max(low, high));
        if (last == pixels.end() || last->x() > end + columnWidth)
            keep(last - 1);
        first = last;
    }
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
void keepCorners(const std::vector<QPointF>& pixels, const std::size_t* first, const std::size_t* last,
                 double tolerance, PointIndices& kept) {
    const std::size_t* farthest = nullptr;
    double distance = tolerance * tolerance;
    for (const std::size_t* point = first + 1; point < last; ++point)
        if (const double here = squaredDistanceToSegment(pixels[*point], pixels[*first], pixels[*last]);
            here > distance) {
            distance = here;
            farthest = point;
        }
    if (farthest == nullptr) {
        kept.push_back(*last);
        return;
    }
    keepCorners(pixels, first, farthest, tolerance, kept);
    keepCorners(pixels, farthest, last, tolerance, kept);
}

} // namespace

std::vector<std::size_t> indicesAfterThinning(const std::vector<QPointF>& pixels, double tolerance) {
    if (pixels.empty())
        return {};
    PointIndices candidates;
    const double columnWidth = 6 * tolerance;
    const double columns = (pixels.back().x() - pixels.front().x()) / columnWidth;
    if (static_cast<double>(pixels.size()) > std::max(1000.0, 3 * columns) &&
        std::is_sorted(pixels.begin(), pixels.end(), [](QPointF a, QPointF b) { return a.x() < b.x(); })) {
        candidates = columnExtremes(pixels, columnWidth);
    } else {
        candidates.resize(pixels.size());
        std::iota(candidates.begin(), candidates.end(), 0);
    }

    // Short stretches keep the rule linear in time on a line that oscillates.
    constexpr std::size_t stretch = 128;
    PointIndices kept{0};
    for (std::size_t first = 0; first + 1 < candidates.size(); first += stretch)
        keepCorners(pixels, &candidates[first], &candidates[std::min(first + stretch, candidates.size() - 1)],
                    tolerance, kept);
    return kept;
}

std::vector<QPointF> thinned(std::vector<QPointF> pixels, double tolerance) {
    std::vector<QPointF> kept;
    for (const std::size_t index : indicesAfterThinning(pixels, tolerance))
        kept.push_back(pixels[index]);
    return kept;
}

} // namespace dashpot::ui
