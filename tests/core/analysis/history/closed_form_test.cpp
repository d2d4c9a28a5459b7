#include "core/analysis/history/history.h"

#include "core/model/constants.h"
#include "tests/support/buildings.h"

#include <gmock/gmock.h>

#include <complex>
#include <numbers>

namespace dashpot {
namespace {

constexpr double pi = std::numbers::pi;
constexpr double oscillatorMass = 1e5;
constexpr double oscillatorOmega = 2 * pi;
constexpr double oscillatorStiffness = oscillatorMass * oscillatorOmega * oscillatorOmega;
constexpr double oscillatorYieldDrift = 0.02;

/// One story with a period of 1 s.
Building oscillator(double dampingRatio = 0) {
    Building building = test::uniformBuilding(1, oscillatorMass, oscillatorStiffness);
    building.damping.ratio = dampingRatio;
    return building;
}

Building plasticOscillator() {
    Building building = oscillator();
    building.stories[0].yieldForce = oscillatorStiffness * oscillatorYieldDrift;
    return building;
}

Load singleImpulse(double velocity) {
    return {.impulses = {{0, velocity}}};
}

TEST(HistoryClosedForm, AStepOfGroundAccelerationOvershootsByTheDampedAmount) {
    const double ratio = 0.05;
    const HistoryResult result =
        timeHistory(oscillator(ratio), {}, groundLoad(GroundMotion{0.02, std::vector<double>(101, 1.0)}));
    const double overshoot = std::exp(-ratio * pi / std::sqrt(1 - ratio * ratio));
    test::expectClose(result.peaks.drift, {(1 + overshoot) / (oscillatorOmega * oscillatorOmega)}, 0.002);
    EXPECT_NEAR(result.duration, 2 + 2, result.step);
}

TEST(HistoryClosedForm, AHarmonicFloorForceOnABracedDamperGivesTheMaxwellAmplitude) {
    const double omega = 5;
    const double c = 6e5;
    const double brace = 4e6;
    FloorForces forces{0.01, {{}}};
    for (int i = 0; i <= 6000; ++i) // Faded in, so that no transient is left.
        forces.force[0].push_back(1e4 * std::sin(omega * 0.01 * i) * std::pow(std::sin(pi * i / 6000), 2));
    const HistoryResult result = timeHistory(oscillator(), {{.c = c, .braceStiffness = brace}}, floorLoad(forces));

    const std::complex<double> dashpot(0, omega * c);
    const std::complex<double> damper = dashpot * brace / (dashpot + brace);
    const double amplitude = 1e4 / std::abs(oscillatorStiffness - oscillatorMass * omega * omega + damper);
    const double force = amplitude * std::abs(damper);
    test::expectClose(result.peaks.drift, {amplitude}, 0.005);
    test::expectClose(result.peaks.shear, {amplitude * std::abs(oscillatorStiffness + damper)}, 0.005);
    test::expectClose({result.dampers[0].force, result.dampers[0].velocity, result.dampers[0].stroke},
                      {force, force / c, force / c / omega}, 0.005);
}

TEST(HistoryClosedForm, AConstantForceDrivesEachDamperLawAtItsTerminalVelocity) {
    const Building free = test::uniformBuilding(1, 1e3, 1e-2);
    const double force = 2e5;
    const auto terminalVelocity = [&](const Damper& damper) {
        FloorForces forces{0.01, {{}}};
        for (int i = 0; i <= 400; ++i)
            forces.force[0].push_back(force * std::pow(std::sin(pi / 2 * std::min(1.0, i / 200.0)), 2));
        return timeHistories(free, {{{damper}, floorLoad(forces), {}, 3.9}}).front().dampers[0].velocity;
    };
    for (const double exponent : {0.1, 0.15, 0.5, 1.0, 1.5, 2.0})
        EXPECT_NEAR(terminalVelocity({.c = 2.5e5, .exponent = exponent}) / std::pow(0.8, 1 / exponent), 1, 0.005)
            << exponent;
    EXPECT_NEAR(terminalVelocity({.c = 1e6, .reliefForce = 1.5e5, .postReliefRatio = 0.1}), 0.15 + 0.5, 0.003);
}

TEST(HistoryClosedForm, AnImpulseLeavesThePlasticDriftThatItsEnergyPaysFor) {
    const double x = 3;
    const HistoryResult result =
        timeHistory(plasticOscillator(), {}, singleImpulse(x * oscillatorOmega * oscillatorYieldDrift));
    const double ductility = (1 + x * x) / 2;
    test::expectClose(result.peaks.ductility, {ductility}, 0.003);
    test::expectClose(result.residualDrift, {-(ductility - 1) * oscillatorYieldDrift}, 0.003);
    EXPECT_NEAR(result.energy.hysteretic / result.energy.input, (x * x - 1) / (x * x), 0.003);
}

TEST(HistoryClosedForm, TheCriticalDoubleImpulseGivesKojimaAndTakewakisDuctilityInAllFourRanges) {
    const auto ductility = [](double x) {
        if (x <= 1)
            return x <= 0.5 ? 2 * x : (1 + 4 * x * x) / 2;
        return std::max((3 + 2 * x) / 2, (1 + x * x) / 2);
    };
    for (const double x : {0.3, 0.8, 1.5, 2.5, 3.5, 8.0}) {
        const HistoryResult result =
            timeHistory(plasticOscillator(), {}, criticalDoubleImpulseLoad(x * oscillatorOmega * oscillatorYieldDrift));
        EXPECT_NEAR(result.peaks.ductility[0] / ductility(x), 1, 0.003) << x;
        const double phase = x <= 1 ? pi : std::asin(1 / x) + std::sqrt(x * x - 1) + pi / 2;
        const SecondImpulse second = result.secondImpulse.value_or(SecondImpulse());
        EXPECT_NEAR(second.time * oscillatorOmega / phase, 1, 0.001) << x;
        EXPECT_EQ(second.firstCrossing, second.time);
    }
}

TEST(HistoryClosedForm, PDeltaBringsCollapseAtTheVelocityThatTheEnergyBalanceGives) {
    Building building = plasticOscillator();
    building.stories[0].height = 3;
    building.pDelta = true;
    const double loss = standardGravity * oscillatorMass / 3;
    const double strength = oscillatorStiffness * oscillatorYieldDrift;
    const double tipping = strength / loss;
    ASSERT_LT(tipping, 0.3);
    const double work = strength * (tipping - oscillatorYieldDrift / 2) - loss * tipping * tipping / 2;
    const double critical = std::sqrt(2 * work / oscillatorMass);

    EXPECT_FALSE(timeHistory(building, {}, singleImpulse(0.99 * critical)).collapsed);
    const HistoryResult fallen = timeHistory(building, {}, singleImpulse(1.01 * critical));
    EXPECT_TRUE(fallen.collapsed);
    EXPECT_NEAR(fallen.peaks.drift[0], 0.3, 0.003);
    EXPECT_THAT(historyWarnings(building, fallen), testing::ElementsAre(testing::HasSubstr("collapses: story 1")));
}

TEST(HistoryClosedForm, AStoryThatDampersLetDownSlowlyHasCollapsedAllTheSame) {
    Building building = plasticOscillator();
    building.stories[0].height = 3;
    building.pDelta = true;
    const double tipping = *building.stories[0].yieldForce / (standardGravity * oscillatorMass / 3);
    // A dashpot this heavy stops an impulse within m v / c, and the spring moves the floor little in the time left.
    const double c = 5e6;
    const auto pushedTo = [&](double drift, HistoryOptions::Detail detail) {
        return timeHistory(building, {{.c = c}}, singleImpulse(drift * c / oscillatorMass), {detail});
    };
    for (const auto detail : {HistoryOptions::Detail::Drift, HistoryOptions::Detail::Peaks}) {
        EXPECT_FALSE(pushedTo(0.95 * tipping, detail).collapsed);
        EXPECT_TRUE(pushedTo(1.05 * tipping, detail).collapsed);
    }
    EXPECT_LT(1.1 * tipping, 0.3);
}

TEST(HistoryClosedForm, AStoryFarTooStiffForTheStepMovesAsOneWithTheFloorBelow) {
    Building split = test::uniformBuilding(2, oscillatorMass / 2, oscillatorStiffness);
    split.stories[1].stiffness = 1e17;
    const Load load = groundLoad(test::noiseMotion(1));
    const HistoryResult result = timeHistory(split, {}, load);
    EXPECT_NEAR(result.peaks.drift[0] / timeHistory(oscillator(0.02), {}, load).peaks.drift[0], 1, 0.003);
    EXPECT_GE(result.step, 0.002);
}

TEST(HistoryClosedForm, ADamperAcrossARigidStoryActsAsOneInTheStoryBelow) {
    Building building = test::uniformBuilding(4);
    building.stories[2].stiffness = 1e14;
    const Load load = groundLoad(test::noiseMotion(2));
    for (const double exponent : {1.0, 0.4}) {
        const HistoryResult across =
            timeHistory(building, {{.story = 2, .c = 2e6, .exponent = exponent, .fromFloor = 1}}, load);
        const HistoryResult within = timeHistory(building, {{.story = 1, .c = 2e6, .exponent = exponent}}, load);
        test::expectClose(across.peaks.drift, within.peaks.drift, 0.005, 1e-7);
        const double force = within.dampers[0].force;
        test::expectClose(across.peaks.damperForce, {0, force, force, 0}, 0.005);
    }
}

} // namespace
} // namespace dashpot
