// A six-story hospital from an ETABS workbook in kip and inch: ASCE 41 at two levels under 11 scaled records, dampers
// of exponent 0.4 on diagonal braces, floor spectra, and links back to ETABS. It follows docs/tutorial-hospital.md.
#include "core/io/files.h"
#include "core/io/zip.h"
#include "core/model/schedule_settings.h"
#include "core/model/story_edits.h"
#include "tests/ui/jobs/tutorial_job.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QTableView>
#include <QTreeWidget>

#include <numbers>

namespace dashpot::test {
namespace {

using testing::HasSubstr;

constexpr double kip = 4448.2216152605;
constexpr double inch = 0.0254;

class HospitalJob : public TutorialJob {
protected:
    void enterStrengths() {
        QGuiApplication::clipboard()->setText(
            "1000\t0.05\n1500\t0.05\n1900\t0.05\n2200\t0.05\n2450\t0.05\n2600\t0.05\n");
        inDialog(
            [](QWidget& dialog) {
                auto& view = find<QTableView>(dialog);
                int column = 0;
                while (column < view.model()->columnCount() &&
                       !view.model()->headerData(column, Qt::Horizontal).toString().startsWith("Qy"))
                    ++column;
                QTest::mouseClick(view.viewport(), Qt::LeftButton, {},
                                  view.visualRect(view.model()->index(0, column)).center());
                QTest::keyClick(&view, Qt::Key_V, Qt::ControlModifier);
            },
            "Close");
        pickMenu("Edit/All story properties");
    }

    void scaleSuiteFrom(const QString& records) {
        inDialog([records](QWidget& dialog) {
            answerFileDialog(records);
            click(dialog, "From a folder…");
            EXPECT_TRUE(waitUntilIdle(dialog));
            QTest::qWait(20);
        });
        pickFromButton(*window, "Earthquake tools", "Scale or select a suite");
    }

    /// The links must be the catalogue's own devices, and add up to the horizontal dampers that were analysed.
    void exportLinks(const Layout& layout) {
        const QString path = folder.filePath("links.xlsx");
        std::vector<double> horizontal(6);
        inDialog(
            [&](QWidget& dialog) {
                ASSERT_TRUE(waitUntilIdle(dialog));
                const auto& links = find<QTreeWidget>(dialog);
                for (int row = 0; row < links.topLevelItemCount(); ++row) {
                    const QTreeWidgetItem& link = *links.topLevelItem(row);
                    EXPECT_EQ(link.text(3), "35°");
                    EXPECT_THAT(link.text(7).toStdString(), testing::MatchesRegex("(45|68|90|138) kip.*in.*0.4"));
                    horizontal.at(link.text(0).section(':', 0, 0).toUInt() - 1) +=
                        link.text(2).toInt() * link.text(7).section(' ', 0, 0).toDouble() * kip / std::pow(inch, 0.4) *
                        std::pow(std::cos(35 * std::numbers::pi / 180), 1.4);
                }
                EXPECT_EQ(links.topLevelItem(0)->text(0), "6: Roof");
                answerFileDialog(path);
                click(dialog, "Save ETABS workbook…");
            },
            "Close");
        pickMenu("File/Export to ETABS");
        for (const Damper& damper : layout.dampers)
            horizontal.at(damper.story) -= damper.c;
        EXPECT_THAT(horizontal, testing::Each(testing::DoubleNear(0, 1)));
        std::string contents;
        for (const ZipEntry& entry : readZip(readFile(path)))
            contents += entry.bytes;
        EXPECT_THAT(contents,
                    testing::AllOf(HasSubstr("Damper - Exponential"), HasSubstr("D1-UB"), HasSubstr("Story1")));
    }
};

TEST_F(HospitalJob, AnEtabsModelGetsScheduledDampersUnderAsce41AndTakesThemBackAsLinks) {
    newFromTable([](QWidget& dialog) { choose(find<QComboBox>(dialog, "Units"), "Kip and inch"); },
                 sample("hospital.xlsx"),
                 [](QWidget& dialog) {
                     EXPECT_THAT(find<ui::Notice>(dialog, "status").text().toStdString(), HasSubstr("stays elastic"));
                 });
    enterStrengths();
    click(*window, "P-delta");
    const Building building = project().building;
    ASSERT_EQ(building.stories.size(), 6U);
    EXPECT_NEAR(building.stories[0].mass * 9.80665, 2600 * kip, 0.1 * kip);
    EXPECT_NEAR(building.stories[0].stiffness, 1500 * kip / inch, 1);
    EXPECT_NEAR(building.stories[5].yieldForce.value_or(0), 1000 * kip, 1);
    EXPECT_TRUE(building.pDelta);

    pick("Code preset", "ASCE 41");
    scaleSuiteFrom(writeRecords(13));
    type("limit", "2");
    type("exponent", "0.4");
    type("brace_stiffness", "6000");
    pickFromButton(*window, "More device options", "Bay width");
    type("Bay width", "240");
    EXPECT_DOUBLE_EQ(project().building.bayWidth, 240 * inch);
    const Goal goal = project().goal.value_or(Goal());
    ASSERT_EQ(goal.levels.size(), 2U);
    for (const Goal::Level& level : goal.levels)
        EXPECT_EQ(level.hazards.size(), 11U);
    EXPECT_EQ(goal.propertyFactors, (PropertyFactors{0.85, 1.2}));
    EXPECT_NEAR(scheduleSettings(project()).forceMargin.value_or(0), std::pow(2, 0.4) - 1, 1e-3);
    waitForAnswer();
    expectEveryRuleMet();
    look("hospital-design");
    EXPECT_THAT(verdict(), HasSubstr("Criteria satisfied"));

    clickTab("Schedule");
    answerFileDialog(sample("dampers.csv"));
    click(*window, "Import catalogue…");
    type("Brace angle", "35");
    type("Min. devices per story", "4");
    click(*window, "In pairs");
    EXPECT_EQ(scheduleSettings(project()).strokeMargin, 0.3);
    look("hospital-schedule");
    click(*window, "Save as layout");
    const Layout scheduled = layoutNamed(project(), "Schedule");

    clickTab("Verify");
    clickTab("Floor spectra");
    look("hospital-spectra");
    EXPECT_EQ(find<QComboBox>(*window, "Layout to verify").currentText(), "Schedule");
    // A very stiff oscillator moves with its floor.
    const ui::Series roof = series("floorSpectraFigure", "Roof level");
    HazardCache cache;
    const Assessment checked = assess(project(), scheduled.dampers, cache);
    EXPECT_TRUE(checked.meetsGoal);
    EXPECT_NEAR(roof.points.front().y() * 9.80665 / checked.levels.at(0).response.acceleration.back(), 1.02, 0.04);

    exportLinks(scheduled);
    clickTab("Report");
    look("hospital-report");
    const std::string report = savedReport().join('\n').toStdString();
    for (const char* wanted : {"Criteria satisfied", "BSE-1", "BSE-2", "FVD-", "Floor response spectra", "kip"})
        EXPECT_THAT(report, HasSubstr(wanted));
    EXPECT_THAT(report, testing::Not(testing::ContainsRegex("[0-9(] ?(mm|m/s|kN·s/m)[ )]")));
}

} // namespace
} // namespace dashpot::test
