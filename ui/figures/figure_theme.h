#pragma once

#include "ui/figures/figure.h"

#include <QColor>
#include <QFont>
#include <QPen>

class QPalette;
class QPainter;

namespace dashpot::ui {

/// The colours and the font of figures.
struct FigureTheme {
    QColor paper;
    QColor ink;
    QFont font;         ///< Sized in pixels, so that a figure has the same geometry on every device.
    bool print = false; ///< For paper and vector files: nothing is snapped to pixels.

    [[nodiscard]] static FigureTheme onScreen(const QPalette& palette, const QFont& font);
    [[nodiscard]] static FigureTheme onPaper();

    /// The opaque colour that `share` of `colour` gives on the paper.
    [[nodiscard]] QColor tint(const QColor& colour, double share) const;
    [[nodiscard]] bool isDark() const { return paper.lightnessF() < 0.5F; }
};

/// What a Style comes to in a theme.
struct Look {
    QPen pen;
    int marker = 0;
    bool hollow = false;

    [[nodiscard]] QColor colour() const { return pen.color(); }
};

/// The palette has eight entries whose hues stay apart for colour-blind readers, each with its own dash and marker
/// for grey print. Later entries reuse the colours with other dashes and markers.
[[nodiscard]] Look lookOf(Style style, const FigureTheme& theme);

void paintMarker(QPainter& painter, QPointF centre, double radius, const Look& look, const FigureTheme& theme);

/// The line and marker that stand for a style in a legend or a list.
void paintSwatch(QPainter& painter, const QRectF& box, Style style, Series::Kind kind, const FigureTheme& theme);

} // namespace dashpot::ui
