#pragma once

#include "ui/editors/stack/stack_geometry.h"

#include <QTransform>

namespace dashpot::ui {

/// A tuned mass is drawn up to this far from its place, on the scale where the largest sway is 1.
inline constexpr double largestDrawnStroke = 1.5;

/// Where the points of a drawing lie in its deformed shape.
class PosedStack {
public:
    PosedStack(const StackGeometry& geometry, const StackDrawing& drawing);

    [[nodiscard]] const StackGeometry& geometry() const { return m_geometry; }
    [[nodiscard]] const StackDrawing& drawing() const { return m_drawing; }
    /// From the paper (0) to full ink (1), or to another colour.
    [[nodiscard]] QColor ink(float share) const { return tint(m_drawing.palette.color(QPalette::Text), share); }
    [[nodiscard]] QColor tint(const QColor& color, float share) const;

    /// Of a floor, where 0 is the ground or the foundation. It is exaggerated as the sway is, so that a building that
    /// only rocks stays square.
    [[nodiscard]] double slope(std::size_t floor) const;
    /// The point of a floor that lies at x when upright.
    [[nodiscard]] QPointF onFloor(std::size_t floor, double x) const;
    /// From the upright coordinates of a lane's symbol to the painter's.
    [[nodiscard]] QTransform frameOf(const DeviceLane& lane) const;
    /// How far a tuned mass has moved on its floor.
    [[nodiscard]] double stroke(const DeviceLane& lane) const;
    /// Whether the lane is a brace that runs from corner to corner of its bay.
    [[nodiscard]] bool isDiagonal(const DeviceLane& lane) const;
    /// The end of the symbol that shows its size.
    [[nodiscard]] QPointF symbolEnd(const DeviceLane& lane) const;

private:
    [[nodiscard]] double offset(std::size_t floor) const;

    const StackGeometry& m_geometry;
    const StackDrawing& m_drawing;
    double m_height = 0; ///< Of the building, in m.
};

/// The drawing's devices, and the outlines of its second layout.
void paintDevices(QPainter& painter, const PosedStack& stack);

} // namespace dashpot::ui
