#include "ui/editors/frame/frame_canvas.h"

#include "core/frame/frame_edits.h"
#include "ui/document/session.h"
#include "ui/editors/frame/frame_form.h"
#include "ui/figures/export/export_menus.h"
#include "ui/widgets/theme.h"

#include <QMenu>
#include <QMouseEvent>
#include <QPainter>

#include <cmath>
#include <numbers>

namespace dashpot::ui {
namespace {

double distanceToLink(QPointF point, QPointF from, QPointF to) {
    const QPointF line = to - from;
    const double along = QPointF::dotProduct(point - from, line) / std::max(QPointF::dotProduct(line, line), 1e-9);
    return QLineF(point, from + std::clamp(along, 0.0, 1.0) * line).length();
}

} // namespace

FrameCanvas::FrameCanvas(Session& session, QWidget* parent) : QWidget(parent), m_session(session) {
    setAccessibleName(tr("Frame drawing"));
    setAccessibleDescription(tr("Drag a support sideways. Up and Down select a node, and Left and Right move it, in "
                                "smaller steps with Shift."));
    setToolTip(plainToolTip(accessibleDescription()));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(220, 180);
    m_clock.start();
    connect(&session.document(), &Document::changed, this, &FrameCanvas::follow);
    follow();
}

void FrameCanvas::follow() {
    const std::size_t nodes = m_drawing.frame.nodes.size();
    m_drawing.frame = m_session.project().frame ? *m_session.project().frame : FrameModel{};
    if (m_drawing.frame.nodes.size() != nodes) {
        m_drawing.shape.clear();
        m_drawing.selected = {};
        endDrag();
    }
    m_drawing.nodeNumbers = m_drawing.frame.nodes.size() <= 60;
    update();
}

void FrameCanvas::setShape(std::vector<std::array<double, 3>> shape) {
    m_drawing.shape = std::move(shape);
    runTimer();
}

void FrameCanvas::setAnimated(bool animated) {
    m_animated = animated;
    runTimer();
}

void FrameCanvas::runTimer() {
    if (!m_animated || m_drawing.shape.empty() || !isVisible()) {
        m_timer.stop();
        m_drawing.phase = 1;
    } else if (!m_timer.isActive()) {
        m_timer.start(33, this);
    }
    update();
}

void FrameCanvas::select(FramePart part) {
    m_drawing.selected = part;
    update();
}

void FrameCanvas::pick(FramePart part) {
    select(part);
    if (m_picked)
        m_picked(part);
}

QTransform FrameCanvas::view() const {
    return m_drag ? m_drag->view : frameViewIn(m_drawing.frame, QRectF(rect()).adjusted(6, 6, -6, -6));
}

QPointF FrameCanvas::nodePixel(std::size_t node) const {
    const FramePoint at = nodePosition(m_drawing.frame, node);
    return view().map(QPointF(at.x, at.y));
}

FramePart FrameCanvas::partAt(QPointF pixel) const {
    const FrameModel& frame = m_drawing.frame;
    std::vector<QPointF> at;
    for (std::size_t i = 0; i < frame.nodes.size(); ++i)
        at.push_back(nodePixel(i));
    FramePart best;
    double nearest = 6;
    const auto consider = [&](FramePart::Kind kind, std::size_t index, double distance) {
        if (distance < nearest) {
            nearest = distance;
            best = {kind, index};
        }
    };
    for (std::size_t i = 0; i < frame.members.size(); ++i)
        consider(FramePart::Kind::Member, i, distanceToLink(pixel, at[frame.members[i].from], at[frame.members[i].to]));
    for (std::size_t i = 0; i < frame.dampers.size(); ++i)
        consider(FramePart::Kind::Damper, i, distanceToLink(pixel, at[frame.dampers[i].from], at[frame.dampers[i].to]));
    for (std::size_t i = 0; i < frame.nodes.size(); ++i) {
        const bool supported = frame.nodes[i].support != FrameNode::Support::Free;
        consider(FramePart::Kind::Node, i, distanceToLink(pixel, at[i], at[i] + QPointF(0, supported ? 12 : 0)) - 7);
    }
    return best;
}

bool FrameCanvas::isMovable(FramePart part) const {
    if (part.kind != FramePart::Kind::Node || part.index >= m_drawing.frame.nodes.size())
        return false;
    const FrameNode& node = m_drawing.frame.nodes[part.index];
    return node.support != FrameNode::Support::Free || node.x.variable;
}

void FrameCanvas::moveNode(std::size_t node, double x) {
    const auto refusal = editFrame(m_session, tr("Move a node"), [&](FrameModel& frame) {
        moveCoordinate(frame, frame.nodes[node].x, std::round(100 * x) / 100);
    });
    emit m_session.remarked(
        refusal ? entryReason(*refusal)
                : tr("Node %1 is at x = %2.")
                      .arg(node + 1)
                      .arg(m_session.units().text(nodePosition(m_drawing.frame, node).x, Dimension::Length)));
}

void FrameCanvas::endDrag() {
    if (std::exchange(m_drag, std::nullopt))
        m_session.document().endDrag();
    update();
}

bool FrameCanvas::event(QEvent* event) {
    if (event->type() == QEvent::Hide)
        endDrag();
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide)
        runTimer();
    return QWidget::event(event);
}

