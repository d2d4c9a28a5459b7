#include "ui/figures/figure_theme.h"

#include <QGuiApplication>
#include <QPainter>
#include <QPalette>

namespace dashpot::ui {
namespace {

constexpr int paletteSize = 8;

QColor paletteColour(int index, bool dark) {
    // The ninth lets the optimum stand beside eight layouts.
    static constexpr std::array<QRgb, 9> onLight{0x0b6bb0, 0xe08a00, 0x009870, 0xb5539c, 0x45aee5,
                                                 0x7a4510, 0x332288, 0x95951f, 0x30343a};
    static constexpr std::array<QRgb, 9> onDark{0x4aa3e8, 0xf2a929, 0x2cc39a, 0xdd8cc6, 0xa5dcfa,
                                                0xc98c52, 0x9d90f0, 0xcccc55, 0xe4e6ea};
    return {(dark ? onDark : onLight).at(static_cast<std::size_t>(index) % onLight.size())};
}

QPen dashedPen(const QColor& colour, double width, const QList<qreal>& dashes) {
    QPen pen(colour, width, Qt::SolidLine, dashes.empty() ? Qt::RoundCap : Qt::FlatCap, Qt::RoundJoin);
    if (!dashes.empty())
        pen.setDashPattern(dashes);
    return pen;
}

QList<qreal> paletteDashes(int entry) {
    static const std::array<QList<qreal>, paletteSize> dashes{{{},
                                                               {6, 1.5},
                                                               {5, 1.2, 1.2, 1.2},
                                                               {2.4, 1.3},
                                                               {10, 1.6},
                                                               {1.1, 1.1},
                                                               {5, 1.1, 1, 1.1, 1, 1.1},
                                                               {7, 1.3, 3, 1.3}}};
    return dashes.at(static_cast<std::size_t>(entry));
}

/// With a radius of about 1. Marker 0, the circle, has none.
const QPolygonF& markerOutline(int marker) {
    static const std::array<QPolygonF, paletteSize> outlines{
        QPolygonF(),
        QPolygonF({{-.88, -.88}, {.88, -.88}, {.88, .88}, {-.88, .88}}),
        QPolygonF({{0, -1.3}, {1.2, .85}, {-1.2, .85}}),
        QPolygonF({{0, -1.3}, {1.15, 0}, {0, 1.3}, {-1.15, 0}}),
        QPolygonF({{0, 1.3}, {1.2, -.85}, {-1.2, -.85}}),
        QPolygonF({{-1.05, -1.05}, {1.05, -1.05}, {.25, 0}, {1.05, 1.05}, {-1.05, 1.05}, {-.25, 0}}),
        QPolygonF({{1.3, 0}, {-.85, 1.2}, {-.85, -1.2}}),
        QPolygonF({{0, -1.5}, {.45, -.45}, {1.5, 0}, {.45, .45}, {0, 1.5}, {-.45, .45}, {-1.5, 0}, {-.45, -.45}})};
    return outlines.at(static_cast<std::size_t>(marker));
}

} // namespace

FigureTheme FigureTheme::onScreen(const QPalette& palette, const QFont& font) {
    FigureTheme theme{palette.color(QPalette::Active, QPalette::Base), palette.color(QPalette::Active, QPalette::Text),
                      font};
    theme.font.setPixelSize(std::max(11, QFontInfo(font).pixelSize() - 2));
    return theme;
}

FigureTheme FigureTheme::onPaper() {
    FigureTheme theme{Qt::white, QColor(0x1a1a1a), QGuiApplication::font(), true};
    theme.font.setPixelSize(11);
    theme.font.setFamilies({"Noto Sans", "Noto Sans CJK JP", theme.font.family()});
    theme.font.setHintingPreference(QFont::PreferNoHinting);
    // Setting the spacing, even to what it is, turns ligatures off, so that a search of the PDF finds "fi".
    theme.font.setLetterSpacing(QFont::PercentageSpacing, 100);
    return theme;
}

QColor FigureTheme::tint(const QColor& colour, double share) const {
    const auto mix = [share](int over, int under) { return qRound(share * over + (1 - share) * under); };
    return {mix(colour.red(), paper.red()), mix(colour.green(), paper.green()), mix(colour.blue(), paper.blue())};
}

Look lookOf(Style style, const FigureTheme& theme) {
    const int index = std::max(0, style.index);
    const int entry = (index + 3 * (index / paletteSize)) % paletteSize;
    const QColor colour = paletteColour(index, theme.isDark());
    switch (style.role) {
    case Style::Role::Data:
        return {dashedPen(colour, 1.7, paletteDashes(entry)), entry};
    case Style::Role::Estimate:
        return {dashedPen(colour, 1.1, {3.5, 2.5}), entry, true};
    case Style::Role::Before:
        return {dashedPen(theme.tint(theme.ink, 0.45), 1.4, {}), 0, true};
    case Style::Role::Limit:
        return {dashedPen(QColor(theme.isDark() ? 0xff6b5e : 0xc62828), 1.3, {5, 3}), 3, true};
    case Style::Role::Bound:
        return {dashedPen(theme.tint(theme.ink, 0.55), 1, {1.5, 2.5}), 1, true};
    case Style::Role::Faint:
        return {dashedPen(theme.tint(colour, 0.33), 0.9, {}), entry};
    case Style::Role::Ink:
        break;
    }
    return {dashedPen(theme.ink, 1.3, {}), 0};
}

void paintMarker(QPainter& painter, QPointF centre, double radius, const Look& look, const FigureTheme& theme) {
    painter.setPen(look.hollow ? QPen(look.colour(), 1) : QPen(Qt::NoPen));
    painter.setBrush(look.hollow ? theme.paper : look.colour());
    const double size = look.hollow ? radius - 0.4 : radius;
    if (look.marker == 0) {
        painter.drawEllipse(centre, size, size);
        return;
    }
    QPolygonF outline = markerOutline(look.marker);
    for (QPointF& corner : outline)
        corner = centre + corner * size;
    painter.drawPolygon(outline);
}

void paintSwatch(QPainter& painter, const QRectF& box, Style style, Series::Kind kind, const FigureTheme& theme) {
    const Look look = lookOf(style, theme);
    const QPointF centre = box.center();
    if (kind == Series::Kind::Bars) {
        const QRectF bar(box.left() + 3, centre.y() - 4, box.width() - 6, 8);
        const bool behind = style.role == Style::Role::Bound;
        painter.setPen(look.hollow && !behind ? QPen(look.colour(), 1) : QPen(Qt::NoPen));
        painter.setBrush(look.hollow ? theme.tint(look.colour(), 0.22) : look.colour());
        painter.drawRect(bar);
        return;
    }
    if (kind != Series::Kind::Markers) {
        painter.setPen(look.pen);
        painter.drawLine(QPointF(box.left(), centre.y()), QPointF(box.right(), centre.y()));
    }
    if (kind != Series::Kind::Line)
        paintMarker(painter, centre, 3, look, theme);
}

} // namespace dashpot::ui
