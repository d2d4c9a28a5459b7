#pragma once

#include "core/identify/wind_study.h"
#include "ui/figures/studies/study_sheet.h"

namespace dashpot::ui {

class Units;

[[nodiscard]] StudySheet windSheet(const Building& building, const WindSettings& wind, const WindStudy& study,
                                   const Units& units);

} // namespace dashpot::ui
