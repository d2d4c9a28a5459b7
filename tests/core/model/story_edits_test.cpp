#include "core/model/building_generator.h"
#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/story_edits.h"
#include "tests/support/buildings.h"

#include <gmock/gmock.h>

namespace dashpot::test {
namespace {

using testing::ElementsAre;

/// Four stories. One damper lies in story 1, one in story 3, and one spans stories 2 to 4.
Project projectToEdit() {
    Project project{uniformBuilding(4)};
    project.building.damping = {InherentDamping::Type::Rayleigh, 0.03, {0, 3}};
    project.layouts = {{"Trial", {{0, 1e6}, {2, 3e6}, {.story = 3, .c = 4e6, .fromFloor = 1}}, {{2, "A", 2, 5}}}};
    project.goal = Goal{.baseLayout = "Trial", .cMax = {{2e7}}, .lockedStories = {1}, .limit = {{.01, .02, .03, .04}}};
    project.goal->mode = 3;
    return project;
}

TEST(StoryEdits, InsertingMovesWhatLiesAboveAndStretchesWhatSpans) {
    Project project = projectToEdit();
    insertStory(project, 2, {7, 8, 9});
    EXPECT_EQ(project.building.stories[2], (Story{7, 8, 9}));
    EXPECT_THAT(project.layouts[0].dampers,
                ElementsAre(Damper{0, 1e6}, Damper{3, 3e6}, Damper{.story = 4, .c = 4e6, .fromFloor = 1}));
    EXPECT_EQ(project.layouts[0].devices[0].story, 3U);
    EXPECT_THAT(project.goal->limit.values, ElementsAre(.01, .02, .02, .03, .04));
    EXPECT_THAT(project.goal->cMax.values, ElementsAre(2e7));
    EXPECT_THAT(project.goal->lockedStories, ElementsAre(1));
}

TEST(StoryEdits, RemovingUndoesInsertingAnywhere) {
    for (std::size_t at = 0; at <= 4; ++at) {
        Project project = projectToEdit();
        insertStory(project, at, {7, 8, 9});
        validate(project);
        removeStories(project, {at});
        EXPECT_TRUE(project == projectToEdit()) << at;
    }
}

TEST(StoryEdits, RemovingShortensASpanAndKeepsModesInRange) {
    Project project = projectToEdit();
    removeStories(project, {3, 2, 3});
    EXPECT_THAT(project.layouts[0].dampers, ElementsAre(Damper{0, 1e6}, Damper{.story = 1, .c = 4e6, .fromFloor = 1}));
    EXPECT_TRUE(project.layouts[0].devices.empty());
    EXPECT_THAT(project.building.damping.modes, ElementsAre(0, 1));
    EXPECT_EQ(project.goal->mode, 1U);
    EXPECT_THROW(removeStories(project, {0, 1}), InputError);
    EXPECT_EQ(project.building.stories.size(), 2U);
}

TEST(StoryEdits, DuplicatingCopiesDampersDevicesAndLocks) {
    Project project = projectToEdit();
    duplicateStories(project, {1, 2});
    EXPECT_THAT(dampingByStory(project.layouts[0].dampers, 6), ElementsAre(1e6, 0, 0, 3e6, 3e6, 4e6));
    EXPECT_EQ(project.layouts[0].devices.size(), 2U);
    EXPECT_THAT(project.goal->lockedStories, ElementsAre(1, 2));
    EXPECT_THAT(project.goal->limit.values, ElementsAre(.01, .02, .02, .03, .03, .04));
}

TEST(StoryEdits, AnySequenceLeavesAValidProject) {
    std::mt19937 random(1);
    Project project = projectToEdit();
    for (int step = 0; step < 2000; ++step) {
        const std::size_t count = project.building.stories.size();
        const std::size_t story = random() % count;
        if (count > 1 && random() % 12 < count)
            removeStories(project, {story});
        else if (random() % 2)
            duplicateStories(project, {story});
        else
            insertStory(project, random() % (count + 1), {1e5, 1e8, 3});
        ASSERT_NO_THROW(validate(project)) << step;
        if (step % 20 == 0)
            project = projectToEdit();
    }
}

TEST(StoryEdits, TheStoryLimitHolds) {
    Project project{uniformBuilding(limits::stories)};
    EXPECT_THROW(duplicateStories(project, {0}), InputError);
    EXPECT_EQ(project.building.stories.size(), limits::stories);
}

TEST(LayoutEdits, TheBaseLayoutFollowsRenamingAndRemoval) {
    Project project = projectToEdit();
    putLayout(project, {freeLayoutName(project, "Trial")});
    EXPECT_EQ(project.layouts[1].name, "Trial 2");
    EXPECT_THROW(renameLayout(project, "Trial", "Trial 2"), InputError);
    renameLayout(project, project.layouts[0].name, "Existing");
    EXPECT_EQ(project.goal->baseLayout, "Existing");
    removeLayout(project, project.goal->baseLayout);
    EXPECT_EQ(project.goal->baseLayout, "");
    EXPECT_EQ(project.layouts.at(0).name, "Trial 2");
}

TEST(LayoutEdits, SettingAStorysDampingKeepsKindsAndShares) {
    Layout layout{"A", {{1, 1e6, 0.5}, {1, 3e6, 0.5}}, {{1, "M", 2, 1}}};
    setStoryDamping(layout, 1, 4e6);
    EXPECT_FALSE(layout.devices.empty());
    setStoryDamping(layout, 1, 8e6);
    setStoryDamping(layout, 0, 5e5, {.exponent = 0.3});
    EXPECT_THAT(layout.dampers, ElementsAre(Damper{0, 5e5, 0.3}, Damper{1, 2e6, 0.5}, Damper{1, 6e6, 0.5}));
    EXPECT_TRUE(layout.devices.empty());
    setStoryDamping(layout, 1, 0);
    EXPECT_EQ(layout.dampers.size(), 1U);
}

TEST(BuildingGenerator, UniformAndStraightModeMatchTheirClosedForms) {
    constexpr double pi = std::numbers::pi;
    for (const std::size_t count : {1, 2, 7, 500}) {
        const auto n = static_cast<double>(count);
        const double inertia = 2e5 * std::pow(2 * pi / 1.3, 2);
        const Building uniform = generateBuilding({count, 2e5, 3, 1.3, BuildingRecipe::Stiffness::Uniform});
        EXPECT_NEAR(uniform.stories.back().stiffness * std::pow(2 * std::sin(pi / (4 * n + 2)), 2) / inertia, 1, 1e-9);
        const Building straight = generateBuilding({count, 2e5, 3, 1.3, BuildingRecipe::Stiffness::StraightMode});
        EXPECT_NEAR(straight.stories.front().stiffness / (inertia * n * (n + 1) / 2), 1, 1e-9);
        EXPECT_NEAR(straight.stories.back().stiffness / (inertia * n), 1, 1e-9);
    }
}

TEST(BuildingGenerator, AiStiffnessFollowsTheDesignShearAndHasThePeriod) {
    const Building building = generateBuilding({4, 1e5, 4, 1, BuildingRecipe::Stiffness::Ai, 0.005});
    std::vector<double> shares;
    double displacement = 1; // Holzer's table, from the roof down, ends at 0 on the ground for a natural frequency.
    double shear = 0;
    for (auto story = building.stories.rbegin(); story != building.stories.rend(); ++story) {
        shares.push_back(story->stiffness / building.stories[0].stiffness);
        shear += std::pow(2 * std::numbers::pi, 2) * story->mass * displacement;
        displacement -= shear / story->stiffness;
        EXPECT_GT(displacement, -1e-9);
        EXPECT_DOUBLE_EQ(*story->yieldForce, story->stiffness * 0.02);
    }
    EXPECT_NEAR(displacement, 0, 1e-9);
    expectClose(shares, {0.25 * 1.8750, 0.5 * 1.4571, 0.75 * 1.2024, 1}, 1e-4);
}

} // namespace
} // namespace dashpot::test
