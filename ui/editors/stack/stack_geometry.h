#pragma once

#include "ui/editors/stack/stack_drawing.h"

namespace dashpot::ui {

/// Where the parts of a drawing lie. Painting and the canvas's hit tests share it.
struct StackGeometry {
    double unit = 1;            ///< One pixel of an ordinary screen, in the painter's coordinates.
    double numbersRight = 0;    ///< The story numbers end here.
    double left = 0;            ///< The columns' centre lines, upright.
    double right = 0;           ///< The columns' centre lines, upright.
    double overhang = 0;        ///< Of a slab of `fullMass`.
    double swayRoom = 0;        ///< The offset of a sway of 1.
    double slab = 0;            ///< Thickness.
    std::vector<double> floorY; ///< The ground first.
    double fullMass = 0;
    double fullStiffness = 0;
    double fullC = 0;

    [[nodiscard]] std::size_t storyCount() const { return floorY.size() - 1; }
    [[nodiscard]] double band(std::size_t story) const { return floorY[story] - floorY[story + 1]; }
    [[nodiscard]] double middleY(std::size_t story) const { return (floorY[story] + floorY[story + 1]) / 2; }
    [[nodiscard]] double meanBand() const {
        return (floorY.front() - floorY.back()) / static_cast<double>(storyCount());
    }
    /// The nearest story to a height.
    [[nodiscard]] std::size_t storyAt(double y) const;

    [[nodiscard]] double slabOverhang(double mass) const;
    [[nodiscard]] double columnWidth(double stiffness) const;
    /// The length of a dashpot of `fullC`.
    [[nodiscard]] double dashpotRoom() const { return 0.66 * (right - left); }
    /// The body of a story's dashpot, upright. Its right edge shows c.
    [[nodiscard]] QRectF dashpot(std::size_t story, double c) const;
};

/// Lays out a drawing that has stories. They fill the height of `box`: the ground is drawn below it.
[[nodiscard]] StackGeometry stackGeometry(const StackDrawing& drawing, const QRectF& box, double unit);

/// The `unit` that suits a font of this height.
[[nodiscard]] inline double stackUnit(double fontHeight) {
    return fontHeight / 17;
}

/// Every how many stories a label fits.
[[nodiscard]] std::size_t labelStride(const StackGeometry& geometry);

void paintStack(QPainter& painter, const StackGeometry& geometry, const StackDrawing& drawing);
void paintPadlock(QPainter& painter, QPointF centre, double size, const QColor& color, bool closed = true);

} // namespace dashpot::ui
