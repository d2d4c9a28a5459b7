#pragma once

#include "ui/figures/studies/study_sheet.h"
#include "ui/report/report_section.h"

namespace dashpot::ui {

/// Appends a heading, and the sheet that `make` returns with its figures in rows of `columns`. If `make` throws
/// InputError, a warning takes the sheet's place, so that the other parts of the study are still reported.
void addStudyPart(Blocks& blocks, const QString& heading, std::size_t columns, const std::function<StudySheet()>& make);

} // namespace dashpot::ui
