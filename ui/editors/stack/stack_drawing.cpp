#include "ui/editors/stack/stack_drawing.h"

#include "ui/editors/stack/stack_geometry.h"

#include <QPainter>
#include <QPainterPath>

namespace dashpot::ui {
namespace {

QColor blended(const QColor& from, const QColor& to, float share) {
    const auto mix = [share](float a, float b) { return a + (b - a) * share; };
    return QColor::fromRgbF(mix(from.redF(), to.redF()), mix(from.greenF(), to.greenF()),
                            mix(from.blueF(), to.blueF()));
}

class StackPainter {
public:
    StackPainter(QPainter& painter, const StackGeometry& geometry, const StackDrawing& drawing)
        : m_painter(painter), m_geometry(geometry), m_drawing(drawing), m_unit(geometry.unit) {}

    void paint() {
        paintGround();
        for (std::size_t story = 0; story < m_geometry.storyCount(); ++story) {
            if (m_drawing.building.stories[story].hystereticDamper)
                paintBraces(story);
            paintColumns(story);
        }
        for (const std::size_t story : m_drawing.lockedStories)
            if (story < m_geometry.storyCount())
                paintLock(story);
        paintDampers();
        paintOutlines();
        for (std::size_t story = 0; story < m_geometry.storyCount(); ++story)
            paintSlab(story);
        if (m_drawing.storyNumbers)
            paintNumbers();
    }

private:
    /// From the paper (0) to full ink (1).
    [[nodiscard]] QColor ink(float share) const {
        return blended(m_drawing.palette.color(QPalette::Base), m_drawing.palette.color(QPalette::Text), share);
    }
    [[nodiscard]] double offset(std::size_t floor) const {
        if (floor == 0 || floor > m_drawing.sway.size() || !std::isfinite(m_drawing.sway[floor - 1]))
            return 0;
        return m_geometry.swayRoom * std::clamp(m_drawing.sway[floor - 1], -1.0, 1.0);
    }
    [[nodiscard]] QPointF onFloor(std::size_t floor, double x) const {
        return {x + offset(floor), m_geometry.floorY[floor]};
    }
    void usePen(const QColor& color, double width, Qt::PenStyle style = Qt::SolidLine) {
        m_painter.setPen(QPen(color, width, style, Qt::FlatCap, Qt::MiterJoin));
        m_painter.setBrush(Qt::NoBrush);
    }

