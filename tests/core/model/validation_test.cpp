#include "core/model/constants.h"
#include "core/model/error.h"
#include "tests/support/buildings.h"

#include <gmock/gmock.h>

namespace dashpot {
namespace {

using testing::HasSubstr;

std::string refusalOf(const std::function<void(Project&)>& change) {
    Project project{.building = test::uniformBuilding(3), .hazards = {test::jraHazard()}};
    project.goal = Goal{.limit = {{0.01}}};
    change(project);
    try {
        validate(project);
    } catch (const InputError& error) {
        return error.what();
    }
    return "";
}

TEST(Validation, NamesTheStoryAndTheField) {
    EXPECT_EQ(refusalOf([](Project&) {}), "");
    EXPECT_EQ(refusalOf([](Project& p) { p.building.stories[1].mass = -5; }),
              "story 2: mass must be greater than 0, but is -5");
    EXPECT_THAT(refusalOf([](Project& p) { p.building.stories[2].stiffness = std::nan(""); }),
                HasSubstr("story 3: stiffness"));
    EXPECT_THAT(refusalOf([](Project& p) { p.building.damping.ratio = 2; }), HasSubstr("2% is 0.02"));
    EXPECT_THAT(refusalOf([](Project& p) { p.building = test::uniformBuilding(501); }), HasSubstr("limit of 500"));
}

TEST(Validation, RefusesAStoryThatBucklesUnderGravity) {
    const auto withStiffness = [](double share) {
        return refusalOf([share](Project& p) {
            p.building.pDelta = true;
            p.building.stories[0].stiffness = share * 3e5 * standardGravity / 4;
        });
    };
    EXPECT_THAT(withStiffness(0.99), HasSubstr("story 1: it buckles"));
    EXPECT_EQ(withStiffness(1.01), "");
}

TEST(Validation, ChecksWhatRefersToOtherParts) {
    EXPECT_THAT(refusalOf([](Project& p) {
                    p.layouts.push_back({"A", {Damper{.story = 3, .c = 1}}});
                }),
                HasSubstr("layout \"A\", damper 1: there is no story 4"));
    EXPECT_THAT(refusalOf([](Project& p) { p.goal->hazards = {"Kobe"}; }), HasSubstr("goal, hazard \"Kobe\""));
    EXPECT_THAT(refusalOf([](Project& p) {
                    p.hazards.push_back({"Pulse", DoubleImpulseHazard{0.5}});
                    p.goal->hazards = {"Pulse"};
                }),
                HasSubstr("goal: this method cannot use the double impulse \"Pulse\""));
    EXPECT_THAT(refusalOf([](Project& p) { p.goal->baseLayout = "Old"; }), HasSubstr("goal, layout \"Old\""));
    EXPECT_THAT(refusalOf([](Project& p) { p.goal->cMax.values.assign(2, 1e6); }), HasSubstr("c_max has 2 values"));
    EXPECT_THAT(refusalOf([](Project& p) { p.hazards.push_back(p.hazards[0]); }), HasSubstr("already in use"));
}

TEST(UpperBounds, TakeTheLeastOfBothBoundsAndZeroWhereLocked) {
    const Goal goal{.cMax = {{5e5, 9e5, 9e5}}, .ratioMax = {{0.1}}, .lockedStories = {2}};
    test::expectClose(upperBounds(goal, test::uniformBuilding(3)), {5e5, 774596.7, 0}, 1e-7);
}

} // namespace
} // namespace dashpot
