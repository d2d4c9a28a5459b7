#pragma once

#include "ui/report/layout/pages.h"

class QWidget;

// Each is modal, and shows the cause of a failure.
namespace dashpot::ui {

/// Returns the path that was written, or nothing.
QString saveReportThroughDialog(QWidget& parent, const ReportPages& report);

/// Through the system's print dialog. Returns whether all the pages asked for went to the printer.
bool printReportThroughDialog(QWidget& parent, const ReportPages& report);

} // namespace dashpot::ui
