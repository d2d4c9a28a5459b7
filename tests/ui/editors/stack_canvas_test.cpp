#include "core/model/building_generator.h"
#include "tests/ui/editors/editor_fixture.h"
#include "ui/editors/stack/stack_canvas.h"
#include "ui/editors/stack/stack_drag.h"
#include "ui/editors/stories/story_table.h"

#include <QBoxLayout>
#include <gmock/gmock.h>

namespace dashpot::test {
namespace {

using testing::ElementsAre;

class StackCanvasTest : public testing::Test {
protected:
    void SetUp() override {
        canvas.setStoryMargins(30, 40);
        showWindow(canvas, {260, 400});
    }
    [[nodiscard]] const std::vector<Story>& stories() const { return session.project().building.stories; }
    [[nodiscard]] static QPoint at(double x, double y) { return QPointF(x, y).toPoint(); }
    [[nodiscard]] QPoint bay(std::size_t story) const { return at(stack.left + 40, stack.middleY(story)); }
    [[nodiscard]] QPoint column(std::size_t story) const { return at(stack.right, stack.middleY(story)); }
    void dragBy(QPoint from, QPoint offset) { drag(canvas, from, from + offset); }
    void clickAt(QPoint point, Qt::KeyboardModifiers keys = {}) {
        QTest::mouseClick(&canvas, Qt::LeftButton, keys, point);
    }

