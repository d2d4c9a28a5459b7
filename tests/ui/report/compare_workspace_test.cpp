#include "core/design/compare/comparison.h"
#include "core/model/compare_settings.h"
#include "core/model/story_edits.h"
#include "core/motion/hazard_cache.h"
#include "tests/ui_support/button_menu.h"
#include "tests/ui_support/reports.h"
#include "tests/ui_support/window_test.h"
#include "ui/figures/figure_grid.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/table_view.h"
#include "ui/solver/live_design.h"
#include "ui/widgets/check_list.h"
#include "ui/widgets/name_box.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/number_field.h"
#include "ui/workspaces/compare/live_comparison.h"
#include "ui/workspaces/compare/stack_row_view.h"

#include <QApplication>
#include <QClipboard>
#include <QContextMenuEvent>
#include <QDialog>
#include <QMenu>
#include <QMimeData>
#include <QPushButton>
#include <QTabBar>
#include <gmock/gmock.h>

namespace dashpot::ui {
namespace {

using test::find;
using testing::ElementsAre;
using testing::HasSubstr;

class ComparePage : public test::WindowTest {
protected:
    void openCompare(Project start) {
        start.display.page = "compare";
        open(std::move(start));
        settle();
    }
    [[nodiscard]] QWidget& page() { return find<QWidget>(*window, "compare"); }
    [[nodiscard]] CheckList& list() { return find<CheckList>(page(), "Layouts"); }
    [[nodiscard]] TableView& table() { return find<TableView>(page(), "comparisonTable"); }
    [[nodiscard]] const std::vector<FigureView*>& views(const QString& tab) {
        return find<FigureGrid>(page(), tab).views();
    }
    [[nodiscard]] std::string notice() { return find<Notice>(page(), "layoutNotice").text().toStdString(); }
    [[nodiscard]] std::vector<std::string> order() { return namesOf(orderedLayouts(project())); }
    [[nodiscard]] bool analysing() { return page().findChild<LiveComparison*>()->runner().busy(); }

    [[nodiscard]] const Cell& cell(std::size_t row, const QString& label) {
        const Table& shown = table().table();
        for (std::size_t column = 0; column < shown.columns.size(); ++column)
            if (shown.columns[column].label().startsWith(label))
                return shown.at(row, column);
        throw std::runtime_error("there is no column " + label.toStdString());
    }
    [[nodiscard]] double number(std::size_t row, const QString& label) { return cell(row, label).number.value_or(NAN); }

