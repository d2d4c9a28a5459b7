#pragma once

#include "ui/figures/figure.h"

#include <functional>
#include <limits>

namespace dashpot::ui {

/// An interval that starts empty.
struct Range {
    double min = std::numeric_limits<double>::infinity();
    double max = -std::numeric_limits<double>::infinity();

    void take(double value) {
        min = std::min(min, value);
        max = std::max(max, value);
    }
    [[nodiscard]] bool empty() const { return min > max; }
    [[nodiscard]] double span() const { return max - min; }
    bool operator==(const Range&) const = default;
};

/// Maps an axis's values to 0..1 and back.
struct AxisMap {
    Range range{0, 1};
    bool log = false;
    bool reversed = false;

    [[nodiscard]] double share(double value) const;
    [[nodiscard]] double value(double share) const;
};

struct Tick {
    double value = 0;
    QString label; ///< Empty: a grid line only.
};

struct AxisTicks {
    AxisMap map;
    std::vector<Tick> ticks;
    int power = 0; ///< The labels count in this power of ten, which the title must then give.
};

/// The axis's label with the power of ten of these ticks: "c (10³ kN·s/m)".
[[nodiscard]] QString axisTitle(Axis axis, const AxisTicks& ticks);

struct AxisRoom {
    double length = 0;                               ///< In pixels.
    std::function<double(const QString&)> labelSize; ///< Along the axis.
    bool vertical = false;
};

/// Whether the value can be placed on the axis.
[[nodiscard]] bool isPlottable(const Axis& axis, double value);

/// A round range that holds `data`, and round ticks whose labels do not touch.
[[nodiscard]] AxisTicks chooseTicks(const Axis& axis, Range data, const AxisRoom& room);

/// A value as the axis would word it, to four digits.
[[nodiscard]] QString valueText(const Axis& axis, double value);

} // namespace dashpot::ui
