#include "ui/editors/plan/plan_canvas.h"

#include "core/model/plan.h"
#include "ui/document/session.h"
#include "ui/editors/plan/plan_dialogs.h"
#include "ui/editors/plan/plan_focus.h"
#include "ui/figures/export/export_menus.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/theme.h"

#include <QMenu>
#include <QMouseEvent>
#include <QPainter>

namespace dashpot::ui {

PlanCanvas::PlanCanvas(Session& session, QWidget* parent) : QWidget(parent), m_session(session) {
    setAccessibleName(tr("Plan view"));
    setToolTip(
        plainToolTip(tr("Drag a frame line to move it in every story, or the centre of mass (CM) to move it in the "
                        "selected stories. The arrow keys move the selected line.")));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(&planFocus(session), &PlanFocus::changed, this, [this] { update(); });
    connect(&session.document(), &Document::replaced, this, [this] { m_drag.reset(); });
}

FloorPlan PlanCanvas::projection() const {
    return {m_drag ? m_drag->outline : floorOutline(m_session.project().building), QRectF(rect()),
            static_cast<double>(fontMetrics().height())};
}

void PlanCanvas::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (!m_session.project().building.isPlan())
        return;
    PlanDrawing drawing = planFocus(m_session).drawing();
    drawing.palette = palette();
    projection().paint(painter, drawing);
}

std::optional<PlanCanvas::Handle> PlanCanvas::handleAt(QPointF pixel) const {
    const Building& building = m_session.project().building;
    if (!building.isPlan())
        return std::nullopt;
    const FloorPlan plan = projection();
    const std::set<std::size_t>& selected = m_session.selectedStories();
    double nearest = 7;
    if (QLineF(pixel, plan.toPixel(building.stories[selected.empty() ? 0 : *selected.begin()].center)).length() <
        nearest)
        return Handle{};
    std::optional<Handle> found;
    for (const FrameLine& line : building.lines) {
        const QLineF trace = plan.trace(line);
        const double away = std::abs(line.direction == Direction::X ? pixel.y() - trace.y1() : pixel.x() - trace.x1());
        if (away < nearest && QRectF(trace.p1(), trace.p2()).adjusted(-20, -20, 8, 8).contains(pixel)) {
            nearest = away;
            found = Handle{line};
        }
    }
    return found;
}

double PlanCanvas::gridStep() const {
    const double factor = m_session.units().factor(Dimension::Length);
    return std::pow(10, std::round(std::log10(0.1 * factor))) / factor;
}

void PlanCanvas::moveLine(const std::string& name, double position) {
    position = std::round(position / gridStep()) * gridStep();
    const auto refusal = m_session.document().edit(tr("Move a frame line"), [&](Project& project) {
        project.building.lines[lineIndex(project.building, name)].position = position;
    });
    emit m_session.remarked(
        refusal ? QString::fromUtf8(refusal->what())
                : tr("Line %1 at %2")
                      .arg(QString::fromStdString(name), m_session.units().text(position, Dimension::Length)));
}

void PlanCanvas::moveMassCentre(PlanPoint to) {
    const double step = gridStep();
    to = {std::round(to.x / step) * step, std::round(to.y / step) * step};
    const std::set<std::size_t> stories =
        m_session.selectedStories().empty() ? std::set<std::size_t>{0} : m_session.selectedStories();
    const auto refusal = m_session.document().edit(tr("Move the centre of mass"), [&](Project& project) {
        for (const std::size_t story : stories)
            project.building.stories[story].center = to;
    });
    const Units units = m_session.units();
    emit m_session.remarked(refusal
                                ? QString::fromUtf8(refusal->what())
                                : tr("Centre of mass at x = %1, y = %2")
                                      .arg(units.text(to.x, Dimension::Length), units.text(to.y, Dimension::Length)));
}

void PlanCanvas::mousePressEvent(QMouseEvent* event) {
    const std::optional<Handle> handle = handleAt(event->position());
    if (event->button() != Qt::LeftButton || !handle || m_drag)
        return;
    if (handle->line)
        planFocus(m_session).setLine(handle->line->name);
    m_drag = {*handle, floorOutline(m_session.project().building), event->position()};
    m_session.document().beginDrag();
}

void PlanCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (!m_drag) {
        const std::optional<Handle> handle = handleAt(event->position());
        setCursor(!handle                                   ? Qt::ArrowCursor
                  : !handle->line                           ? Qt::SizeAllCursor
                  : handle->line->direction == Direction::X ? Qt::SizeVerCursor
                                                            : Qt::SizeHorCursor);
        return;
    }
    m_drag->moved = m_drag->moved || (event->position() - m_drag->from).manhattanLength() > 3;
    if (!m_drag->moved || !m_session.project().building.isPlan())
        return;
    const PlanPoint to = projection().toPlan(event->position());
    if (const std::optional<FrameLine> line = m_drag->handle.line)
        moveLine(line->name, line->direction == Direction::X ? to.y : to.x);
    else
        moveMassCentre(to);
}

void PlanCanvas::endDrag() {
    if (std::exchange(m_drag, std::nullopt))
        m_session.document().endDrag();
    update();
}

void PlanCanvas::mouseReleaseEvent(QMouseEvent*) {
    endDrag();
}

void PlanCanvas::keyPressEvent(QKeyEvent* event) {
    const Building& building = m_session.project().building;
    if (!building.isPlan())
        return;
    const std::size_t index = lineIndex(building, planFocus(m_session).line());
    const FrameLine line = building.lines[index];
    const bool alongX = line.direction == Direction::X;
    const int key = event->key();
    if (key == (alongX ? Qt::Key_Up : Qt::Key_Right))
        moveLine(line.name, line.position + gridStep());
    else if (key == (alongX ? Qt::Key_Down : Qt::Key_Left))
        moveLine(line.name, line.position - gridStep());
    else if (key == Qt::Key_PageDown || key == Qt::Key_PageUp)
        planFocus(m_session).setLine(
            building.lines[(index + (key == Qt::Key_PageDown ? 1 : building.lines.size() - 1)) % building.lines.size()]
                .name);
    else
        QWidget::keyPressEvent(event);
}

void PlanCanvas::contextMenuEvent(QContextMenuEvent* event) {
    endDrag();
    if (!m_session.project().building.isPlan())
        return;
    PlanDrawing printed = planFocus(m_session).drawing();
    printed.line.clear();
    QMenu menu(this);
    menu.addAction(tr("Frame lines and floors…"), this, [this] { editPlan(m_session, this); });
    menu.addSeparator();
    addPictureActions(menu, *this, {accessibleName(), [printed](QPainter& painter, QSizeF size) {
                                        FloorPlan(floorOutline(printed.building), QRectF(QPointF(), size),
                                                  painter.fontMetrics().height())
                                            .paint(painter, printed);
                                    }});
    menu.exec(event->globalPos());
}

} // namespace dashpot::ui
