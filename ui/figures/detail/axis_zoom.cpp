#include "ui/figures/detail/axis_zoom.h"

#include <cmath>

namespace dashpot::ui {
namespace {

/// As a fraction of the whole axis.
double shortestZoom(const Axis& axis, const AxisMap& whole) {
    const Range& range = whole.range;
    if (axis.scale == Axis::Scale::Count)
        return 2 / range.span();
    const double resolved =
        1e-5 * (whole.log ? 1 / std::log(range.max / range.min) : std::max(-range.min, range.max) / range.span());
    return std::max(1e-4, resolved);
}

} // namespace

void AxisZoom::set(const Axis& axis, const AxisMap& whole, Range wanted) {
    const Range part{whole.share(wanted.min), whole.share(wanted.max)};
    const double shortest = shortestZoom(axis, whole);
    const bool atShortest = m_range && whole.share(m_range->max) - whole.share(m_range->min) < 1.01 * shortest;
    if (!std::isfinite(part.span()) || (atShortest && part.span() < 0.99 * shortest))
        return;
    m_axis = axis;
    const double span = std::max(part.span(), shortest);
    if (span > 1 - 1e-6)
        return reset();
    const double start = std::clamp((part.min + part.max - span) / 2, 0.0, 1 - span);
    m_range = Range{whole.value(start), whole.value(start + span)};
}

void AxisZoom::follow(const Axis& axis) {
    if (!m_range)
        return;
    const bool same = axis.label() == m_axis.label() && axis.scale == m_axis.scale;
    const double slack = 1e-6 * m_range->span();
    if (!same || (axis.min && m_range->min < *axis.min - slack) || (axis.max && m_range->max > *axis.max + slack))
        reset();
}

} // namespace dashpot::ui
