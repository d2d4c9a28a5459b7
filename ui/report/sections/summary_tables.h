#pragma once

#include "ui/report/report_analysis.h"

// The tables of the first page, beside the pass/fail matrix.
namespace dashpot::ui {

/// The peaks of each level before and after the retrofit, and the cost. The subject must have a response.
[[nodiscard]] Table mainResultsTable(const Project& project, const ReportAnalysis& analysis);

/// The cost and the result of each compared layout.
[[nodiscard]] Table alternativesTable(const Project& project, const Comparison& comparison);

/// A caution where some costs come from a catalogue and others from the cost model. Otherwise empty.
[[nodiscard]] QString mixedPricesNote(const Comparison& comparison);

} // namespace dashpot::ui
