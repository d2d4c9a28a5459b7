#include "core/analysis/history/history.h"
#include "core/analysis/linear/modes.h"
#include "core/model/bending.h"
#include "core/model/device_edits.h"
#include "core/model/plan.h"
#include "core/model/story_edits.h"
#include "tests/ui/editors/editor_fixture.h"
#include "ui/editors/stack/device_painting.h"
#include "ui/editors/stack/stack_canvas.h"
#include "ui/editors/stack/stack_drag.h"
#include "ui/figures/story_figures.h"

#include <gmock/gmock.h>

namespace dashpot::test {
namespace {

using testing::ElementsAre;

class StackDevices : public testing::Test {
protected:
    void open(Project project) {
        session.document().reset(std::move(project));
        session.setCurrentLayout("Trial");
        canvas.setStoryMargins(72, 40);
        showWindow(canvas, {270, 390});
    }
    [[nodiscard]] const std::vector<Damper>& devices() const { return session.project().layouts.at(0).dampers; }

    /// One device of each type from story 1 up, with a second type in story 1.
    [[nodiscard]] static Project withEveryType() {
        Project project{uniformBuilding(deviceTypes().size())};
        project.layouts = {{"Trial"}};
        std::vector<Damper>& all = project.layouts[0].dampers;
        all.push_back(startingDevice(project.building, std::nullopt, deviceTypeNamed("hysteretic"), 0));
        for (const DeviceType& type : deviceTypes())
            all.push_back(startingDevice(project.building, std::nullopt, type, all.size() - 1));
        return project;
    }

