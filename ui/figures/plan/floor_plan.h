#pragma once

#include "ui/figures/plan/plan_drawing.h"

#include <QCoreApplication>

class QPainter;

namespace dashpot::ui {

/// One story of a plan model from above, with x to the right and y up.
class FloorPlan {
    Q_DECLARE_TR_FUNCTIONS(FloorPlan)
public:
    /// Fits `outline`, in metres, into the box. `margin` is the height of a line of text.
    FloorPlan(const QRectF& outline, const QRectF& box, double margin);

    /// The lines, whose width shows their stiffness, the story's devices, and its centres of mass and rigidity. As
    /// vectors, without a background. Any thread may call it.
    void paint(QPainter& painter, const PlanDrawing& drawing) const;

    [[nodiscard]] QPointF toPixel(PlanPoint point) const;
    [[nodiscard]] PlanPoint toPlan(QPointF pixel) const;
    [[nodiscard]] QLineF trace(const FrameLine& line) const;

private:
    void paintLine(QPainter& painter, const PlanDrawing& drawing, std::size_t index, double deviceShare) const;
    void paintCentres(QPainter& painter, const PlanDrawing& drawing) const;

    QRectF m_outline;
    QRectF m_box;
    double m_margin;
    double m_scale;
    QPointF m_centre;
};

} // namespace dashpot::ui
