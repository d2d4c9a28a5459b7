#include "core/laws/hysteresis.h"

#include "core/model/error.h"
#include "tests/support/random_structures.h"

#include <gmock/gmock.h>

namespace dashpot {
namespace {

using testing::AllOf;
using testing::HasSubstr;

/// Cracks at (1, 100), yields at (9, 300), and then rises by 2.
StoryLaw concrete(const std::string& rule) {
    return {.stiffness = 100, .yieldForce = 300, .postYieldRatio = 0.02, .degradation = {rule, 100, 0.25}};
}

double forceAfter(const StoryLaw& law, const std::vector<double>& drifts) {
    return hysteresisLoop(law, drifts, 1).back().force;
}

std::string refusal(const StoryLaw& law) {
    try {
        validate(law, "story 3");
    } catch (const InputError& error) {
        return error.what() + (" [" + error.field() + "]");
    }
    return {};
}

TEST(Laws, EveryRuleFollowsTheBackboneOnFirstLoading) {
    for (const Law& rule : laws())
        for (const auto& [drift, force] : {std::pair{0.5, 50.0}, {5.0, 200.0}, {-19.0, -320.0}})
            EXPECT_NEAR(forceAfter(concrete(rule.key), {drift}), force, 1e-9) << rule.key;
}

TEST(Laws, TakedaUnloadsTowardsTheOppositeCrackingPointBeforeYield) {
    EXPECT_NEAR(forceAfter(concrete("takeda"), {5, 3}), 200 - 2 * 50, 1e-9);
    EXPECT_NEAR(forceAfter(concrete("takeda"), {5, -1}), -100, 1e-9);
}

TEST(Laws, TakedaAfterYieldUnloadsMoreSoftlyAndAimsAtTheOppositeYieldPoint) {
    const double unloading = 40 * std::pow(3, -0.4); // At a ductility of 3, where the force is 336.
    const double crossing = 27 - 336 / unloading;
    EXPECT_NEAR(forceAfter(concrete("takeda"), {27, 20}), 336 - 7 * unloading, 1e-4);
    EXPECT_NEAR(forceAfter(concrete("takeda"), {27, 0}), -300 * crossing / (crossing + 9), 1e-4);
    // A partial unloading returns to the line that it left.
    EXPECT_NEAR(forceAfter(concrete("takeda"), {27, 0, 1, -4}), forceAfter(concrete("takeda"), {27, -4}), 1e-9);
}

TEST(Laws, HoveringAtZeroForceLeavesTheForceAtZero) {
    for (int peak = 10; peak < 60; ++peak) {
        FrameSpring spring(concrete("takeda"));
        for (const double end : {1.1 * peak, -0.7 * peak, -0.6 * peak})
            spring.moveTo(end);
        spring.moveTo(spring.drift() - spring.force() / spring.tangent());
        for (const double nudge : {1e-15, -2e-15, 4e-15, 0.0, -8e-15, 2e-14, -1e-9}) {
            spring.moveTo(spring.drift() + nudge);
            ASSERT_NEAR(spring.force(), 0, 1e-6) << peak;
        }
    }
}

TEST(Laws, StrengthFallsToTheResidualForceAndStaysThere) {
    StoryLaw law = concrete("peak_oriented");
    law.degradation.peakDrift = 19;
    law.degradation.softeningRatio = 0.1;
    law.degradation.residualForce = 120;
    EXPECT_NEAR(forceAfter(law, {29}), 220, 1e-9);
    EXPECT_NEAR(forceAfter(law, {-500}), -120, 1e-9);
}

TEST(Laws, EquivalentDampingHasItsClosedForms) {
    const double ductility = 4;
    const double ratio = 0.05;
    StoryLaw law{100, 100, ratio};
    const double peak = 1 + ratio * (ductility - 1);
    EXPECT_NEAR(equivalentSpring(law, ductility).stiffness, 100 * peak / ductility, 1e-9);
    EXPECT_NEAR(equivalentSpring(law, ductility).dampingRatio,
                2 * (1 - ratio) * (ductility - 1) / (std::numbers::pi * ductility * peak), 1e-4);
    law.degradation.hysteresis = "takeda";
    EXPECT_NEAR(equivalentSpring(law, ductility).dampingRatio,
                (1 - peak * std::pow(ductility, 0.4 - 1)) / std::numbers::pi, 1e-4);
    law.degradation.hysteresis = "elastic";
    EXPECT_NEAR(equivalentSpring(law, ductility).dampingRatio, 0, 1e-9);
}

TEST(Laws, OnRandomPathsNoRuleCreatesEnergyOrStiffensOrDependsOnTheIncrement) {
    for (unsigned seed = 0; seed < 150; ++seed) {
        SCOPED_TRACE(seed);
        std::mt19937 random(seed);
        const StoryLaw law = test::randomLaw(random, 100, 300);
        FrameSpring fine(law);
        FrameSpring coarse(law);
        double work = 0;
        double dissipated = 0;
        for (int leg = 1; leg <= 20; ++leg) {
            const double start = fine.drift();
            const double end = std::uniform_real_distribution(-2.0, 2.0)(random) * leg;
            for (int i = 1; i <= 200; ++i) {
                const LawPoint from{fine.drift(), fine.force()};
                fine.moveTo(start + (end - start) * i / 200);
                work += (from.force + fine.force()) / 2 * (fine.drift() - from.drift);
                ASSERT_LE((fine.force() - from.force) / (fine.drift() - from.drift), 100 * (1 + 1e-6));
            }
            coarse.moveTo(end);
            ASSERT_NEAR(coarse.force(), fine.force(), 1e-5);
            ASSERT_NEAR(fine.storedEnergy() + fine.dissipatedEnergy(), work, 0.005 * std::abs(work) + 2);
            dissipated = fine.dissipatedEnergy();
            ASSERT_GE(dissipated, -1e-3 * work - 0.1);
        }
    }
}

TEST(Laws, ImpossibleLawsAreRefusedWithTheStoryAndTheCause) {
    const auto changed = [](auto change) {
        StoryLaw law = concrete("takeda");
        change(law, law.degradation);
        return refusal(law);
    };
    EXPECT_EQ(refusal(concrete("takeda")), "");
    EXPECT_THAT(changed([](auto&, auto& given) { given.crackForce = 301; }),
                AllOf(HasSubstr("story 3"), HasSubstr("above the yield force"), HasSubstr("[crack_force]")));
    EXPECT_THAT(changed([](auto&, auto& given) { given.crackedRatio = 1.2; }), HasSubstr("must not increase"));
    EXPECT_THAT(changed([](auto& law, auto&) { law.postYieldRatio = 0.3; }), HasSubstr("must not increase"));
    EXPECT_THAT(changed([](auto&, auto& given) { given.crackedRatio.reset(); }), HasSubstr("[cracked_ratio]"));
    EXPECT_THAT(changed([](auto& law, auto&) { law.slipShare = 0.5; }), HasSubstr("[slip_share]"));
    EXPECT_THAT(changed([](auto&, auto& given) { given.hysteresis = "tekada"; }), HasSubstr("\"takeda\""));
    EXPECT_THAT(changed([](auto&, auto& given) { given = {"takeda", 100, 0.25, {}, 19, 0.1, 321}; }),
                HasSubstr("above the peak force"));
    EXPECT_THAT(changed([](auto&, auto& given) { given = {"takeda", 100, 0.25, {}, 8, 0.1}; }),
                HasSubstr("before the yield drift"));
    EXPECT_THAT(changed([](auto&, auto& given) { given = {"elastic", 100, 0.25, {}, 19, 0.1}; }),
                HasSubstr("does not support strength loss"));
}

} // namespace
} // namespace dashpot
