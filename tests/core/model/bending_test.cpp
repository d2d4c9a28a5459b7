#include "core/laws/backbone.h"
#include "core/model/bending.h"
#include "core/model/building_generator.h"
#include "core/model/error.h"
#include "tests/support/buildings.h"

#include <gtest/gtest.h>

#include <numbers>
#include <random>

namespace dashpot::test {
namespace {

TEST(Bending, OneStoryHasItsTwoFlexibilitiesInSeries) {
    Building building{{{.mass = 2e5, .stiffness = 4e8, .height = 6, .bendingStiffness = 9e9}}};
    const double bending = 6 * 6 * 6 / (4 * 9e9); // A rotational spring EI / h at mid-height.
    const FirstMode mode = fixedBaseFirstMode(building);
    EXPECT_NEAR(mode.period, 2 * std::numbers::pi * std::sqrt(2e5 * (1 / 4e8 + bending)), 1e-12);
    EXPECT_NEAR(mode.bendingShare, bending / (1 / 4e8 + bending), 1e-12);
}

TEST(Bending, ManyStoriesRigidInShearHaveTheCantileversPeriod) {
    constexpr std::size_t count = 400;
    Building building{
        std::vector<Story>(count, {.mass = 1e4, .stiffness = 1e18, .height = 0.25, .bendingStiffness = 1e13})};
    building.stories.back().mass /= 2;
    const double omega = 3.5160153 * std::sqrt(1e13 / (4e4 * 1e8)); // Euler-Bernoulli, 100 m at 40 t/m.
    EXPECT_NEAR(fixedBaseFirstMode(building).period * omega / (2 * std::numbers::pi), 1, 2e-5);
}

TEST(Bending, AShareKeepsThePeriodAndCanBeTakenOutAgain) {
    std::mt19937 random(7);
    std::uniform_real_distribution<double> between(0.05, 0.9);
    for (const std::size_t count : {1, 2, 9, 40}) {
        Building shear = generateBuilding({.stories = count, .period = 2, .yieldDriftRatio = 0.005, .concrete = true});
        shear.stories[0].degradation.peakDrift = 0.05;
        shear.stories[0].degradation.softeningRatio = 0.05;
        const double share = between(random);
        const Building split = withBendingShare(shear, share);
        EXPECT_NEAR(fixedBaseFirstMode(split).period, 2, 1e-9);
        EXPECT_NEAR(fixedBaseFirstMode(split).bendingShare, share, 1e-9);

        // Shear drift and the elastic drift that went to bending add up to the backbone that was given.
        const Backbone before = backboneOf(lawOf(shear.stories[0]));
        const Backbone after = backboneOf(lawOf(split.stories[0]));
        const double moved = 1 / before.initialSlope - 1 / after.initialSlope;
        for (const double drift : {0.001, 0.01, 0.03, 0.06})
            EXPECT_NEAR(after.force(drift - moved * before.force(drift)) / before.force(drift), 1, 1e-9) << drift;

        const Story back = withBendingShare(split, 0).stories[0];
        EXPECT_FALSE(back.bendingStiffness);
        EXPECT_NEAR(back.stiffness / shear.stories[0].stiffness, 1, 1e-9);
        EXPECT_NEAR(back.postYieldRatio, shear.stories[0].postYieldRatio, 1e-9);
    }
}

TEST(Bending, ColumnsGiveTheSecondMomentOfTheirAreas) {
    // Four lines of 0.3 m² at ±5 m and ±15 m.
    const std::vector<double> stiffness = columnBendingStiffness({2e11, 1.2, 0.6, 30, 4}, 3);
    const double bottom = 2e11 * 0.3 * 2 * (25 + 225);
    expectClose(stiffness, {bottom, 0.75 * bottom, 0.5 * bottom}, 1e-12);
}

TEST(Bending, RefusesColumnsTooFlexibleForThePeriodAndLeavesIsolatorsAlone) {
    Building building = uniformBuilding(10);
    EXPECT_THROW(std::ignore = withBendingStiffness(building, std::vector(10, 1e8)), InputError);
    EXPECT_THROW(std::ignore = withBendingShare(building, 30), InputError);
    building.stories[0].isolator = true;
    EXPECT_EQ(withBendingShare(building, 0.3).stories[0], building.stories[0]);
}

TEST(Bending, OnlyATallShearStackGetsTheCaution) {
    EXPECT_FALSE(slenderStackCaution(uniformBuilding(15)));
    EXPECT_NE(slenderStackCaution(uniformBuilding(35)).value_or("").find("140 m"), std::string::npos);
    EXPECT_FALSE(slenderStackCaution(withBendingShare(uniformBuilding(35), 0.3)));
}

} // namespace
} // namespace dashpot::test