    void clickRow(int row, int x = 120) {
        QTest::mouseClick(list().viewport(), Qt::LeftButton, {},
                          {x, list().visualItemRect(list().item(row)).center().y()});
    }
    void rename(const QString& name) {
        QTest::keyClick(&list(), Qt::Key_F2);
        test::typeInto(find<QLineEdit>(list()), name);
        QTest::qWait(5);
    }
    void showTab(int index) {
        auto& tabs = find<QTabBar>(page(), "Compared figures");
        QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(index).center());
        settle();
    }
    void addFromMenu(const QString& text) { test::pickFromButton(page(), "Add layout", text); }
};

TEST_F(ComparePage, AddsLayoutsWithOneClickAndMeasuresThemAgainstABaseline) {
    openCompare(test::comparedProject(8, 0));
    test::click(page(), "Save these layouts");
    settle();
    ASSERT_THAT(order(), ElementsAre("No dampers", "Uniform", "Stiffness-proportional", "Spectrum optimum"));
    const double total = session().design().optimum()->totalC;
    for (std::size_t row = 1; row < 4; ++row)
        EXPECT_NEAR(number(row, "Total C") * 1000 / total, 1, 1e-6);
    EXPECT_EQ(cell(1, "Criteria (estimate)").text, "Fail");
    EXPECT_EQ(cell(3, "Criteria (estimate)").text, "Pass");

    test::choose(find<QComboBox>(page(), "Size of an added layout"), "Scaled");
    addFromMenu("Uniform");
    addFromMenu("Stiffness"); // While the first may still be in the making.
    settle();
    ASSERT_EQ(order().size(), 6);
    EXPECT_EQ(cell(4, "Layout").text, "Uniform (scaled)");
    EXPECT_EQ(cell(4, "Criteria (estimate)").text, "Pass");
    EXPECT_GT(number(4, "Total C") * 1000, total);

    test::choose(find<QComboBox>(page(), "Baseline"), "Uniform");
    EXPECT_FALSE(analysing());
    EXPECT_NEAR(number(0, "Δ drift"), 100 * (number(0, "Peak drift") / number(1, "Peak drift") - 1), 1e-9);
    EXPECT_EQ(views("Envelopes").size(), 7);
    test::screenshot(*window, "compare");

    test::choose(find<QComboBox>(page(), "Basis of the responses"), "By spectrum");
    const Assessment estimate = assess(project(), project().layouts[1].dampers, *session().cache());
    EXPECT_DOUBLE_EQ(number(1, "Peak drift"), maxDriftRatio(project().building, estimate.response.drift));
}

TEST_F(ComparePage, RenamesOrdersDuplicatesAndRemovesWithoutAnalysingAgain) {
    openCompare(test::comparedProject(3, 3));
    const double drift = number(2, "Peak drift");
    clickRow(2);
    rename("<b>=1+1");
    EXPECT_FALSE(analysing());
    EXPECT_EQ(cell(2, "Layout").text, "<b>=1+1");
    rename("Equal");
    EXPECT_THAT(notice(), HasSubstr("already in use"));
    EXPECT_EQ(list().item(2)->text(), "<b>=1+1");

    test::click(page(), "Up");
    list().setFocus();
    QTest::keyClick(&list(), Qt::Key_Up, Qt::AltModifier);
    EXPECT_THAT(order(), ElementsAre("<b>=1+1", "Equal", "No dampers"));
    EXPECT_EQ(number(0, "Peak drift"), drift);
    test::click(page(), "Duplicate");
    EXPECT_FALSE(analysing());
    EXPECT_EQ(number(3, "Peak drift"), drift);

    auto& stacks = find<StackRowView>(page());
    QTest::mouseClick(&stacks, Qt::LeftButton, {}, stacks.cell(1).center().toPoint());
    test::click(page(), "Remove");
    EXPECT_THAT(order(), ElementsAre("<b>=1+1", "No dampers", "<b>=1+1 2"));
    pressKey(Qt::Key_Z);
    EXPECT_EQ(stacks.row().layouts.size(), 4);

    QContextMenuEvent menuEvent(QContextMenuEvent::Mouse, {9, 9}, stacks.mapToGlobal(QPoint(9, 9)));
    QApplication::sendEvent(&stacks, &menuEvent);
    auto& menu = find<QMenu>(stacks);
    QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(menu.actions().front()).center());
    EXPECT_TRUE(QApplication::clipboard()->mimeData()->data("image/svg+xml").contains("&lt;b&gt;=1+1"));

    bool opened = false;
    test::onNextDialog([&](QWidget& dialog) { opened = dialog.close(); });
    QTest::mouseDClick(&stacks, Qt::LeftButton, {}, stacks.cell(0).center().toPoint());
    EXPECT_TRUE(opened);
}

TEST_F(ComparePage, AnotherTabIsNoEditAndLeavesRedoAlone) {
    openCompare(test::comparedProject(3, 2));
    clickRow(1);
    rename("Renamed");
    pressKey(Qt::Key_Z);
    showTab(1);
    EXPECT_FALSE(session().document().modified());
    session().document().history().redo();
    EXPECT_EQ(order()[1], "Renamed");
    EXPECT_EQ(compareSettings(project()).view, CompareSettings::View::Ida);
}

