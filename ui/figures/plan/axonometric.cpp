#include "ui/figures/plan/axonometric.h"

#include "ui/widgets/theme.h"

#include <QPainter>

namespace dashpot::ui {
namespace {

QColor faded(QColor color, double opacity) {
    color.setAlphaF(static_cast<float>(opacity));
    return color;
}

bool holdsBay(const std::vector<Bay>& bays, const Bay& bay) {
    return std::ranges::find(bays, bay) != bays.end();
}

} // namespace

Axonometric::Axonometric(const PlanDrawing& drawing, Viewpoint viewpoint, const QRectF& box, double margin)
    : m_drawing(drawing), m_viewpoint(viewpoint), m_outline(floorOutline(drawing.building)), m_unit(margin / 14) {
    for (const Story& story : drawing.building.stories)
        m_heights.push_back(m_heights.back() + story.height);
    m_backToFront.resize(drawing.building.lines.size());
    std::iota(m_backToFront.begin(), m_backToFront.end(), 0);
    std::ranges::stable_sort(m_backToFront, {}, [this](std::size_t line) { return -distance(onLine(line, 0.5)); });

    // The scale is that of the widest view, so that it holds still while the building turns.
    const double diagonal = std::hypot(m_outline.width(), m_outline.height());
    const double rise = m_heights.back() * std::cos(viewpoint.elevation);
    const QRectF room = box.adjusted(margin, margin / 2, -margin, -margin);
    m_scale = std::max(1e-9, std::min(room.width() / (1.05 * diagonal),
                                      room.height() / (rise + diagonal * std::sin(viewpoint.elevation))));
    m_origin = room.center() + QPointF(0, m_scale * rise / 2);
}

double Axonometric::distance(QPointF plan) const {
    const QPointF offset = plan - m_outline.center();
    return -offset.x() * std::sin(m_viewpoint.azimuth) + offset.y() * std::cos(m_viewpoint.azimuth);
}

QPointF Axonometric::project(QPointF plan, double height) const {
    const QPointF offset = plan - m_outline.center();
    const double across = offset.x() * std::cos(m_viewpoint.azimuth) + offset.y() * std::sin(m_viewpoint.azimuth);
    return m_origin + m_scale * QPointF(across, -height * std::cos(m_viewpoint.elevation) -
                                                    distance(plan) * std::sin(m_viewpoint.elevation));
}

QPointF Axonometric::pixel(QPointF plan, std::size_t floor) const {
    if (floor > 0 && floor <= m_drawing.pose.size()) {
        const FloorMotion& motion = m_drawing.pose[floor - 1];
        const PlanPoint center = m_drawing.building.stories[floor - 1].center;
        plan +=
            QPointF(motion.x - (plan.y() - center.y) * motion.twist, motion.y + (plan.x() - center.x) * motion.twist);
    }
    return project(plan, m_heights[floor]);
}

QPointF Axonometric::onLine(std::size_t line, double along) const {
    const FrameLine& frame = m_drawing.building.lines[line];
    return frame.direction == Direction::X ? QPointF(m_outline.x() + along * m_outline.width(), frame.position)
                                           : QPointF(frame.position, m_outline.y() + along * m_outline.height());
}

QPolygonF Axonometric::panel(std::size_t story, std::size_t line) const {
    return {pixel(onLine(line, 0), story), pixel(onLine(line, 1), story), pixel(onLine(line, 1), story + 1),
            pixel(onLine(line, 0), story + 1)};
}

QPolygonF Axonometric::slab(std::size_t floor) const {
    return {pixel(m_outline.topLeft(), floor), pixel(m_outline.topRight(), floor),
            pixel(m_outline.bottomRight(), floor), pixel(m_outline.bottomLeft(), floor)};
}

std::optional<Bay> Axonometric::bayAt(QPointF point) const {
    std::optional<Bay> nearest;
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t story = 0; story + 1 < m_heights.size(); ++story)
        for (const std::size_t line : m_backToFront) {
            const QPolygonF outline = panel(story, line);
            if (!outline.containsPoint(point, Qt::OddEvenFill))
                continue;
            const double along = (point.x() - outline[0].x()) / (outline[1].x() - outline[0].x());
            if (const double away = distance(onLine(line, along)); away < least) {
                least = away;
                nearest = {story, m_drawing.building.lines[line].name};
            }
        }
    return nearest;
}

