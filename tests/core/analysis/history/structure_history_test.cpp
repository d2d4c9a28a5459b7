#include "core/analysis/history/history.h"

#include "core/analysis/history/case_warnings.h"
#include "core/analysis/quantities/quantity.h"
#include "core/model/constants.h"
#include "core/model/plan.h"
#include "core/structure/structure.h"
#include "tests/support/buildings.h"
#include "tests/support/random_histories.h"
#include "tests/support/random_structures.h"

#include <gmock/gmock.h>
#include <hwy/targets.h>

namespace dashpot {
namespace {

using Complex = std::complex<double>;
using test::Form;

void expectListClose(const std::vector<double>& actual, const std::vector<double>& wanted, double share) {
    test::expectClose(actual, wanted, share, share * 0.02 * *std::max_element(wanted.begin(), wanted.end()));
}

Load pairLoad(unsigned seed, double duration = 5) {
    return {.motion = std::make_shared<GroundMotion>(test::noiseMotion(seed, duration, 0.01, 4)),
            .motionY = std::make_shared<GroundMotion>(test::noiseMotion(seed + 500, duration - 1, 0.02, 3))};
}

/// Grows so slowly to cos(omega t) that the peaks are those of the steady state.
Load slowlyRising(double omega, double duration = 60) {
    GroundMotion motion{0.002};
    for (double t = 0; t < duration; t += motion.dt)
        motion.acceleration.push_back(std::pow(std::sin(std::numbers::pi * t / duration), 2) * std::cos(omega * t));
    return groundLoad(std::move(motion));
}

TEST(StructureHistory, OnRandomStructuresTheEnergyClosesAndAFarFinerStepAgrees) {
    for (unsigned seed = 0; seed < 100; ++seed) {
        SCOPED_TRACE(seed);
        std::mt19937 random(seed);
        const Building building = test::randomStructure(random, 1 + random() % 6, test::allForms[seed % 5]);
        const std::vector<Damper> dampers =
            seed % 4 == 0 ? std::vector<Damper>() : test::randomDevices(random, building);
        const Load load = pairLoad(seed);
        const HistoryResult result = timeHistory(building, dampers, load);
        const HistoryResult driftOnly = timeHistory(building, dampers, load, {HistoryOptions::Detail::Drift});
        const HistoryResult fine = timeHistories(building, {{dampers, load, result.step / 8}}).front();
        EXPECT_LT(std::abs(result.energy.residual()), 0.005 * result.energy.input);
        expectListClose(result.peaks.drift, fine.peaks.drift, 0.01);
        expectListClose(driftOnly.peaks.drift, fine.peaks.drift, building.damping.tangent ? 0.02 : 0.015);
        expectListClose(result.peaks.acceleration, fine.peaks.acceleration, 0.04);
        expectListClose(result.peaks.shear, fine.peaks.shear, 0.03);
        double deviceEnergy = 0;
        for (const DamperPeaks& device : result.dampers)
            deviceEnergy += device.energy;
        EXPECT_NEAR(deviceEnergy, result.energy.viscous + result.energy.hystereticDampers, 1e-9 * result.energy.input);
    }
}

TEST(StructureHistory, AResultDependsNeitherOnItsNeighboursInTheLanesNorOnTheSimdTarget) {
    for (unsigned seed = 0; seed < 10; ++seed) {
        SCOPED_TRACE(seed);
        std::mt19937 random(seed);
        const Building building = test::randomStructure(random, 4, test::allForms[seed % 5]);
        std::vector<HistoryCase> cases;
        for (unsigned i = 0; i < 9; ++i)
            cases.push_back({test::randomDevices(random, building), pairLoad(i, 2 + 0.2 * i), 0.002});
        const std::vector<HistoryResult> together = timeHistories(building, cases);
        for (std::size_t i = 0; i < cases.size(); ++i) {
            const HistoryResult alone = timeHistories(building, {cases[i]}).front();
            EXPECT_TRUE(alone.peaks == together[i].peaks && alone.dampers == together[i].dampers) << i;
            test::expectClose(alone.residualDrift, together[i].residualDrift, 0, 1e-9);
        }
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            expectListClose(timeHistories(building, {cases[0]}).front().peaks.drift, together[0].peaks.drift, 1e-4);
        }
        hwy::SetSupportedTargetsForTest(0);
    }
}

TEST(StructureHistory, TheFusedLoopOfAPlainChainAgreesWithTheGeneralOne) {
    for (unsigned seed = 0; seed < 20; ++seed) {
        std::mt19937 random(seed);
        const Building building = test::randomInelasticBuilding(random, 5);
        const std::vector<HistoryCase> cases{{dampersFrom({2e6, 0, 1e6, 1e6, 0}), pairLoad(seed), 0.002}};
        const HistoryResult fused = timeHistories(building, cases).front();
        const HistoryResult general = timeHistories(building, cases, {.quantities = {"frame_shear"}}).front();
        ASSERT_EQ(general.collapsed, fused.collapsed);
        for (const auto list : {&Envelope::displacement, &Envelope::drift, &Envelope::acceleration, &Envelope::shear,
                                &Envelope::damperForce, &Envelope::cumulativeDuctility})
            test::expectClose(general.peaks.*list, fused.peaks.*list, 1e-7, 1e-9);
        if (!fused.collapsed)
            test::expectClose(general.residualDrift, fused.residualDrift, 1e-5, 1e-8);
        EXPECT_NEAR(general.energy.strain, fused.energy.strain, 1e-7 * fused.energy.input);
    }
}

TEST(StructureHistory, ASymmetricPlanReproducesItsStackInBothDirections) {
    for (unsigned seed = 0; seed < 16; ++seed) {
        SCOPED_TRACE(seed);
        std::mt19937 random(seed);
        Building stack = test::randomStructure(random, 4, seed % 3 == 0 ? Form::Isolated : Form::Stack);
        stack.damping.modes = {0, 0};
        stack.pDelta = seed % 3 == 1;
        const Load pair = pairLoad(seed);
        const std::vector<Damper> halves{
            {.c = 1e6, .line = "A"}, {.c = 1e6, .line = "B"}, {.c = 1e6, .line = "1"}, {.c = 1e6, .line = "2"}};
        const HistoryResult plan = timeHistories(test::symmetricPlan(stack), {{halves, pair, 0.001, 4}}).front();
        for (const auto& [line, motion] : {std::pair{1, pair.motion}, std::pair{2, pair.motionY}}) {
            const HistoryResult plane = timeHistories(stack, {{{{.c = 2e6}}, groundLoad(motion), 0.001, 4}}).front();
            for (const auto list : {&Envelope::drift, &Envelope::acceleration, &Envelope::ductility})
                expectListClose(plan.peaks.lines[line].*list, plane.peaks.*list, 1e-3);
        }
    }
}

TEST(StructureHistory, EachLinearDeviceHasItsSteadyStateInClosedForm) {
    const double omega = 30;
    const Complex s(0, omega);
    Building building = test::uniformBuilding(1);
    building.damping.ratio = 0.1;
    const Story& story = building.stories[0];
    const Complex frame = story.stiffness + 0.1 * criticalDamping(story) * s + story.mass * s * s;
    const auto series = [](Complex a, Complex b) { return a * b / (a + b); };
    const Complex kelvin = 4e7 + 1e6 * s;
    const Complex inerter = 5e4 * s * s + 1e6 * s;
    for (const auto& [device, body, whole] :
         {std::tuple{Damper{.c = 1e6, .type = "viscoelastic", .stiffness = 4e7}, kelvin, kelvin},
          {Damper{.c = 1e6, .braceStiffness = 9e7, .type = "viscoelastic", .stiffness = 4e7}, kelvin,
           series(kelvin, 9e7)},
          {Damper{.c = 1e6, .braceStiffness = 6e7, .type = "inerter", .inertance = 5e4}, inerter,
           series(inerter, 6e7)}}) {
        const HistoryResult result = timeHistory(building, {device}, slowlyRising(omega), {.accuracy = 0.002});
        const double drift = story.mass / std::abs(frame + whole);
        test::expectClose({result.peaks.drift[0], result.dampers[0].force, result.dampers[0].stroke},
                          {drift, std::abs(whole) * drift, std::abs(whole / body) * drift}, 0.003);
    }

    // A tuned mass takes ground load, and its inertia is a part of the story shear.
    const Complex link = 9e6 + 2e5 * s;
    const Complex carried = 1e4 * link / (link + 1e4 * s * s);
    const Complex floor = -(story.mass + carried) / (frame + carried * s * s);
    const HistoryResult result =
        timeHistory(building, {{.c = 2e5, .type = "tuned_mass", .stiffness = 9e6, .mass = 1e4}}, slowlyRising(omega),
                    {.accuracy = 0.002});
    const Complex acceleration = 1.0 + floor * s * s;
    test::expectClose(
        {result.peaks.drift[0], result.dampers[0].stroke, result.peaks.shear[0]},
        {std::abs(floor), std::abs(carried * acceleration / link), std::abs((story.mass + carried) * acceleration)},
        0.003);
}

TEST(StructureHistory, UnderASlowLoadATowerOnSoftGroundBendsAsStaticsSays) {
    Building building = test::uniformBuilding(2);
    building.stories[0].bendingStiffness = building.stories[1].bendingStiffness = 2e10;
    building.base = {1e5, 1e6, 6e8, 1e7, 3e10, 1e8};
    const HistoryResult result = timeHistory(building, {}, slowlyRising(0), {.quantities = probedQuantities()});
    const double shear[] = {2e5, 1e5};
    const double moment[] = {12e5, 4e5}; // At the foot of each story.
    const double rocking = moment[0] / 3e10;
    const double turn[] = {(moment[0] - 2 * shear[0]) * 4 / 2e10, (moment[1] - 2 * shear[1]) * 4 / 2e10};
    test::expectClose(result.peaks.shearDrift, {shear[0] / 1.5e8, shear[1] / 1.5e8}, 1e-3);
    test::expectClose(
        result.peaks.drift,
        {shear[0] / 1.5e8 + 4 * (rocking + turn[0] / 2), shear[1] / 1.5e8 + 4 * (rocking + turn[0] + turn[1] / 2)},
        1e-3);
    EXPECT_NEAR(result.peaks.displacement[0] - result.peaks.drift[0], 3e5 / 6e8, 1e-6);
    test::expectClose(result.peaks.probed.at("overturning_moment"), {moment[0], moment[1]}, 1e-3);
    test::expectClose(quantityNamed("shear_coefficient").values(building, result.peaks),
                      {1 / standardGravity, 1 / standardGravity}, 1e-3);
}

TEST(StructureHistory, DevicesShareTheShearAndLoadTheColumnsOfTheirBay) {
    Building building = test::uniformBuilding(2);
    building.bayWidth = 8;
    const Damper brace{.type = "hysteretic", .stiffness = 1.5e8, .yieldForce = 3e4};
    Damper upper = brace;
    upper.story = 1;
    const HistoryResult result =
        timeHistory(building, {brace, upper}, slowlyRising(0), {.quantities = probedQuantities()});
    test::expectClose(result.peaks.probed.at("frame_shear"), {1.7e5, 0.7e5}, 0.01);
    test::expectClose(result.peaks.probed.at("column_force"), {3e4, 1.5e4}, 1e-6);
    EXPECT_NEAR(result.dampers[1].ductility, 0.7e5 / 3e4, 0.03);
    // Unloaded, the lower brace yields back, and holds the frame at its own yield force.
    EXPECT_NEAR(result.peaks.residualDrift[0], 3e4 / 1.5e8, 5e-6);
}

TEST(StructureHistory, PDeltaInAPlanSoftensTwistByTheRadiusOfGyration) {
    Building plan = test::symmetricPlan(test::uniformBuilding(1));
    plan.pDelta = true;
    Story& story = plan.stories[0];
    story.inertia *= 20;
    const double stiffness = storyRigidity(plan, 0).torsionalStiffness - standardGravity * story.inertia / story.height;
    EXPECT_NEAR(compiledStructure(plan)->firstPeriod, 2 * std::numbers::pi * std::sqrt(story.inertia / stiffness),
                1e-9);
}

TEST(StructureHistory, InherentDampingLeavesARigidMotionOnIsolatorsUndamped) {
    for (const auto type : {InherentDamping::Type::Modal, InherentDamping::Type::Stiffness,
                            InherentDamping::Type::Rayleigh, InherentDamping::Type::Story}) {
        Building fixed = test::uniformBuilding(3);
        fixed.damping.type = type;
        Building isolated = fixed;
        isolated.stories.insert(isolated.stories.begin(),
                                Story{.mass = 2e5, .stiffness = 3e6, .height = 1, .isolator = true});
        const Eigen::MatrixXd damping = inherentDampingMatrix(*compiledStructure(isolated));
        EXPECT_LT(damping.rowwise().sum().norm(), 1e-9 * damping.norm());
        EXPECT_TRUE(damping.bottomRightCorner(3, 3).isApprox(inherentDampingMatrix(*compiledStructure(fixed)), 1e-5));
    }
}

TEST(StructureHistory, HistoriesHoldTheLinesTheRotationsAndEachDevicesLoop) {
    for (const Form form : test::allForms) {
        std::mt19937 random(static_cast<unsigned>(form));
        const Building building = test::randomStructure(random, 3, form);
        const std::vector<Damper> dampers = test::randomDevices(random, building);
        const HistoryResult result =
            timeHistories(building, {{dampers, pairLoad(1), 0.002}}, {HistoryOptions::Detail::Histories, 0.01, 100000})
                .front();
        const Histories& histories = *result.histories;
        const auto peak = [](const std::vector<double>& samples) {
            return std::abs(std::ranges::max(samples, {}, [](double x) { return std::abs(x); }));
        };
        for (std::size_t i = 0; i < dampers.size(); ++i)
            test::expectClose({peak(histories.devices[i].force), peak(histories.devices[i].stroke)},
                              {result.dampers[i].force, result.dampers[i].stroke}, 1e-6);
        for (std::size_t line = 0; line < building.lines.size(); ++line)
            EXPECT_NEAR(peak(histories.lines[line].drift[1]), result.peaks.lines[line].drift[1], 1e-9);
        ASSERT_EQ(histories.rotation.empty(), !building.bendsOrRocks());
        if (!building.bendsOrRocks())
            continue;
        EXPECT_NEAR(histories.drift[1][900] - histories.shearDrift[1][900],
                    building.stories[1].height * (histories.rotation[0][900] + histories.rotation[1][900]) / 2, 1e-10);
    }
}

TEST(StructureHistory, AccelerationsUnderAStickingDamperOnARigidBraceAreWarnedOf) {
    const Building building = test::uniformBuilding(3);
    const auto warnings = [&](const Damper& damper) {
        return historyWarnings(building, timeHistory(building, {damper}, pairLoad(2)));
    };
    const auto unconverged = testing::ElementsAre(testing::HasSubstr("not converged"));
    EXPECT_THAT(warnings({.c = 3e5, .exponent = 0.3}), unconverged);
    EXPECT_THAT(warnings({.c = 1e9, .reliefForce = 3e5}), unconverged);
    EXPECT_THAT(warnings({.c = 3e5, .exponent = 0.3, .braceStiffness = 3e8}), testing::IsEmpty());
    EXPECT_THAT(warnings({.c = 3e6, .reliefForce = 1e5}), testing::IsEmpty());
}

TEST(StructureHistory, ADoubtAboutTheTimeStepIsGivenOnceForTheAnalysisThatItAffectsMost) {
    const Building building = test::uniformBuilding(3);
    std::vector<HistoryResult> results(4, timeHistory(building, {}, pairLoad(1)));
    results[1].forceChange = 0.2;
    results[2].forceChange = 0.3;
    EXPECT_THAT(caseWarnings(building, results, [](std::size_t i) { return "R" + std::to_string(i); }),
                testing::ElementsAre(testing::ContainsRegex("R2.*30%.*2 of the 4 analyses")));
}

TEST(StructureHistory, TheResidualDriftOfTakedaStoriesIsThatAfterTheMotionHasDiedOut) {
    for (unsigned seed = 0; seed < 8; ++seed) {
        Building building = test::uniformBuilding(3);
        building.damping.ratio = 0.03;
        for (Story& story : building.stories)
            setLaw(story, {story.stiffness, 5e5, 0.01, 0, {}, {"takeda", 1.7e5, 0.25}});
        GroundMotion cutShort = test::noiseMotion(seed, 10, 0.01, 7);
        cutShort.acceleration.resize(450);
        const std::vector<Damper> dampers = dampersFrom({4e5, 3e5, 2e5});
        const HistoryResult result = timeHistory(building, dampers, groundLoad(cutShort));
        const HistoryResult atRest =
            timeHistories(building, {{dampers, groundLoad(cutShort), result.step, 60}}).front();
        test::expectClose(result.residualDrift, atRest.residualDrift, 0.02, 0.002 * result.peaks.drift[0]);
    }
}

TEST(StructureHistory, AnIsolatorThatPDeltaMakesUnstableIsNamed) {
    Building building = test::uniformBuilding(2);
    building.pDelta = true;
    building.stories[0] = {
        .mass = 1e5, .stiffness = 2e7, .height = 1, .yieldForce = 8e4, .postYieldRatio = 0.05, .isolator = true};
    const auto warnings = [&] { return historyWarnings(building, timeHistory(building, {}, pairLoad(1))); };
    EXPECT_THAT(warnings(), testing::Contains(testing::HasSubstr("Isolation story 1 is unstable")));
    building.stories[0].postYieldRatio = 0.2; // 4 MN/m, against a W/h of 2.
    EXPECT_THAT(warnings(), testing::IsEmpty());
}

TEST(StructureHistory, ARigidStoryUnderModalDampingDoesNotShortenTheStep) {
    Building building = test::uniformBuilding(5);
    building.damping.type = InherentDamping::Type::Modal;
    building.stories[4].stiffness *= 1e7;
    const HistoryResult result = timeHistory(building, {}, pairLoad(1));
    EXPECT_GT(result.step, 5e-4);
    Building merged = test::uniformBuilding(4);
    merged.damping = building.damping;
    merged.stories[3].mass *= 2;
    test::expectClose({result.peaks.drift.begin(), result.peaks.drift.end() - 1},
                      timeHistory(merged, {}, pairLoad(1)).peaks.drift, 0.005);
}

} // namespace
} // namespace dashpot
