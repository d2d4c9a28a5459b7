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
