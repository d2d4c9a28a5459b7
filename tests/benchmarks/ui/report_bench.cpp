// The time and the size of a whole report: synthetic motions, optimum, time histories, layout and PDF, from cold.
#include "core/model/report_settings.h"
#include "core/motion/hazard_cache.h"
#include "tests/ui_support/reports.h"
#include "ui/report/printing.h"

#include <QElapsedTimer>
#include <QFileInfo>
#include <QTemporaryDir>
#include <fmt/core.h>
#include <gtest/gtest.h>

namespace dashpot::ui {
namespace {

void timeReport(std::size_t stories, std::size_t layouts, Goal::Method method) {
    Project project = test::comparedProject(stories, layouts);
    project.hazards[0].synthesis = {};
    project.goal->method = method;
    const QTemporaryDir folder;
    HazardCache cache;
    QElapsedTimer clock;
    clock.start();
    const std::vector<Chapter> chapters = buildChapters(project, cache);
    const qint64 analysed = clock.elapsed();
    const ReportPages report = layOutReport(chapters, reportSettings(project));
    saveReportPdf(report, folder.filePath("report.pdf"));
    const qint64 all = clock.elapsed();
    fmt::print("{:7} {:8} {:>9} {:6} {:14} {:11} {:11} {:10}   {}\n", stories, layouts,
               method == Goal::Method::Spectrum ? "spectrum" : "records", report.pages.size(), analysed, all - analysed,
               all, QFileInfo(folder.filePath("report.pdf")).size() / 1000,
               stories == 20 ? "under 3000 ms and 2000 kB" : "none");
}

TEST(ReportBench, FromColdToPdf) {
    fmt::print("stories  layouts      goal  pages  analysis (ms)  pages (ms)  total (ms)  size (kB)   target\n");
    timeReport(20, 1, Goal::Method::Spectrum);
    timeReport(20, 8, Goal::Method::Spectrum);
    timeReport(20, 1, Goal::Method::Records);
    timeReport(60, 8, Goal::Method::Spectrum);
}

} // namespace
} // namespace dashpot::ui
