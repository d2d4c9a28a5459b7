#include "core/frame/frame_template.h"
#include "core/io/project/project_file.h"
#include "tests/support/buildings.h"
#include "tests/support/paths.h"
#include "tests/ui_support/driving.h"
#include "ui/document/session.h"
#include "ui/editors/frame/frame_canvas.h"
#include "ui/editors/frame/frame_sheet.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/table_view.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/number_field.h"
#include "ui/workspaces/page.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QPushButton>
#include <QTabBar>
#include <QTabWidget>
#include <gmock/gmock.h>

namespace dashpot::test {
namespace {

using testing::HasSubstr;

Project flexibleBaseExample() {
    return loadProject(QString::fromStdString(sourcePath("resources/examples/flexible-base.json").string())).project;
}

class FrameStudy : public testing::Test {
protected:
    void open(Project project) {
        session = std::make_unique<ui::Session>(std::move(project));
        for (const ui::Page& study : ui::studyPages())
            if (study.id == "frame")
                page.reset(study.create(*session));
        showWindow(*page, {1366, 640});
        settle();
    }
    void settle() { ASSERT_TRUE(waitUntilIdle(*page)); }
    void press(const QWidget& within, const QString& button) {
        click(within, button);
        settle();
    }
    void undo() {
        session->document().history().undo();
        settle();
    }
    QWidget& openTab(int index) {
        auto& tabs = find<QTabWidget>(*page, "frameTabs");
        QTest::mouseClick(tabs.tabBar(), Qt::LeftButton, {}, tabs.tabBar()->tabRect(index).center());
        settle();
        return *tabs.currentWidget();
    }
    void typeCell(const QString& list, int row, int column, const QString& text) {
        auto& view = find<QTableView>(*page, list);
        view.scrollTo(view.model()->index(row, column));
        QTest::mouseClick(view.viewport(), Qt::LeftButton, {},
                          view.visualRect(view.model()->index(row, column)).center());
        QTest::keyClick(&view, Qt::Key_F2);
        typeInto(*QApplication::focusWidget(), text);
        QApplication::processEvents();
        settle();
    }
    /// Every notice on show.
    [[nodiscard]] std::string said() const {
        QString text;
        for (const QLabel* label : page->findChildren<QLabel*>())
            if (dynamic_cast<const ui::Notice*>(label) && label->isVisible())
                text += label->text() + '\n';
        return text.toStdString();
    }
    [[nodiscard]] double cell(const QString& table, std::size_t row, std::size_t column) const {
        return find<ui::TableView>(*page, table).table().at(row, column).number.value_or(0);
    }
    [[nodiscard]] const FrameModel& frame() const { return *session->project().frame; }

