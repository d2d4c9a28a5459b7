#pragma once

#include "ui/figures/figure.h"

#include <QImage>
#include <QSizeF>

#include <functional>

namespace dashpot::ui {

/// Points for one pixel of a printed figure, which makes its text about 8 points at any figure size.
inline constexpr double printedPixel = 0.72;

inline constexpr double pointsPerMillimetre = 72 / 25.4;

/// The default is one column of a two-column page.
struct FigureSize {
    QSizeF millimetres{85, 70};
    int dotsPerInch = 300; ///< PNG only.
};

/// What can be copied, saved and printed: a figure, or a drawing that paints itself.
struct Picture {
    /// Paints in print style from (0, 0), over white, in a figure's pixels and with its font. It owns all that it
    /// reads.
    using Paint = std::function<void(QPainter&, QSizeF)>;

    Picture(Figure figure);
    Picture(QString name, Paint painting) : title(std::move(name)), paint(std::move(painting)) {}

    /// Into `box`, on a device of that many units to the point.
    void paintInto(QPainter& painter, const QRectF& box, double unitsPerPoint) const;

    QString title;
    Paint paint;
};

/// These paint in print style, on white. Window's thread only.
[[nodiscard]] QImage figureImage(const Picture& figure, const FigureSize& size);
[[nodiscard]] QByteArray figureSvg(const Picture& figure, const FigureSize& size);
[[nodiscard]] QByteArray figurePdf(const Picture& figure, const FigureSize& size);

/// Writes .svg, .pdf or .png, by the path's ending, whole or not at all. Throws InputError naming the cause.
void saveFigure(const Picture& figure, const FigureSize& size, const QString& path);

} // namespace dashpot::ui
