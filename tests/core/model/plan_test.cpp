#include "core/model/plan.h"

#include "core/devices/device_type.h"
#include "core/laws/backbone.h"
#include "core/model/error.h"
#include "tests/support/buildings.h"
#include "tests/support/random_structures.h"

#include <gmock/gmock.h>

namespace dashpot {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::ThrowsMessage;

auto refusedWith(const std::string& place, const std::string& cause) {
    return ThrowsMessage<InputError>(AllOf(HasSubstr(place), HasSubstr(cause)));
}

TEST(Plan, QuickEntryReproducesTheStiffnessesTheCentreAndTheTorsionalStiffness) {
    const std::vector<PlanStoryEntry> entries{
        {.alongY = {2e8}, .rigidityCenter = PlanPoint{12, 7}, .torsionalStiffness = 2e10},
        {.alongY = {1e8}, .rigidityCenter = PlanPoint{17, 10}, .torsionalStiffness = 9e9}};
    const Building plan = planFromStack(test::uniformBuilding(2), {30, 18}, entries);
    for (std::size_t i = 0; i < 2; ++i) {
        const StoryRigidity found = storyRigidity(plan, i);
        test::expectClose(
            {found.stiffnessX, found.stiffnessY, found.center.x, found.center.y, found.torsionalStiffness},
            {1.5e8, entries[i].alongY.stiffness, entries[i].rigidityCenter->x, entries[i].rigidityCenter->y,
             *entries[i].torsionalStiffness},
            1e-9);
    }
}

TEST(Plan, TheStackOfOneDirectionIsTheStackThatThePlanWasMadeFrom) {
    for (unsigned seed = 0; seed < 20; ++seed) {
        std::mt19937 random(seed);
        const Building stack = test::randomStructure(random, 3, test::Form::Stack);
        const Building again = directionalStack(test::symmetricPlan(stack), Direction::Y);
        for (std::size_t i = 0; i < 3; ++i)
            for (const double drift : {0.001, 0.01, 0.03, 0.3})
                EXPECT_NEAR(backboneOf(lawOf(again.stories[i])).force(drift) /
                                backboneOf(lawOf(stack.stories[i])).force(drift),
                            1, 1e-9);
    }
}

TEST(Plan, MechanismsUnknownLinesAndUnsupportedCombinationsAreRefusedByName) {
    const Building plan = test::symmetricPlan(test::uniformBuilding(2));
    const auto without = [&](const std::vector<std::string>& names) {
        Building changed = plan;
        for (const std::string& name : names)
            changed.stories[1].lines.erase(name);
        validate(changed);
    };
    without({"A"});
    EXPECT_THAT([&] { without({"1", "2"}); }, refusedWith("story 2", "no line along y"));
    EXPECT_THAT([&] { without({"A", "2"}); }, refusedWith("story 2", "nothing resists torsion"));
    EXPECT_THAT(
        [&] {
            validateIn(plan, {"L", {{.c = 1, .line = "C"}}});
        },
        refusedWith("layout \"L\"", "no line \"C\""));
    EXPECT_THAT([&] { validateIn(plan, {"L", {{.c = 1}}}); }, refusedWith("layout \"L\"", "needs a line"));
    EXPECT_THAT(
        [&] {
            validateIn(plan, {"L", {{.type = "tuned_mass", .line = "A", .stiffness = 1, .mass = 1}}});
        },
        refusedWith("layout \"L\"", "tuned mass"));
    Building changed = plan;
    changed.stories[0].bendingStiffness = 1e12;
    EXPECT_THAT([&] { validate(changed); }, refusedWith("story 1", "bending_stiffness"));
    changed = plan;
    changed.lines.resize(25);
    EXPECT_THAT([&] { validate(changed); }, refusedWith("building", "limit of 24"));
}

TEST(Devices, AMissingOrImpossiblePropertyIsRefusedWithItsLayoutStoryAndKey) {
    const auto check = [](Damper damper) { return [damper] { validate(Layout{"L", {damper}}, 3); }; };
    EXPECT_THAT(check({.story = 1, .type = "hysteretic", .stiffness = 1e8}),
                refusedWith("layout \"L\", damper 1 (story 2)", "yield_force"));
    EXPECT_THAT(check({.story = 1, .c = 1, .type = "inerter", .inertance = 1}),
                refusedWith("story 2", "brace_stiffness"));
    EXPECT_THAT(check({.c = 1, .exponent = 0.5, .type = "viscoelastic", .stiffness = 1}),
                refusedWith("story 1", "has no exponent"));
    EXPECT_THAT(check({.type = "magnet"}), refusedWith("story 1", "\"tuned_mass\""));
}

TEST(Devices, PropertyFactorsScaleStrengthsAndLeaveStiffnesses) {
    EXPECT_EQ(withPropertyFactor({.c = 10, .braceStiffness = 7, .reliefForce = 4}, 1.5),
              (Damper{.c = 15, .braceStiffness = 7, .reliefForce = 6}));
    EXPECT_EQ(withPropertyFactor({.type = "hysteretic", .stiffness = 7, .yieldForce = 4}, 0.5),
              (Damper{.type = "hysteretic", .stiffness = 7, .yieldForce = 2}));
    for (const DeviceType& type : deviceTypes()) {
        const Damper sized = sizedDevice(type, shapeIn({type.key}, 0), 3e5);
        EXPECT_EQ(deviceTypeOf(sized).key, type.key);
        EXPECT_EQ(deviceSize(scaledDevice(sized, 2)), 6e5);
    }
}

} // namespace
} // namespace dashpot
