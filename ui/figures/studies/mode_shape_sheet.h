#pragma once

#include "core/identify/identification.h"
#include "core/model/building.h"
#include "ui/figures/studies/study_sheet.h"

namespace dashpot::ui {

/// The modes that `result` read beside the model's, with their shapes where several channels were read together.
[[nodiscard]] StudySheet modeShapeSheet(const Building& building, const Measurement& measurement,
                                        const MethodResult& result);

} // namespace dashpot::ui
