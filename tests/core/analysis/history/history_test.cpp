#include "core/analysis/history/history.h"

#include "core/analysis/history/ida.h"
#include "core/analysis/linear/frequency_response.h"
#include "core/model/error.h"
#include "core/numerics/parallel.h"
#include "tests/support/buildings.h"
#include "tests/support/random_histories.h"

#include <gmock/gmock.h>
#include <hwy/targets.h>

namespace dashpot {
namespace {

using testing::HasSubstr;

double largestSize(const std::vector<double>& values) {
    double largest = 0;
    for (const double value : values)
        largest = std::max(largest, std::abs(value));
    return largest;
}

/// Small peaks are judged against a fiftieth of the largest.
void expectPeaksClose(const std::vector<double>& actual, const std::vector<double>& wanted, double share) {
    test::expectClose(actual, wanted, share, share * 0.02 * largestSize(wanted));
}

std::vector<HistoryCase> mixedCases(std::mt19937& random, std::size_t stories) {
    std::vector<HistoryCase> cases;
    for (unsigned i = 0; i < 21; ++i) {
        const Load load = i % 4 == 0 ? criticalDoubleImpulseLoad(0.1 + 0.02 * i)
                                     : groundLoad(test::noiseMotion(i, 2 + 0.1 * i, i % 2 == 0 ? 0.01 : 0.02), 1.5);
        cases.push_back(
            {i % 3 == 0 ? dampersFrom(std::vector<double>(stories, 1e5 * i)) : test::randomDampers(random, stories),
             load});
    }
    return cases;
}

TEST(TimeHistory, OnRandomStacksTheEnergyClosesAndAFarFinerStepAgrees) {
    for (unsigned seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        std::mt19937 random(seed);
        const std::size_t stories = 1 + random() % 8;
        const Building building = test::randomInelasticBuilding(random, stories);
        const std::vector<Damper> dampers =
            seed % 4 == 0 ? std::vector<Damper>() : test::randomDampers(random, stories);
        const Load load = seed % 5 == 0 ? criticalDoubleImpulseLoad(0.5)
                                        : groundLoad(test::noiseMotion(seed, 6, seed % 2 == 0 ? 0.02 : 0.01, 5));
        const HistoryResult result = timeHistory(building, dampers, load);
        const HistoryResult driftOnly = timeHistory(building, dampers, load, {HistoryOptions::Detail::Drift});
        const HistoryResult fine = timeHistories(building, {{dampers, load, result.step / 8}}).front();
        ASSERT_EQ(result.collapsed, fine.collapsed);
        if (result.collapsed)
            continue;
        EXPECT_LT(std::abs(result.energy.residual()), 0.005 * result.energy.input);
        expectPeaksClose(result.peaks.drift, fine.peaks.drift, 0.01);
        expectPeaksClose(driftOnly.peaks.drift, fine.peaks.drift, 0.01);
        expectPeaksClose(result.peaks.displacement, fine.peaks.displacement, 0.01);
        if (load.critical)
            continue;
        expectPeaksClose(result.peaks.acceleration, fine.peaks.acceleration, 0.03);
        expectPeaksClose(result.peaks.shear, fine.peaks.shear, 0.03);
        expectPeaksClose(result.peaks.damperForce, fine.peaks.damperForce, 0.03);
    }
}

TEST(TimeHistory, OnRandomLinearStacksItEqualsTheAnswerByFft) {
    for (unsigned seed = 0; seed < 20; ++seed) {
        SCOPED_TRACE(seed);
        std::mt19937 random(seed);
        const Building building = test::randomBuilding(random, 1 + random() % 10);
        std::vector<Damper> dampers;
        for (std::size_t story = 0; story < building.stories.size(); story += 1 + random() % 2) {
            const double ratio = 0.01 * static_cast<double>(random() % 40);
            dampers.push_back({.story = story, .c = ratio * criticalDamping(building.stories[story])});
            if (random() % 4 == 0)
                dampers.back().fromFloor = random() % (story + 1);
        }
        const GroundMotion motion = test::noiseMotion(seed, 5);
        const Envelope stepped = timeHistory(building, dampers, groundLoad(motion)).peaks;
        const Envelope transformed = frequencyResponse(building, dampers, motion).peaks;
        test::expectClose(stepped.drift, transformed.drift, 0.01);
        test::expectClose(stepped.displacement, transformed.displacement, 0.01);
    }
}

TEST(TimeHistory, TheTridiagonalAndTheSkylineSolveAgreeAtACoarseStep) {
    const Building building = test::uniformBuilding(5);
    const Load load = groundLoad(test::noiseMotion(3, 5));
    for (const Damper& pattern : {Damper{.braceStiffness = 1e9}, Damper{.exponent = 0.3, .braceStiffness = 1e9},
                                  Damper{.reliefForce = 2e5, .postReliefRatio = 0.1}}) {
        const std::vector<Damper> within = dampersFrom({8e6, 0, 5e6, 2e6, 1e6}, pattern);
        std::vector<Damper> spanning = within;
        spanning.push_back({.story = 3, .c = 1e-6, .fromFloor = 1});
        const std::vector<HistoryResult> results =
            timeHistories(building, {{within, load, 0.02}, {spanning, load, 0.02}});
        test::expectClose(results[0].peaks.drift, results[1].peaks.drift, 1e-5);
    }
}

TEST(TimeHistory, AnExponentOf015OnRigidBracesIsTheLimitOfStiffBraces) {
    std::mt19937 random(3);
    const Building building = test::withYielding(test::uniformBuilding(8, 4e5, 5e8), random);
    const Load load = groundLoad(test::noiseMotion(3, 8));
    for (const double c : {3e5, 3e6, 1e7}) { // The largest holds the upper stories still throughout.
        SCOPED_TRACE(c);
        const std::vector<double> each(8, c);
        const HistoryResult rigid = timeHistory(building, dampersFrom(each, {.exponent = 0.15}), load);
        const std::vector<Damper> braced = dampersFrom(each, {.exponent = 0.15, .braceStiffness = 1e14});
        const HistoryResult fine = timeHistories(building, {{braced, load, 1e-4}}).front();
        expectPeaksClose(rigid.peaks.drift, fine.peaks.drift, 0.01);
        expectPeaksClose(rigid.peaks.damperForce, fine.peaks.damperForce, 0.03);
        EXPECT_LT(std::abs(rigid.energy.residual()), 0.005 * rigid.energy.input);
        EXPECT_GT(rigid.step, 2 * fine.step);
    }
}

TEST(TimeHistory, AResultDependsNeitherOnTheThreadsNorOnTheOtherCases) {
    std::mt19937 random(1);
    Building building = test::randomInelasticBuilding(random, 5);
    building.damping.type = InherentDamping::Type::Rayleigh;
    const std::vector<HistoryCase> cases = mixedCases(random, 5);
    const std::vector<HistoryResult> together = timeHistories(building, cases);
    const ThreadLimit limit(1);
    EXPECT_TRUE(timeHistories(building, cases) == together);
    for (std::size_t i = 0; i < cases.size(); ++i) {
        const HistoryResult alone = timeHistories(building, {cases[i]}).front();
        EXPECT_EQ(alone.step, together[i].step);
        test::expectClose(alone.peaks.drift, together[i].peaks.drift, 1e-9);
        test::expectClose(alone.peaks.damperForce, together[i].peaks.damperForce, 1e-9);
    }
}

TEST(TimeHistory, ARunForDriftsAloneEqualsTheFullRunWhereverOtherLanesEnd) {
    for (const auto target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        for (unsigned seed = 0; seed < 24; ++seed) {
            SCOPED_TRACE(std::string(hwy::TargetName(target)) + ", seed " + std::to_string(seed));
            std::mt19937 random(seed);
            const std::size_t stories = 1 + seed % 6;
            Building building = seed % 2 == 0 ? test::randomInelasticBuilding(random, stories)
                                              : test::withYielding(test::randomBuilding(random, stories), random);
            building.pDelta = false;
            building.damping.type = stories > 1 ? InherentDamping::Type::Rayleigh : InherentDamping::Type::Stiffness;
            std::vector<HistoryCase> cases;
            for (unsigned i = 0; i < 3; ++i)
                cases.push_back({dampersFrom(std::vector<double>(stories, 2e6 * i)),
                                 groundLoad(test::noiseMotion(seed + i, 3), 2), 0.01, 2 + 0.13 * i});
            const std::vector<HistoryResult> together = timeHistories(building, cases, {HistoryOptions::Detail::Drift});
            for (std::size_t i = 0; i < cases.size(); ++i) {
                test::expectClose(together[i].peaks.drift, timeHistories(building, {cases[i]})[0].peaks.drift, 1e-9);
                EXPECT_EQ(together[i].peaks.drift,
                          timeHistories(building, {cases[i]}, {HistoryOptions::Detail::Drift})[0].peaks.drift);
            }
        }
    }
    hwy::SetSupportedTargetsForTest(0);
}

TEST(TimeHistory, EverySimdTargetGivesTheSameAnswer) {
    std::mt19937 random(2);
    Building building = test::randomInelasticBuilding(random, 4);
    building.damping.type = InherentDamping::Type::Stiffness;
    const std::vector<HistoryCase> cases = mixedCases(random, 4);
    const std::vector<HistoryResult> best = timeHistories(building, cases);
    const std::int64_t supported = hwy::SupportedTargets();
    // Taking away the best target each time reaches every one that was compiled.
    for (std::int64_t targets = supported & (supported - 1); targets != 0; targets &= targets - 1) {
        SCOPED_TRACE(hwy::TargetName(targets & -targets));
        hwy::SetSupportedTargetsForTest(targets);
        hwy::GetChosenTarget().Update(targets);
        const std::vector<HistoryResult> results = timeHistories(building, cases);
        for (std::size_t i = 0; i < cases.size(); ++i) {
            test::expectClose(results[i].peaks.drift, best[i].peaks.drift, 1e-5, 1e-12);
            test::expectClose(results[i].peaks.acceleration, best[i].peaks.acceleration, 1e-4);
            EXPECT_NEAR(results[i].energy.viscous, best[i].energy.viscous, 1e-5 * best[i].energy.input);
        }
    }
    hwy::SetSupportedTargetsForTest(0);
    hwy::GetChosenTarget().Update(supported);
}

TEST(TimeHistory, HistoriesMatchThePeaksAndBalanceTheEnergyAtEveryInstant) {
    std::mt19937 random(7);
    const Building building = test::randomInelasticBuilding(random, 4);
    const GroundMotion motion = test::noiseMotion(7, 5, 0.02, 5);
    const std::vector<Damper> dampers = test::randomDampers(random, 4);
    const HistoryResult result =
        timeHistory(building, dampers, groundLoad(motion), {HistoryOptions::Detail::Histories});
    const Histories h = result.histories.value_or(Histories());
    ASSERT_EQ(h.dt, result.step);
    EXPECT_NEAR(h.dt * static_cast<double>(h.samples() - 1), result.duration, 1e-9);
    EXPECT_NEAR(h.groundAcceleration[std::lround(2 / h.dt)], motion.acceleration[100], 1e-9);
    EXPECT_NEAR(largestSize(h.baseShear), result.peaks.shear[0], 1e-3);
    for (std::size_t i = 0; i < 4; ++i)
        test::expectClose({largestSize(h.drift[i]), largestSize(h.displacement[i]), largestSize(h.acceleration[i]),
                           largestSize(h.damperForce[i])},
                          {result.peaks.drift[i], result.peaks.displacement[i], result.peaks.acceleration[i],
                           result.peaks.damperForce[i]},
                          1e-9);
    for (std::size_t n = 1; n + 1 < h.samples(); ++n) {
        ASSERT_LT(std::abs(h.energy[n].residual()), 0.005 * result.energy.input) << n;
        ASSERT_NEAR(h.velocity[3][n], (h.displacement[3][n + 1] - h.displacement[3][n - 1]) / (2 * h.dt), 1e-9);
    }

    const HistoryResult thinned =
        timeHistory(building, dampers, groundLoad(motion), {HistoryOptions::Detail::Histories, 0.01, 100});
    EXPECT_THAT(thinned.histories.value_or(Histories()).samples(), testing::AllOf(testing::Gt(50), testing::Le(100)));
    EXPECT_EQ(thinned.peaks, result.peaks);
}

TEST(TimeHistory, AGroundMotionEqualsItsInertiaForcesOnTheFloors) {
    std::mt19937 random(4);
    const Building building = test::randomInelasticBuilding(random, 5);
    const GroundMotion motion = test::noiseMotion(4, 5);
    FloorForces forces{motion.dt};
    for (const Story& story : building.stories) {
        forces.force.push_back(motion.acceleration);
        for (double& force : forces.force.back())
            force *= -story.mass;
    }
    const auto results = timeHistories(building, {{{}, groundLoad(motion), 0.005}, {{}, floorLoad(forces), 0.005}});
    test::expectClose(results[1].peaks.drift, results[0].peaks.drift, 1e-8);
    test::expectClose(results[1].peaks.shear, results[0].peaks.shear, 1e-8);
    EXPECT_NEAR(results[1].energy.input / results[0].energy.input, 1, 1e-8);
}

TEST(TimeHistory, NoPeakGrowsAfterTheLastPeakTime) {
    const Building building = test::uniformBuilding(6);
    const std::vector<Damper> dampers = dampersFrom(std::vector<double>(6, 3e6));
    const Load load = groundLoad(test::noiseMotion(5, 20));
    const HistoryResult whole = timeHistory(building, dampers, load);
    EXPECT_LT(whole.lastPeakTime, 17);
    EXPECT_EQ(timeHistories(building, {{dampers, load, whole.step, whole.lastPeakTime}}).front().peaks, whole.peaks);
}

TEST(TimeHistory, ALaterSecondImpulseIsTakenWhereItPutsInMoreEnergy) {
    Building building = test::uniformBuilding(2);
    building.stories[1].stiffness /= 6; // Two modes of like mass, which beat.
    building.damping.ratio = 0;
    const HistoryResult worst = timeHistory(building, {}, criticalDoubleImpulseLoad(0.3));
    const HistoryResult first =
        timeHistory(building, {}, {.critical = {{0.3, CriticalDoubleImpulse::Timing::FirstCrossing}}});
    EXPECT_GT(worst.energy.input, 1.01 * first.energy.input);
    EXPECT_THAT(historyWarnings(building, worst), testing::ElementsAre(HasSubstr("input energy is larger")));
    EXPECT_THAT(historyWarnings(building, first), testing::IsEmpty());

    std::vector<HistoryCase> sweep;
    for (int i = 1; i <= 120; ++i)
        sweep.push_back({{}, doubleImpulseLoad(0.3, 0.01 * i), worst.step});
    for (const HistoryResult& result : timeHistories(building, sweep))
        EXPECT_LE(result.energy.input, 1.002 * worst.energy.input);
}

TEST(TimeHistory, AStackThatNeverSwingsBackIsToldOf) {
    const Building building = test::uniformBuilding(1);
    const HistoryResult result = timeHistory(building, {{.c = 3e6, .exponent = 0.15}}, criticalDoubleImpulseLoad(0.2));
    EXPECT_EQ(result.secondImpulse.value_or(SecondImpulse{0, 0}).firstCrossing, std::nullopt);
    EXPECT_NEAR(result.energy.input, 1e5 * 0.2 * 0.2, 40); // Each impulse finds it at rest.
    EXPECT_THAT(historyWarnings(building, result), testing::ElementsAre(HasSubstr("does not cross zero")));
}

TEST(TimeHistory, RefusesWhatItCannotAnalyse) {
    const Building building = test::uniformBuilding(2);
    const auto failure = [&](const HistoryCase& bad) -> std::string {
        try {
            (void)timeHistories(building, {bad});
        } catch (const InputError& error) {
            return error.what();
        }
        return "nothing";
    };
    const Load load = groundLoad(test::noiseMotion(1, 1));
    EXPECT_THAT(failure({{{.story = 2, .c = 1}}, load}), HasSubstr("there is no story 3"));
    EXPECT_THAT(failure({{}, load, 0.0}), HasSubstr("step"));
    EXPECT_THAT(failure({{}, load, 1e-12}), HasSubstr("exceeds the limit"));
    EXPECT_THAT(failure({{}, groundLoad(GroundMotion{0, {1, 2}})}), HasSubstr("dt"));
    EXPECT_THAT(failure({{}, groundLoad(GroundMotion{0.01, {1, std::nan(""), 2}})}), HasSubstr("not a finite"));
    EXPECT_THAT(failure({{}, floorLoad({0.01, {{1, 2}}})}), HasSubstr("1 floors"));
    EXPECT_THAT(failure({{}, criticalDoubleImpulseLoad(0)}), HasSubstr("velocity"));
    EXPECT_EQ(timeHistory(building, {}, {}).peaks.drift, std::vector<double>(2, 0.0));
}

TEST(TimeHistory, StopsWhenAsked) {
    std::stop_source source;
    const Task task{source.get_token(), [&](double) { source.request_stop(); }};
    const std::vector<HistoryCase> cases(64, {{}, groundLoad(test::noiseMotion(1))});
    EXPECT_THROW((void)timeHistories(test::uniformBuilding(4), cases, {}, task), Cancelled);
}

TEST(Ida, AnElasticStacksCurvesAreStraightAndTheMedianIsTheMiddleOne) {
    const Building building = test::uniformBuilding(3);
    std::vector<NamedMotion> motions;
    for (const double pga : {1, 4, 2})
        motions.push_back({"m", std::make_shared<const GroundMotion>(test::noiseMotion(1, 4, 0.01, pga))});
    const IdaResult ida = incrementalDynamicAnalysis(building, {}, motions, {0.5, 2});
    const double unit = maxDriftRatio(building, timeHistory(building, {}, groundLoad(motions[0].motion)).peaks.drift);
    test::expectClose(ida.records[1].maxDriftRatio, {2 * unit, 8 * unit}, 0.005);
    test::expectClose(ida.median.maxDriftRatio, {unit, 4 * unit}, 0.005);
    EXPECT_THROW((void)incrementalDynamicAnalysis(building, {}, motions, {1, -1}), InputError);
}

TEST(Ida, TheMedianCollapsesOnceHalfTheRecordsDo) {
    Building building = test::uniformBuilding(3);
    building.pDelta = true;
    building.stories[0].yieldForce = 4e5;
    std::vector<NamedMotion> motions;
    for (const double pga : {0.1, 30.0})
        motions.push_back({"m", std::make_shared<const GroundMotion>(test::noiseMotion(1, 8, 0.01, pga))});
    const IdaResult ida = incrementalDynamicAnalysis(building, {}, motions, {0.01, 1});
    EXPECT_EQ(ida.records[0].collapsed, std::vector<bool>({false, false}));
    EXPECT_EQ(ida.median.collapsed, std::vector<bool>({false, true}));
    EXPECT_EQ(ida.records[1].maxDriftRatio[1], collapseDriftRatio);
}

} // namespace
} // namespace dashpot
