#include "ui/editors/stack/stack_drawing.h"

#include "core/model/plan.h"
#include "ui/editors/stack/device_painting.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>

namespace dashpot::ui {
namespace {

class StackPainter {
public:
    StackPainter(QPainter& painter, const StackGeometry& geometry, const StackDrawing& drawing)
        : m_painter(painter), m_geometry(geometry), m_drawing(drawing), m_posed(geometry, drawing),
          m_unit(geometry.unit) {}

    void paint() {
        const std::vector<Story>& stories = m_drawing.building.stories;
        paintGround();
        if (m_drawing.building.base)
            paintFoundation();
        paintCore();
        for (std::size_t story = 0; story < stories.size(); ++story) {
            if (stories[story].hystereticDamper)
                paintBraces(story);
            if (stories[story].isolator)
                paintBearings(story);
            else
                paintColumns(story);
        }
        for (const std::size_t story : m_drawing.lockedStories)
            if (story < stories.size())
                paintLock(story);
        paintDevices(m_painter, m_posed);
        for (std::size_t story = 0; story < stories.size(); ++story)
            paintSlab(story + 1, m_geometry.slabOverhang(stories[story].mass), m_geometry.slab);
        if (m_drawing.storyNumbers)
            paintNumbers();
    }

private:
    [[nodiscard]] QColor ink(float share) const { return m_posed.ink(share); }
    [[nodiscard]] QPointF onFloor(std::size_t floor, double x) const { return m_posed.onFloor(floor, x); }
    [[nodiscard]] double groundY() const {
        return m_geometry.floorY.front() + (m_drawing.building.base ? foundationDepth * m_unit : 0);
    }
    [[nodiscard]] QColor frameColor(std::size_t story) const {
        const bool marked = story < m_drawing.columnColors.size() && m_drawing.columnColors[story].isValid();
        return marked ? m_drawing.columnColors[story] : ink(0.52F);
    }
    void usePen(const QColor& color, double width, Qt::PenStyle style = Qt::SolidLine) {
        m_painter.setPen(QPen(color, width, style, Qt::FlatCap, Qt::MiterJoin));
        m_painter.setBrush(Qt::NoBrush);
    }

    void paintGround() {
        const double y = groundY();
        const double from = m_geometry.left - m_geometry.overhang - m_geometry.swayRoom;
        const double to = m_geometry.right + m_geometry.overhang + m_geometry.swayRoom;
        const double depth = 7 * m_unit;
        usePen(ink(0.4F), 0.9 * m_unit);
        const int strokes = static_cast<int>((to - from) / depth);
        for (int i = 1; i <= strokes; ++i) {
            const double x = from + (to - from) * i / strokes;
            m_painter.drawLine(QPointF(x, y), QPointF(x - depth, y + depth));
        }
        usePen(ink(0.85F), 1.8 * m_unit);
        m_painter.drawLine(QPointF(from, y), QPointF(to, y));
    }

    /// A slab on two rocking springs, which a sway spring ties to the ground.
    void paintFoundation() {
        const double thickness = 4 * m_unit;
        usePen(ink(0.7F), m_unit);
        for (const double x : {m_geometry.left, m_geometry.right})
            paintSpring(m_painter, onFloor(0, x) + QPointF(0, thickness / 2), {onFloor(0, x).x(), groundY()},
                        3.5 * m_unit);
        const double y = groundY() - 0.45 * foundationDepth * m_unit;
        const double bay = m_geometry.right - m_geometry.left;
        const QPointF hanger = onFloor(0, m_geometry.left + 0.68 * bay);
        const QPointF anchor(m_geometry.left + 0.32 * bay, y);
        m_painter.drawLine(hanger, {hanger.x(), y});
        m_painter.drawLine(anchor, {anchor.x(), groundY()});
        paintSpring(m_painter, anchor, {hanger.x(), y}, 3 * m_unit);
        paintSlab(0, 0.6 * m_geometry.overhang, thickness);
    }

    /// Its width shows the bending stiffness.
    void paintCore() {
        const std::vector<Story>& stories = m_drawing.building.stories;
        const double stiffest = std::ranges::max(stories, {}, &Story::bendingStiffness).bendingStiffness.value_or(0);
        const double centre = (m_geometry.left + m_geometry.right) / 2;
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(ink(0.11F));
        for (std::size_t story = 0; story < stories.size(); ++story)
            if (const std::optional<double> stiffness = stories[story].bendingStiffness)
                m_painter.drawPolygon(between(
                    story, centre, 0.22 * (m_geometry.right - m_geometry.left) * std::cbrt(*stiffness / stiffest)));
    }

    /// The part of a story within `half` of x.
    [[nodiscard]] QPolygonF between(std::size_t story, double x, double half) const {
        return QPolygonF({onFloor(story, x - half), onFloor(story, x + half), onFloor(story + 1, x + half),
                          onFloor(story + 1, x - half)});
    }

    /// A column fixed at both ends bends in double curvature. A line without a frame is dotted.
    void paintColumns(std::size_t story) {
        const double stiffness = drawnStiffness(m_drawing.building, m_drawing.building.stories[story]);
        if (stiffness > 0)
            usePen(frameColor(story), m_geometry.columnWidth(stiffness));
        else
            usePen(ink(0.4F), m_unit, Qt::DotLine);
        const auto third = [&](std::size_t floor) {
            return QPointF(m_posed.slope(floor), -1) * m_geometry.band(story) / 3;
        };
        for (const double x : {m_geometry.left, m_geometry.right}) {
            const QPointF foot = onFloor(story, x);
            const QPointF head = onFloor(story + 1, x);
            QPainterPath column(foot);
            if (foot.x() == head.x())
                column.lineTo(head);
            else
                column.cubicTo(foot + third(story), head - third(story + 1), head);
            m_painter.drawPath(column);
        }
    }

