#pragma once

#include "core/devices/device_type.h"

#include <QColor>
#include <QRectF>

class QPainter;

// The symbols of devices and springs. A device's symbol follows from the parts of its DeviceModel, so that a new type
// needs no symbol of its own.
namespace dashpot::ui {

enum class DeviceSymbol { Dashpot, OilDamper, Brace, Viscoelastic, Inerter, Mass };

[[nodiscard]] DeviceSymbol symbolOf(const DeviceModel& model);

struct SymbolPen {
    QColor line;
    QColor fill;
    QColor paper;
    double width = 1;
};

/// Paints the symbol along x, so that its filled part is `body`. It takes up to `lead` more on the left.
void paintDeviceSymbol(QPainter& painter, DeviceSymbol symbol, const QRectF& body, double lead, const SymbolPen& pen);

/// A zigzag between two points, with the painter's pen.
void paintSpring(QPainter& painter, QPointF from, QPointF to, double amplitude);

} // namespace dashpot::ui
