#pragma once

#include <QPen>
#include <QRectF>

#include <memory>
#include <vector>

class QPainter;

namespace dashpot::ui {

struct Curve {
    std::vector<QPointF> pixels;
    QPen pen;
};

/// Draws a figure's curves with Qt Charts, which no other file uses. The chart and its series live on between
/// figures, and only their points are replaced. Window's thread only.
///
/// Text, markers and bars are not left to Qt Charts: it reads labels as HTML, cuts them to "...", and makes a
/// graphics item for every tick, marker and bar, which is too slow for a drag.
class CurveChart {
public:
    CurveChart();
    ~CurveChart();

    void paint(QPainter& painter, const QRectF& plot, const std::vector<Curve>& curves);

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace dashpot::ui
