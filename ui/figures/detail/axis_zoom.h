#pragma once

#include "ui/figures/painting/axis_ticks.h"

namespace dashpot::ui {

/// The part of one axis that the user has zoomed to.
class AxisZoom {
public:
    /// Nothing while the whole axis is on show.
    [[nodiscard]] const std::optional<Range>& range() const { return m_range; }

    /// Takes `wanted`, moved and limited so that it lies within the `whole` axis and is not too short to label.
    void set(const Axis& axis, const AxisMap& whole, Range wanted);
    void reset() { m_range.reset(); }

    /// For a new figure. The zoom stays while the axis shows the same quantity and its fixed ends still hold the zoom.
    void follow(const Axis& axis);

private:
    Axis m_axis;
    std::optional<Range> m_range;
};

} // namespace dashpot::ui
