#include "ui/figures/plan/floor_plan.h"

#include "core/model/plan.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace dashpot::ui {
namespace {

void paintMassCentre(QPainter& painter, QPointF at, double radius, const QPalette& palette) {
    const QRectF disc(at - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
    painter.setPen(QPen(palette.color(QPalette::Text), radius / 5));
    painter.setBrush(palette.base());
    painter.drawEllipse(disc);
    painter.setBrush(palette.text());
    for (const int quarter : {0, 180})
        painter.drawPie(disc, 16 * quarter, 16 * 90);
}

void paintRigidityCentre(QPainter& painter, QPointF at, double radius, const QPalette& palette) {
    painter.setPen(QPen(toneColor(Tone::Warning, palette), radius / 2.5));
    painter.drawLine(at + QPointF(-radius, -radius), at + QPointF(radius, radius));
    painter.drawLine(at + QPointF(-radius, radius), at + QPointF(radius, -radius));
}

} // namespace

FloorPlan::FloorPlan(const QRectF& outline, const QRectF& box, double margin)
    : m_outline(outline), m_box(box), m_margin(margin) {
    const QRectF room = box.adjusted(2 * margin, 1.7 * margin, -margin, -1.9 * margin);
    m_scale = std::max(1e-9, std::min(room.width() / outline.width(), room.height() / outline.height()));
    m_centre = room.center();
}

QPointF FloorPlan::toPixel(PlanPoint point) const {
    return m_centre + m_scale * QPointF(point.x - m_outline.center().x(), m_outline.center().y() - point.y);
}

PlanPoint FloorPlan::toPlan(QPointF pixel) const {
    const QPointF offset = (pixel - m_centre) / m_scale;
    return {m_outline.center().x() + offset.x(), m_outline.center().y() - offset.y()};
}

/// From the end that carries its name: the left one, or the upper.
QLineF FloorPlan::trace(const FrameLine& line) const {
    if (line.direction == Direction::X)
        return {toPixel({m_outline.left(), line.position}), toPixel({m_outline.right(), line.position})};
    return {toPixel({line.position, m_outline.bottom()}), toPixel({line.position, m_outline.top()})};
}

void FloorPlan::paintLine(QPainter& painter, const PlanDrawing& drawing, std::size_t index, double deviceShare) const {
    const std::size_t story = drawing.story.value_or(0);
    const FrameLine& line = drawing.building.lines[index];
    const QLineF path = trace(line);
    const double unit = m_margin / 14;
    double stiffest = 0;
    for (const auto& entry : drawing.building.stories[story].lines)
        stiffest = std::max(stiffest, entry.second.stiffness);
    const std::optional<StoryLaw> law = lawAt(drawing.building, story, index);
    const QColor color = drawing.palette.color(line.name == drawing.line ? QPalette::Highlight : QPalette::Text);
    painter.setPen(QPen(color, unit * (law ? 1 + 3 * law->stiffness / stiffest : 0.8),
                        law ? Qt::SolidLine : Qt::DashLine, Qt::FlatCap));
    painter.drawLine(path);
    painter.drawText(QRectF(path.pointAt(-0.85 * m_margin / path.length()), QSizeF()),
                     Qt::AlignCenter | Qt::TextDontClip, QString::fromStdString(line.name));
    if (deviceShare > 0) {
        painter.setPen(QPen(drawing.deviceColor(), 9 * unit, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(path.pointAt(0.48 - 0.15 * deviceShare), path.pointAt(0.52 + 0.15 * deviceShare));
    }
    if (std::ranges::find(drawing.lockedBays, Bay{story, line.name}) == drawing.lockedBays.end())
        return;
    painter.setPen(QPen(toneColor(Tone::Bad, drawing.palette), unit));
    painter.setBrush(drawing.palette.base());
    const QRectF mark(path.center() - 5 * QPointF(unit, unit), 10 * QSizeF(unit, unit));
    painter.drawRect(mark);
    painter.drawLine(mark.topLeft(), mark.bottomRight());
    painter.drawLine(mark.bottomLeft(), mark.topRight());
}

void FloorPlan::paintCentres(QPainter& painter, const PlanDrawing& drawing) const {
    const std::size_t story = drawing.story.value_or(0);
    const double radius = 0.33 * m_margin;
    paintRigidityCentre(painter, toPixel(storyRigidity(drawing.building, story).center), radius, drawing.palette);
    paintMassCentre(painter, toPixel(drawing.building.stories[story].center), radius, drawing.palette);
    QPointF at(m_box.left() + m_margin / 2, m_box.bottom() - 0.65 * m_margin);
    const auto write = [&](const QString& text) {
        painter.setPen(drawing.palette.color(QPalette::Text));
        const QRectF box(at - QPointF(0, m_margin / 2), QSizeF(0, m_margin));
        painter.drawText(box, Qt::AlignVCenter | Qt::TextDontClip, text);
        at.rx() += painter.boundingRect(box, Qt::AlignVCenter, text).width() + m_margin;
    };
    const bool roomy = m_box.width() > 19 * m_margin;
    write(tr("Story %1").arg(story + 1));
    paintMassCentre(painter, at, radius, drawing.palette);
    at.rx() += 2 * radius;
    write(roomy ? tr("Centre of mass") : tr("CM"));
    paintRigidityCentre(painter, at, radius, drawing.palette);
    at.rx() += 2 * radius;
    write(roomy ? tr("Centre of rigidity") : tr("CR"));
}

void FloorPlan::paint(QPainter& painter, const PlanDrawing& drawing) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    QColor floor = drawing.palette.color(QPalette::Text);
    floor.setAlphaF(0.07F);
    painter.fillRect(
        QRectF(toPixel({m_outline.left(), m_outline.bottom()}), toPixel({m_outline.right(), m_outline.top()})), floor);
    const std::vector<double> shares = drawing.deviceShares();
    const std::size_t count = drawing.building.lines.size();
    for (std::size_t line = 0; line < count; ++line)
        paintLine(painter, drawing, line, shares[drawing.story.value_or(0) * count + line]);
    paintCentres(painter, drawing);
    painter.restore();
}

} // namespace dashpot::ui
