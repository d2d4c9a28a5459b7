#include "ui/figures/plan/axonometric_view.h"

#include "ui/figures/export/export_menus.h"

#include <QMenu>
#include <QMouseEvent>
#include <QPainter>

namespace dashpot::ui {

AxonometricView::AxonometricView(BayAction select, BayAction activate, QWidget* parent)
    : QWidget(parent), m_select(std::move(select)), m_activate(std::move(activate)) {
    setAccessibleName(tr("Axonometric view"));
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(&m_timer, &QTimer::timeout, this, [this] { swing(); });
    m_clock.start();
}

void AxonometricView::setDrawing(PlanDrawing drawing) {
    m_drawing = std::move(drawing);
    if (!m_shape.empty())
        swing();
    update();
}

void AxonometricView::animate(std::vector<FloorMotion> shape) {
    if (shape == m_shape)
        return;
    m_shape = std::move(shape);
    if (m_shape.empty())
        m_timer.stop();
    else
        m_timer.start(33);
    swing();
}

void AxonometricView::swing() {
    constexpr double periodMs = 1600;
    const double factor = std::sin(2 * std::numbers::pi * static_cast<double>(m_clock.elapsed()) / periodMs);
    m_drawing.pose.clear();
    if (m_shape.size() == m_drawing.building.stories.size())
        for (const FloorMotion& floor : m_shape)
            m_drawing.pose.push_back({factor * floor.x, factor * floor.y, factor * floor.twist});
    update();
}

Axonometric AxonometricView::projection() const {
    return {m_drawing, m_viewpoint, QRectF(rect()), static_cast<double>(fontMetrics().height())};
}

void AxonometricView::turn(Viewpoint to) {
    m_viewpoint = {std::remainder(to.azimuth, 2 * std::numbers::pi), std::clamp(to.elevation, 0.05, 1.3)};
    update();
}

void AxonometricView::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    m_drawing.palette = palette();
    if (m_drawing.building.isPlan())
        projection().paint(painter);
}

void AxonometricView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        m_pressed = {event->position(), m_viewpoint};
    m_turned = false;
}

void AxonometricView::mouseMoveEvent(QMouseEvent* event) {
    if (!m_pressed)
        return;
    const QPointF moved = event->position() - m_pressed->first;
    m_turned = m_turned || moved.manhattanLength() > 4;
    if (m_turned)
        turn({m_pressed->second.azimuth - moved.x() / 80, m_pressed->second.elevation + moved.y() / 160});
}

void AxonometricView::mouseReleaseEvent(QMouseEvent* event) {
    if (!std::exchange(m_pressed, std::nullopt) || m_turned || !m_drawing.building.isPlan())
        return;
    if (const std::optional<Bay> bay = projection().bayAt(event->position())) {
        m_select(*bay);
        if (m_activate)
            m_activate(*bay);
    }
}

Bay AxonometricView::selectedBay(int storiesUp, int linesOn) const {
    const std::vector<FrameLine>& lines = m_drawing.building.lines;
    const auto count = std::ssize(lines);
    const auto line =
        (std::ranges::find(lines, m_drawing.line, &FrameLine::name) - lines.begin() + count + linesOn) % count;
    const auto story = std::clamp(static_cast<std::ptrdiff_t>(m_drawing.story.value_or(0)) + storiesUp,
                                  std::ptrdiff_t{0}, std::ssize(m_drawing.building.stories) - 1);
    return {static_cast<std::size_t>(story), lines[line].name};
}

void AxonometricView::keyPressEvent(QKeyEvent* event) {
    const int key = m_drawing.building.isPlan() ? event->key() : 0;
    if (key == Qt::Key_Left || key == Qt::Key_Right)
        turn({m_viewpoint.azimuth + (key == Qt::Key_Left ? 1 : -1) * std::numbers::pi / 18, m_viewpoint.elevation});
    else if (key == Qt::Key_Up || key == Qt::Key_Down)
        m_select(selectedBay(key == Qt::Key_Up ? 1 : -1, 0));
    else if (key == Qt::Key_PageDown || key == Qt::Key_PageUp)
        m_select(selectedBay(0, key == Qt::Key_PageDown ? 1 : -1));
    else if (key == Qt::Key_Space && m_activate)
        m_activate(selectedBay(0, 0));
    else
        QWidget::keyPressEvent(event);
}

void AxonometricView::contextMenuEvent(QContextMenuEvent* event) {
    if (!m_drawing.building.isPlan())
        return;
    PlanDrawing printed = m_drawing;
    printed.palette = PlanDrawing().palette;
    printed.line.clear();
    QMenu menu(this);
    addPictureActions(
        menu, *this,
        {accessibleName(), [printed, viewpoint = m_viewpoint](QPainter& painter, QSizeF size) {
             Axonometric(printed, viewpoint, QRectF(QPointF(), size), painter.fontMetrics().height()).paint(painter);
         }});
    menu.exec(event->globalPos());
}

} // namespace dashpot::ui
