#pragma once

#include "ui/report/layout/pages.h"

class QWidget;

// Each is modal, and shows the cause of a failure.
namespace dashpot::ui {

/// Each returns the path that was written, or nothing.
QString saveReportThroughDialog(QWidget& parent, const ReportPages& report);
QString saveDocxThroughDialog(QWidget& parent, const QString& title, const std::vector<Chapter>& chapters,
                              const ReportSettings& settings);

/// Through the system's print dialog. Returns whether all the pages asked for went to the printer.
bool printReportThroughDialog(QWidget& parent, const ReportPages& report);

} // namespace dashpot::ui
