#include "core/analysis/linear/modes.h"
#include "core/io/files.h"
#include "core/model/plan.h"
#include "tests/support/buildings.h"
#include "tests/support/paths.h"
#include "tests/ui_support/driving.h"
#include "ui/document/session.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/table_view.h"
#include "ui/imports/import_story_table.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTabBar>
#include <QTemporaryDir>

#include <fmt/core.h>
#include <gmock/gmock.h>

#include <cmath>

namespace dashpot::test {
namespace {

using namespace ui;
using testing::HasSubstr;

class StoryImportWindow : public testing::Test {
protected:
    static Project example() {
        return {uniformBuilding(4), {jraHazard()}, {}, Goal{.cMax = {{2e7}}, .limit = {{0.01}}}};
    }
    static QString tableAt(const std::string& name) {
        return QString::fromStdString(sourcePath("tests/samples/tables/" + name).string());
    }
    static void acceptAfter(const std::function<void(QWidget&)>& act) {
        onNextDialog([act](QWidget& dialog) {
            EXPECT_TRUE(waitUntilIdle(dialog));
            act(dialog);
            EXPECT_TRUE(waitUntilIdle(dialog));
            EXPECT_LE(dialog.height(), 720);
            click(dialog, "OK");
            EXPECT_FALSE(dialog.isVisible());
            dialog.close();
        });
    }
    static void select(QWidget& dialog, const QString& name, const QString& entry) {
        choose(find<QComboBox>(dialog, name), entry);
        EXPECT_TRUE(waitUntilIdle(dialog));
    }
    static void openPage(QWidget& dialog, const QString& title) {
        auto& bar = *dialog.findChild<QTabBar*>();
        for (int i = 0; i < bar.count(); ++i)
            if (bar.tabText(i) == title)
                QTest::mouseClick(&bar, Qt::LeftButton, {}, bar.tabRect(i).center());
    }
    static std::string status(const QWidget& dialog) { return find<QLabel>(dialog, "status").text().toStdString(); }
    QString written(const QString& name, const std::string& text) {
        writeFile(folder.filePath(name), text);
        return folder.filePath(name);
    }
    [[nodiscard]] const Building& building() const { return session.project().building; }

