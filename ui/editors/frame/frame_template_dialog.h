#pragma once

#include "core/frame/frame_template.h"
#include "ui/widgets/units.h"

class QWidget;

namespace dashpot::ui {

/// Asks for a frame's few numbers beside its drawing, starting from `recipe`. Nothing where the user cancels.
[[nodiscard]] std::optional<FrameRecipe> askForFrameRecipe(const FrameRecipe& recipe, const Units& units,
                                                           QWidget* parent);

} // namespace dashpot::ui
