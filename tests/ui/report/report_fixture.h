#pragma once

#include "core/model/report_settings.h"
#include "core/motion/hazard_cache.h"
#include "tests/support/buildings.h"
#include "tests/support/paths.h"
#include "tests/ui_support/driving.h"
#include "tests/ui_support/reports.h"
#include "ui/report/printing.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <fmt/core.h>
#include <gmock/gmock.h>

namespace dashpot::ui {

using testing::Contains;
using testing::HasSubstr;
using testing::Not;

/// Takeda stories with names, oil dampers and a brace, under two levels and both bounds.
inline Project concreteProject() {
    Project project{
        test::uniformBuilding(4),
        {test::recordHazard("North", test::noiseMotion(1, 5)), test::recordHazard("East", test::noiseMotion(2, 5))}};
    for (int floor = 1; Story & story : project.building.stories) {
        story.name = fmt::format("{}F", floor++);
        story.yieldForce = 1.2e6;
        story.postYieldRatio = 0.02;
        story.degradation = {"takeda", 4e5, 0.4};
    }
    project.building.damping = {.ratio = 0.03, .tangent = true};
    project.layouts = {{"Trial",
                        {{.c = 6e6, .reliefForce = 2e5, .postReliefRatio = 0.05},
                         {.story = 1, .type = "hysteretic", .stiffness = 1e8, .yieldForce = 2e5}}}};
    const std::vector<std::string> both{"North", "East"};
    project.goal =
        Goal{.levels =
                 {{"L1", both, Goal::Statistic::Mean, Goal::Quantity::DriftRatio, {{0.005}}, {}, {}, 0.5},
                  {"L2", both, Goal::Statistic::Max, Goal::Quantity::DriftRatio, {{0.01}}, {}, {{"ductility", {{2}}}}}},
             .propertyFactors = PropertyFactors{0.9, 1.1},
             .cost = CostModel{1000, 50, 0.5},
             .preset = "japan"};
    project.report = std::make_shared<const ReportSettings>(
        ReportSettings{.engineer = "A & B", .layout = "Trial", .checker = "<C>"});
    return project;
}

class Report : public testing::Test {
protected:
    void print(const Project& project, const QString& name = "report") {
        pages = layOutReport(buildChapters(project, cache), reportSettings(project));
        path = QDir(qEnvironmentVariable("DASHPOT_SCREENSHOTS", folder.path())).filePath(name + ".pdf");
        ASSERT_TRUE(QDir().mkpath(QFileInfo(path).path()));
        saveReportPdf(pages, path);
        lines = test::pdfLines(path);
        text = lines.join(u'\n').toStdString();
    }

    /// The cells after `start` in the first row that begins with it, below the caption that holds `caption`.
    [[nodiscard]] QStringList row(const QString& caption, const QString& start) const {
        bool below = false;
        for (const QString& line : lines) {
            below = below || (line.startsWith("Table ") && line.contains(caption));
            if (below && line.startsWith(start + u' '))
                return line.mid(start.size() + 1).split(u' ');
        }
        throw std::runtime_error("the PDF has no row " + start.toStdString() + " under " + caption.toStdString());
    }

    /// Expects `cell` to be `wanted`, rounded to the digits that it shows. It may be a fraction.
    static void expectPrinted(QString cell, double wanted) {
        if (cell.startsWith("1/"))
            wanted = 1 / wanted;
        cell = cell.section(u'/', -1).remove(u',');
        const double unit = std::pow(10.0, -static_cast<double>(cell.section(u'.', 1).size()));
        EXPECT_NEAR(cell.toDouble(), wanted, 0.501 * unit) << cell.toStdString();
    }

    void expectNothingOverlapsOrLeavesThePaper() const {
        const QRectF printable = QRectF(QPointF(), pages.size).adjusted(79, 79, -79, -45);
        for (std::size_t page = 0; page < pages.pages.size(); ++page) {
            std::vector<QRectF> taken;
            for (const PageItem& item : pages.pages[page]) {
                const auto* words = std::get_if<TextItem>(&item.content);
                const std::string what =
                    fmt::format("page {}: {}", page + 1, words ? words->text.toStdString() : "a picture");
                EXPECT_TRUE(printable.contains(item.box)) << what;
                if (std::holds_alternative<FillItem>(item.content))
                    continue;
                const QRectF box = item.box.adjusted(0.01, 0.01, -0.01, -0.01);
                EXPECT_TRUE(std::none_of(taken.begin(), taken.end(), [&](QRectF other) {
                    return other.intersects(box);
                })) << what;
                taken.push_back(box);
            }
        }
    }

    static void setReport(Project& project, ReportSettings settings) {
        project.report = std::make_shared<const ReportSettings>(std::move(settings));
    }

    QTemporaryDir folder;
    HazardCache cache;
    ReportPages pages;
    QString path;
    QStringList lines;
    std::string text;
};

} // namespace dashpot::ui
