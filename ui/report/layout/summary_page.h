#pragma once

#include "core/model/report_settings.h"
#include "ui/report/report.h"

namespace dashpot::ui {

/// The first page, cut down until it fits on one.
struct SummaryPage {
    ReportSettings settings; ///< For the title block. Without the notes if those are in `overflow`.
    Chapter summary;
    Blocks overflow; ///< Long notes and the whole of a shortened matrix. They follow the contents.
};

/// Leaves out the figure, then long notes, the alternatives, and then the criteria with the lowest ratios, as far as it
/// must.
[[nodiscard]] SummaryPage fitSummaryPage(const Chapter& summary, const ReportSettings& settings);

} // namespace dashpot::ui
