#pragma once

#include "ui/figures/figure_theme.h"
#include "ui/figures/painting/axis_ticks.h"
#include "ui/figures/painting/type_setter.h"

#include <QMargins>
#include <QRectF>

namespace dashpot::ui {

struct FigureFonts {
    explicit FigureFonts(const FigureTheme& theme);
    TypeSetter plain;
    TypeSetter title;
};

struct LegendEntry {
    const Series* series = nullptr; ///< Null for the note that counts entries left out.
    QString text;
    QRectF box;
};

/// Where each part of a figure goes. It points into the Figure that it was made for.
struct FigureLayout {
    static constexpr double padding = 6;
    static constexpr double swatchWidth = 22;

    QSizeF size;
    QRectF plot;
    AxisTicks x;
    AxisTicks y;
    double xLabelDepth = 0; ///< The height of the x axis's tick labels.
    bool xLabelsUpright = false;
    std::vector<LegendEntry> legend;
    QRectF legendBox;     ///< Null unless the legend lies in the plot.
    int legendPlace = -1; ///< Which of the places in the plot it took.

    [[nodiscard]] QPointF toPixel(QPointF data) const;
    [[nodiscard]] QPointF toData(QPointF pixel) const;
    /// Of the nearest point in the plot.
    [[nodiscard]] QPointF toDataWithin(QPointF pixel) const;
};

struct LayoutOptions {
    std::optional<QMarginsF> margins; ///< Only the top and the bottom are read.
    double leastLeft = 0;             ///< The plot starts no further left.
    std::optional<Range> heldX;
    std::optional<Range> heldY;
    int heldLegendPlace = -1;
    bool legend = true;         ///< False where one legend serves several figures.
    std::optional<Range> zoomX; ///< Shown in place of the axis's own range.
    std::optional<Range> zoomY;
};

[[nodiscard]] bool isPlottable(const Figure& figure, QPointF point);

/// Whether y counts stories, floors or categories, so that x is the quantity and bars are horizontal.
[[nodiscard]] bool isProfile(const Figure& figure);

/// Whether both axes are scales of numbers, as in a spectrum, a history or a loop. Such a figure can be zoomed.
[[nodiscard]] bool isXyFigure(const Figure& figure);

[[nodiscard]] FigureLayout layOutFigure(const Figure& figure, QSizeF size, FigureFonts& fonts,
                                        const LayoutOptions& options);

} // namespace dashpot::ui
