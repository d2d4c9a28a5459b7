#include "core/design/design_review.h"

#include "core/analysis/quantities/quantity.h"
#include "core/design/added_damping.h"
#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/motion/hazard_cache.h"
#include "tests/support/buildings.h"
#include "tests/support/random_structures.h"

#include <gmock/gmock.h>

#include <numbers>

namespace dashpot::test {
namespace {

using std::numbers::pi;
using testing::HasSubstr;

/// A sine that rises and fades so slowly that the response is steady.
GroundMotion steadySine(double omega) {
    GroundMotion motion{0.005};
    constexpr int samples = 24000;
    for (int i = 0; i <= samples; ++i)
        motion.acceleration.push_back(std::min(1.0, 1.2 * std::pow(std::sin(pi * i / samples), 2)) *
                                      std::sin(omega * i * motion.dt));
    return motion;
}

class DesignReviewTest : public testing::Test {
protected:
    /// One story with a period of 1 s and 2% damping.
    static Project oscillator(GroundMotion motion) {
        Project project{uniformBuilding(1, mass, mass * omega * omega), {recordHazard("Motion", std::move(motion))}};
        project.building.damping = {.ratio = 0.02};
        return project;
    }
    static Damper dashpotOfRatio(double ratio) { return {0, 2 * ratio * mass * omega}; }
    Verification verified(const Project& project, const std::vector<Damper>& dampers) {
        return verify(project, dampers, project.hazards, cache);
    }
    LevelReview reviewed(const Project& project, const std::vector<Damper>& dampers) {
        return reviewDesign(verified(project, dampers), cache).levels.at(0);
    }

