#include "ui/figures/painting/detail/plot_rules.h"

#include <QPainter>

namespace dashpot::ui {
namespace {

constexpr double tickLength = 4;

/// From the bottom.
QLineF ruleAtX(const FigureLayout& layout, double value) {
    const double x = layout.plot.left() + layout.x.map.share(value) * layout.plot.width();
    return {x, layout.plot.bottom(), x, layout.plot.top()};
}

/// From the left.
QLineF ruleAtY(const FigureLayout& layout, double value) {
    const double y = layout.plot.bottom() - layout.y.map.share(value) * layout.plot.height();
    return {layout.plot.left(), y, layout.plot.right(), y};
}

/// On screen these lines sit on whole pixels, so that they are sharp.
void drawRules(QPainter& painter, const std::vector<QLineF>& lines, Rule rule, const FigureTheme& theme) {
    painter.setRenderHint(QPainter::Antialiasing, theme.print);
    painter.setPen(rulePen(rule, theme));
    painter.drawLines(lines.data(), static_cast<int>(lines.size()));
    painter.setRenderHint(QPainter::Antialiasing);
}

template <typename Draw>
void drawUpright(QPainter& painter, QPointF at, const Draw& draw) {
    painter.save();
    painter.translate(std::round(at.x()), std::round(at.y()));
    painter.rotate(-90);
    draw();
    painter.restore();
}

} // namespace

QPen rulePen(Rule rule, const FigureTheme& theme) {
    const std::array<double, 4> darkness{0.06, 0.11, 0.35, theme.print ? 0.8 : 0.5};
    return {theme.tint(theme.ink, darkness.at(static_cast<std::size_t>(rule))), theme.print ? 0.7 : 1, Qt::SolidLine,
            Qt::FlatCap};
}

QColor tickLabelColour(const FigureTheme& theme) {
    return theme.tint(theme.ink, theme.print ? 1 : 0.72);
}

void paintGridAndTicks(QPainter& painter, const Figure& figure, const FigureLayout& layout, const FigureTheme& theme,
                       TypeSetter& type) {
    const QRectF& plot = layout.plot;
    std::vector<QLineF> minor;
    std::vector<QLineF> major{{plot.topLeft(), plot.topRight()}, {plot.topRight(), plot.bottomRight()}};
    std::vector<QLineF> axes{{plot.topLeft(), plot.bottomLeft()}, {plot.bottomLeft(), plot.bottomRight()}};
    painter.setPen(tickLabelColour(theme));
    for (const Tick& tick : layout.x.ticks) {
        const QPointF foot = (tick.label.isEmpty() ? minor : major).emplace_back(ruleAtX(layout, tick.value)).p1();
        if (tick.label.isEmpty())
            continue;
        axes.emplace_back(foot, foot + QPointF(0, tickLength));
        if (layout.xLabelsUpright)
            drawUpright(painter, foot + QPointF(0, 6), [&] { type.draw(painter, {}, Qt::AlignRight, tick.label); });
        else
            type.draw(painter, foot + QPointF(0, 5 + type.height() / 2), Qt::AlignHCenter, tick.label);
    }
    for (const Tick& tick : layout.y.ticks) {
        const bool faint = tick.label.isEmpty() || figure.y.scale == Axis::Scale::Story;
        const QPointF foot = (faint ? minor : major).emplace_back(ruleAtY(layout, tick.value)).p1();
        if (tick.label.isEmpty())
            continue;
        axes.emplace_back(foot - QPointF(tickLength, 0), foot);
        type.draw(painter, foot - QPointF(5.5, 0), Qt::AlignRight, tick.label);
    }
    drawRules(painter, minor, Rule::MinorGrid, theme);
    drawRules(painter, major, Rule::MajorGrid, theme);
    drawRules(painter, axes, Rule::Axis, theme);
}

void paintZeroLines(QPainter& painter, const Figure& figure, const FigureLayout& layout, const FigureTheme& theme) {
    const auto crossesZero = [](const Axis& axis, Range range) {
        return axis.scale == Axis::Scale::Linear && range.min < 0 && range.max >= 0;
    };
    std::vector<QLineF> lines;
    if (crossesZero(figure.x, layout.x.map.range))
        lines.push_back(ruleAtX(layout, 0));
    if (crossesZero(figure.y, layout.y.map.range))
        lines.push_back(ruleAtY(layout, 0));
    drawRules(painter, lines, Rule::Zero, theme);
}

void paintAxisTitles(QPainter& painter, const Figure& figure, const FigureLayout& layout, const FigureTheme& theme,
                     TypeSetter& type) {
    // A title is centred on its axis, and slides only as far as it must to stay in the figure.
    const auto centre = [&](const QString& title, double middle, double extent) {
        const double half = std::min(type.width(title) + 4, extent) / 2;
        return std::clamp(middle, half, extent - half);
    };
    const QRectF& plot = layout.plot;
    painter.setPen(theme.tint(theme.ink, theme.print ? 1 : 0.88));
    const QString xTitle = axisTitle(figure.x, layout.x);
    const QString yTitle = axisTitle(figure.y, layout.y);
    type.drawWithin(painter,
                    {centre(xTitle, plot.center().x(), layout.size.width()),
                     plot.bottom() + 5 + layout.xLabelDepth + type.height() / 2},
                    Qt::AlignHCenter, xTitle, layout.size.width() - 4);
    const double top = std::min(plot.top(), layout.size.height());
    drawUpright(painter,
                {3 + type.height() / 2, top + centre(yTitle, plot.center().y() - top, layout.size.height() - top)},
                [&] { type.drawWithin(painter, {}, Qt::AlignHCenter, yTitle, layout.size.height() - top - 4); });
}

} // namespace dashpot::ui