void FrameCanvas::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    m_drawing.palette = palette();
    paintFrame(painter, view(), m_drawing);
    painter.setPen(palette().color(hasFocus() ? QPalette::Highlight : QPalette::Mid));
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
}

void FrameCanvas::timerEvent(QTimerEvent*) {
    m_drawing.phase = std::cos(2 * std::numbers::pi * static_cast<double>(m_clock.elapsed()) / 1800);
    update();
}

void FrameCanvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || m_drag)
        return;
    const FramePart part = partAt(event->position());
    pick(part);
    if (!isMovable(part))
        return;
    m_drag = Drag{view(), part.index, event->position().x(), nodePosition(m_drawing.frame, part.index).x};
    m_session.document().beginDrag();
}

void FrameCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (!m_drag)
        return setCursor(isMovable(partAt(event->position())) ? Qt::SizeHorCursor : Qt::ArrowCursor);
    const double pixels = std::clamp<double>(event->position().x(), 0, width()) - m_drag->pressedAt;
    m_drag->moved = m_drag->moved || std::abs(pixels) >= 3;
    if (m_drag->moved)
        moveNode(m_drag->node, m_drag->startX + pixels / m_drag->view.m11());
}

void FrameCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        endDrag();
}

void FrameCanvas::contextMenuEvent(QContextMenuEvent* event) {
    if (m_drag) // The menu would take the release that ends the drag.
        return;
    const FrameDrawing still{.frame = m_drawing.frame, .shape = m_drawing.shape, .nodeNumbers = m_drawing.nodeNumbers};
    QMenu menu(this);
    addPictureActions(menu, *this,
                      {accessibleName(), [still](QPainter& painter, QSizeF size) {
                           paintFrame(painter,
                                      frameViewIn(still.frame, QRectF(QPointF(), size).adjusted(6, 6, -6, -12)), still);
                       }});
    menu.exec(event->globalPos());
}

void FrameCanvas::keyPressEvent(QKeyEvent* event) {
    const FramePart part = m_drawing.selected;
    const std::size_t nodes = m_drawing.frame.nodes.size();
    const bool onNode = part.kind == FramePart::Kind::Node && part.index < nodes;
    const double step = event->modifiers() & Qt::ShiftModifier ? 0.01 : 0.1;
    if ((event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) && nodes > 0)
        pick({FramePart::Kind::Node, onNode ? (part.index + (event->key() == Qt::Key_Up ? 1 : nodes - 1)) % nodes : 0});
    else if ((event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) && onNode)
        moveNode(part.index,
                 nodePosition(m_drawing.frame, part.index).x + (event->key() == Qt::Key_Left ? -step : step));
    else
        QWidget::keyPressEvent(event);
}

} // namespace dashpot::ui
