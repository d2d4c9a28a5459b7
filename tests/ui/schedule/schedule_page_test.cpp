#include "core/io/files.h"
#include "core/model/schedule_settings.h"
#include "core/motion/hazard_cache.h"
#include "tests/support/buildings.h"
#include "tests/ui_support/driving.h"
#include "ui/document/session.h"
#include "ui/editors/schedule/catalog_model.h"
#include "ui/figures/table_view.h"
#include "ui/report/report_analysis.h"
#include "ui/solver/runner.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/number_field.h"
#include "ui/workspaces/page.h"

#include <QAbstractItemModelTester>
#include <QDialog>
#include <QPushButton>
#include <QTemporaryDir>
#include <gmock/gmock.h>

namespace dashpot::ui {

Page scheduleWorkspace();
ReportSection scheduleSection();

namespace {

using testing::HasSubstr;

Project projectToSchedule() {
    return {.building = test::uniformBuilding(5, 4e5, 3e8),
            .hazards = {test::recordHazard("Noise", test::noiseMotion(2, 6, 0.02, 5))},
            .goal = Goal{.limitFraction = 0.6}};
}

class SchedulePageTest : public testing::Test {
protected:
    void SetUp() override {
        test::showWindow(*page, {1366, 660});
        settle();
    }
    void settle() const { ASSERT_TRUE(test::waitUntilIdle(*page)); }
    [[nodiscard]] Notice& notice(const QString& name) const { return test::find<Notice>(*page, name); }
    [[nodiscard]] const Table& schedule() const { return test::find<TableView>(*page, "scheduleTable").table(); }
    [[nodiscard]] QTableView& catalog() const { return test::find<QTableView>(*page, "Catalogue"); }
    [[nodiscard]] std::vector<CatalogDevice> devices() const { return scheduleSettings(session.project()).catalog; }

    void typeInCatalog(int row, int field, const QString& text) const {
        catalog().setFocus();
        catalog().setCurrentIndex(catalog().model()->index(row, field));
        QTest::keyClick(&catalog(), Qt::Key_F2);
        test::typeInto(*QApplication::focusWidget(), text);
        QCoreApplication::processEvents();
    }

    void importCatalog(std::string_view text) const {
        const QTemporaryDir folder;
        writeFile(folder.filePath("maker.csv"), text);
        test::answerFileDialog(folder.filePath("maker.csv"));
        test::click(*page, "Import catalogue…");
        settle();
    }

    /// The paragraphs and warnings of the report's section.
    [[nodiscard]] std::string reported() const {
        std::string text;
        for (const Block& block : scheduleSection().build({session.project(), *session.cache(), {}})) {
            if (const auto* paragraph = std::get_if<ParagraphBlock>(&block))
                text += paragraph->text.toStdString();
            if (const auto* warning = std::get_if<WarningBlock>(&block))
                text += warning->text.toStdString();
        }
        return text;
    }

