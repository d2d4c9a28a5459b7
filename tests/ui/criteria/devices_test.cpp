#include "core/devices/device_type.h"
#include "core/io/project/project_file.h"
#include "core/io/project/saved_optima.h"
#include "core/model/story_edits.h"
#include "tests/ui/criteria/criteria_fixture.h"

#include <QAbstractButton>

namespace dashpot::ui {
namespace {

using test::find;
using testing::HasSubstr;
using testing::StartsWith;

struct DeviceChoiceTest : test::CriteriaWindow {
    [[nodiscard]] const Cell& compared(std::size_t row, const QString& label) {
        return cell("comparisonTable", row, label);
    }
    void saveOptimumAs(const QString& name) {
        waitForAnswer();
        test::onNextDialog([name](QWidget& dialog) { test::typeInto(find<QLineEdit>(dialog), name); });
        test::click(*window, "Save layout as…");
    }
};

TEST_F(DeviceChoiceTest, AnOilDamperIsShapedOnThePanelAndShownByItsReliefForce) {
    open(twoRecords());
    pick("Device type", "Oil");
    EXPECT_FALSE(field("exponent").isVisible());
    type("relief_velocity", "0.05");
    type("post_relief_ratio", "2");
    EXPECT_FALSE(field("post_relief_ratio").error().isEmpty());
    type("post_relief_ratio", "0.05");
    settle();
    test::screenshot(*window, "devices-oil");
    double total = 0;
    for (const Damper& damper : optimum().dampers) {
        const double relief = damper.reliefForce.value_or(0);
        EXPECT_NEAR(relief / damper.c, 0.05, 1e-12);
        EXPECT_NEAR(series("damperFigure", "Optimised").points.at(damper.story).x(), relief / 1000, 1e-6);
        total += relief;
    }
    EXPECT_THAT(verdict(),
                HasSubstr("relief force of " + session().units().text(total, Dimension::Force).toStdString()));
    EXPECT_NEAR(figure("tradeOffFigure").figure().marks.at(0).at.y(), total / 1000, 1e-6);
}

TEST_F(DeviceChoiceTest, ABoundIsNeverReadInAnotherUnitAndItsRemovalIsTold) {
    Project bounded = twoRecords();
    bounded.goal->cMax = {{2e7}};
    open(bounded);
    type("exponent", "0.4");
    settle();
    test::screenshot(*window, "devices-bound");
    EXPECT_EQ(notice("Change of the upper bound").visibleRegion().boundingRect(),
              notice("Change of the upper bound").rect());
    EXPECT_TRUE(project().goal->cMax.empty());
    EXPECT_TRUE(notice("Change of the upper bound").isVisible());
    EXPECT_THAT(said("Change of the upper bound"), HasSubstr("20,000 kN·s/m"));
    type("exponent", "1");
    EXPECT_TRUE(project().goal == bounded.goal);

    pick("Device type", "Hysteretic");
    type("size_max", "900");
    EXPECT_FALSE(notice("Change of the upper bound").isVisible());
    pick("Device type", "Tuned mass");
    EXPECT_TRUE(project().goal->device->sizeMax.empty());
    EXPECT_THAT(said("Change of the upper bound"), HasSubstr("900 kN"));
    pick("Device type", "Viscous");
    EXPECT_TRUE(project().goal == bounded.goal);
}

TEST_F(DeviceChoiceTest, TheCostOfABayGathersTheDevicesAndTheCurvePlotsIt) {
    open(twoRecords());
    const std::size_t bays = optimum().dampers.size();
    test::pickFromButton(*window, "More device options", "Objective");
    pick("Objective", "Minimum cost");
    type("per_bay", "50000");
    settle();
    test::screenshot(*window, "devices-cost");
    EXPECT_LE(optimum().dampers.size(), bays);
    double cost = 0;
    for (const DamperPeaks& peaks : optimum().assessment.devices)
        cost += 50'000 + 97 * std::pow(peaks.force / 1000, 0.607);
    const FigureView& curve = figure("tradeOffFigure");
    EXPECT_EQ(curve.figure().y.title, "Cost");
    EXPECT_NEAR(curve.figure().marks.at(0).at.y() / cost, 1, 1e-9);
    EXPECT_THAT(verdict(), HasSubstr("Cost " + formatNumber(cost, 3).toStdString()));
    pick("Measure of the trade-off curve", "Force");
    EXPECT_EQ(curve.figure().y.unit, "kN");
}

TEST_F(DeviceChoiceTest, OneActionComparesEveryTypeAndSaysWhyOneFails) {
    Project start = twoRecords();
    start.hazards.pop_back();
    start.goal->lockedStories = {3}; // Where a tuned mass would stand.
    open(start);
    test::click(*window, "Compare device types");
    settle();
    test::screenshot(*window, "compare-device-types");
    ASSERT_EQ(table("comparisonTable").rows.size(), 1 + deviceTypes().size());
    EXPECT_EQ(session().document().history().count(), 1);
    for (std::size_t row = 1; row <= deviceTypes().size(); ++row) {
        const Layout& layout = layoutNamed(project(), compared(row, "Layout").text.toStdString());
        EXPECT_EQ(layout.name, deviceTypes()[row - 1].label());
        EXPECT_EQ(compared(row, "Bays").number, layout.dampers.size());
        const bool passes = compared(row, "Criteria").text == "Pass";
        EXPECT_EQ(said("optimumObstacles").find(layout.name) == std::string::npos, passes) << layout.name;
        for (const char* column : {"Cost", "Peak drift", "Floor acceleration", "Base shear", "Column force"})
            EXPECT_TRUE(!passes || compared(row, column).number > 0) << column;
    }
    EXPECT_EQ(compared(1, "Criteria").text, "Pass");
    EXPECT_THAT(compared(3, "Total size").text.toStdString(),
                testing::AllOf(StartsWith("yield force"), HasSubstr("kN")));
    EXPECT_FALSE(compared(3, "Mode 1 damping").number);
    EXPECT_EQ(compared(deviceTypes().size(), "Criteria").text, "Fail");
    EXPECT_FALSE(notice("outdatedOptima").isVisible());

    test::click(*window, "Compare device types");
    settle();
    EXPECT_EQ(project().layouts.size(), 1 + deviceTypes().size());
}

TEST_F(DeviceChoiceTest, CompareOpensOnTheLiveOptimumAndHasItsOwnLimit) {
    Project start = twoRecords();
    start.goal->statistic = Goal::Statistic::Mean;
    open(start);
    clickTab("Compare");
    settle();
    test::screenshot(*window, "compare-opening");
    ASSERT_EQ(table("comparisonTable").rows.size(), 4);
    EXPECT_FALSE(session().document().modified());
    EXPECT_NO_THROW(std::ignore = compared(0, "Peak drift ratio (mean of 2)"));
    const double total = compared(3, "Total C").number.value_or(0);

    dragLimit(-15);
    settle();
    EXPECT_GT(compared(3, "Total C").number, total);
    EXPECT_NEAR(compared(3, "Peak drift").number.value_or(0) / project().goal->limit.at(0), 1, 0.01);
    // A drag processes events, so its solution may already be in. An undo does not.
    session().document().history().undo();
    EXPECT_TRUE(find<TableView>(*window, "comparisonTable").isStale());
}

TEST_F(DeviceChoiceTest, ASavedOptimumKnowsWhenItIsOutOfDateAndIsRedoneWithItsOwnDevice) {
    open(twoRecords());
    type("exponent", "0.5");
    saveOptimumAs("Scheme A");
    pick("Device type", "Oil");
    clickTab("Compare");
    settle();
    EXPECT_FALSE(notice("outdatedOptima").isVisible());

    type("limit", "1/450");
    settle();
    test::screenshot(*window, "compare-out-of-date");
    EXPECT_THAT(said("outdatedOptima"), HasSubstr("Scheme A"));
    EXPECT_EQ(compared(0, "Criteria").text, "Fail");
    test::click(*window, "Optimise again");
    settle();
    EXPECT_FALSE(notice("outdatedOptima").isVisible());
    EXPECT_EQ(compared(0, "Criteria").text, "Pass");
    ASSERT_EQ(project().layouts.size(), 1);
    EXPECT_EQ(project().layouts[0].dampers.at(0).exponent, 0.5);
}

TEST(SavedOptimum, SurvivesSavingAndRenamingButNotAnEditByHand) {
    Project project{.building = test::uniformBuilding(3),
                    .hazards = {test::jraHazard()},
                    .layouts = {{"First", dampersFrom({1e6 / 3, 2e6, 0})}},
                    .goal = Goal{.limit = {{1.0 / 150}}}};
    markOptimum(project, "First", project, "No room.");
    renameLayout(project, "First", "Second");
    Project opened = loadProjectFromBytes(projectArchive(project)).project;
    EXPECT_EQ(savedOptimum(opened, "Second").value_or(SavedOptimum()).obstacle, "No room.");
    EXPECT_TRUE(outdatedOptima(opened).empty());

    const std::vector<std::function<void(Project&)>> edits{
        [](Project& edited) { edited.building.stories[1].mass *= 1.01; },
        [](Project& edited) { edited.hazards[0].scale = 1.1; },
        [](Project& edited) { edited.goal->cMax = {{5e6}}; },
        [](Project& edited) { edited.goal->exponent = 0.5; },
        [](Project& edited) { edited.goal->lockedStories = {2}; },
        [](Project& edited) {
            edited.goal->propertyFactors = {0.9, 1.1};
        }};
    for (const auto& edit : edits) {
        Project edited = opened;
        edit(edited);
        EXPECT_EQ(outdatedOptima(edited).size(), 1);
    }
    opened.layouts[0].dampers[0].c = 5e5;
    EXPECT_FALSE(savedOptimum(opened, "Second"));
}

} // namespace
} // namespace dashpot::ui
