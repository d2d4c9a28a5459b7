#include "ui/editors/stack/device_painting.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace dashpot::ui {
namespace {

/// A value of a list by floor, which lacks the base; 0 where there is none, or it is no number.
double valueAtFloor(const std::vector<double>& byFloor, double atBase, std::size_t floor) {
    const double value = floor == 0 ? atBase : floor <= byFloor.size() ? byFloor[floor - 1] : 0;
    return std::isfinite(value) ? value : 0;
}

/// Paints one lane, in the upright coordinates of its symbol.
class LanePainter {
public:
    LanePainter(QPainter& painter, const PosedStack& stack, const DeviceLane& lane, const QColor& color)
        : m_painter(painter), m_stack(stack), m_geometry(stack.geometry()), m_lane(lane), m_body(m_geometry.body(lane)),
          m_bay(m_geometry.right - m_geometry.left),
          m_toSymbol(stack.frameOf(lane).inverted()), m_pen{color, stack.tint(color, 0.45F), stack.tint(color, 0),
                                                            std::clamp(m_body.height() / 8, 0.7 * m_geometry.unit,
                                                                       1.6 * m_geometry.unit)} {}

    void paint() {
        m_painter.save();
        m_painter.setTransform(m_stack.frameOf(m_lane), true);
        m_painter.setPen(QPen(m_pen.line, m_pen.width, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
        m_painter.setBrush(Qt::NoBrush);
        if (m_body.height() < 5 * m_geometry.unit)
            paintBar();
        else if (m_lane.symbol == DeviceSymbol::Mass)
            paintMass();
        else if (m_stack.isDiagonal(m_lane))
            paintDiagonal();
        else
            paintLevel();
        m_painter.restore();
    }

private:
    [[nodiscard]] QPointF onFloor(std::size_t floor, double share) const {
        return m_toSymbol.map(m_stack.onFloor(floor, m_geometry.left + share * m_bay));
    }

    void paintPost() {
        const double y = m_body.center().y();
        m_painter.drawPolyline(
            QPolygonF({{m_body.right(), y}, {onFloor(m_lane.story, 0.94).x(), y}, onFloor(m_lane.lowestFloor, 0.94)}));
    }

    /// Where a story is too thin for a symbol.
    void paintBar() {
        if (m_lane.lowestFloor < m_lane.story)
            paintPost();
        m_painter.fillRect(m_body, m_pen.line);
    }

    /// One end hangs from the floor above, and the other stands on the floor that the device starts from.
    void paintLevel() {
        const QPointF hanger = onFloor(m_lane.story + 1, 0.09);
        const double y = m_body.center().y();
        paintPost();
        m_painter.drawPolyline(QPolygonF({hanger, {hanger.x(), y}, {m_body.left(), y}}));
        paintDeviceSymbol(m_painter, m_lane.symbol, m_body, 0.07 * m_bay, m_pen);
    }

    void paintDiagonal() {
        const QLineF axis(onFloor(m_lane.story, 0), onFloor(m_lane.story + 1, 1));
        m_painter.drawLine(axis);
        m_painter.translate(axis.p1());
        m_painter.rotate(-axis.angle());
        const double stretch = axis.length() / m_bay;
        const double height = 0.6 * m_body.height();
        paintDeviceSymbol(m_painter, m_lane.symbol,
                          {(m_body.left() - m_geometry.left) * stretch, -height / 2, m_body.width() * stretch, height},
                          0, m_pen);
    }

    /// It rolls on the roof, or hangs from a lower floor.
    void paintMass() {
        const QRectF moved = m_body.translated(m_stack.stroke(m_lane), 0);
        const QPointF anchor = onFloor(m_lane.story + 1, 0.02);
        m_painter.drawLine(anchor, {anchor.x(), moved.center().y()});
        paintDeviceSymbol(m_painter, m_lane.symbol, moved, moved.left() - anchor.x(), m_pen);
        const double radius = 1.3 * m_geometry.unit;
        for (const double share : {0.2, 0.8})
            if (const double x = moved.left() + share * moved.width(); m_lane.onRoof)
                m_painter.drawEllipse(QPointF(x, moved.bottom() + radius), radius, radius);
            else
                m_painter.drawLine(QPointF(x - m_stack.stroke(m_lane), anchor.y()), QPointF(x, moved.top()));
    }

    QPainter& m_painter;
    const PosedStack& m_stack;
    const StackGeometry& m_geometry;
    const DeviceLane& m_lane;
    QRectF m_body;
    double m_bay;
    QTransform m_toSymbol;
    SymbolPen m_pen;
};

void paintOutline(QPainter& painter, const PosedStack& stack, const DeviceLane& lane, const QColor& color) {
    const StackGeometry& geometry = stack.geometry();
    QRectF body = geometry.body(lane);
    const double spare =
        ((geometry.band(lane.story) - geometry.slab) / static_cast<double>(lane.count) - body.height()) / 2;
    const double margin = lane.onRoof ? 2 * geometry.unit : std::min(3 * geometry.unit, 0.65 * spare);
    body.adjust(0, -margin, 0, margin);
    const QTransform frame = stack.frameOf(lane);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(color, geometry.unit, Qt::DashLine, Qt::FlatCap));
    if (margin > geometry.unit && !stack.isDiagonal(lane))
        painter.drawPolygon(frame.map(QPolygonF(body)));
    painter.setPen(QPen(color, 2 * geometry.unit, Qt::SolidLine, Qt::FlatCap));
    const QPointF half(0, body.height() / 2);
    painter.drawLine(stack.symbolEnd(lane) - half, stack.symbolEnd(lane) + half);
}

} // namespace

PosedStack::PosedStack(const StackGeometry& geometry, const StackDrawing& drawing)
    : m_geometry(geometry), m_drawing(drawing) {
    for (const Story& story : drawing.building.stories)
        m_height += story.height;
}

QColor PosedStack::tint(const QColor& color, float share) const {
    const QColor paper = m_drawing.palette.color(QPalette::Base);
    return QColor::fromRgbF(std::lerp(paper.redF(), color.redF(), share),
                            std::lerp(paper.greenF(), color.greenF(), share),
                            std::lerp(paper.blueF(), color.blueF(), share));
}

double PosedStack::offset(std::size_t floor) const {
    return m_geometry.swayRoom * std::clamp(valueAtFloor(m_drawing.sway, m_drawing.baseSway, floor), -1.0, 1.0);
}

double PosedStack::slope(std::size_t floor) const {
    const double rotation = valueAtFloor(m_drawing.rotation, m_drawing.baseRotation, floor);
    const double drawnHeight = m_geometry.floorY.front() - m_geometry.floorY.back();
    return std::clamp(rotation * m_height * m_geometry.swayRoom / drawnHeight, -0.4, 0.4);
}

QPointF PosedStack::onFloor(std::size_t floor, double x) const {
    return {x + offset(floor),
            m_geometry.floorY[floor] + slope(floor) * (x - (m_geometry.left + m_geometry.right) / 2)};
}

QTransform PosedStack::frameOf(const DeviceLane& lane) const {
    const std::size_t above = lane.story + 1;
    const std::size_t below = lane.symbol == DeviceSymbol::Mass ? above : lane.story;
    const double tilt = (slope(above) + slope(below)) / 2;
    return {1, tilt, 0, 1, (offset(above) + offset(below)) / 2, -tilt * (m_geometry.left + m_geometry.right) / 2};
}

double PosedStack::stroke(const DeviceLane& lane) const {
    const double given =
        m_drawing.strokes.size() == m_drawing.dampers.size() ? valueAtFloor(m_drawing.strokes, 0, lane.device + 1) : 0;
    return m_geometry.swayRoom * std::clamp(given, -largestDrawnStroke, largestDrawnStroke);
}

bool PosedStack::isDiagonal(const DeviceLane& lane) const {
    return lane.symbol == DeviceSymbol::Brace && lane.count == 1 && lane.lowestFloor == lane.story &&
           m_geometry.body(lane).height() >= 5 * m_geometry.unit;
}

QPointF PosedStack::symbolEnd(const DeviceLane& lane) const {
    const QRectF body = m_geometry.body(lane);
    if (!isDiagonal(lane))
        return frameOf(lane).map(QPointF(body.right(), body.center().y()));
    return QLineF(onFloor(lane.story, m_geometry.left), onFloor(lane.story + 1, m_geometry.right))
        .pointAt((body.right() - m_geometry.left) / (m_geometry.right - m_geometry.left));
}

void paintDevices(QPainter& painter, const PosedStack& stack) {
    const StackDrawing& drawing = stack.drawing();
    const QColor color =
        drawing.damperColor.isValid() ? drawing.damperColor : drawing.palette.color(QPalette::Highlight);
    for (const DeviceLane& lane : stack.geometry().lanes)
        LanePainter(painter, stack, lane, color).paint();
    for (const DeviceLane& lane : stack.geometry().outlinedLanes)
        paintOutline(painter, stack, lane, drawing.outlineColor.isValid() ? drawing.outlineColor : stack.ink(0.8F));
}

} // namespace dashpot::ui
