#include "core/analysis/history/elements.h"

#include <gtest/gtest.h>

namespace dashpot {
namespace {

struct LoopPoint {
    double drift;
    double force;
    double tangent;
};

void expectLoop(StorySpring& spring, const std::vector<LoopPoint>& points) {
    for (const LoopPoint& point : points) {
        spring.trial(-50); // A trial leaves no trace.
        const ForceAndTangent response = spring.trial(point.drift);
        EXPECT_NEAR(response.force, point.force, 1e-9) << "at " << point.drift;
        EXPECT_NEAR(response.tangent, point.tangent, 1e-9) << "at " << point.drift;
        spring.commit();
    }
}

TEST(StorySpring, ABilinearFrameHardensKinematically) {
    StorySpring spring({.stiffness = 100, .yieldForce = 100, .postYieldRatio = 0.1});
    expectLoop(spring, {{0.5, 50, 100}, {3, 120, 10}, {1.5, -30, 100}, {0, -90, 10}});
    EXPECT_NEAR(spring.dissipatedEnergy(), 90 * (2 + 1), 1e-9);
    EXPECT_NEAR(spring.strainEnergy(), 45, 1e-9);
}

TEST(StorySpring, ASlipFrameCarriesNothingUntilItsGapCloses) {
    StorySpring spring({.stiffness = 100, .yieldForce = 100, .slipShare = 1});
    expectLoop(spring,
               {{3, 100, 0}, {2.5, 50, 100}, {1, 0, 0}, {-0.5, -50, 100}, {-2, -100, 0}, {1.9, 0, 0}, {2.25, 25, 100}});
    EXPECT_NEAR(spring.dissipatedEnergy(), 100 * (2 + 1), 1e-9);
}

TEST(StorySpring, ATrilinearDamperBendsAtItsYieldAndUltimateForces) {
    StorySpring spring({.stiffness = 10, .hystereticDamper = HystereticDamper{100, 100, 0.25, 150}}, 4);
    expectLoop(spring, {{0.5, 50 + 3, 106}, {2, 125 + 12, 31}, {5, 150 + 30, 6}, {4, 50 + 24, 106}});
    EXPECT_NEAR(spring.frameForce(), 40, 1e-9);
    EXPECT_NEAR(spring.hystereticDamperForce(), 50, 1e-9);
}

ForceAndTangent settledTrial(ViscousElement& damper, double velocity) {
    ForceAndTangent response = damper.trial(velocity);
    for (int i = 0; i < 30 && !damper.settled(); ++i)
        response = damper.trial(velocity);
    EXPECT_TRUE(damper.settled()) << "at " << velocity;
    damper.commit();
    return response;
}

TEST(ViscousElement, SettlesOnItsPowerLawFromAnywhere) {
    for (const double exponent : {0.1, 0.15, 0.6, 1.0, 2.0}) {
        ViscousElement damper({.c = 1e6, .exponent = exponent}, 0.005, 1e5);
        for (const double velocity : {0.3, -0.001, 2.0, -2.0, 0.05}) {
            const double force = std::copysign(1e6 * std::pow(std::abs(velocity), exponent), velocity);
            EXPECT_NEAR(settledTrial(damper, velocity).force, force, 1) << exponent << ", " << velocity;
        }
    }
}

TEST(ViscousElement, AnOilDamperBendsAtItsReliefForce) {
    ViscousElement damper({.c = 1e6, .reliefForce = 1e5, .postReliefRatio = 0.1}, 0.005, 1e5);
    EXPECT_NEAR(settledTrial(damper, 0.05).force, 5e4, 0.1);
    EXPECT_NEAR(settledTrial(damper, 0.3).force, 1.2e5, 0.1);
    const ForceAndTangent back = settledTrial(damper, -0.5);
    EXPECT_NEAR(back.force, -1.4e5, 0.1);
    EXPECT_NEAR(back.tangent, 1e5, 0.1);
}

TEST(ViscousElement, OnABraceTheForceRisesWithTheRelaxationTime) {
    ViscousElement damper({.c = 1e6, .braceStiffness = 1e7}, 0.001, 1e5);
    double force = 0;
    for (int n = 0; n < 100; ++n)
        force = settledTrial(damper, 1).force;
    EXPECT_NEAR(force, 1e6 * (1 - std::exp(-0.0995 / 0.1)), 50); // The velocity rose over the first step.
}

} // namespace
} // namespace dashpot
