#include "core/model/constants.h"
#include "core/model/story_edits.h"
#include "tests/ui/editors/story_table_fixture.h"

#include <gmock/gmock.h>

namespace dashpot::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST_F(StoryTableTest, AnEntryGoesToEverySelectedRowAsOneStep) {
    clickCell(3, StoryField::Mass);
    clickCell(2, StoryField::Mass, Qt::ShiftModifier);
    EXPECT_THAT(session.selectedStories(), ElementsAre(1, 2));
    type("250");
    EXPECT_THAT((std::vector{stories()[0].mass, stories()[1].mass, stories()[2].mass}), ElementsAre(1e5, 2.5e5, 2.5e5));
    EXPECT_EQ(history.count(), 1);
    session.setSelectedStories({0});
    EXPECT_TRUE(table.selectionModel()->isRowSelected(2));
}

TEST_F(StoryTableTest, UndoingAStoryWhileTypingInItDropsTheEntry) {
    session.document().edit("Add", [](Project& project) { insertStory(project, 3, project.building.stories[0]); });
    clickCell(3, StoryField::Height);
    clickCell(4, StoryField::Height, Qt::ShiftModifier);
    QTest::keyClicks(&table, "5");
    history.undo();
    QApplication::processEvents();
    EXPECT_TRUE(session.project() == projectForEditors(3));
    history.redo();
    ASSERT_EQ(stories().size(), 4);
    EXPECT_EQ(stories()[3].height, 4);
}

TEST_F(StoryTableTest, AClickElsewhereEntersOnlyTheEditedCell) {
    clickCell(3, StoryField::Height);
    QTest::keyClicks(&table, "5");
    clickCell(1, StoryField::Height);
    EXPECT_EQ(stories()[2].height, 5);
    EXPECT_EQ(stories()[0].height, 4);
}

TEST_F(StoryTableTest, AnAnswerThatArrivesMeanwhileLeavesTheTypingAlone) {
    clickCell(3, StoryField::Height);
    QTest::keyClicks(&table, "5");
    ASSERT_TRUE(waitForOptimum(session));
    QTest::keyClicks(QApplication::focusWidget(), ".5");
    clickCell(1, StoryField::Height);
    EXPECT_EQ(stories()[2].height, 5.5);
}

TEST_F(StoryTableTest, EnterMovesDownAndTheCornerOpensAllColumns) {
    table.setCompact(true);
    enter(3, StoryField::Height, "3");
    type("-1");
    type("3.5");
    type("5");
    EXPECT_THAT((std::vector{stories()[0].height, stories()[1].height, stories()[2].height}), ElementsAre(5, 3.5, 3));
    bool allShown = false;
    onNextDialog([&](QWidget& dialog) {
        allShown = !find<ui::StoryTable>(dialog).isColumnHidden(static_cast<int>(StoryField::SlipShare));
        click(dialog, "Close");
    });
    click(table, "All story properties");
    EXPECT_TRUE(allShown);
}

TEST_F(StoryTableTest, AWrongEntryStaysMarkedAndChangesNothing) {
    enter(2, StoryField::Mass, "-5");
    EXPECT_EQ(cell(2, StoryField::Mass).data(), "-5");
    EXPECT_THAT(reason(2, StoryField::Mass), HasSubstr("greater than 0"));
    screenshot(table, "story-table-refusal");
    enter(1, StoryField::Height, "4 m");
    EXPECT_THAT(reason(1, StoryField::Height), HasSubstr("not a number"));
    EXPECT_EQ(history.count(), 0);
    QTest::keyClick(&table, Qt::Key_Escape);
    EXPECT_EQ(cell(1, StoryField::Height).data(), "4");
}

TEST_F(StoryTableTest, WeightAndUnitsFollowTheDisplay) {
    session.document().edit("units", [](Project& project) {
        project.display = {Display::Units::KipInch, false, true};
    });
    EXPECT_EQ(table.model()->headerData(0, Qt::Horizontal), "Weight\nkip");
    enter(1, StoryField::Mass, "1000");
    enter(1, StoryField::Stiffness, "2000");
    EXPECT_NEAR(stories()[0].mass, 453592.37, 1e-6);
    EXPECT_NEAR(stories()[0].stiffness, 2000 * 175126.835, 1);
}

TEST_F(StoryTableTest, CopyingAndPastingBackChangesNothing) {
    session.document().edit("odd", [](Project& project) { project.building.stories[2].mass = 1e6 / 3; });
    ASSERT_TRUE(waitForOptimum(session));
    clickCell(3, StoryField::Mass);
    QTest::keyClick(&table, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(&table, Qt::Key_C, Qt::ControlModifier);
    EXPECT_TRUE(QApplication::clipboard()->text().startsWith("333.3333\t150\t4\t"));
    paste(QApplication::clipboard()->text());
    EXPECT_EQ(history.count(), 1);
    EXPECT_EQ(reason(3, StoryField::Limit), "");
}

TEST_F(StoryTableTest, PastingMoreRowsAddsStories) {
    clickCell(3, StoryField::Mass);
    paste("110,5\t100\t3,1\r\n120\t200\t3,2\r\n130\t300\t3,3\r\n140\t400\t3,4\r\n");
    ASSERT_EQ(stories().size(), 4U);
    EXPECT_EQ(stories()[3], (Story{110500, 1e8, 3.1}));
    EXPECT_EQ(stories()[0], (Story{140000, 4e8, 3.4}));
    EXPECT_EQ(history.count(), 1);
}

TEST_F(StoryTableTest, BlankLinesKeepTheirRowsAndABadCellStopsThePaste) {
    clickCell(3, StoryField::YieldForce);
    paste("\n500\n600\n");
    EXPECT_FALSE(stories()[2].yieldForce);
    EXPECT_EQ(stories()[0].yieldForce, 6e5);
    clickCell(3, StoryField::Mass);
    paste("1\t2\n3\t-4\n");
    EXPECT_THAT(reason(2, StoryField::Stiffness), HasSubstr("greater than 0"));
    EXPECT_EQ(stories()[2].mass, 1e5);
}

TEST_F(StoryTableTest, GoalLayoutAndHystereticColumnsEditTheirOwnParts) {
    session.document().edit("limit", [](Project& project) {
        project.goal->limitFraction.reset();
        project.goal->limit = {{0.01}};
    });
    enter(2, StoryField::Limit, "1/200");
    EXPECT_THAT(session.project().goal->limit.values, ElementsAre(0.01, 0.005, 0.01));
    enter(1, StoryField::UpperBound, "9000");
    EXPECT_THAT(upperBounds(*session.project().goal, session.project().building), ElementsAre(9e6, INFINITY, INFINITY));
    QTest::keyClick(&table, Qt::Key_Delete);
    EXPECT_TRUE(session.project().goal->cMax.empty());
    clickCell(3, StoryField::Locked);
    QTest::keyClick(&table, Qt::Key_Space);
    EXPECT_THAT(session.project().goal->lockedStories, ElementsAre(2));
    enter(2, StoryField::Damping, "1234");
    EXPECT_DOUBLE_EQ(dampingByStory(session.currentLayout()->dampers, 3)[1], 1.234e6);
    enter(1, StoryField::HystereticSecondSlope, "0.1");
    EXPECT_THAT(reason(1, StoryField::HystereticSecondSlope), HasSubstr("first"));
    enter(1, StoryField::HystereticStiffness, "100");
    EXPECT_EQ(stories()[0].hystereticDamper, (HystereticDamper{1e8, 8e5, 0.1}));
    screenshot(table, "story-table-all-columns");
}

} // namespace
} // namespace dashpot::test
