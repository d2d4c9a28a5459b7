#include "ui/figures/frame/frame_drawing.h"

#include "ui/figures/figure_theme.h"

#include <QPainter>

#include <cmath>

namespace dashpot::ui {
namespace {

constexpr double frameSwayShare = 0.06; ///< Of the frame's size.

QRectF frameExtent(const FrameModel& frame) {
    QPolygonF points;
    for (std::size_t i = 0; i < frame.nodes.size(); ++i) {
        const FramePoint at = nodePosition(frame, i);
        points << QPointF(at.x, at.y);
        if (const FrameCoordinate& x = frame.nodes[i].x; x.variable)
            for (const double bound : {frame.variables[*x.variable].lower, frame.variables[*x.variable].upper})
                points << QPointF(x.base + x.sign * bound, at.y);
    }
    return points.boundingRect();
}

class FramePainter {
public:
    FramePainter(QPainter& painter, const QTransform& view, const FrameDrawing& drawing, double unit)
        : m_painter(painter), m_view(view), m_drawing(drawing), m_frame(drawing.frame), m_unit(unit),
          m_theme(FigureTheme::onScreen(drawing.palette, painter.font())) {
        const QRectF extent = frameExtent(m_frame);
        if (drawing.shape.size() == m_frame.nodes.size())
            m_sway = drawing.phase * frameSwayShare * std::max(extent.width(), extent.height());
        for (std::size_t i = 0; i < m_frame.members.size(); ++i)
            m_largestArea = std::max(m_largestArea, memberArea(m_frame, i));
        for (const FrameNode& node : m_frame.nodes)
            m_largestMass = std::max(m_largestMass, node.mass);
    }

    void paint() {
        usePen(grey(0.15), 1);
        for (const FrameMember& member : m_frame.members)
            m_painter.drawLine(m_view.map(rest(member.from)), m_view.map(rest(member.to)));
        for (std::size_t i = 0; i < m_frame.nodes.size(); ++i)
            paintSupport(i);
        for (std::size_t i = 0; i < m_frame.members.size(); ++i)
            paintMember(i);
        for (std::size_t i = 0; i < m_frame.dampers.size(); ++i)
            paintDamper(i);
        for (std::size_t i = 0; i < m_frame.nodes.size(); ++i)
            paintNode(i);
    }

private:
    [[nodiscard]] QColor grey(double share) const { return m_theme.tint(m_theme.ink, share); }
    [[nodiscard]] QColor hue(std::size_t index) const { return lookOf(Style::data(index), m_theme).colour(); }
    [[nodiscard]] QColor colourOf(FramePart part, const QColor& usual) const {
        return m_drawing.selected == part ? hue(1) : usual;
    }
    void usePen(const QColor& colour, double width, Qt::PenStyle style = Qt::SolidLine) {
        m_painter.setPen(QPen(colour, width * m_unit, style, Qt::FlatCap, Qt::RoundJoin));
        m_painter.setBrush(Qt::NoBrush);
    }

    [[nodiscard]] QPointF rest(std::size_t node) const {
        const FramePoint at = nodePosition(m_frame, node);
        return {at.x, at.y};
    }
    [[nodiscard]] QPointF shift(std::size_t node) const {
        return m_sway == 0 ? QPointF() : m_sway * QPointF(m_drawing.shape[node][0], m_drawing.shape[node][1]);
    }
    [[nodiscard]] QPointF pixel(std::size_t node) const { return m_view.map(rest(node) + shift(node)); }

    /// A beam bends as the cubic that its end rotations give.
    void paintMember(std::size_t index) {
        const FrameMember& member = m_frame.members[index];
        const bool beam = member.type == FrameMember::Type::Beam;
        QPolygonF line{pixel(member.from)};
        const QPointF chord = rest(member.to) - rest(member.from);
        if (beam && m_sway != 0 && !chord.isNull()) {
            const QPointF across(-chord.y(), chord.x());
            const QPointF moved = shift(member.to) - shift(member.from);
            const double turn = QPointF::dotProduct(moved, across) / QPointF::dotProduct(chord, chord);
            const double first = m_sway * m_drawing.shape[member.from][2] - turn;
            const double second = m_sway * m_drawing.shape[member.to][2] - turn;
            for (int step = 1; step < 8; ++step) {
                const double t = step / 8.0;
                line << m_view.map(rest(member.from) + shift(member.from) + t * (chord + moved) +
                                   t * (1 - t) * (first * (1 - t) - second * t) * across);
            }
        }
        line << pixel(member.to);
        usePen(colourOf({FramePart::Kind::Member, index}, grey(beam ? 0.8 : 0.55)),
               0.8 + 2.2 * std::sqrt(memberArea(m_frame, index) / m_largestArea));
        m_painter.drawPolyline(line);
    }