TEST_F(ComparePage, NeverShowsAnOldResultAsCurrentAndSurvivesStoryEdits) {
    Project start = test::comparedProject(20, 8);
    start.layouts.push_back({"Ninth", {{0, 1e6}}, {{0, "D100", 4, 250}}});
    openCompare(start);
    test::screenshot(*window, "compare-eight");
    EXPECT_EQ(table().table().rows.size(), 8);
    clickRow(8, 9);
    EXPECT_THAT(notice(), HasSubstr("up to 8"));
    EXPECT_EQ(list().item(8)->checkState(), Qt::Unchecked);
    clickRow(5, 9);
    EXPECT_EQ(table().table().rows.size(), 7);
    clickRow(8, 9);
    settle();
    EXPECT_EQ(number(7, "Devices"), 4);
    EXPECT_EQ(number(7, "Price"), 1000);

    session().document().edit("Remove", [](Project& edited) { removeStories(edited, {4, 5}); });
    EXPECT_TRUE(table().isStale());
    for (const FigureView* view : views("Envelopes"))
        EXPECT_TRUE(view->isStale());
    settle();
    EXPECT_FALSE(table().isStale());
    EXPECT_EQ(views("Envelopes").at(1)->figure().y.count, 18);
    const Assessment check = historyCheck(project(), project().layouts[0].dampers, *session().cache());
    EXPECT_DOUBLE_EQ(number(0, "Peak drift"), maxDriftRatio(project().building, check.response.drift));

    session().document().edit("Remove", [](Project& edited) { edited.hazards.clear(); });
    settle();
    EXPECT_FALSE(table().isVisible());
    EXPECT_THAT(views("Envelopes").at(0)->message().toStdString(), HasSubstr("needs a code spectrum"));
}

TEST_F(ComparePage, SetsTheDoubleImpulseBesideTheModesUnderPushoverAndIda) {
    Project start = test::comparedProject(6, 0);
    start.goal = Goal{.method = Goal::Method::DoubleImpulse, .velocity = 0.6, .increment = 2e6, .steps = 40};
    openCompare(start);
    addFromMenu("The double-impulse placement");
    settle();
    ASSERT_THAT(order(), ElementsAre("Double impulse", "Transfer, mode 1", "Transfer, mode 2", "Transfer, mode 3"));

    showTab(2);
    test::typeInto(find<NumberField>(page(), "Steps"), "2.5");
    EXPECT_THAT(find<NumberField>(page(), "Steps").error().toStdString(), HasSubstr("whole number"));
    test::typeInto(find<NumberField>(page(), "Steps"), "6");
    test::typeInto(find<NumberField>(page(), "Max. intensity"), "1.2");
    settle();
    test::screenshot(*window, "compare-pushover");
    ASSERT_EQ(views("Double-impulse pushover").size(),
              6); // The largest drift, the transfer function, and one a layout.
    const QPointF last = views("Double-impulse pushover")[0]->figure().series.at(1).points.at(6);
    const HistoryResult run =
        timeHistory(project().building, project().layouts[1].dampers, criticalDoubleImpulseLoad(1.2));
    EXPECT_NEAR(last.x() / maxDriftRatio(project().building, run.peaks.drift), 1, 0.01);
    EXPECT_NEAR(last.y(), 1.2, 1e-6);
    EXPECT_EQ(views("Double-impulse pushover")[2]->figure().x, views("Double-impulse pushover")[5]->figure().x);

    showTab(1);
    test::screenshot(*window, "compare-ida");
    ASSERT_EQ(views("IDA").size(), 5);
    EXPECT_EQ(views("IDA")[0]->figure().series.at(3).points.size(), 11);
    test::typeInto(find<NumberField>(page(), "Steps"), "4");
    EXPECT_TRUE(views("IDA")[0]->isStale());
    settle();
    EXPECT_EQ(views("IDA")[0]->figure().series.at(3).points.size(), 5);
}

} // namespace
} // namespace dashpot::ui