/// The devices stand in the middle third of the line: a diagonal whose cylinder grows with their size.
void Axonometric::paintBay(QPainter& painter, std::size_t story, std::size_t line, double deviceShare) const {
    const Bay bay{story, m_drawing.building.lines[line].name};
    const QPalette& palette = m_drawing.palette;
    const QColor ink = palette.color(QPalette::Text);
    const bool selected = bay.line == m_drawing.line && m_drawing.story == story;
    const bool behind = distance(onLine(line, 0.5)) > 1e-6;
    const auto at = [&](double along, std::size_t up) { return pixel(onLine(line, along), story + up); };
    painter.setPen(Qt::NoPen);
    if (selected || holdsBay(m_drawing.lockedBays, bay)) {
        painter.setBrush(selected ? faded(palette.color(QPalette::Highlight), 0.3) : faded(ink, 0.1));
        painter.drawPolygon(panel(story, line));
    }
    const bool framed = m_drawing.building.stories[story].lines.contains(bay.line);
    const bool yielded = holdsBay(m_drawing.yieldedBays, bay);
    painter.setPen(QPen(faded(yielded ? toneColor(Tone::Warning, palette) : ink, behind ? 0.25 : 0.85),
                        m_unit * (yielded  ? 1.8
                                  : framed ? 1.1
                                           : 0.6),
                        framed ? Qt::SolidLine : Qt::DotLine));
    for (const double along : {0.0, 1.0 / 3, 2.0 / 3, 1.0})
        painter.drawLine(at(along, 0), at(along, 1));
    if (holdsBay(m_drawing.lockedBays, bay)) {
        painter.setPen(QPen(faded(toneColor(Tone::Bad, palette), behind ? 0.5 : 1), m_unit));
        painter.drawLine(at(1.0 / 3, 0), at(2.0 / 3, 1));
        painter.drawLine(at(1.0 / 3, 1), at(2.0 / 3, 0));
    }
    if (deviceShare <= 0)
        return;
    const QLineF brace(at(1.0 / 3, 0), at(2.0 / 3, 1));
    const QColor color = faded(m_drawing.deviceColor(), behind ? 0.7 : 1);
    painter.setPen(QPen(color, 1.2 * m_unit));
    painter.drawLine(brace);
    painter.setPen(QPen(color, m_unit * (2.5 + 4 * deviceShare), Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(brace.pointAt(0.42 - 0.22 * deviceShare), brace.pointAt(0.58 + 0.22 * deviceShare));
}

/// Each line's name stands on the ground, off its nearer end.
void Axonometric::paintLabels(QPainter& painter) const {
    for (std::size_t line = 0; line < m_backToFront.size(); ++line) {
        const double end = distance(onLine(line, 0)) < distance(onLine(line, 1)) ? 0 : 1;
        const QLineF outwards(pixel(onLine(line, 1 - end), 0), pixel(onLine(line, end), 0));
        const QPointF centre = outwards.pointAt(1 + 11 * m_unit / std::max(outwards.length(), m_unit));
        const std::string& name = m_drawing.building.lines[line].name;
        painter.setPen(m_drawing.palette.color(name == m_drawing.line ? QPalette::Highlight : QPalette::Text));
        painter.drawText(QRectF(centre, QSizeF()), Qt::AlignCenter | Qt::TextDontClip, QString::fromStdString(name));
    }
}

void Axonometric::paint(QPainter& painter) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor ink = m_drawing.palette.color(QPalette::Text);
    const std::vector<double> shares = m_drawing.deviceShares();
    const std::size_t stories = m_heights.size() - 1;
    painter.setPen(QPen(faded(ink, 0.5), m_unit));
    painter.setBrush(faded(ink, 0.12));
    painter.drawPolygon(slab(0));
    for (std::size_t story = 0; story < stories; ++story) {
        for (const std::size_t line : m_backToFront)
            paintBay(painter, story, line, shares[story * m_backToFront.size() + line]);
        painter.setPen(QPen(faded(ink, 0.7), m_unit * (stories > 25 ? 0.6 : 1)));
        painter.setBrush(faded(m_drawing.palette.color(QPalette::Base), 0.15));
        painter.drawPolygon(slab(story + 1));
    }
    paintLabels(painter);
    painter.restore();
}

} // namespace dashpot::ui
