#include "core/io/project/project_file.h"
#include "core/model/hazard_edits.h"
#include "core/motion/hazard_cache.h"
#include "tests/support/buildings.h"
#include "tests/support/paths.h"
#include "tests/ui_support/window_test.h"
#include "ui/editors/stack/stack_canvas.h"
#include "ui/editors/stack/stack_drag.h"
#include "ui/figures/figure_view.h"
#include "ui/solver/live_design.h"

#include <QApplication>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QTimer>
#include <gmock/gmock.h>

namespace dashpot::ui {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

struct WorkflowTest : test::WindowTest {
    static Project smallProject() {
        Project small{
            .building = test::uniformBuilding(5), .hazards = {test::jraHazard()}, .goal = Goal{.limit = {{1.0 / 300}}}};
        small.hazards[0].synthesis = {.motions = 1, .duration = 15};
        small.hazards[0].scale = 0.2;
        return small;
    }

    void addStory() {
        auto& canvas = test::find<StackCanvas>(*window);
        QTest::mouseClick(&canvas, Qt::LeftButton, {}, roofButtonCentre(canvas.stack()).toPoint());
    }

    /// Drops the file on the window, and accepts the preview.
    void importRecord(const QString& path) {
        const std::size_t before = project().hazards.size();
        test::onNextDialog([](QWidget& dialog) {
            QPushButton& accept = *test::find<QDialogButtonBox>(dialog).button(QDialogButtonBox::Ok);
            ASSERT_TRUE(test::waitUntil([&] { return accept.isEnabled(); }));
            QTest::mouseClick(&accept, Qt::LeftButton);
        });
        dropFile(path);
        ASSERT_TRUE(test::waitUntil([&] { return project().hazards.size() > before; }));
    }

    /// Presses a button of the next message box, and keeps its text.
    void answerMessage(QMessageBox::StandardButton button) {
        test::onNextDialog([this, button](QWidget& dialog) {
            auto& box = dynamic_cast<QMessageBox&>(dialog);
            message = (box.text() + ' ' + box.informativeText()).toStdString();
            QTest::mouseClick(box.button(button), Qt::LeftButton);
        });
    }

    std::string message;
};

TEST_F(WorkflowTest, DrawImportDragUndoSaveAndReopen) {
    open(smallProject());
    addStory();
    EXPECT_EQ(project().building.stories.size(), 6U);

    const QString record = writeRecord("地震 波.csv", test::noiseMotion(3));
    importRecord(record);
    test::expectClose(std::get<RecordHazard>(project().hazards.at(1).source).motion->acceleration,
                      test::noiseMotion(3).acceleration, 1e-9);
    waitForAnswer();
    const std::vector<double> before = session().design().optimum()->c;
    const Figure drawn = figure("damperFigure").figure();

    dragLimit(-20);
    waitForAnswer();
    EXPECT_LT(project().goal->limit.at(0), 1.0 / 300);
    EXPECT_GT(session().design().optimum()->totalC, 1.1 * std::reduce(before.begin(), before.end()));
    EXPECT_TRUE(figure("damperFigure").figure() != drawn);

    pressKey(Qt::Key_Z);
    waitForAnswer();
    EXPECT_EQ(project().goal->limit.at(0), 1.0 / 300);
    const double total = session().design().optimum()->totalC;
    EXPECT_NEAR(total, std::reduce(before.begin(), before.end()), 0.01 * total);

    const QString path = folder.filePath("改修 案.dashpot");
    test::answerFileDialog(path);
    pressKey(Qt::Key_S);
    ASSERT_TRUE(test::waitUntil([this] { return !window->isWindowModified(); }));
    const Project saved = project();
    ASSERT_TRUE(QFile::remove(record));

    open(smallProject());
    pickMenu("File/Open recent/");
    ASSERT_TRUE(test::waitUntil([&] { return session().document().path() == path; }));
    waitForAnswer();
    EXPECT_TRUE(project().building == saved.building && project().goal == saved.goal);
    EXPECT_EQ(std::get<RecordHazard>(project().hazards.at(1).source).motion->acceleration,
              std::get<RecordHazard>(saved.hazards.at(1).source).motion->acceleration);
    EXPECT_NEAR(session().design().optimum()->totalC, total, 0.01 * total);
}

TEST_F(WorkflowTest, RealRecordsJoinTheExamplesGoal) {
    SKIP_WITHOUT_SHARED();
    open(openingExample());
    const Project reference = loadProject(test::sharedPath("cases/soft-story.json").string().c_str()).project;
    for (const char* name : {"El Centro", "JMA Kobe"})
        session().document().edit(
            "Add", [&](Project& edited) { addHazards(edited, {hazardNamed(reference, name)}, GoalUse::AddedToo); });
    settle();
    test::screenshot(*window, "design-real-records");
    ASSERT_TRUE(session().design().optimum());
    HazardCache fresh;
    EXPECT_EQ(assess(project(), session().design().optimum()->dampers, fresh).meetsGoal,
              verdict().starts_with("Criteria satisfied: "));
}

TEST_F(WorkflowTest, TheHeadlineBelongsToALayoutDraggedByHandWhichCanBeSaved) {
    Project strict = smallProject();
    strict.goal = Goal{.limitFraction = 0.7};
    open(strict);
    auto& canvas = test::find<StackCanvas>(*window);
    const QPoint bay = QPointF(canvas.stack().left + 30, canvas.stack().middleY(0)).toPoint();
    test::drag(canvas, bay, bay - QPoint(25, 0));
    settle();
    test::screenshot(*window, "design-by-hand");
    EXPECT_THAT(verdict(), testing::AllOf(StartsWith("Criteria not satisfied: "), HasSubstr("exceeds the limit")));
    EXPECT_THAT(test::find<QLabel>(*window, "The optimised layout").text().toStdString(), HasSubstr("Add "));
    const std::vector<Series>& envelopes = figure("envelopeFigure").figure().series;
    EXPECT_TRUE(std::any_of(envelopes.begin(), envelopes.end(), [this](const Series& series) {
        return series.name.toStdString() == session().currentLayout()->name;
    }));

    test::onNextDialog([](QWidget& dialog) { test::typeInto(test::find<QLineEdit>(dialog), "Cheaper <b>"); });
    test::click(*window, "Save layout as…");
    EXPECT_EQ(layoutNamed(project(), "Cheaper <b>").dampers, project().layouts.front().dampers);
}

TEST_F(WorkflowTest, TheDrawingIsCopiedOnWhitePaper) {
    open(smallProject());
    auto& canvas = test::find<StackCanvas>(*window);
    QTimer::singleShot(0, [] {
        auto& menu = dynamic_cast<QMenu&>(*QApplication::activePopupWidget());
        for (QAction* action : menu.actions())
            if (action->text().remove('&').startsWith("Copy"))
                QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(action).center());
        menu.close();
    });
    QContextMenuEvent request(QContextMenuEvent::Mouse, {5, 5}, canvas.mapToGlobal(QPoint(5, 5)));
    QApplication::sendEvent(&canvas, &request);
    const QImage copied = QApplication::clipboard()->image();
    ASSERT_FALSE(copied.isNull());
    EXPECT_EQ(copied.pixelColor(0, 0), QColor(Qt::white));
    EXPECT_LT(copied.scaled(1, 1, {}, Qt::SmoothTransformation).pixelColor(0, 0).value(), 250);
}