    QTemporaryDir folder;
    Session session{example()};
};

TEST_F(StoryImportWindow, ATrilinearTableShowsEveryValueAndResetsTheBounds) {
    acceptAfter([](QWidget& dialog) {
        EXPECT_THAT(status(dialog), HasSubstr("upper bounds on the dampers are removed"));
        select(dialog, "Model", "Stick model, Y");
        select(dialog, "Hysteresis", "Takeda");
        const Table& table = find<TableView>(dialog, "Imported stories").table();
        std::string top;
        for (const Cell& cell : table.rows.front())
            top += cell.text.toStdString() + '|';
        EXPECT_THAT(top, testing::StartsWith("9: 9F|775.0|3.500|1,163|2,034|0.2058|6,103|0.009978|Takeda"));
        screenshot(dialog, "story-trilinear");
        openPage(dialog, "Columns and notes");
        EXPECT_THAT(find<QPlainTextEdit>(dialog).toPlainText().toStdString(), HasSubstr("column 10 (\"Y Qc(kN)\")"));
    });
    importStoryTable(session, tableAt("trilinear_jp.csv"), nullptr);
    EXPECT_EQ(building().stories.at(0).degradation.crackForce, 7.8e6);
    EXPECT_EQ(session.project().goal, Goal{.limit = {{0.01}}});
    session.document().history().undo();
    EXPECT_EQ(session.project(), example());
}

TEST_F(StoryImportWindow, AnEtabsWorkbookBecomesAPlan) {
    acceptAfter([](QWidget& dialog) {
        screenshot(dialog, "story-etabs");
        select(dialog, "Model", "Plan");
        EXPECT_THAT(status(dialog), HasSubstr("needs its size"));
        typeInto(find<QLineEdit>(dialog, "Plan size X"), "30");
        typeInto(find<QLineEdit>(dialog, "Plan size Y"), "20");
        EXPECT_TRUE(waitUntilIdle(dialog));
        openPage(dialog, "Plan");
        screenshot(dialog, "story-plan");
    });
    importStoryTable(session, tableAt("etabs_export.xlsx"), nullptr);
    ASSERT_TRUE(building().isPlan());
    EXPECT_NEAR(storyRigidity(building(), 0).stiffnessY, 1.1498e9, 1);
}

TEST_F(StoryImportWindow, CompetingColumnsAndLoadCasesAreAskedAbout) {
    acceptAfter([](QWidget& dialog) {
        EXPECT_THAT(status(dialog), HasSubstr("load cases"));
        select(dialog, "Load case", "Spec");
        EXPECT_THAT(status(dialog), HasSubstr("only one can be used"));
        screenshot(dialog, "story-competing");
        select(dialog, "Type of column 4", "Not used");
    });
    importStoryTable(
        session,
        written("a.csv",
                "Story,Case,h (m),Mass A (t),Mass B (t),K (kN/mm)\n1,EQ,4,400,500,800\n1,Spec,4,400,500,900\n"),
        nullptr);
    EXPECT_THAT(building().stories, testing::ElementsAre(Story{5e5, 9e8, 4}));
}

TEST_F(StoryImportWindow, APushoverFitIsDrawnOverItsCurveAndCanBeDragged) {
    std::string curves = "Story,Drift (mm),Shear (kN)\n";
    for (int story = 1; story <= 2; ++story)
        for (int drift = 0; drift <= 40; ++drift)
            curves += fmt::format("{},{},{:.1f}\n", story, drift,
                                  (7000 - 1000 * story) * std::tanh(drift / 8.0) + 10 * drift);
    double draggedTo = 0;
    acceptAfter([&](QWidget& dialog) {
        auto& view = find<FigureView>(dialog, "Pushover fit");
        ASSERT_EQ(view.figure().series.size(), 2U);
        EXPECT_EQ(view.figure().series[0].points.size(), 41U);
        const QString title = view.figure().title;
        EXPECT_THAT(title.toStdString(), HasSubstr("RMS error 2.2%"));
        screenshot(dialog, "story-pushover");
        const QPoint yield = view.toPixel(view.figure().marks.at(1).at).toPoint();
        drag(view, yield, yield + QPoint(0, 25));
        EXPECT_TRUE(waitUntilIdle(dialog));
        EXPECT_NE(view.figure().title, title);
        draggedTo = 1e3 * view.toData(yield + QPoint(0, 25)).y();
    });
    importStoryTables(session,
                      {written("floors.csv", "Story,m (t),h (m)\n2,400,4\n1,500,4\n"), written("curves.csv", curves)},
                      nullptr);
    EXPECT_NEAR(building().stories.at(0).yieldForce.value_or(0), draggedTo, 0.01 * draggedTo);
}

TEST_F(StoryImportWindow, PeriodsAreCheckedAndFittedAtImportAndLater) {
    const auto fitTo = [](QWidget& dialog, const QString& periods) {
        QTest::keyClicks(&find<QLineEdit>(dialog, "Periods"), periods);
        EXPECT_TRUE(waitUntilIdle(dialog));
        EXPECT_EQ(find<TableView>(dialog, "Period comparison").table().at(0, 3).tone, Cell::Tone::Bad);
        click(dialog, "Fit the model to these periods");
        EXPECT_TRUE(waitUntilIdle(dialog));
    };
    acceptAfter([&](QWidget& dialog) {
        openPage(dialog, "Periods");
        fitTo(dialog, "0.9, 0.28");
        screenshot(dialog, "story-periods");
    });
    importStoryTable(session, tableAt("etabs_export.xlsx"), nullptr);
    EXPECT_NEAR(computeModes(building()).period[1], 0.28, 1e-3);
    acceptAfter([&](QWidget& dialog) { fitTo(dialog, "1,2"); });
    checkBuildingPeriods(session, nullptr);
    EXPECT_NEAR(computeModes(building()).period[0], 1.2, 1e-6);
}

} // namespace
} // namespace dashpot::test
