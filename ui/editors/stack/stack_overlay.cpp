#include "ui/editors/stack/stack_overlay.h"

#include "ui/document/session.h"
#include "ui/editors/stack/device_painting.h"
#include "ui/solver/live_design.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace dashpot::ui {

StackOverlay::StackOverlay(QPainter& painter, const QRectF& area, Session& session, const StackDrawing& drawing,
                           const StackGeometry& stack, const StoryScope& scope)
    : m_painter(painter), m_area(area), m_session(session), m_drawing(drawing), m_stack(stack),
      m_values(session, scope) {}

QColor StackOverlay::accent(float alpha) const {
    QColor color = m_drawing.palette.color(QPalette::Highlight);
    color.setAlphaF(alpha);
    return color;
}

void StackOverlay::paintBands() {
    for (std::size_t story = 0; story < m_stack.storyCount(); ++story) {
        const bool selected = m_session.selectedStories().contains(story);
        if (selected || static_cast<int>(story) == m_session.hoveredStory())
            m_painter.fillRect(QRectF(m_area.left(), m_stack.floorY[story + 1], m_area.width(), m_stack.band(story)),
                               accent(selected ? 0.17F : 0.09F));
    }
}

void StackOverlay::paintStoryValues(std::size_t story) {
    const double line = m_painter.fontMetrics().height();
    const QRectF bay(QPointF(m_stack.left, m_stack.floorY[story + 1]), QPointF(m_stack.right, m_stack.floorY[story]));
    const DeviceLane* lane = m_stack.laneAt(story, 0);
    m_painter.setPen(mutedColor(m_drawing.palette));
    m_painter.drawText(QRectF(m_area.left(), m_stack.middleY(story) - line / 2, m_area.width() - 4, line),
                       Qt::AlignRight | Qt::AlignVCenter,
                       m_session.units().text(m_drawing.building.stories[story].height, Dimension::Length, 3));
    if (lane == nullptr || lane->count > 1 || bay.bottom() - m_stack.body(*lane).bottom() <= line + 6)
        return;
    m_painter.drawText(QRectF(bay.left(), m_stack.body(*lane).bottom() + 4, 0.9 * bay.width(), line),
                       lane->symbol == DeviceSymbol::Brace ? Qt::AlignRight : Qt::AlignCenter,
                       m_values.sizeText(m_drawing.dampers[lane->device]));
}

void StackOverlay::paintNote(const QString& note, bool caution) {
    const QRectF room(m_area.left() + 6, m_area.top() + 3, m_area.width() - 12, m_stack.floorY.back() - 27);
    m_painter.setPen(caution ? toneColor(Tone::Warning, m_drawing.palette) : mutedColor(m_drawing.palette));
    if (room.height() >= m_painter.fontMetrics().height())
        m_painter.drawText(room, Qt::TextWordWrap, note);
}

void StackOverlay::paintLabels(bool roofLit) {
    const std::size_t stride = labelStride(m_stack);
    for (std::size_t story = 0; story < m_stack.storyCount(); ++story)
        if ((story + 1) % stride == 0 || (story == 0 && stride > 2))
            paintStoryValues(story);
    paintKey();

    const QPointF centre = roofButtonCentre(m_stack);
    m_painter.setPen(QPen(roofLit ? accent() : m_drawing.palette.color(QPalette::Mid), 1));
    m_painter.setBrush(roofLit ? accent() : m_drawing.palette.color(QPalette::Base));
    m_painter.drawEllipse(centre, 8, 8);
    m_painter.setPen(QPen(roofLit ? m_drawing.palette.color(QPalette::HighlightedText) : accent(), 1.6));
    m_painter.drawLine(centre - QPointF(3.5, 0), centre + QPointF(3.5, 0));
    m_painter.drawLine(centre - QPointF(0, 3.5), centre + QPointF(0, 3.5));
}