    /// Laminated rubber bearings, which shear evenly.
    void paintBearings(std::size_t story) {
        const int layers = std::clamp(static_cast<int>(m_geometry.band(story) / (4 * m_unit)), 2, 8);
        for (const double x : {m_geometry.left, m_geometry.right}) {
            const QPolygonF bearing = between(story, x, 0.5 * m_geometry.overhang);
            usePen(frameColor(story), 1.2 * m_unit);
            m_painter.setBrush(ink(0.14F));
            m_painter.drawPolygon(bearing);
            for (int layer = 1; layer < layers; ++layer) {
                const double up = static_cast<double>(layer) / layers;
                m_painter.drawLine(QLineF(bearing[0], bearing[3]).pointAt(up),
                                   QLineF(bearing[1], bearing[2]).pointAt(up));
            }
        }
    }

    void paintBraces(std::size_t story) {
        usePen(ink(0.3F), std::clamp(m_geometry.slab / 2, 0.7 * m_unit, 2 * m_unit));
        const QPointF apex = onFloor(story + 1, (m_geometry.left + m_geometry.right) / 2);
        m_painter.drawLine(onFloor(story, m_geometry.left), apex);
        m_painter.drawLine(onFloor(story, m_geometry.right), apex);
    }

    void paintLock(std::size_t story) {
        const QPolygonF bay =
            between(story, (m_geometry.left + m_geometry.right) / 2, (m_geometry.right - m_geometry.left) / 2);
        QColor shade = ink(1);
        shade.setAlphaF(0.1F);
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(shade);
        m_painter.drawPolygon(bay);
        const double size = std::clamp(0.75 * (m_geometry.band(story) - m_geometry.slab), 4 * m_unit, 15 * m_unit);
        paintPadlock(m_painter, bay.boundingRect().center(), size, ink(0.65F));
    }

    void paintSlab(std::size_t floor, double overhang, double thickness) {
        usePen(ink(0.78F), thickness);
        m_painter.drawLine(onFloor(floor, m_geometry.left - overhang), onFloor(floor, m_geometry.right + overhang));
    }

    void paintNumbers() {
        const std::size_t stride = labelStride(m_geometry);
        m_painter.setPen(ink(0.7F));
        for (std::size_t story = 0; story < m_geometry.storyCount(); ++story)
            if ((story + 1) % stride == 0 || (story == 0 && stride > 2))
                m_painter.drawText(QRectF(m_geometry.numbersRight - 40 * m_unit,
                                          m_geometry.middleY(story) - 10 * m_unit, 40 * m_unit, 20 * m_unit),
                                   Qt::AlignRight | Qt::AlignVCenter, QString::number(story + 1));
    }

    QPainter& m_painter;
    const StackGeometry& m_geometry;
    const StackDrawing& m_drawing;
    PosedStack m_posed;
    double m_unit;
};

} // namespace

Building elevationOf(const Building& building, const std::string& line) {
    Building elevation = building;
    if (!building.isPlan())
        return elevation;
    elevation.lines.clear();
    for (std::size_t story = 0; story < building.stories.size(); ++story)
        setLaw(elevation.stories[story], lawAt(building, story, lineIndex(building, line)).value_or(StoryLaw()));
    return elevation;
}

void paintPadlock(QPainter& painter, QPointF centre, double size, const QColor& color, bool closed) {
    painter.save();
    painter.translate(centre);
    painter.scale(size / 10, size / 10);
    QPainterPath shackle({-2.3, 0});
    shackle.arcTo(QRectF(-2.3, closed ? -4.6 : -5.8, 4.6, 4.6), 180, -180);
    if (closed)
        shackle.lineTo(2.3, 0);
    painter.strokePath(shackle, QPen(color, 1.3));
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawRoundedRect(QRectF(-4, -1, 8, 6), 1, 1);
    painter.restore();
}

void paintStack(QPainter& painter, const StackGeometry& geometry, const StackDrawing& drawing) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    StackPainter(painter, geometry, drawing).paint();
    painter.restore();
}

void paintStack(QPainter& painter, const QRectF& box, const StackDrawing& drawing) {
    const double unit = stackUnit(QFontMetricsF(painter.font(), painter.device()).height());
    const auto hasRoofMass = [&](const std::vector<Damper>& dampers) {
        return std::ranges::any_of(dampers, [&](const Damper& one) {
            return one.story + 1 == drawing.building.stories.size() && symbolOf(deviceModel(one)) == DeviceSymbol::Mass;
        });
    };
    const bool roofMass = hasRoofMass(drawing.dampers) || std::ranges::any_of(drawing.sameScale, hasRoofMass);
    const QRectF stories = box.adjusted(unit, (roofMass ? roofMassHeight + 2 : 7) * unit, -unit,
                                        -(drawing.building.base ? foundationDepth + 9 : 9) * unit);
    if (!drawing.building.stories.empty() && stories.isValid())
        paintStack(painter, stackGeometry(drawing, stories, unit), drawing);
}

bool onlyTunedMasses(const std::vector<Damper>& dampers) {
    return !dampers.empty() && std::ranges::all_of(dampers, [](const Damper& damper) { return damper.mass > 0; });
}

} // namespace dashpot::ui