    ui::Session session{projectForEditors(4)};
    QUndoStack& history = session.document().history();
    ui::StackCanvas canvas{session};
    const ui::StackGeometry& stack = canvas.stack();
};

TEST_F(StackCanvasTest, AClickAboveTheRoofAddsAStory) {
    clickAt(ui::roofButtonCentre(stack).toPoint());
    EXPECT_EQ(stories().size(), 5U);
    EXPECT_THAT(session.selectedStories(), ElementsAre(4));
    EXPECT_DOUBLE_EQ(stack.floorY.back(), 30);
    EXPECT_DOUBLE_EQ(stack.floorY.front(), 360);
}

TEST_F(StackCanvasTest, ADraggedFloorFollowsTheMouseAndIsOneUndoStep) {
    const QPoint floor = at(stack.left + 60, stack.floorY[2]);
    double drawnAt = 0;
    drag(canvas, floor, floor - QPoint(0, 20), 8, [&] { drawnAt = stack.floorY[2]; });
    EXPECT_NEAR(drawnAt, floor.y() - 20, 1);
    EXPECT_NEAR(stories()[1].height, 4 * (1 + 20 / 82.5), 0.005);
    EXPECT_DOUBLE_EQ(stack.band(1), stack.band(0));
    EXPECT_EQ(history.count(), 1);
    history.undo();
    EXPECT_EQ(stories()[1].height, 4);
}

TEST_F(StackCanvasTest, HandlesChangeMassAndStiffnessOfTheWholeSelection) {
    dragBy(at(stack.right + stack.overhang, stack.floorY[1]), {-70, 0});
    EXPECT_DOUBLE_EQ(stories()[0].mass, 5e4);
    clickAt(bay(1));
    clickAt(bay(3), Qt::ControlModifier);
    dragBy(column(3), {70, 0});
    EXPECT_DOUBLE_EQ(stories()[1].stiffness, 3e8);
    EXPECT_DOUBLE_EQ(stories()[2].stiffness, 1.5e8);
    EXPECT_DOUBLE_EQ(stories()[3].stiffness, 3e8);
    EXPECT_EQ(history.count(), 2);
}

TEST_F(StackCanvasTest, DraggingADamperStartsALayoutFromTheOptimum) {
    ASSERT_TRUE(waitForOptimum(session));
    const std::vector<double> optimum = session.design().optimum()->c;
    ASSERT_GT(optimum[0], 0);
    const double step = 20 / stack.dashpotRoom() * stack.fullC;
    dragBy(bay(3), {20, 0});
    ASSERT_TRUE(session.currentLayout());
    expectClose(dampingByStory(session.currentLayout()->dampers, 4),
                {optimum[0], optimum[1], optimum[2], optimum[3] + step}, 0.005);
    EXPECT_EQ(dampingByStory(canvas.drawing().outlinedDampers, 4), optimum);
    EXPECT_EQ(history.count(), 1);
    history.undo();
    EXPECT_TRUE(session.project().layouts.empty());
    EXPECT_EQ(dampingByStory(canvas.drawing().dampers, 4), optimum);
}

TEST_F(StackCanvasTest, ALockedStoryGetsNoDamper) {
    clickAt(ui::lockButtonCentre(stack, 0).toPoint());
    EXPECT_THAT(session.project().goal->lockedStories, ElementsAre(0));
    dragBy(bay(0), {30, 0});
    EXPECT_TRUE(session.project().layouts.empty());
    ASSERT_TRUE(waitForOptimum(session));
    EXPECT_EQ(dampingByStory(canvas.drawing().dampers, 4)[0], 0);
}

TEST_F(StackCanvasTest, EscapeCancelsADrag) {
    int moves = 0;
    drag(canvas, column(1), column(1) + QPoint(40, 0), 8, [&] {
        if (++moves != 4)
            return;
        EXPECT_GT(stories()[1].stiffness, 1.5e8);
        QTest::keyClick(&canvas, Qt::Key_Escape);
    });
    EXPECT_EQ(stories()[1].stiffness, 1.5e8);
    EXPECT_EQ(history.count(), 0);
    EXPECT_FALSE(session.document().dragging());
}

TEST_F(StackCanvasTest, EverythingHasAKeyboardWay) {
    QTest::keyClick(&canvas, Qt::Key_Up);
    QTest::keyClick(&canvas, Qt::Key_Up, Qt::ShiftModifier);
    EXPECT_THAT(session.selectedStories(), ElementsAre(0, 1));
    QTest::keyClicks(&canvas, "mh");
    QTest::keyClick(&canvas, Qt::Key_K, Qt::ShiftModifier);
    EXPECT_EQ(stories()[1], (Story{1.05e5, 1.43e8, 4.2}));
    QTest::keyClick(&canvas, Qt::Key_Right);
    ASSERT_TRUE(session.currentLayout());
    EXPECT_GT(dampingByStory(session.currentLayout()->dampers, 4)[1], 0);
    QTest::keyClick(&canvas, Qt::Key_L);
    QTest::keyClick(&canvas, Qt::Key_D, Qt::ControlModifier);
    EXPECT_THAT(session.project().goal->lockedStories, ElementsAre(0, 1, 2, 3));
    QTest::keyClick(&canvas, Qt::Key_Insert);
    EXPECT_EQ(stories().size(), 7U);
    QTest::keyClick(&canvas, Qt::Key_Delete);
    QTest::keyClick(&canvas, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(&canvas, Qt::Key_Delete);
    EXPECT_EQ(stories().size(), 6U);
}

TEST_F(StackCanvasTest, HoverIsSharedAndAModeSways) {
    canvas.animateShape({1, 2, 3, 4});
    QTest::mouseMove(&canvas, bay(2));
    ASSERT_TRUE(waitUntil([&] { return session.hoveredStory() == 2; }, 5000));
    EXPECT_THAT(canvas.drawing().sway, testing::Each(0));
    QEvent leave(QEvent::Leave);
    QApplication::sendEvent(&canvas, &leave);
    EXPECT_EQ(session.hoveredStory(), -1);
    ASSERT_TRUE(waitUntil([&] { return canvas.drawing().sway[3] > 0.2; }));
    EXPECT_DOUBLE_EQ(canvas.drawing().sway[1], canvas.drawing().sway[3] / 2);
}

TEST(StackCanvas, EveryPartOfEveryStoryCanBeReachedInTallStacks) {
    for (const std::size_t count : {3, 20, 60}) {
        Project project = projectForEditors(count);
        project.building = generateBuilding({.stories = count, .period = 0.1 * static_cast<double>(count)});
        project.goal->lockedStories = {count - 1};
        ui::Session session(project);
        QWidget window;
        auto* canvas = new ui::StackCanvas(session);
        auto* layout = new QVBoxLayout(&window);
        layout->setContentsMargins({});
        layout->addWidget(canvas);
        layout->addWidget(new ui::StoryTable(session));
        canvas->setFixedHeight(400);
        canvas->setStoryMargins(26, 40);
        showWindow(window, {260, 620});
        std::set<std::pair<ui::StoryField, std::size_t>> reached;
        for (int y = 0; y < canvas->height(); ++y)
            for (int x = 0; x < canvas->width(); x += 3)
                if (const ui::StackTarget target = ui::stackTargetAt(canvas->stack(), QPointF(x, y)); target.field())
                    reached.emplace(*target.field(), target.story);
        EXPECT_EQ(reached.size(), 4 * count);

        ASSERT_TRUE(waitForOptimum(session));
        screenshot(window, QStringLiteral("stack-%1").arg(count));
        const QPoint bay(120, static_cast<int>(canvas->stack().middleY(count / 2)));
        drag(*canvas, bay, bay + QPoint(25, 0));
        EXPECT_TRUE(session.currentLayout());
        screenshot(window, QStringLiteral("stack-%1-by-hand").arg(count));
    }
}

} // namespace
} // namespace dashpot::test
