#include "core/laws/backbone.h"
#include "core/model/building_generator.h"
#include "core/model/device_edits.h"
#include "core/model/plan.h"
#include "core/model/story_edits.h"
#include "tests/support/buildings.h"

#include <gmock/gmock.h>

namespace dashpot::test {
namespace {

using testing::ElementsAre;

Building edgeFramedPlan(std::size_t stories) {
    const Building stack = uniformBuilding(stories);
    return planFromStack(stack, {30, 20}, std::vector<PlanStoryEntry>(stories, {lawOf(stack.stories[0])}));
}

TEST(DeviceEdits, EveryTypeStartsValidAndIsSizedWithoutTouchingTheOthers) {
    const Building building = uniformBuilding(3);
    Layout layout{"Mix"};
    for (const DeviceType& type : deviceTypes())
        layout.dampers.push_back(startingDevice(building, std::nullopt, type, 2));
    validateIn(building, layout);
    for (std::size_t i = 0; i < layout.dampers.size(); ++i) {
        const Damper device = layout.dampers[i];
        EXPECT_EQ(&deviceTypeOf(device), &deviceTypes()[i]);
        Layout expected = layout;
        expected.dampers[i] = scaledDevice(device, 2);
        Layout edited = layout;
        setDeviceSize(edited, device, 2 * deviceSize(device));
        EXPECT_TRUE(edited == expected) << device.type;
        setDeviceSize(edited, device, 0);
        EXPECT_EQ(edited.dampers.size(), layout.dampers.size() - 1);
        setDeviceSize(edited, device, deviceSize(device));
        EXPECT_EQ(edited.dampers.back(), device);
    }
}

TEST(DeviceEdits, AStartingDeviceHasTheShapeThatTheGoalGivesIt) {
    const Goal goal{.device = DeviceChoice{"hysteretic", {{"yield_drift", {{0.004, 0.008}}}}}};
    const Damper brace = startingDevice(edgeFramedPlan(2), goal, addedDeviceType(goal), 1, "2");
    EXPECT_DOUBLE_EQ(brace.yieldForce / brace.stiffness, 0.008);
    EXPECT_EQ(brace.line, "2");
}

TEST(StoryEdits, SettingCLeavesOtherTypesAndOtherLines) {
    const Damper brace{.type = "hysteretic", .line = "A", .stiffness = 1e8, .yieldForce = 5e5};
    const Damper onB{.c = 2e6, .line = "B"};
    Layout layout{"Mix", {brace, {.c = 1e6, .line = "A"}, onB}};
    setStoryDamping(layout, 0, 0, {.line = "A"});
    EXPECT_THAT(layout.dampers, ElementsAre(brace, onB));
}

TEST(StoryEdits, LevelsBaysAndShapesStayWithTheirStoriesInAPlan) {
    Project project{edgeFramedPlan(3), {jraHazard()}};
    project.building.stories[1].name = "2F";
    project.layouts = {{"Trial", {{.story = 1, .c = 1e6, .line = "B"}}}};
    project.goal = Goal{.device = DeviceChoice{"oil", {{"relief_velocity", {{0.1, 0.2, 0.3}}}}, {{1e6, 2e6, 3e6}}},
                        .lockedBays = {{1, "A"}, {2, "1"}}};
    project.goal->levels = {{.name = "L2",
                             .hazards = {project.hazards[0].name},
                             .limit = {{0.01, 0.02, 0.03}},
                             .limits = {{"ductility", {{2, 3, 4}}}}}};
    const Project before = project;
    duplicateStories(project, {1});
    validate(project);
    EXPECT_EQ(project.building.stories[2].lines, project.building.stories[1].lines);
    EXPECT_EQ(project.building.stories[2].name, "");
    EXPECT_THAT(project.goal->lockedBays, ElementsAre(Bay{1, "A"}, Bay{2, "A"}, Bay{3, "1"}));
    EXPECT_THAT(project.goal->levels[0].limits["ductility"].values, ElementsAre(2, 3, 3, 4));
    EXPECT_THAT(project.goal->device->sizeMax.values, ElementsAre(1e6, 2e6, 2e6, 3e6));
    EXPECT_EQ(project.layouts[0].dampers.back(), (Damper{.story = 2, .c = 1e6, .line = "B"}));
    removeStories(project, {2});
    EXPECT_TRUE(project == before);

    setLocked(*project.goal, 0, true);
    setBayLockedIn(project.building, *project.goal, {0, "B"}, false);
    EXPECT_TRUE(project.goal->lockedStories.empty());
    EXPECT_THAT(project.goal->lockedBays, ElementsAre(Bay{0, "1"}, Bay{0, "2"}, Bay{0, "A"}, Bay{1, "A"}, Bay{2, "1"}));
}

TEST(StoryEdits, RayleighModesFitOneAndTwoStories) {
    for (const std::size_t count : {1, 2}) {
        Building building = uniformBuilding(count);
        building.damping = {InherentDamping::Type::Rayleigh};
        fitRayleighModes(building);
        EXPECT_THAT(building.damping.modes, ElementsAre(0, count - 1));
        validate(building);
    }
}

TEST(StoryEdits, AnIsolationStoryGivesARigidBuildingFourSeconds) {
    Project project{uniformBuilding(4)};
    project.layouts = {{"Trial", {{0, 1e6}}}};
    addIsolationStory(project);
    validate(project);
    const Story& bearings = project.building.stories[0];
    EXPECT_TRUE(bearings.isolator);
    EXPECT_NEAR(6.2831853 * std::sqrt(5e5 / (bearings.stiffness * bearings.postYieldRatio)), 4, 1e-6);
    EXPECT_EQ(project.layouts[0].dampers[0].story, 1U);
}

TEST(BuildingGenerator, ConcreteStoriesCrackAtAThirdAndYieldAtTheGivenDrift) {
    const Building building = generateBuilding({.yieldDriftRatio = 1.0 / 150, .concrete = true});
    const Backbone backbone = backboneOf(lawOf(building.stories[3]));
    EXPECT_NEAR(backbone.yieldDrift, 3.6 / 150, 1e-12);
    EXPECT_NEAR(backbone.crackForce / backbone.yieldForce, 1.0 / 3, 1e-12);
    EXPECT_NEAR(backbone.yieldForce / backbone.yieldDrift / backbone.initialSlope, 0.3, 1e-12);
    EXPECT_TRUE(building.damping.tangent);
}

} // namespace
} // namespace dashpot::test