    static constexpr double mass = 1e5;
    static constexpr double omega = 2 * pi;
    HazardCache cache;
};

TEST_F(DesignReviewTest, CycleEnergiesHaveTheirClosedForms) {
    constexpr double stroke = 0.03;
    for (const double exponent : {0.2, 0.5, 1.0}) {
        const double shape =
            std::pow(2, 2 + exponent) * std::pow(std::tgamma(1 + exponent / 2), 2) / std::tgamma(2 + exponent);
        EXPECT_NEAR(cycleEnergy({0, 1e6, exponent}, stroke, omega) /
                        (shape * 1e6 * std::pow(omega * stroke, exponent) * stroke),
                    1, 1e-4);
    }
    // An oil damper that opens at half the peak velocity, and then holds its force.
    const double force = 1e6 * omega * stroke;
    EXPECT_NEAR(cycleEnergy({.c = 1e6, .reliefForce = force / 2}, stroke, omega) / (force * stroke),
                pi / 3 + std::sqrt(3.0) / 2, 1e-3);
    const Damper brace{.type = "hysteretic", .stiffness = 1e8, .yieldForce = 1e6};
    EXPECT_NEAR(cycleEnergy(brace, stroke, omega), 4 * 1e6 * (stroke - 0.01), 1e-6);
    EXPECT_EQ(cycleEnergy(brace, 0.009, omega), 0);
}

TEST_F(DesignReviewTest, BothEstimatesGiveAnOscillatorsAddedDampingAtItsLowerBound) {
    Project project = oscillator(noiseMotion(1));
    LevelReview level = reviewed(project, {dashpotOfRatio(0.15)});
    EXPECT_NEAR(level.dampingByCycle.value(), 0.15, 1e-4);
    EXPECT_NEAR(level.dampingByEnergy.value(), 0.15, 1e-3);

    project.goal = Goal{.limit = {{0.02}}, .propertyFactors = PropertyFactors{0.8, 1.2}};
    level = reviewed(project, {dashpotOfRatio(0.15)});
    EXPECT_NEAR(level.dampingByCycle.value(), 0.12, 1e-4);
    EXPECT_NEAR(level.dampingByEnergy.value(), 0.12, 1e-3);

    project.building.damping.ratio = 0;
    EXPECT_FALSE(reviewed(project, {dashpotOfRatio(0.15)}).dampingByEnergy);
    EXPECT_FALSE(reviewed(project, {}).dampingByCycle);
}

TEST_F(DesignReviewTest, ABraceAddsTheEquivalentDampingOfItsLoop) {
    const double stiffness = mass * omega * omega;
    const LevelReview level = reviewed(oscillator(noiseMotion(1)),
                                       {{.type = "hysteretic", .stiffness = stiffness, .yieldForce = stiffness / 200}});
    const double ductility = level.peaks.drift[0] * 200;
    ASSERT_GT(ductility, 2);
    EXPECT_NEAR(level.dampingByCycle.value(), 2 * (ductility - 1) / (pi * ductility * (ductility + 1)), 1e-6);
}

TEST_F(DesignReviewTest, ForcesAtResonanceFollowTheSteadyState) {
    Project project = oscillator(steadySine(omega));
    project.building.bayWidth = 8;
    const LevelReview level = reviewed(project, {dashpotOfRatio(0.18)});
    const double transmitted = std::hypot(1, 0.4) / 0.4;
    const auto value = [&](const std::string& key) {
        return quantityNamed(key).values(project.building, level.peaks).at(0);
    };
    EXPECT_NEAR(level.frameShare[0], 1 / std::hypot(1, 0.4), 0.005);
    EXPECT_NEAR(level.deviceShare[0], 0.36 / std::hypot(1, 0.4), 0.005);
    EXPECT_NEAR(value("shear_coefficient") * standardGravity / transmitted, 1, 0.01);
    EXPECT_NEAR(value("overturning_moment") / (4 * mass * transmitted), 1, 0.01);
    EXPECT_NEAR(value("column_force") / (mass * 0.36 / 0.4 * 4 / 8), 1, 0.01);
    EXPECT_THAT(level.notices, testing::IsEmpty());
}

TEST_F(DesignReviewTest, AFloorSpectrumIsTheProductOfTwoTransferFunctions) {
    const Verification verification = verified(oscillator(steadySine(omega)), {dashpotOfRatio(0.18)});
    const FloorSpectra spectra = floorSpectra(verification, motionGroups(verification).at(0), {0});
    ASSERT_GT(spectra.period.size(), 100U);
    for (std::size_t i = 0; i < spectra.period.size() && spectra.period[i] < 1.01; ++i) {
        const double ratio = spectra.period[i]; // The sine's period is 1 s.
        const double wanted = std::hypot(1, 0.4) / 0.4 / std::hypot(1 - ratio * ratio, 0.1 * ratio);
        EXPECT_NEAR(spectra.sa[0][i] / wanted, 1, 0.02) << ratio;
    }
}

TEST_F(DesignReviewTest, SaysWhenDampersRaiseWhatIsTransmitted) {
    // Above √2 times the natural frequency, damping raises the transmissibility.
    const auto transmitted = [](double ratio) { return std::hypot(1, 6 * ratio) / std::hypot(8, 6 * ratio); };
    const LevelReview level = reviewed(oscillator(steadySine(3 * omega)), {dashpotOfRatio(0.18)});
    EXPECT_NEAR(level.peaks.shear[0] / level.before.value().shear[0], transmitted(0.2) / transmitted(0.02), 0.02);
    EXPECT_THAT(level.notices, testing::ElementsAre(HasSubstr("raises the base shear by 5"),
                                                    HasSubstr("raises the maximum floor acceleration by 5")));
}

TEST_F(DesignReviewTest, ASymmetricPlanGivesWhatItsStackGives) {
    Project stack{uniformBuilding(3), {recordHazard("Noise", noiseMotion(2, 5))}};
    const LevelReview wanted = reviewed(stack, {{0, 2e6}});
    stack.building = symmetricPlan(stack.building);
    std::vector<Damper> dampers;
    for (const FrameLine& line : stack.building.lines)
        if (line.direction == Direction::X)
            dampers.push_back({.c = 1e6, .line = line.name});
    const LevelReview level = reviewed(stack, dampers);
    EXPECT_NEAR(level.dampingByCycle.value() / wanted.dampingByCycle.value(), 1, 0.01);
    expectClose(level.deviceShare, wanted.deviceShare, 0.02);
    expectClose(level.frameShare, wanted.frameShare, 0.02);
}

TEST_F(DesignReviewTest, GroupsGiveTheDemandsOfThePassFailMatrixOnEveryForm) {
    std::mt19937 random(5);
    for (const Form form : allForms) {
        Project project{randomStructure(random, 3, form),
                        {recordHazard("A", noiseMotion(1, 3)), recordHazard("B", noiseMotion(2, 3)),
                         recordHazard("Spare", noiseMotion(3, 3))}};
        project.building.pDelta = false;
        const QuantityLimits limits = form == Form::Isolated ? QuantityLimits{{"isolator", {{0.5}}}} : QuantityLimits();
        project.goal = Goal{.levels = {{"L1", {"A", "B"}, Goal::Statistic::Mean, {}, {{0.005}}, {}, limits, 0.5},
                                       {"L2", {"A", "B"}, Goal::Statistic::Max, {}, {{0.01}}, {}, limits}},
                            .propertyFactors = PropertyFactors{0.85, 1.2}};
        for (Goal::Level& level : project.goal->levels)
            level.quantity = Goal::Quantity::DriftRatio;
        const std::vector<Damper> dampers = randomDevices(random, project.building);
        const Verification verification = verified(project, dampers);
        const DesignReview review = reviewDesign(verification, cache);
        const Assessment assessment = assess(project, dampers, cache);
        ASSERT_EQ(review.levels.size(), 3U);
        EXPECT_FALSE(review.levels[2].group.judged);
        EXPECT_EQ(review.levels[0].basisText, "the mean of 2 ground motions, enveloped over the property bounds");
        for (std::size_t i = 0; i < 2; ++i) {
            EXPECT_NEAR(maxDriftRatio(project.building, review.levels[i].peaks.drift) /
                            assessment.levels[i].criteria[0].demand,
                        1, 0.01);
            expectClose(review.levels[i].peaks.shear, assessment.levels[i].response.shear, 0.03);
        }
        // A stiff oscillator follows its floor, and a softer one amplifies it.
        const FloorSpectra spectra = floorSpectra(verification, review.levels[1].group, {2});
        EXPECT_GT(spectra.sa[0][0], 0.97 * review.levels[1].peaks.acceleration[2]);
    }
}

TEST_F(DesignReviewTest, ADoubleImpulseHasNoFloorSpectra) {
    const Verification verification = verified({uniformBuilding(2), {{"Pulse", DoubleImpulseHazard{0.3}}}}, {});
    EXPECT_THROW(std::ignore = floorSpectra(verification, motionGroups(verification).at(0), {1}), InputError);
}

} // namespace
} // namespace dashpot::test
