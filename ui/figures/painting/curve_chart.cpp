#include "ui/figures/painting/curve_chart.h"

#include <QPainter>

namespace dashpot::ui {

void CurveChart::paint(QPainter& painter, const QRectF& plot, const std::vector<Curve>& curves) {
    painter.save();
    // One pixel more all round keeps a curve that runs along the edge whole.
    const QRectF area = plot.adjusted(-1, -1, 1, 1);
    const auto unseen = [&](QPointF a, QPointF b) {
        return std::max(a.x(), b.x()) < area.left() || std::min(a.x(), b.x()) > area.right() ||
               std::max(a.y(), b.y()) < area.top() || std::min(a.y(), b.y()) > area.bottom();
    };
    painter.setClipRect(area, Qt::IntersectClip);
    for (const Curve& curve : curves) {
        painter.setPen(curve.pen);
        for (auto first = curve.pixels.begin(); first != curve.pixels.end();) {
            auto end = std::adjacent_find(first, curve.pixels.end(), unseen);
            end += end == curve.pixels.end() ? 0 : 1;
            if (end - first > 1)
                painter.drawPolyline(&*first, static_cast<int>(end - first));
            first = end;
        }
    }
    painter.restore();
}

} // namespace dashpot::ui
