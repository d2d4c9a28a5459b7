#pragma once

#include "ui/figures/export/figure_export.h"

class QWidget;

namespace dashpot::ui {

/// Asks at which size to save or print the figure, with a preview in print style. Nothing if the user cancels.
[[nodiscard]] std::optional<FigureSize> askFigureSize(QWidget& parent, const Picture& figure, const QString& title);

} // namespace dashpot::ui