    ui::Session session{Project{}};
    ui::StackCanvas canvas{session};
    const ui::StackGeometry& stack = canvas.stack();
};

TEST_F(StackDevices, EachTypeHasItsOwnSymbolAndIsDraggedAlone) {
    open(withEveryType());
    std::set<ui::DeviceSymbol> symbols;
    for (const ui::DeviceLane& lane : std::vector(stack.lanes)) {
        symbols.insert(lane.symbol);
        const std::vector<Damper> before = devices();
        const double grown = lane.size + 25 / stack.dashpotRoom() * stack.fullC;
        const QPoint from = stack.body(lane).center().toPoint();
        drag(canvas, from, from + QPoint(25, 0));
        for (std::size_t i = 0; i < before.size(); ++i)
            if (i == lane.device)
                EXPECT_NEAR(stack.measure.of(devices()[i]) / grown, 1, 0.006) << lane.type->key;
            else
                EXPECT_EQ(devices()[i], before[i]) << lane.type->key;
    }
    EXPECT_EQ(symbols.size(), deviceTypes().size());
    screenshot(canvas, "stack-every-type");
}

TEST_F(StackDevices, ABraceDraggedToNothingAndBackKeepsItsShape) {
    Project project{uniformBuilding(3)};
    project.layouts = {{"Trial", {{.type = "hysteretic", .stiffness = 1e8, .yieldForce = 7e5}}}};
    open(project);
    const QPoint from = stack.body(stack.lanes[0]).center().toPoint();
    QTest::mousePress(&canvas, Qt::LeftButton, {}, from);
    QTest::mouseMove(&canvas, from - QPoint(200, 0));
    EXPECT_TRUE(devices().empty());
    QTest::mouseMove(&canvas, from - QPoint(20, 0));
    QTest::mouseRelease(&canvas, Qt::LeftButton, {}, from - QPoint(20, 0));
    const QPoint empty(from.x(), static_cast<int>(stack.middleY(2)));
    drag(canvas, empty, empty + QPoint(40, 0));
    ASSERT_EQ(devices().size(), 2U);
    for (const Damper& brace : devices())
        EXPECT_NEAR(brace.yieldForce / brace.stiffness, 0.007, 1e-12);
    screenshot(canvas, "stack-braces");
}

TEST_F(StackDevices, OilAndPowerLawDampersAreAsLongAsTheirBars) {
    Project project{uniformBuilding(3)};
    project.layouts = {
        {"Trial", {{0, 8e6}, {1, 1e6, 0.3}, {.story = 2, .c = 3e7, .reliefForce = 4e5, .postReliefRatio = 0.02}}}};
    open(project);
    const ui::Figure bars = ui::damperFigure(3, {{"Trial", devices()}}, session.units());
    const std::vector<double> secant{8000, 1000 * std::pow(0.1, -0.7), (400 + 0.02 * (3000 - 400)) / 0.1};
    for (std::size_t story = 0; story < 3; ++story) {
        EXPECT_NEAR(bars.series[0].points[story].x(), secant[story], 1e-6);
        EXPECT_NEAR(stack.body(stack.lanes[story]).width() / stack.body(stack.lanes[0]).width(), secant[story] / 8000,
                    1e-9);
    }
}

TEST_F(StackDevices, APlanIsEditedOneLineAtATime) {
    const Building alongX = uniformBuilding(3);
    Project project = projectForEditors(3);
    project.building = planFromStack(alongX, {30, 20}, std::vector<PlanStoryEntry>(3, {lawOf(alongX.stories[0])}));
    project.layouts = {{"Trial", {{.c = 1e6, .line = "A"}}}};
    open(project);
    canvas.setLine("B");
    EXPECT_TRUE(stack.lanes.empty());
    QTest::keyClick(&canvas, Qt::Key_Up);
    QTest::keyClick(&canvas, Qt::Key_Right);
    QTest::keyClicks(&canvas, "kl");
    ASSERT_EQ(devices().size(), 2U);
    EXPECT_EQ(devices()[1].line, "B");
    const Story& story = session.project().building.stories[0];
    EXPECT_NEAR(story.lines.at("B").stiffness / story.lines.at("A").stiffness, 1.05, 0.002);
    EXPECT_EQ(story.stiffness, 0);
    EXPECT_THAT(session.project().goal->lockedBays, ElementsAre(Bay{0, "B"}));
    EXPECT_TRUE(session.project().goal->lockedStories.empty());
}

TEST(StackPose, ABuildingThatOnlyRocksStaysSquare) {
    ui::StackDrawing drawing{uniformBuilding(3)};
    Histories run{.displacement = {{0.05}, {0.09}, {0.13}},
                  .rotation = {{0.01}, {0.01}, {0.01}},
                  .baseDisplacement = {0.01},
                  .baseRotation = {0.01}};
    ui::poseAt(drawing, run, 0, 0.13);
    const ui::StackGeometry geometry = ui::stackGeometry(drawing, {0, 0, 200, 300}, 1);
    const ui::PosedStack posed(geometry, drawing);
    const double centre = (geometry.left + geometry.right) / 2;
    const QPointF axis = posed.onFloor(3, centre) - posed.onFloor(0, centre);
    EXPECT_NEAR(axis.x(), geometry.swayRoom * 12 / 13, 1e-9);
    for (std::size_t floor = 0; floor <= 3; ++floor)
        EXPECT_NEAR(
            QPointF::dotProduct(axis, posed.onFloor(floor, geometry.right) - posed.onFloor(floor, geometry.left)), 0,
            1e-8);
}

TEST(StackPose, UnderASlowPushEveryPartOfARunLeansTheSameWay) {
    ui::StackDrawing drawing{withBendingShare(uniformBuilding(5), 0.4)};
    drawing.building.base = Foundation{2e5, 3e6, 3e8, 1e6, 2e10, 1e8};
    drawing.dampers = {startingDevice(drawing.building, std::nullopt, deviceTypeNamed("tuned_mass"), 4)};
    GroundMotion ramp{0.1};
    for (int sample = 0; sample <= 300; ++sample)
        ramp.acceleration.push_back(-sample / 300.0);
    const HistoryResult run =
        timeHistory(drawing.building, drawing.dampers, groundLoad(std::make_shared<GroundMotion>(ramp)),
                    {.detail = HistoryOptions::Detail::Histories});
    ASSERT_TRUE(run.histories);
    ui::poseAt(drawing, *run.histories, static_cast<std::size_t>(29.5 / run.histories->dt), 1);
    const Damper& tuned = drawing.dampers[0];
    constexpr double push = 29.5 / 30; // m/s², on masses of 100 t every 4 m and on the tuned mass.
    EXPECT_NEAR(drawing.strokes.at(0) * tuned.stiffness / (push * tuned.mass), 1, 0.03);
    EXPECT_NEAR(drawing.baseSway * 3e8 / (push * (7e5 + tuned.mass)), 1, 0.03);
    EXPECT_NEAR(drawing.baseRotation * 2e10 / (push * (6e6 + 20 * tuned.mass)), 1, 0.03);
    EXPECT_GT(drawing.rotation.at(4), drawing.baseRotation);
}

TEST_F(StackDevices, TheFirstModeMovesTheFoundationTheBearingsAndTheFloors) {
    Project isolated{uniformBuilding(6)};
    addIsolationStory(isolated);
    Project rocking{uniformBuilding(6)};
    rocking.building.base = Foundation{2e5, 3e6, 3e8, 0, 2e10, 0};
    Project tower{withBendingShare(uniformBuilding(20), 0.5)};
    tower.layouts = {{"Trial", {startingDevice(tower.building, std::nullopt, deviceTypeNamed("tuned_mass"), 19)}}};
    const auto swayIn = [&](const Project& project, const QString& name) {
        open(project);
        canvas.animateMode(layoutModes(project.building, canvas.drawing().dampers), 0);
        QEvent leave(QEvent::Leave);
        QApplication::sendEvent(&canvas, &leave);
        EXPECT_TRUE(
            waitUntil([&] { return canvas.drawing().sway.back() > (project.layouts.empty() ? 0.8 : 0.1); }, 20'000));
        screenshot(canvas, name);
        return canvas.drawing();
    };
    const ui::StackDrawing onBearings = swayIn(isolated, "stack-isolated");
    EXPECT_GT(onBearings.sway[0], 0.5 * onBearings.sway.back());
    const ui::StackDrawing onSoil = swayIn(rocking, "stack-rocking");
    EXPECT_GT(onSoil.baseSway, 0);
    EXPECT_GT(onSoil.baseRotation, 0);
    EXPECT_NEAR(onSoil.rotation.back(), onSoil.baseRotation, 1e-12);
    const ui::StackDrawing bent = swayIn(tower, "stack-tower");
    EXPECT_GT(bent.rotation.back(), 3 * bent.rotation.front());
    EXPECT_GT(bent.strokes.at(0), bent.sway.back());
}

} // namespace
} // namespace dashpot::test
