#pragma once

#include "ui/figures/compare/comparison_tables.h"

#include <QRectF>

class QPainter;

namespace dashpot::ui {

struct FigureTheme;

/// The dampers, then drift ratio, displacement, acceleration, shear, damper force and ductility, each with every
/// layout and the goal's limit. A quantity that no layout has is left out. A transfer goal adds its function.
[[nodiscard]] std::vector<Figure> comparisonFigures(const Project& project, const Comparison& comparison);

/// The transfer functions of those layouts that have one.
[[nodiscard]] std::optional<Figure> comparedTransferFigure(const Project& project, const Comparison& comparison);

/// The look of one of many lines behind a layout's own.
[[nodiscard]] Style faintStyle(Style layout);

/// The drawn stacks of several layouts in a row, their dampers to one scale, each under its line and name.
struct StackRow {
    Building building;
    std::vector<NamedDampers> layouts;

    /// The room of one layout, in a row that fills `box`.
    [[nodiscard]] QRectF cell(const QRectF& box, std::size_t index) const;
    /// Sized by the painter's font.
    void paint(QPainter& painter, const QRectF& box, const FigureTheme& theme) const;
};

} // namespace dashpot::ui