    void paintDamper(std::size_t index) {
        const FrameDamper& damper = m_frame.dampers[index];
        const QLineF line(pixel(damper.from), pixel(damper.to));
        const QColor colour =
            colourOf({FramePart::Kind::Damper, index}, damper.c > 0 ? hue(0) : m_theme.tint(hue(0), 0.45));
        usePen(colour, 1.2, damper.added ? Qt::DashLine : Qt::SolidLine);
        m_painter.drawLine(line);
        if (damper.c <= 0)
            return;
        const double size = std::min(4 * m_unit, line.length() / 10);
        m_painter.save();
        m_painter.translate(line.pointAt(0.3));
        m_painter.rotate(-line.angle());
        usePen(colour, 1.3);
        m_painter.fillRect(QRectF(-1.6 * size, -size, 2.2 * size, 2 * size), m_theme.tint(colour, 0.35));
        m_painter.drawPolyline(
            QPolygonF({{1.6 * size, -size}, {-1.6 * size, -size}, {-1.6 * size, size}, {1.6 * size, size}}));
        m_painter.drawLine(QPointF(0.6 * size, -size), QPointF(0.6 * size, size));
        m_painter.restore();
    }

    void paintSupport(std::size_t node) {
        const FrameNode::Support support = m_frame.nodes[node].support;
        if (support == FrameNode::Support::Free)
            return;
        const QPointF at = pixel(node);
        const auto point = [&](double x, double y) { return at + m_unit * QPointF(x, y); };
        usePen(colourOf({FramePart::Kind::Node, node}, grey(0.7)), 1.1);
        m_painter.setBrush(grey(0.15));
        double ground = 0;
        if (support != FrameNode::Support::Fixed) {
            ground = 11;
            m_painter.drawPolygon(QPolygonF({at, point(-7, ground), point(7, ground)}));
        }
        if (support == FrameNode::Support::Roller) {
            for (const double x : {-4.0, 4.0})
                m_painter.drawEllipse(point(x, 13), 2 * m_unit, 2 * m_unit);
            ground = 15;
        }
        m_painter.drawLine(point(-10, ground), point(10, ground));
        for (int x = -6; x <= 10; x += 4)
            m_painter.drawLine(point(x, ground), point(x - 4, ground + 4));
    }

    void paintNode(std::size_t node) {
        const double mass = m_frame.nodes[node].mass;
        const double radius =
            m_unit *
            (mass > 0 ? (m_frame.nodes.size() > 60 ? 1 : 2) * (1 + 2.5 * std::cbrt(mass / m_largestMass)) : 2.5);
        const QColor colour = colourOf({FramePart::Kind::Node, node}, grey(0.8));
        usePen(colour, 1.1);
        m_painter.setBrush(mass > 0 ? colour : m_theme.paper);
        m_painter.drawEllipse(pixel(node), radius, radius);
        if (!m_drawing.nodeNumbers && m_drawing.selected != FramePart{FramePart::Kind::Node, node})
            return;
        const QString number = QString::number(node + 1);
        const bool onLeft = pixel(node).x() < m_view.map(m_centre).x();
        const double gap = radius + 2 * m_unit;
        m_painter.setPen(colourOf({FramePart::Kind::Node, node}, grey(0.65)));
        const QFontMetricsF metrics(m_painter.font());
        const double width = metrics.horizontalAdvance(number);
        m_painter.drawText(pixel(node) + (m_frame.nodes[node].support != FrameNode::Support::Free
                                              ? QPointF(-width / 2, 20 * m_unit + metrics.ascent())
                                              : QPointF(onLeft ? -gap - width : gap, -0.7 * gap)),
                           number);
    }

    QPainter& m_painter;
    const QTransform& m_view;
    const FrameDrawing& m_drawing;
    const FrameModel& m_frame;
    double m_unit;
    FigureTheme m_theme;
    QPointF m_centre = frameExtent(m_frame).center();
    double m_sway = 0;
    double m_largestArea = 0;
    double m_largestMass = 0;
};

} // namespace

QTransform frameViewIn(const FrameModel& frame, const QRectF& box) {
    const QRectF extent = frameExtent(frame);
    const double sway = frameSwayShare * std::max({extent.width(), extent.height(), 1e-3});
    const QRectF room = box.adjusted(10, 10, -10, -26);
    const double scale =
        std::max(1e-9, std::min(room.width() / (extent.width() + sway), room.height() / (extent.height() + sway)));
    return QTransform()
        .translate(room.center().x(), room.center().y())
        .scale(scale, -scale)
        .translate(-extent.center().x(), -extent.center().y() - sway / 4);
}

void paintFrame(QPainter& painter, const QTransform& view, const FrameDrawing& drawing, double unit) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    FramePainter(painter, view, drawing, unit).paint();
    painter.restore();
}

} // namespace dashpot::ui