    void paintGround() {
        const double y = m_geometry.floorY.front();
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

    /// A column fixed at both ends bends in double curvature.
    void paintColumns(std::size_t story) {
        const bool marked = story < m_drawing.columnColors.size() && m_drawing.columnColors[story].isValid();
        usePen(marked ? m_drawing.columnColors[story] : ink(0.52F),
               m_geometry.columnWidth(m_drawing.building.stories[story].stiffness));
        const QPointF third(0, m_geometry.band(story) / 3);
        for (const double x : {m_geometry.left, m_geometry.right}) {
            const QPointF foot = onFloor(story, x);
            const QPointF head = onFloor(story + 1, x);
            QPainterPath column(foot);
            if (foot.x() == head.x())
                column.lineTo(head);
            else
                column.cubicTo(foot - third, head + third, head);
            m_painter.drawPath(column);
        }
    }

    void paintBraces(std::size_t story) {
        usePen(ink(0.3F), std::clamp(m_geometry.slab / 2, 0.7 * m_unit, 2 * m_unit));
        const QPointF apex = onFloor(story + 1, (m_geometry.left + m_geometry.right) / 2);
        m_painter.drawLine(onFloor(story, m_geometry.left), apex);
        m_painter.drawLine(onFloor(story, m_geometry.right), apex);
    }

    void paintLock(std::size_t story) {
        QPolygonF bay;
        bay << onFloor(story, m_geometry.left) << onFloor(story, m_geometry.right)
            << onFloor(story + 1, m_geometry.right) << onFloor(story + 1, m_geometry.left);
        QColor shade = ink(1);
        shade.setAlphaF(0.1F);
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(shade);
        m_painter.drawPolygon(bay);
        const double size = std::clamp(0.75 * (m_geometry.band(story) - m_geometry.slab), 4 * m_unit, 15 * m_unit);
        paintPadlock(m_painter, bay.boundingRect().center(), size, ink(0.65F));
    }

    struct StoryDampers {
        double c = 0;
        std::size_t lowestFloor = 0;
    };
    [[nodiscard]] std::map<std::size_t, StoryDampers> byStory(const std::vector<Damper>& dampers) const {
        std::map<std::size_t, StoryDampers> stories;
        for (const Damper& damper : dampers)
            if (damper.story < m_geometry.storyCount() && damper.c > 0) {
                StoryDampers& sum = stories.try_emplace(damper.story, StoryDampers{0, damper.story}).first->second;
                sum.c += damper.c;
                sum.lowestFloor = std::min(sum.lowestFloor, damper.lowestStory());
            }
        return stories;
    }
    [[nodiscard]] QRectF swayedDashpot(std::size_t story, double c) const {
        return m_geometry.dashpot(story, c).translated((offset(story) + offset(story + 1)) / 2, 0);
    }

    void paintDampers() {
        const QColor color =
            m_drawing.damperColor.isValid() ? m_drawing.damperColor : m_drawing.palette.color(QPalette::Highlight);
        for (const auto& [story, sum] : byStory(m_drawing.dampers))
            paintDashpot(story, sum, color);
    }

    /// The piston hangs from the floor above, and the cylinder stands on the floor that the damper starts from.
    void paintDashpot(std::size_t story, const StoryDampers& sum, const QColor& color) {
        const QRectF body = swayedDashpot(story, sum.c);
        const double bay = m_geometry.right - m_geometry.left;
        const double y = body.center().y();
        const double line = std::clamp(body.height() / 8, 0.7 * m_unit, 1.6 * m_unit);
        const QPointF hanger = onFloor(story + 1, m_geometry.left + 0.09 * bay);
        const QPointF post = onFloor(sum.lowestFloor, m_geometry.right - 0.08 * bay);
        const double postTop = post.x() - offset(sum.lowestFloor) + offset(story);
        const bool detailed = body.height() >= 5 * m_unit;
        usePen(color, line);
        if (detailed || sum.lowestFloor < story)
            m_painter.drawPolyline(QPolygonF({{body.right(), y}, {postTop, y}, post}));
        if (!detailed) {
            m_painter.fillRect(body, color);
            return;
        }
        const double lip = std::min(0.07 * bay, 0.6 * body.height());
        const double gap = 1.4 * line;
        m_painter.drawPolyline(QPolygonF({hanger, {hanger.x(), y}, {body.left(), y}}));
        m_painter.fillRect(body, blended(m_drawing.palette.color(QPalette::Base), color, 0.45F));
        m_painter.drawPolyline(QPolygonF({body.topLeft() - QPointF(lip, 0), body.topRight(), body.bottomRight(),
                                          body.bottomLeft() - QPointF(lip, 0)}));
        usePen(color, 1.8 * line);
        m_painter.drawLine(QPointF(body.left(), body.top() + gap), QPointF(body.left(), body.bottom() - gap));
    }

    void paintOutlines() {
        const QColor color = m_drawing.outlineColor.isValid() ? m_drawing.outlineColor : ink(0.8F);
        for (const auto& [story, sum] : byStory(m_drawing.outlinedDampers)) {
            QRectF body = swayedDashpot(story, sum.c);
            const double spare = (m_geometry.band(story) - m_geometry.slab - body.height()) / 2;
            const double margin = std::min(3 * m_unit, 0.65 * spare);
            body.adjust(0, -margin, 0, margin);
            usePen(color, m_unit, Qt::DashLine);
            if (margin > m_unit)
                m_painter.drawRect(body);
            usePen(color, 2 * m_unit);
            m_painter.drawLine(body.topRight(), body.bottomRight());
        }
    }

    void paintSlab(std::size_t story) {
        const double overhang = m_geometry.slabOverhang(m_drawing.building.stories[story].mass);
        const QPointF half(overhang, m_geometry.slab / 2);
        m_painter.fillRect(
            QRectF(onFloor(story + 1, m_geometry.left) - half, onFloor(story + 1, m_geometry.right) + half),
            ink(0.78F));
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
    double m_unit;
};

} // namespace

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
    const QRectF stories = box.adjusted(unit, 7 * unit, -unit, -9 * unit);
    if (!drawing.building.stories.empty() && stories.isValid())
        paintStack(painter, stackGeometry(drawing, stories, unit), drawing);
}

} // namespace dashpot::ui
