#include "ui/figures/detail/zoom_gestures.h"

#include <QAbstractScrollArea>
#include <QApplication>
#include <QMenu>
#include <QRubberBand>
#include <QScrollBar>
#include <QWheelEvent>

#include <cmath>

namespace dashpot::ui {
namespace {

constexpr double zoomPerNotch = 1.25;
constexpr double zoomPerKey = 1.5;
constexpr double panPerKey = 0.2;

bool liesOnScrollingPage(const QWidget& view) {
    for (const QWidget* above = view.parentWidget(); above && !above->isWindow(); above = above->parentWidget())
        if (const auto* area = qobject_cast<const QAbstractScrollArea*>(above->parentWidget()))
            if (area->verticalScrollBar()->maximum() > 0 || area->horizontalScrollBar()->maximum() > 0)
                return true;
    return false;
}

} // namespace

void ZoomGestures::zoomBy(double factor, QPointF centre) {
    const QRectF plot = m_target.plot();
    const bool onY = centre.x() < plot.left();
    const bool onX = !onY && (centre.y() > plot.bottom() || m_target.isHistory());
    const auto scaled = [&](QPointF corner) {
        return QPointF(onY ? corner.x() : std::lerp(centre.x(), corner.x(), 1 / factor),
                       onX ? corner.y() : std::lerp(centre.y(), corner.y(), 1 / factor));
    };
    m_target.zoomTo({scaled(plot.topLeft()), scaled(plot.bottomRight())});
}

void ZoomGestures::zoomByStep(int direction) {
    zoomBy(std::pow(zoomPerKey, direction), m_target.plot().center());
}

bool ZoomGestures::wheel(const QWheelEvent& event) {
    const bool asked = event.modifiers().testFlag(Qt::ControlModifier) || !liesOnScrollingPage(m_view);
    if (!asked || event.angleDelta().y() == 0 || m_drag)
        return false;
    zoomBy(std::pow(zoomPerNotch, std::clamp(event.angleDelta().y() / 120.0, -10.0, 10.0)), event.position());
    return true;
}

bool ZoomGestures::press(const QMouseEvent& event, bool dragIsTaken) {
    if (m_drag)
        return true;
    if (!m_target.plot().adjusted(-6, -6, 6, 6).contains(event.position()))
        return false;
    const bool left = event.button() == Qt::LeftButton;
    const bool pans = event.button() == Qt::MiddleButton || (left && event.modifiers().testFlag(Qt::ShiftModifier));
    if (!pans && (!left || (dragIsTaken && !event.modifiers().testFlag(Qt::ControlModifier))))
        return false;
    m_drag = Drag{event.button(), pans, event.position()};
    if (pans)
        m_view.setCursor(Qt::ClosedHandCursor);
    return true;
}

/// A drag along one axis takes the whole of the other. Nothing while the mouse has hardly moved.
std::optional<QRectF> ZoomGestures::bandTo(QPointF pixel) const {
    const QRectF plot = m_target.plot();
    QRectF band = QRectF(m_drag->from, pixel).normalized();
    const bool narrow = band.width() < QApplication::startDragDistance();
    const bool flat = band.height() < QApplication::startDragDistance();
    if (narrow)
        band = {plot.left(), band.top(), plot.width(), band.height()};
    if (flat)
        band = {band.left(), plot.top(), band.width(), plot.height()};
    band &= plot;
    return (narrow && flat) || band.isEmpty() ? std::nullopt : std::optional(band);
}

bool ZoomGestures::move(const QMouseEvent& event) {
    if (!m_drag)
        return false;
    if (m_drag->pans) {
        const QPointF from = std::exchange(m_drag->from, event.position());
        m_target.zoomTo(m_target.plot().translated(from - event.position()));
        return true;
    }
    if (!m_band)
        m_band = new QRubberBand(QRubberBand::Rectangle, &m_view);
    const std::optional<QRectF> band = bandTo(event.position());
    m_band->setGeometry(band.value_or(QRectF()).toRect());
    m_band->setVisible(band.has_value());
    return true;
}

bool ZoomGestures::release(const QMouseEvent& event) {
    if (!m_drag || event.button() != m_drag->button)
        return m_drag.has_value();
    const bool panned = m_drag->pans;
    const std::optional<QRectF> band = panned ? std::nullopt : bandTo(event.position());
    endDrag();
    if (band)
        m_target.zoomTo(*band);
    return panned || band;
}

void ZoomGestures::endDrag() {
    if (m_drag && m_drag->pans)
        m_view.unsetCursor();
    if (m_band)
        m_band->hide();
    m_drag.reset();
}

bool ZoomGestures::key(const QKeyEvent& event) {
    const int key = event.key();
    const int right = (key == Qt::Key_Right ? 1 : 0) - (key == Qt::Key_Left ? 1 : 0);
    const int down = (key == Qt::Key_Down ? 1 : 0) - (key == Qt::Key_Up ? 1 : 0);
    if (key == Qt::Key_Escape && m_drag) {
        endDrag();
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoomByStep(key == Qt::Key_Minus ? -1 : 1);
    } else if (key == Qt::Key_0 || key == Qt::Key_Home) {
        m_target.reset();
    } else if (event.modifiers().testFlag(Qt::ShiftModifier) && (right != 0 || down != 0)) {
        const QRectF plot = m_target.plot();
        m_target.zoomTo(plot.translated(panPerKey * right * plot.width(), panPerKey * down * plot.height()));
    } else {
        return false;
    }
    return true;
}

void ZoomGestures::addActions(QMenu& menu, bool zoomed) {
    menu.addAction(tr("Zoom &in"), Qt::Key_Plus, &m_view, [this] { zoomByStep(1); });
    menu.addAction(tr("Zoom &out"), Qt::Key_Minus, &m_view, [this] { zoomByStep(-1); })->setEnabled(zoomed);
    menu.addAction(tr("&Reset zoom"), Qt::Key_0, &m_view, m_target.reset)->setEnabled(zoomed);
}

QString ZoomGestures::help(bool dragIsTaken) const {
    const QString wheel = liesOnScrollingPage(m_view) ? tr("Ctrl+wheel") : tr("wheel");
    const QString box = dragIsTaken ? tr("Ctrl+drag a box") : tr("drag a box");
    return QStringList{tr("Zoom: %1, %2, or + and −").arg(wheel, box), tr("Pan: Shift+drag or Shift+arrow keys"),
                       tr("Reset zoom: 0"), tr("Read values: point at a curve, or use the arrow keys")}
        .join(u'\n');
}

} // namespace dashpot::ui