void StackOverlay::paintKey() {
    const LiveDesign& design = m_session.design();
    const QString optimum =
        m_values.optimum().empty() ? QString()
        : !design.current()        ? tr("Previous optimum")
        : design.optimum()
            ? design.optimum()->status == DesignResult::Status::Infeasible ? tr("Closest found") : tr("Optimum")
        : design.findings().best() ? tr("Best so far")
                                   : tr("Existing");
    const Layout* layout = m_session.currentLayout();
    const QFontMetrics metrics = m_painter.fontMetrics();
    const QString name = layout ? QString::fromStdString(layout->name).simplified() : optimum;
    const QString filled = metrics.elidedText(name, Qt::ElideRight, static_cast<int>(m_area.width()) - 130);
    const QString outlined = layout ? optimum : QString();
    const auto widthOf = [&](const QString& text) { return text.isEmpty() ? 0 : metrics.horizontalAdvance(text) + 30; };
    double x = (m_stack.left + m_stack.right - widthOf(filled) - widthOf(outlined)) / 2 + 5;
    const double y =
        std::min(m_stack.floorY.front() + 22 + (m_drawing.building.base ? foundationDepth : 0), m_area.bottom() - 8);
    const auto paintEntry = [&](const QString& text, QColor color, Qt::PenStyle style) {
        if (text.isEmpty())
            return;
        m_painter.setPen(QPen(color, 1, style));
        color.setAlphaF(style == Qt::SolidLine ? 0.45F : 0);
        m_painter.setBrush(color);
        m_painter.drawRect(QRectF(x, y - 4, 15, 8));
        m_painter.setPen(mutedColor(m_drawing.palette));
        m_painter.drawText(QRectF(x + 20, y - 10, widthOf(text), 20), Qt::AlignVCenter, text);
        x += widthOf(text);
    };
    paintEntry(filled, m_drawing.damperColor, Qt::SolidLine);
    paintEntry(outlined, m_drawing.outlineColor, Qt::DashLine);
}

void StackOverlay::paintHandles(std::size_t story, StackTarget::Part lit) {
    using Part = StackTarget::Part;
    const double floorY = m_stack.floorY[story + 1];
    const auto paintHandle = [&](Part part, QPointF centre, QSizeF size) {
        m_painter.setPen(QPen(accent(), 1.3));
        m_painter.setBrush(part == lit ? accent() : m_drawing.palette.color(QPalette::Base));
        m_painter.drawRoundedRect(QRectF(centre - QPointF(size.width(), size.height()) / 2, size), 3.5, 3.5);
    };
    const double size = std::clamp(m_stack.band(story) * 0.6, 5.0, 8.0);
    const bool locked = m_values.value(story, StoryField::Locked) == 1;
    paintHandle(Part::Mass, {m_stack.right + m_stack.slabOverhang(m_drawing.building.stories[story].mass), floorY},
                {size, size});
    paintHandle(Part::Stiffness, {m_stack.right, m_stack.middleY(story)}, {size, size});
    paintHandle(Part::Floor, {m_stack.right - 15, floorY}, {15, size * 0.7});
    std::vector<DeviceLane> lanes = m_stack.lanes;
    std::erase_if(lanes, [story](const DeviceLane& lane) { return lane.story != story; });
    if (lanes.empty())
        lanes.push_back({story});
    for (const DeviceLane& lane : locked ? std::vector<DeviceLane>() : lanes)
        paintHandle(Part::Bay, PosedStack(m_stack, m_drawing).symbolEnd(lane), {size, size});
    if (m_values.editable(StoryField::Locked))
        paintPadlock(m_painter, lockButtonCentre(m_stack, story), 11, accent(lit == Part::Lock ? 1 : 0.55F), locked);
}

void StackOverlay::paintReadout(const StackTarget& target, QPointF pointer) {
    const std::optional<StoryField> field = target.field();
    if (!field)
        return;
    const QString value = target.device != nullptr ? QString::fromStdString(target.device->label()) + ' ' +
                                                         m_values.sizeText(m_values.device(target.story, target.device))
                                                   : m_values.readout(target.story, *field);
    const QString text = tr("Story %1 · %2").arg(target.story + 1).arg(value);
    QRectF box(0, 0, m_painter.fontMetrics().horizontalAdvance(text) + 12, m_painter.fontMetrics().height() + 4);
    box.moveCenter(pointer - QPointF(0, 26));
    box.moveLeft(std::max(1.0, std::min(box.left(), m_area.right() - box.width() - 1)));
    if (box.top() < 1)
        box.moveTop(pointer.y() + 20);
    m_painter.setPen(m_drawing.palette.color(QPalette::Mid));
    m_painter.setBrush(m_drawing.palette.color(QPalette::ToolTipBase));
    m_painter.drawRoundedRect(QRectF(box.toRect()).translated(0.5, 0.5), 3, 3);
    m_painter.setPen(m_drawing.palette.color(QPalette::ToolTipText));
    m_painter.drawText(box, Qt::AlignCenter, text);
}

} // namespace dashpot::ui