    Session session{projectToSchedule()};
    std::unique_ptr<QWidget> page{scheduleWorkspace().create(session)};
};

TEST_F(SchedulePageTest, FollowsTheRulesAndKeepsTheScheduleAsALayoutThatTheReportChecks) {
    EXPECT_EQ(notice("scheduleVerdict").tone(), Tone::Good);
    EXPECT_THAT(notice("scheduleWarnings").text().toStdString(), HasSubstr("fictitious"));
    EXPECT_FALSE(scheduleSection().applies(session.project()));
    test::screenshot(*page, "schedule");

    test::typeInto(test::find<NumberField>(*page, "Brace angle"), "30");
    EXPECT_TRUE(test::find<TableView>(*page, "scheduleTable").isStale());
    EXPECT_EQ(notice("scheduleVerdict").tone(), Tone::Neutral);
    EXPECT_FALSE(test::find<QPushButton>(*page, "Save as layout").isEnabled());
    test::typeInto(test::find<NumberField>(*page, "Max. different models"), "1");
    test::click(*page, "In pairs");
    settle();
    ASSERT_FALSE(schedule().rows.empty());
    for (const std::vector<Cell>& row : schedule().rows) {
        EXPECT_EQ(row[1].text, schedule().rows[0][1].text);
        EXPECT_EQ(std::fmod(row[2].number.value_or(1), 2), 0);
        EXPECT_LE(row[6].number.value_or(200), 100);
    }

    test::click(*page, "Save as layout");
    const Layout kept = layoutNamed(session.project(), "Schedule");
    EXPECT_EQ(kept.devices.size(), schedule().rows.size());
    EXPECT_TRUE(assess(session.project(), kept.dampers, *session.cache()).meetsGoal);
    EXPECT_EQ(notice("scheduleVerdict").tone(), Tone::Good) << "keeping it starts no new search";
    EXPECT_THAT(reported(), testing::AllOf(HasSubstr("30°"), HasSubstr("They satisfy the criteria"),
                                           Not(HasSubstr("have changed"))));

    test::typeInto(test::find<NumberField>(*page, "Brace angle"), "70");
    test::typeInto(test::find<NumberField>(*page, "Max. devices per story"), "2");
    settle();
    EXPECT_EQ(notice("scheduleVerdict").tone(), Tone::Bad);
    EXPECT_THAT(reported(), testing::AllOf(HasSubstr("have changed"), HasSubstr("This schedule fails")));
    test::screenshot(*page, "schedule-missed");
}

TEST_F(SchedulePageTest, TheCatalogueIsTypedImportedAndUndone) {
    const QAbstractItemModelTester tester(catalog().model(), QAbstractItemModelTester::FailureReportingMode::Fatal);
    typeInCatalog(1, CatalogModel::Force, "750");
    EXPECT_EQ(devices()[1].maxForce, 750e3);
    typeInCatalog(1, CatalogModel::Exponent, "5");
    EXPECT_THAT(notice("catalogNotice").text().toStdString(),
                HasSubstr("Row 2: “5” was not accepted. Exponent must be"));
    test::click(*page, "Add model");
    EXPECT_EQ(devices()[2].model, "L500 2");
    test::click(*page, "Remove model");
    EXPECT_EQ(devices().size(), genericCatalog().size());

    const std::string headings = "model,c,exponent,max_force,max_stroke,price\n";
    importCatalog(headings + "A,2e6,1,2e6,0.1,10\nB,x,1,2e6,0.1,10\n");
    EXPECT_THAT(notice("catalogNotice").text().toStdString(),
                HasSubstr("maker.csv, line 3 (\"B\"): c must be a number"));
    EXPECT_EQ(devices().size(), genericCatalog().size());
    importCatalog(headings + "<b>A</b>,2e6,1,2e6,0.1,10\n");
    settle();
    EXPECT_EQ(schedule().at(0, 1).text, "<b>A</b>");
    EXPECT_TRUE(notice("scheduleWarnings").isHidden());

    session.document().history().setIndex(0);
    EXPECT_EQ(devices(), genericCatalog());
    EXPECT_EQ(catalog().model()->rowCount(), 8);
}

TEST_F(SchedulePageTest, TakesEveryTypeAndTheRulesByStory) {
    test::click(*page, "Generic catalogue");
    session.document().edit("", [](Project& project) {
        project.goal->device = DeviceChoice{"oil"};
        project.goal->limitFraction = 0.75;
    });
    test::typeInto(test::find<NumberField>(*page, "Min. devices per story"), "2");
    test::typeInto(test::find<NumberField>(*page, "Stroke margin"), "30");
    test::click(*page, "Angle and bays by story…");
    auto& dialog = *page->findChild<QDialog*>();
    test::typeInto(test::find<NumberField>(dialog, "Brace angle of story 1"), "45");
    test::typeInto(test::find<NumberField>(dialog, "Available bays of story 5"), "0");
    test::screenshot(dialog, "schedule-mounting");
    test::click(dialog, "Close");
    page->activateWindow();
    settle();
    const ScheduleSettings settings = scheduleSettings(session.project());
    EXPECT_NEAR(settings.angleIn(0), std::atan(1), 1e-12);
    EXPECT_EQ(settings.angleIn(1), 0);
    EXPECT_EQ(settings.strokeMargin, 0.3);
    EXPECT_EQ(test::find<NumberField>(*page, "Brace angle").placeholderText(), "by story");
    EXPECT_EQ(notice("scheduleVerdict").tone(), Tone::Good);
    EXPECT_EQ(schedule().at(0, 0).text, "4");
    for (const std::vector<Cell>& row : schedule().rows)
        EXPECT_TRUE(row[1].text.startsWith("OD"));
    EXPECT_THAT(reported(), testing::AllOf(HasSubstr("45°"), HasSubstr("30% on stroke"), HasSubstr("minimum")));
    test::screenshot(*page, "schedule-oil");

    typeInCatalog(8, CatalogModel::FieldCount + 1, "350");
    EXPECT_EQ(devices()[8].properties.at("relief_force"), 350e3);
    catalog().setCurrentIndex(catalog().model()->index(0, CatalogModel::Type));
    QTest::keyClick(&catalog(), Qt::Key_F2);
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Down);
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
    QCoreApplication::processEvents();
    EXPECT_EQ(devices()[0].type, "oil");
    EXPECT_EQ(devices()[0].model, "L250");
}

TEST_F(SchedulePageTest, CancelKeepsTheBestScheduleSoFar) {
    session.document().edit("", [](Project& project) {
        project.building = test::uniformBuilding(30, 4e5, 2e9);
        project.goal->limitFraction = 0.75;
    });
    ASSERT_TRUE(QTest::qWaitFor([&] { return notice("scheduleVerdict").text().contains("Best so far"); }, 120'000));
    test::screenshot(*page, "schedule-searching");
    page->findChild<Runner*>(QString(), Qt::FindDirectChildrenOnly)->abort();
    EXPECT_EQ(notice("scheduleVerdict").tone(), Tone::Good);
    EXPECT_THAT(notice("scheduleVerdict").text().toStdString(), HasSubstr("was stopped"));
    test::click(*page, "Save as layout");
    EXPECT_TRUE(
        assess(session.project(), layoutNamed(session.project(), "Schedule").dampers, *session.cache()).meetsGoal);
}

TEST_F(SchedulePageTest, WithoutAGoalThatItCanUseItSaysSo) {
    session.document().edit(
        "", [](Project& project) { project.goal = Goal{.method = Goal::Method::Transfer, .budget = 1e6}; });
    settle();
    EXPECT_THAT(notice("scheduleVerdict").text().toStdString(), HasSubstr("schedule needs response limits"));
    EXPECT_TRUE(schedule().rows.empty());
    session.document().edit("", [](Project& project) { project.goal.reset(); });
    EXPECT_THAT(notice("scheduleVerdict").text().toStdString(), HasSubstr("requires a building and design criteria"));
}

} // namespace
} // namespace dashpot::ui
