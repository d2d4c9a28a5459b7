#pragma once

#include "ui/figures/plan/plan_drawing.h"

#include <QPolygonF>

class QPainter;

namespace dashpot::ui {

/// Where a plan model is seen from, in radians.
struct Viewpoint {
    double azimuth = 0.55; ///< 0 looks along y.
    double elevation = 0.3;
};

/// A plan model in parallel projection, fitted into a box. It refers to the drawing, which must outlive it.
class Axonometric {
public:
    /// `margin` is kept free for labels: the height of a line of text.
    Axonometric(const PlanDrawing& drawing, Viewpoint viewpoint, const QRectF& box, double margin);

    /// As vectors, without a background. Any thread may call it.
    void paint(QPainter& painter) const;

    /// The story's part of the line's plane.
    [[nodiscard]] QPolygonF panel(std::size_t story, std::size_t line) const;
    /// The nearest whose panel holds the point.
    [[nodiscard]] std::optional<Bay> bayAt(QPointF pixel) const;

private:
    /// `floor` 0 is the ground.
    [[nodiscard]] QPointF pixel(QPointF plan, std::size_t floor) const;
    [[nodiscard]] QPointF project(QPointF plan, double height) const;
    /// `along` runs from 0 to 1 over the floor.
    [[nodiscard]] QPointF onLine(std::size_t line, double along) const;
    [[nodiscard]] double distance(QPointF plan) const;
    [[nodiscard]] QPolygonF slab(std::size_t floor) const;
    void paintBay(QPainter& painter, std::size_t story, std::size_t line, double deviceShare) const;
    void paintLabels(QPainter& painter) const;

    const PlanDrawing& m_drawing;
    Viewpoint m_viewpoint;
    QRectF m_outline;
    std::vector<double> m_heights{0};
    std::vector<std::size_t> m_backToFront; ///< The lines.
    double m_unit;
    double m_scale = 1;
    QPointF m_origin;
};

} // namespace dashpot::ui
