#include "core/analysis/history/history.h"
#include "core/design/baselines.h"
#include "core/model/error.h"
#include "core/motion/hazard_cache.h"
#include "core/numerics/parallel.h"
#include "tests/support/buildings.h"
#include "tests/support/random_histories.h"

#include <gmock/gmock.h>

namespace dashpot {
namespace {

using testing::HasSubstr;
using Status = DesignResult::Status;

Project recordsProject(Building building, unsigned records, double fraction, unsigned seed = 0) {
    Project project{.building = std::move(building), .goal = Goal{.limitFraction = fraction}};
    for (unsigned i = 0; i < records; ++i)
        project.hazards.push_back(test::recordHazard("R" + std::to_string(i), test::noiseMotion(seed + i, 6, 0.02, 4)));
    return project;
}

/// Four yielding stories under two records, whose drift ratios must stay below `limit`.
Project fourStories(double limit) {
    std::mt19937 random(5);
    Project project = recordsProject(test::withYielding(test::uniformBuilding(4, 4e5, 3e8), random), 2, 1);
    project.goal = Goal{.limit = {{limit}}};
    return project;
}

Goal& goalOf(Project& project) {
    return project.goal ? *project.goal : project.goal.emplace();
}

/// Straight from the engine, at a step far finer than any that the design used.
std::vector<HistoryResult> reanalysed(const Project& project, const std::vector<Damper>& dampers) {
    std::vector<HistoryCase> cases;
    for (const Hazard& hazard : project.hazards)
        cases.push_back({dampers, groundLoad(std::get<RecordHazard>(hazard.source).motion), 0.0004});
    return timeHistories(project.building, cases);
}

double largestOf(const std::vector<double>& values) {
    return *std::max_element(values.begin(), values.end());
}

DesignResult designed(const Project& project, const DesignOptions& options = {}) {
    HazardCache cache;
    return optimize(project, cache, options);
}

TEST(RecordsDesign, OnRandomStacksTheAnswerPassesReanalysisAndCostsNoMoreThanEqualDampers) {
    for (unsigned seed = 0; seed < 16; ++seed) {
        SCOPED_TRACE(seed);
        std::mt19937 random(seed);
        const std::size_t stories = 1 + random() % 6;
        Project project = recordsProject(test::randomInelasticBuilding(random, stories), 1 + seed % 3, 1, 10 * seed);
        const bool mean = seed % 2 == 0;
        const auto combine = mean ? meanPeaks : maxPeaks;
        const double limit = 0.55 * largestOf(combine(reanalysed(project, {})).drift);
        project.goal = Goal{.quantity = Goal::Quantity::Drift,
                            .limit = {{limit}},
                            .statistic = mean ? Goal::Statistic::Mean : Goal::Statistic::Max,
                            .exponent = seed % 4 == 3 ? 0.4 : 1};
        if (seed % 5 < 2)
            goalOf(project).braceStiffness = {{5e9}};
        HazardCache cache;
        const DesignResult result = optimize(project, cache);
        ASSERT_EQ(result.status, Status::Feasible) << result.obstacle;
        EXPECT_NEAR(largestOf(combine(reanalysed(project, result.dampers)).drift) / limit, 1, 0.003);
        EXPECT_TRUE(assess(project, result.dampers, cache).meetsGoal);
        EXPECT_LE(result.totalC, 1.005 * baselineMeetingGoal(project, Baseline::Equal, cache).totalC);
    }
}

TEST(RecordsDesign, TwoStoriesCostNoMoreThanTheBestOfAllShapes) {
    const Project project = recordsProject(test::uniformBuilding(2, 4e5, 2e8), 2, 0.6);
    HazardCache cache;
    double best = 1e99;
    for (int tenths = 0; tenths <= 10; ++tenths) {
        const DesignResult scaled = scaledToMeetGoal(project, {0.1 * tenths, 0.1 * (10 - tenths)}, cache);
        if (scaled.status == Status::Feasible)
            best = std::min(best, scaled.totalC);
    }
    EXPECT_THAT(optimize(project, cache).totalC / best, testing::AllOf(testing::Gt(0.95), testing::Lt(1.003)));
}

TEST(RecordsDesign, ALimitFractionHoldsForEachRecordAndStory) {
    Project project = recordsProject(test::uniformBuilding(3), 2, 0.7);
    goalOf(project).quantity = Goal::Quantity::Displacement;
    const std::vector<HistoryResult> before = reanalysed(project, {});
    const std::vector<HistoryResult> after = reanalysed(project, designed(project).dampers);
    std::vector<double> shares;
    for (std::size_t m = 0; m < 2; ++m)
        for (std::size_t i = 0; i < 3; ++i)
            shares.push_back(after[m].peaks.displacement[i] / before[m].peaks.displacement[i]);
    EXPECT_NEAR(largestOf(shares), 0.7, 0.002);
}

TEST(RecordsDesign, KeepsToLimitsOnAccelerationAndShear) {
    const Project free = fourStories(0.0035);
    const DesignResult plain = designed(free);
    const auto check = [&](PerStory Goal::*limit, std::vector<double> Envelope::*quantity, double share) {
        Project project = free;
        const double most = share * largestOf(plain.assessment.response.*quantity);
        goalOf(project).*limit = {{most}};
        const DesignResult result = designed(project);
        EXPECT_EQ(result.status, Status::Feasible) << result.obstacle;
        EXPECT_GT(result.totalC, plain.totalC);
        EXPECT_NEAR(largestOf(maxPeaks(reanalysed(project, result.dampers)).*quantity) / most, 1, 0.005);
    };
    check(&Goal::accelerationLimit, &Envelope::acceleration, 0.9);
    check(&Goal::shearLimit, &Envelope::shear, 0.97);
}

TEST(RecordsDesign, ALimitOnDamperForceSpreadsTheDampers) {
    Project project = recordsProject(test::uniformBuilding(4, 4e5, 3e8), 2, 0.75);
    const DesignResult plain = designed(project);
    const double most = 0.7 * largestOf(plain.assessment.response.damperForce);
    goalOf(project).forceLimit = {{most}};
    const DesignResult result = designed(project);
    EXPECT_EQ(result.status, Status::Feasible) << result.obstacle;
    EXPECT_GT(result.totalC, plain.totalC);
    EXPECT_NEAR(largestOf(maxPeaks(reanalysed(project, result.dampers)).damperForce) / most, 1, 0.005);
}

TEST(RecordsDesign, ABaseLayoutStaysAndCostsNothing) {
    Project project = fourStories(0.0035);
    const DesignResult whole = designed(project);
    std::vector<double> half = whole.c;
    for (double& c : half)
        c /= 2;
    project.layouts = {{"Half", dampersFrom(half)}, {"Plenty", dampersFrom(std::vector<double>(4, whole.totalC))}};
    goalOf(project).baseLayout = "Half";
    const DesignResult rest = designed(project);
    EXPECT_NEAR(rest.totalC / whole.totalC, 0.5, 0.01);
    EXPECT_NEAR(totalDamping(rest.dampers) / whole.totalC, 1, 0.01);

    goalOf(project).baseLayout = "Plenty";
    const DesignResult nothing = designed(project, {whole.c});
    EXPECT_EQ(nothing.status, Status::Optimal);
    EXPECT_EQ(nothing.totalC, 0);
}

TEST(RecordsDesign, EveryStartAndAnyThreadCountEndAtTheSameTotal) {
    const Project project = fourStories(0.0035);
    const DesignResult cold = designed(project);
    for (const std::vector<double>& start :
         {designed(fourStories(0.004)).c, {0, 0, 0, 0}, {1, 0, 0, 0}, {0, 0, 0, 1e8}, {1e12, 1e12, 1e12, 1e12}, {1e6}})
        EXPECT_NEAR(designed(project, {start}).totalC / cold.totalC, 1, 0.01) << testing::PrintToString(start);
    const ThreadLimit limit(1);
    EXPECT_EQ(designed(project).c, cold.c);
}

TEST(RecordsDesign, OutOfReachItNamesTheObstacleAndTheLimitThatCouldBeMet) {
    const auto check = [](const Project& project, const std::string& cause) {
        const DesignResult result = designed(project);
        EXPECT_EQ(result.status, Status::Infeasible);
        EXPECT_FALSE(result.assessment.meetsGoal);
        EXPECT_THAT(result.obstacle, HasSubstr(cause));
        const double scale = result.reachableScale.value_or(0);
        EXPECT_EQ(designed(withScaledLimit(project, 1.01 * scale)).status, Status::Feasible) << cause;
        EXPECT_EQ(designed(withScaledLimit(project, 0.97 * scale)).status, Status::Infeasible) << cause;
    };
    Project bounded = fourStories(0.001);
    goalOf(bounded).cMax = {{5e6}};
    check(bounded, "upper bound");
    Project locked = fourStories(0.001);
    goalOf(locked).lockedStories = {0};
    check(locked, "No damper is allowed in story 1");
    Project soft = fourStories(0.001);
    goalOf(soft).braceStiffness = {{1e8}};
    check(soft, "braces are too flexible");

    Project conflict = fourStories(0.001);
    goalOf(conflict).forceLimit = {{5e5}};
    EXPECT_THAT(designed(conflict).obstacle, HasSubstr("the two limits conflict"));
}

TEST(RecordsDesign, ACollapseIsNeverAnAnswer) {
    Project project = fourStories(0.02);
    project.building.pDelta = true;
    project.building.stories[0] = {.mass = 4e5, .stiffness = 3e8, .height = 3, .yieldForce = 3e5};
    for (Hazard& hazard : project.hazards)
        hazard.scale = 3;
    HazardCache cache;
    const Assessment bare = assess(project, {}, cache);
    EXPECT_TRUE(bare.collapsed);
    EXPECT_THAT(bare.warnings, testing::Contains(HasSubstr("collapses: story 1")));
    EXPECT_EQ(optimize(project, cache, {{1, 1, 1, 1}}).status, Status::Feasible);

    goalOf(project).cMax = {{1e3}};
    goalOf(project).limit = {{0.5}};
    const DesignResult fallen = optimize(project, cache);
    EXPECT_EQ(fallen.status, Status::Infeasible);
    EXPECT_THAT(fallen.obstacle, HasSubstr("Story 1 collapses"));
}

TEST(RecordsDesign, ASpectrumTakesPartThroughTheMeanOfItsSevenMotions) {
    Project project = fourStories(0.01);
    project.hazards = {test::jraHazard()};
    project.hazards[0].synthesis.duration = 15;
    const DesignResult result = designed(project);
    EXPECT_EQ(result.status, Status::Feasible);
    EXPECT_EQ(result.assessment.basisText, "the mean of 7 ground motions");
    EXPECT_EQ(result.assessment.governingHazard, "");
    EXPECT_NEAR(largestOf(result.assessment.response.drift), 0.04, 1e-4);
}

TEST(RecordsDesign, NeedsAMotionAndStopsWhenAsked) {
    Project project = fourStories(0.0035);
    HazardCache cache;
    std::stop_source source;
    const Task task{source.get_token(), [&](double share) {
                        if (share > 0.25)
                            source.request_stop();
                    }};
    EXPECT_THROW((void)optimize(project, cache, {}, task), Cancelled);
    project.hazards = {{.name = "Pulse", .source = DoubleImpulseHazard{0.5}}};
    EXPECT_THROW((void)optimize(project, cache), InputError);
}

TEST(Baselines, StoriesAtTheirBoundsPassTheRestOn) {
    Project project = fourStories(0.0035);
    project.building.stories[3].stiffness /= 3;
    test::expectClose(baselineDamping(project, Baseline::StiffnessProportional, 100), {30, 30, 30, 10}, 1e-12);
    goalOf(project).cMax = {{20, 100, 100, 100}};
    goalOf(project).lockedStories = {2};
    test::expectClose(baselineDamping(project, Baseline::Equal, 100), {20, 40, 0, 40}, 1e-12);
    test::expectClose(baselineDamping(project, Baseline::StiffnessProportional, 100), {20, 60, 0, 20}, 1e-12);
    test::expectClose(baselineDamping(project, Baseline::Equal, 1000), {20, 100, 0, 100}, 1e-12);
}

TEST(Baselines, AreTheLeastOfTheirShapeThatMeetsTheGoal) {
    Project project = fourStories(0.0035);
    HazardCache cache;
    const DesignResult equal = baselineMeetingGoal(project, Baseline::Equal, cache);
    ASSERT_EQ(equal.status, Status::Feasible);
    const auto drift = [&](double share) {
        const std::vector<double> c = baselineDamping(project, Baseline::Equal, share * equal.totalC);
        return largestOf(maxPeaks(reanalysed(project, dampersFrom(c))).drift) / (0.0035 * 4);
    };
    EXPECT_NEAR(drift(1), 1, 0.002);
    EXPECT_GT(drift(0.98), 1.002);

    goalOf(project).cMax = {{equal.c[0] / 2}};
    const DesignResult bounded = baselineMeetingGoal(project, Baseline::Equal, cache);
    EXPECT_EQ(bounded.status, Status::Infeasible);
    EXPECT_NEAR(bounded.reachableScale.value_or(0), drift(0.5), 0.005);
}

} // namespace
} // namespace dashpot
