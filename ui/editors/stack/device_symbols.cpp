#include "ui/editors/stack/device_symbols.h"

#include <QPainter>

#include <algorithm>

namespace dashpot::ui {
namespace {

void paintCylinder(QPainter& painter, const QRectF& body, double lead, const SymbolPen& pen) {
    const QPointF lip(std::min(lead, 0.6 * body.height()), 0);
    painter.drawPolyline(
        QPolygonF({body.topLeft() - lip, body.topRight(), body.bottomRight(), body.bottomLeft() - lip}));
    const QPointF gap(0, 1.4 * pen.width);
    painter.save();
    painter.setPen(QPen(pen.line, 1.8 * pen.width, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(body.topLeft() + gap, body.bottomLeft() - gap);
    painter.restore();
}

/// Two triangles that meet at their tips, on the rod past the cylinder.
void paintValve(QPainter& painter, const QRectF& body, const SymbolPen& pen) {
    const double half = 0.36 * body.height();
    const QPointF centre(body.right() + 1.7 * half, body.center().y());
    painter.setBrush(pen.paper);
    painter.drawPolygon(QPolygonF({centre + QPointF(-half, -half), centre + QPointF(half, half),
                                   centre + QPointF(half, -half), centre + QPointF(-half, half)}));
}

void paintFlywheel(QPainter& painter, const QRectF& body, const SymbolPen& pen) {
    const double radius = 0.5 * body.height();
    const QPointF centre(body.right() + 1.3 * radius, body.center().y());
    painter.setBrush(pen.paper);
    painter.drawEllipse(centre, radius, radius);
    painter.setBrush(pen.line);
    painter.drawEllipse(centre, radius / 4, radius / 4);
}

/// Two layers of rubber between three plates.
void paintRubberLayers(QPainter& painter, const QRectF& body, const SymbolPen& pen) {
    const double middle = body.center().y();
    const double pitch = 0.45 * body.height();
    painter.drawPolyline(QPolygonF({body.topLeft(), body.topRight(), body.bottomRight(), body.bottomLeft()}));
    painter.drawLine(QPointF(body.left(), middle), QPointF(body.right() - std::min(pitch, body.width()) / 2, middle));
    painter.setPen(QPen(pen.line, 0.6 * pen.width));
    for (int i = 0; i < static_cast<int>(body.width() / pitch); ++i) {
        const double x = body.left() + i * pitch;
        painter.drawPolyline(QPolygonF({{x + pitch, body.top()}, {x, middle}, {x + pitch, body.bottom()}}));
    }
}

} // namespace

DeviceSymbol symbolOf(const DeviceModel& model) {
    if (model.mass > 0)
        return DeviceSymbol::Mass;
    if (model.inertance > 0)
        return DeviceSymbol::Inerter;
    if (model.spring.stiffness > 0)
        return model.dashpot.c > 0 ? DeviceSymbol::Viscoelastic : DeviceSymbol::Brace;
    return model.dashpot.reliefForce ? DeviceSymbol::OilDamper : DeviceSymbol::Dashpot;
}

void paintDeviceSymbol(QPainter& painter, DeviceSymbol symbol, const QRectF& body, double lead, const SymbolPen& pen) {
    painter.save();
    painter.setPen(QPen(pen.line, pen.width, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin));
    painter.setBrush(Qt::NoBrush);
    painter.fillRect(body, symbol == DeviceSymbol::Mass ? pen.line : pen.fill);
    const double y = body.center().y();
    if (symbol == DeviceSymbol::Brace) { // A core in its casing.
        painter.drawRect(body);
        painter.drawLine(QPointF(body.left(), y), QPointF(body.right(), y));
    } else if (symbol == DeviceSymbol::Viscoelastic) {
        paintRubberLayers(painter, body, pen);
    } else if (symbol == DeviceSymbol::Mass) {
        paintSpring(painter, {body.left() - lead, y}, {body.left(), y}, 0.3 * body.height());
    } else {
        paintCylinder(painter, body, lead, pen);
    }
    if (symbol == DeviceSymbol::OilDamper)
        paintValve(painter, body, pen);
    else if (symbol == DeviceSymbol::Inerter)
        paintFlywheel(painter, body, pen);
    painter.restore();
}

void paintSpring(QPainter& painter, QPointF from, QPointF to, double amplitude) {
    const QPointF along = to - from;
    const double length = QLineF(from, to).length();
    if (length == 0)
        return;
    const QPointF across = QPointF(-along.y(), along.x()) * amplitude / length;
    QPolygonF zigzag({from, from + 0.125 * along});
    for (int turn = 0; turn < 6; ++turn)
        zigzag << from + (0.1875 + 0.125 * turn) * along + (turn % 2 == 0 ? across : -across);
    painter.drawPolyline(zigzag << from + 0.875 * along << to);
}

} // namespace dashpot::ui