TEST_F(WorkflowTest, UndoWorksFromTheReportsTitleField) {
    open(smallProject());
    addStory();
    pressKey(Qt::Key_4);
    test::find<QLineEdit>(*window, "Project").setFocus();
    pressKey(Qt::Key_Z);
    EXPECT_EQ(project().building.stories.size(), 5U);
}

TEST_F(WorkflowTest, UnsavedWorkIsDroppedOnlyAfterAQuestion) {
    open(smallProject());
    addStory();
    answerMessage(QMessageBox::Cancel);
    EXPECT_FALSE(window->close());
    EXPECT_THAT(message, HasSubstr("unsaved"));

    message.clear();
    answerMessage(QMessageBox::Cancel);
    pickMenu("File/Examples/Retrofit");
    ASSERT_TRUE(test::waitUntil([this] { return !message.empty(); }));
    EXPECT_EQ(project().building.stories.size(), 6U);

    answerMessage(QMessageBox::Discard);
    EXPECT_TRUE(window->close());
}

TEST_F(WorkflowTest, ABadFileIsNamedAndLeavesTheProjectAlone) {
    open(smallProject());
    addStory();
    const Project before = project();
    const std::vector<std::tuple<QString, QByteArray, std::string>> files{
        {"empty.json", "", "empty"},
        {"damaged.dashpot", QByteArray("PK\3\4 and no more"), "zip"},
        {"negative.json",
         R"({"format": "dashpot", "version": 1, "building": {"damping": {"type": "modal", "ratio": 0.02},
             "stories": [{"mass": -1, "stiffness": 1, "height": 1}]}})",
         "story 1"}};
    for (const auto& [name, bytes, cause] : files) {
        message.clear();
        answerMessage(QMessageBox::Ok);
        dropFile(writeFile(name, bytes));
        ASSERT_TRUE(test::waitUntil([this] { return !message.empty(); }));
        EXPECT_THAT(message, testing::AllOf(HasSubstr(name.toStdString()), HasSubstr(cause)));
        EXPECT_TRUE(project() == before);
    }
}

TEST_F(WorkflowTest, DisplayUnitsChangeTheFiguresButNotTheAnswer) {
    Project strict = smallProject();
    strict.goal = Goal{.limitFraction = 0.7};
    open(strict);
    const DesignResult* optimum = session().design().optimum();
    const double inKilonewtons = figure("damperFigure").figure().series.at(0).points.at(0).x();
    pickMenu("View/Kip and inch");
    waitForAnswer();
    EXPECT_EQ(session().design().optimum(), optimum);
    EXPECT_EQ(figure("damperFigure").figure().x.unit, "kip·s/in");
    EXPECT_NEAR(figure("damperFigure").figure().series.at(0).points.at(0).x() / inKilonewtons, 0.0254 / 4.448222, 1e-8);
}

} // namespace
} // namespace dashpot::ui