    std::unique_ptr<ui::Session> session;
    std::unique_ptr<QWidget> page;
};

} // namespace

TEST_F(FrameStudy, DraggingASupportMovesItsTwinAndThePeriodsFollowInOneUndoStep) {
    open(flexibleBaseExample());
    EXPECT_THAT(said(), HasSubstr("28.88 mm"));
    auto& canvas = find<ui::FrameCanvas>(*page);
    const double phase = canvas.drawing().phase;
    EXPECT_TRUE(waitUntil([&] { return canvas.drawing().phase != phase; }));
    screenshot(*page, "frame-model");

    std::set<double> periods;
    const QPoint roller = canvas.nodePixel(2).toPoint();
    drag(canvas, roller, roller + QPoint(32, 0), 4, [&] {
        settle();
        periods.insert(cell("frameModes", 0, 1));
    });
    EXPECT_EQ(periods.size(), 4U);
    EXPECT_GT(frame().variables[1].value, 1);
    EXPECT_EQ(nodePosition(frame(), 1).x, -nodePosition(frame(), 2).x);
    EXPECT_EQ(find<QTableView>(*page, "Nodes").currentIndex().row(), 2);
    undo();
    EXPECT_NEAR(cell("frameModes", 0, 1), 0.5470477, 1e-6);
    QTest::keyClick(&canvas, Qt::Key_Up);
    QTest::keyClick(&canvas, Qt::Key_Left);
    EXPECT_NEAR(frame().variables[0].value, -0.1, 1e-12);
}

TEST_F(FrameStudy, OptimisesChecksAndSizesDampers) {
    open(flexibleBaseExample());
    openTab(4);
    EXPECT_THAT(said(), testing::AllOf(HasSubstr("Do not rely"), testing::Not(HasSubstr("proved"))));
    screenshot(*page, "frame-overrated");
    press(openTab(1), "Optimise");
    EXPECT_THAT(said(), HasSubstr("10.54 mm, or 36% of that on a rigid base"));
    EXPECT_NEAR(frame().variables[1].value, 1.6935, 0.002);
    screenshot(*page, "frame-optimise");
    auto& optima = find<ui::TableView>(*page, "frameOptima");
    QTest::keyClick(&optima, Qt::Key_Down);
    EXPECT_EQ(frame().variables[1].value, -2);
    undo();
    EXPECT_EQ(optima.table().rows.size(), 3U);
    typeInto(find<ui::NumberField>(*page, "Stress limit"), "235");
    settle();
    EXPECT_TRUE(optima.table().rows.empty());
    EXPECT_THAT(said(), HasSubstr("stress limit is exceeded in these bars: 1–2, 3–4"));

    openTab(2);
    EXPECT_NEAR(cell("frameMeans", 1, 1), 11.5, 0.15 * 11.5);
    EXPECT_EQ(find<ui::FigureView>(*page, "frameSweep").figure().series.size(), 3U);
    screenshot(*page, "frame-checks");
    openTab(3);
    EXPECT_NEAR(cell("frameBars", 9, 3), 315.5, 1);
    screenshot(*page, "frame-strength");
    QWidget& dampers = openTab(4);
    EXPECT_THAT(said(), HasSubstr("the proven minimum"));
    screenshot(*page, "frame-dampers");
    press(dampers, "Use these sizes");
    EXPECT_NEAR(frame().dampers[0].c, 1e3 * cell("frameDamperSizes", 0, 1), 1e-6);
    EXPECT_EQ(*loadProjectFromBytes(projectArchive(session->project())).project.frame, frame());
}

TEST_F(FrameStudy, TablesEditTheFrameAndNameWhatIsWrong) {
    open(flexibleBaseExample());
    EXPECT_EQ(frame(), generateFrame({}));
    typeCell("Nodes", 14, 3, "8");
    EXPECT_EQ(frame().nodes[14].mass, 8000);
    EXPECT_GT(cell("frameModes", 0, 1), 0.58);
    typeCell("Nodes", 14, 3, "heavy");
    EXPECT_THAT(said(), HasSubstr("\"heavy\" is not a number"));
    typeCell("Nodes", 2, 0, "6");
    EXPECT_THAT(said(), HasSubstr("member 10: it has zero length"));
    EXPECT_TRUE(find<ui::TableView>(*page, "frameModes").table().rows.empty());
    screenshot(*page, "frame-refused");
    undo();

    auto& nodes = find<ui::FrameSheet>(*page, "Nodes");
    press(nodes, "Add");
    EXPECT_THAT(said(), HasSubstr("node 17: it is not connected"));
    QApplication::clipboard()->setText("9\t3\tpinned\r\n12\t0\tFree\t1.5\r\n");
    QTest::keySequence(&find<QTableView>(nodes), QKeySequence::Paste);
    ASSERT_EQ(frame().nodes.size(), 18U);
    EXPECT_EQ(frame().nodes[16].support, FrameNode::Support::Pinned);
    EXPECT_EQ(frame().nodes[17].mass, 1500);
    find<QTableView>(nodes).selectRow(17);
    press(nodes, "Remove");
    EXPECT_EQ(frame().nodes.size(), 17U);
}

TEST_F(FrameStudy, MakesARegularFrameAndReducesItToStories) {
    open({.building = uniformBuilding(3), .hazards = {jraHazard()}});
    EXPECT_FALSE(find<QPushButton>(*page, "Reduce to stories").isEnabled());
    onNextDialog([](QWidget& dialog) {
        screenshot(dialog, "frame-template");
        choose(find<QComboBox>(dialog, "Base"), "Fixed");
        for (const auto& entry : {std::pair{"Stories", "8"}, {"Bays", "3"}}) {
            auto& field = find<ui::NumberField>(dialog, entry.first);
            field.setFocus();
            field.selectAll();
            QTest::keyClicks(&field, entry.second);
            QTest::keyClick(&field, Qt::Key_Tab);
        }
        click(dialog, "OK");
    });
    press(*page, "New frame…");
    ASSERT_EQ(frame().nodes.size(), 36U);
    const double period = cell("frameModes", 0, 1);
    openTab(4);
    press(*page, "Reduce to stories");
    EXPECT_EQ(session->project().building.stories.size(), 8U);
    EXPECT_THAT(said(), HasSubstr(QString("for %1 s").arg(period, 0, 'f', 3).toStdString()));
    screenshot(*page, "frame-reduced");
    undo();
    EXPECT_EQ(session->project().building, uniformBuilding(3));
    press(*page, "Remove frame");
    EXPECT_FALSE(session->project().frame);
}

} // namespace dashpot::test
