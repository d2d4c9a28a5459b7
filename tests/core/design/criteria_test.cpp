// Performance levels, property bounds, the statistic and unseen motions.
#include "core/design/allowance.h"
#include "core/design/unseen_motions.h"
#include "core/design/verification.h"
#include "core/model/error.h"
#include "core/model/goal_edits.h"
#include "core/model/hazard_edits.h"
#include "core/motion/hazard_cache.h"
#include "tests/core/design/design_support.h"

#include <gmock/gmock.h>

namespace dashpot {
namespace {

using test::largest;
using testing::HasSubstr;
using Statistic = Goal::Statistic;

/// The same two records at half and at full scale.
Project twoLevels() {
    Project project = test::yieldingProject(4, 2);
    project.goal = Goal{.levels = {{.name = "Frequent",
                                    .hazards = {"R0", "R1"},
                                    .statistic = Statistic::Mean,
                                    .limit = {{0.0015}},
                                    .scale = 0.5},
                                   {.name = "Rare",
                                    .hazards = {"R0", "R1"},
                                    .statistic = Statistic::Max,
                                    .limit = {{0.0035}},
                                    .limits = {{"acceleration", {{20}}}}}},
                        .propertyFactors = PropertyFactors{0.8, 1.25}};
    return project;
}

std::vector<Damper> timesC(std::vector<Damper> dampers, double factor) {
    for (Damper& damper : dampers)
        damper.c *= factor;
    return dampers;
}

TEST(Levels, TheMatrixAgreesWithTheEngineAtEachLevelAndBound) {
    Project project = twoLevels();
    project.goal->levels[1].limits["force"] = {{1e6}};
    const std::vector<Damper> dampers = dampersFrom({6e6, 5e6, 3e6, 1e6});
    HazardCache cache;
    const Assessment assessment = assess(project, dampers, cache);
    ASSERT_EQ(assessment.levels.size(), 2U);

    const CriterionCheck& frequent = assessment.levels[0].criteria.at(0);
    const Envelope mean = meanPeaks(test::rerun(project, timesC(dampers, 0.8), 0.5));
    EXPECT_NEAR(frequent.demand / (largest(mean.drift) / 4), 1, 0.003);
    EXPECT_EQ(frequent.bound, PropertyBound::Lower);
    EXPECT_EQ(frequent.motion, "");
    EXPECT_DOUBLE_EQ(frequent.limit, 0.0015);

    const CriterionCheck& force = assessment.levels[1].criteria.at(2);
    const std::vector<HistoryResult> upper = test::rerun(project, timesC(dampers, 1.25));
    EXPECT_EQ(force.key, "force");
    EXPECT_EQ(force.bound, PropertyBound::Upper);
    EXPECT_NEAR(force.demand / largest(maxPeaks(upper).damperForce), 1, 0.01);
    EXPECT_NEAR(force.demand / upper.at(force.motion == "R0" ? 0 : 1).peaks.damperForce[force.story], 1, 0.01);
    EXPECT_EQ(force.passes, force.demand <= 1e6);
}

TEST(Levels, TheOptimumMeetsEveryLevelAtBothBoundsAndNoLessWould) {
    const Project project = twoLevels();
    HazardCache cache;
    const DesignResult result = optimize(project, cache);
    ASSERT_EQ(result.status, DesignResult::Status::Feasible) << result.obstacle;
    double worst = 0;
    for (const double factor : {0.8, 1.25}) {
        const std::vector<Damper> dampers = timesC(result.dampers, factor);
        worst = std::max({worst, largest(meanPeaks(test::rerun(project, dampers, 0.5)).drift) / (4 * 0.0015),
                          largest(maxPeaks(test::rerun(project, dampers)).drift) / (4 * 0.0035)});
    }
    EXPECT_NEAR(worst, 1, 0.004);
    for (const Goal::Level& level : project.goal->levels)
        EXPECT_LT(optimize(atLevel(project, level), cache).totalC, 1.01 * result.totalC) << level.name;
}

TEST(Levels, TheBaseLayoutKeepsItsNominalProperties) {
    Project project = test::yieldingProject(3, 1);
    project.layouts = {{"Existing", dampersFrom({4e6, 4e6, 0})}};
    project.goal->baseLayout = "Existing";
    HazardCache cache;
    const double nominal = largest(assess(project, project.layouts[0].dampers, cache).utilisation);
    project.goal->propertyFactors = PropertyFactors{0.5, 1};
    EXPECT_NEAR(largest(assess(project, project.layouts[0].dampers, cache).utilisation) / nominal, 1, 0.003);
}

TEST(Levels, VerifyRunsEachScaleAndBoundAndAgreesWithTheVerdict) {
    const Project project = twoLevels();
    const std::vector<Damper> dampers = dampersFrom({6e6, 5e6, 3e6, 1e6});
    HazardCache cache;
    const Verification verification = verify(project, dampers, usualHazardsToVerify(project), cache);
    ASSERT_EQ(verification.motions.size(), 8U);
    EXPECT_EQ(verification.groundMotions().size(), 2U);
    const std::size_t worst = verification.worstMotion();
    EXPECT_THAT(verification.motions[worst].levels, testing::ElementsAre("Rare"));
    const double drift = largest(withHistories(verification, worst).peaks.drift);
    const Assessment assessment = checkAgainstGoal(verification, cache).value().assessment;
    EXPECT_NEAR(assessment.levels.at(1).criteria.at(0).demand / (drift / 4), 1, 0.002);
}

TEST(Levels, ASpectrumGoalIsJudgedByEveryLevel) {
    Project project{.building = test::uniformBuilding(4), .hazards = {test::jraHazard()}};
    const std::string name = project.hazards[0].name;
    project.goal = Goal{.method = Goal::Method::Spectrum, .limit = {{1}}};
    HazardCache cache;
    const double ratio = largest(assess(project, {}, cache).response.drift) / 4;
    project.goal->levels = {{.name = "Met", .hazards = {name}, .limit = {{2 * ratio}}},
                            {.name = "Missed", .hazards = {name}, .limit = {{ratio / 3}}, .scale = 0.5}};
    const Assessment assessment = assess(project, {}, cache);
    EXPECT_FALSE(assessment.meetsGoal);
    EXPECT_NEAR(assessment.levels.at(0).utilisation, 0.5, 1e-9);
    EXPECT_NEAR(assessment.levels.at(1).utilisation, 1.5, 1e-9);
    project.goal->device = DeviceChoice{"oil"};
    EXPECT_THAT([&] { std::ignore = optimize(project, cache); },
                testing::ThrowsMessage<InputError>(HasSubstr("device")));
}

TEST(Levels, ImpossibleCriteriaAreRefusedWithTheCause) {
    const auto refuses = [](const std::function<void(Goal&)>& edit, const std::string& cause) {
        Project project = twoLevels();
        edit(*project.goal);
        EXPECT_THAT([&] { validate(project); }, testing::ThrowsMessage<InputError>(HasSubstr(cause)));
    };
    refuses([](Goal& goal) { goal.levels[1].hazards.clear(); }, "level \"Rare\": it has no earthquakes");
    refuses([](Goal& goal) { goal.levels[0].hazards = {"Kobe"}; }, "level \"Frequent\", hazard \"Kobe\"");
    refuses([](Goal& goal) { goal.levels[0].name = "Rare"; }, "already in use");
    refuses([](Goal& goal) { goal.levels[0].limit = {}; }, "give a limit");
    refuses([](Goal& goal) { goal.propertyFactors = {1.2, 0.85}; }, "is above the upper factor");
    refuses([](Goal& goal) { goal.confidence = 90; }, "confidence");
    refuses([](Goal& goal) { goal.device = {"oil", {{"relief_velocity", {{-1}}}}}; }, "relief_velocity");
    refuses([](Goal& goal) { goal.cost = {0, 0, 1}; }, "would cost nothing");
}

TEST(Statistic, AMeanThatNobodyChoseIsWarnedOfAndAddingARecordNeverBringsItIn) {
    Project project = test::yieldingProject(2, 7);
    HazardCache cache;
    for (Hazard& hazard : project.hazards)
        hazard.source = project.hazards[0].source;
    EXPECT_EQ(assess(project, {}, cache).statisticWarning, "");
    project.hazards[6].scale = 0.2;
    const Assessment mixed = assess(project, {}, cache);
    EXPECT_EQ(mixed.basisText, "the mean of 7 ground motions");
    EXPECT_THAT(mixed.warnings.at(0), HasSubstr("\"R6\" is only 20% as strong"));

    const Hazard weak = project.hazards.back();
    project.hazards.pop_back();
    addHazards(project, {weak}, GoalUse::AddedToo);
    EXPECT_EQ(assess(project, {}, cache).basisText, "the maximum of 7 ground motions");
}

TEST(UnseenMotions, LeavingOutTheStrongRecordShowsThatItGoverns) {
    Project project = test::yieldingProject(3, 2);
    project.hazards[0].scale = 0.6;
    project.goal->limit = {{0.002}};
    HazardCache cache;
    const UnseenCheck check = unseenMotionCheck(project, optimize(project, cache).dampers, cache);
    ASSERT_EQ(check.kind, UnseenCheck::Kind::LeaveOneOut);
    Project weak = project;
    weak.hazards.pop_back();
    const double drift = largest(test::rerun(project, optimize(weak, cache).dampers)[1].peaks.drift);
    EXPECT_NEAR(check.utilisation.at(1) / (drift / 4 / 0.002), 1, 0.02);
    EXPECT_EQ(check.passed, 1U);
}

TEST(UnseenMotions, ADesignForConfidencePassesThatShareOfSuitesThatItHasNotSeen) {
    HazardCache cache;
    for (const std::size_t stories : {3, 6}) {
        SCOPED_TRACE(stories);
        Project project = test::yieldingProject(stories, 0);
        project.hazards = {test::jraHazard()};
        project.hazards[0].scale = 0.4;
        project.hazards[0].synthesis = {.motions = 3, .duration = 15};
        project = test::limitedToShare(project, 0.6, cache);
        const DesignResult plain = optimize(project, cache);
        project.goal->confidence = 0.9;
        const DesignResult robust = optimize(project, cache);
        ASSERT_EQ(robust.status, DesignResult::Status::Feasible) << robust.obstacle;
        const UnseenCheck check = freshSuiteCheck(project, robust.dampers, cache, 100);
        const UnseenCheck tuned = freshSuiteCheck(project, plain.dampers, cache, 100);
        EXPECT_THAT(check.passed, testing::AllOf(testing::Ge(80U), testing::Le(99U)));
        EXPECT_FALSE(check.missesConfidence);
        EXPECT_TRUE(tuned.missesConfidence) << tuned.passed;
        EXPECT_NEAR(robustnessCost(robust).value().premium, robust.totalC / plain.totalC - 1, 0.02);
    }
}

TEST(UnseenMotions, ConfidenceWithoutASpectrumIsRefused) {
    Project project = test::yieldingProject(2, 2);
    project.goal->confidence = 0.9;
    HazardCache cache;
    EXPECT_THAT([&] { std::ignore = optimize(project, cache); },
                testing::ThrowsMessage<InputError>(HasSubstr("needs a spectrum")));
}

} // namespace
} // namespace dashpot
