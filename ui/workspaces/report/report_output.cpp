#include "ui/workspaces/report/report_output.h"

#include "core/model/error.h"
#include "ui/figures/export/export_menus.h"
#include "ui/report/printing.h"
#include "ui/report/report_docx.h"
#include "ui/report/report_text.h"
#include "ui/widgets/notice.h"

#include <QPrintDialog>
#include <QPrinter>
#include <QProgressDialog>

namespace dashpot::ui {
namespace {

/// Keeps the window alive between pages. False if the user cancelled.
template <typename Run>
bool runWithProgress(QWidget& parent, Run& run, std::size_t pages) {
    QProgressDialog progress(ReportText::tr("Writing the pages…"), ReportText::tr("Cancel"), 0, static_cast<int>(pages),
                             &parent);
    progress.setWindowModality(Qt::WindowModal);
    progress.setMinimumDuration(300);
    for (int done = 0; run.step(); ++done) {
        progress.setValue(done);
        if (progress.wasCanceled())
            return false;
    }
    return true;
}

} // namespace

QString saveReportThroughDialog(QWidget& parent, const ReportPages& report) {
    bool finished = false;
    const QString path =
        saveThroughDialog(parent, report.title, {{ReportText::tr("PDF document"), "pdf"}}, [&](const QString& chosen) {
            ReportPdf pdf(report);
            PrintRun run(report, pdf.device(), 0, report.pages.size() - 1);
            finished = runWithProgress(parent, run, report.pages.size());
            if (finished)
                pdf.save(chosen);
        });
    return finished ? path : QString();
}

QString saveDocxThroughDialog(QWidget& parent, const QString& title, const std::vector<Chapter>& chapters,
                              const ReportSettings& settings) {
    bool finished = false;
    const QString path =
        saveThroughDialog(parent, title, {{ReportText::tr("Word document"), "docx"}}, [&](const QString& chosen) {
            ReportDocx document(chapters, settings);
            finished = runWithProgress(parent, document, chapters.size());
            if (finished)
                document.save(chosen);
        });
    return finished ? path : QString();
}

bool printReportThroughDialog(QWidget& parent, const ReportPages& report) {
    const auto count = static_cast<int>(report.pages.size());
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(report.title.simplified());
    printer.setPageSize(report.paper);
    printer.setFullPage(true);
    QPrintDialog dialog(&printer, &parent);
    dialog.setMinMax(1, count);
    if (dialog.exec() != QDialog::Accepted)
        return false;
    const int first = std::clamp(printer.fromPage(), 1, count);
    const int last = printer.toPage() > 0 ? std::clamp(printer.toPage(), first, count) : count;
    try {
        PrintRun run(report, printer, static_cast<std::size_t>(first - 1), static_cast<std::size_t>(last - 1));
        if (runWithProgress(parent, run, static_cast<std::size_t>(last - first) + 1))
            return true;
        printer.abort();
    } catch (const InputError& error) {
        showFailure(&parent, ReportText::tr("The report was not printed"), QString::fromUtf8(error.what()));
    }
    return false;
}

} // namespace dashpot::ui
