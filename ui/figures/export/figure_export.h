#pragma once

#include "ui/figures/figure.h"

#include <QImage>
#include <QSizeF>

namespace dashpot::ui {

/// Points for one pixel of a printed figure, which makes its text about 8 points at any figure size.
inline constexpr double printedPixel = 0.72;

inline constexpr double pointsPerMillimetre = 72 / 25.4;

/// The default is one column of a two-column page.
struct FigureSize {
    QSizeF millimetres{85, 70};
    int dotsPerInch = 300; ///< PNG only.
};

/// These paint in print style, on white. Window's thread only.
[[nodiscard]] QImage figureImage(const Figure& figure, const FigureSize& size);
[[nodiscard]] QByteArray figureSvg(const Figure& figure, const FigureSize& size);
[[nodiscard]] QByteArray figurePdf(const Figure& figure, const FigureSize& size);

/// Writes .svg, .pdf or .png, by the path's ending, whole or not at all. Throws InputError naming the cause.
void saveFigure(const Figure& figure, const FigureSize& size, const QString& path);

} // namespace dashpot::ui
