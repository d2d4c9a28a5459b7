#pragma once

#include <QPen>
#include <QRectF>

#include <vector>

class QPainter;

namespace dashpot::ui {

struct Curve {
    std::vector<QPointF> pixels;
    QPen pen;
};

/// Draws curves that are given in pixels, clipped to the plot. Strokes that lie beside the plot are left out,
/// for a device that cannot clip.
class CurveChart {
public:
    void paint(QPainter& painter, const QRectF& plot, const std::vector<Curve>& curves);
};

} // namespace dashpot::ui
