#pragma once

#include "ui/editors/stack/stack_drawing.h"
#include "ui/figures/export/figure_export.h"

namespace dashpot::ui {

/// The drawing on paper, to copy, save or print.
[[nodiscard]] inline Picture stackPicture(const QString& title, StackDrawing drawing) {
    drawing.palette = StackDrawing().palette;
    return {title, [drawing = std::move(drawing)](QPainter& painter, QSizeF size) {
                paintStack(painter, QRectF(QPointF(), size).adjusted(6, 6, -6, -6), drawing);
            }};
}

} // namespace dashpot::ui
