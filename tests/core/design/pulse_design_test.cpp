#include "core/analysis/history/history.h"
#include "core/design/design.h"
#include "core/design/pulse/design_velocity.h"
#include "core/design/pulse/pulse_findings.h"
#include "core/model/error.h"
#include "core/motion/hazard_cache.h"
#include "core/numerics/parallel.h"
#include "core/numerics/vectors.h"
#include "tests/support/buildings.h"
#include "tests/support/pulse_buildings.h"

#include <gmock/gmock.h>

namespace dashpot {
namespace {

using testing::HasSubstr;
using Status = DesignResult::Status;

class PulseDesign : public testing::Test {
protected:
    void take(Project source) {
        goal = source.goal.value_or(Goal());
        project = std::move(source);
    }
    DesignResult solve() {
        project.goal = goal;
        return optimize(project, cache);
    }
    std::string faultyField() {
        try {
            (void)solve();
        } catch (const InputError& error) {
            return error.field();
        }
        return "none";
    }
    double transferSum(const std::vector<double>& c) {
        return toEigen(assess(project, dampersFrom(c), cache).response.drift).sum();
    }

    Project project;
    Goal goal;
    HazardCache cache;
};

TEST_F(PulseDesign, TheTwelveStoriesTakeTheIndependentSolversIncrements) {
    take(test::twelveStoryProject());
    const DesignResult result = solve();
    test::expectClose(toList(toEigen(result.c) / goal.increment), {13, 12, 10, 8, 14, 11, 8, 6, 9, 6, 3, 0}, 0, 1.001);
    EXPECT_EQ(result.status, Status::Feasible);
    EXPECT_DOUBLE_EQ(result.totalC, 5.85e8);
    const auto history = std::any_cast<PlacementHistory>(result.details);
    EXPECT_NEAR(history.firstStageSteps.value_or(0), 65, 1);
    test::expectClose(history.steps.back().drift, result.assessment.response.drift, 0.003);
    const ThreadLimit one(1);
    EXPECT_EQ(solve().c, result.c);
}

TEST_F(PulseDesign, SaysWhenTheBudgetEndsBeforeTheTargetsAreMet) {
    take(test::twelveStoryProject());
    goal.steps = 20;
    const DesignResult result = solve();
    EXPECT_EQ(result.status, Status::Infeasible);
    EXPECT_THAT(result.obstacle, HasSubstr("used up before the targets are met"));
    EXPECT_EQ(std::any_cast<PlacementHistory>(result.details).firstStageSteps, std::nullopt);
}

TEST_F(PulseDesign, WarnsWhereAnotherTimingPassesATargetThatTheCriticalOneMeets) {
    take(test::twelveStoryProject());
    EXPECT_THAT(solve().assessment.warnings, testing::IsEmpty());
    goal.steps = 66;
    const DesignResult result = solve();
    EXPECT_EQ(result.status, Status::Feasible);
    EXPECT_THAT(result.assessment.warnings, testing::ElementsAre(HasSubstr("exceeds its target")));
}

TEST_F(PulseDesign, IncrementsKeepToTheBoundsBesideTheBaseLayout) {
    take(test::twelveStoryProject());
    project.layouts = {{"There", {{.story = 4, .c = 3e7, .exponent = 0.5}}}};
    goal.baseLayout = "There";
    goal.lockedStories = {0};
    goal.cMax = {{2 * goal.increment}};
    const DesignResult result = solve();
    std::vector<double> full(12, 2 * goal.increment);
    full[0] = 0;
    EXPECT_EQ(result.c, full);
    EXPECT_EQ(result.dampers.front(), project.layouts[0].dampers[0]);
    EXPECT_THAT(result.obstacle, HasSubstr("After 22 steps the upper bounds allow no further"));
}

TEST_F(PulseDesign, IncrementsLeadOutOfACollapse) {
    take(test::twelveStoryProject());
    project.building.pDelta = true;
    for (Story& story : project.building.stories)
        story.height = 1.5;
    goal = {.method = goal.method, .limit = {{0.08}}, .velocity = 2, .increment = 3e7, .steps = 40};
    const DesignResult result = solve();
    EXPECT_TRUE(std::any_cast<PlacementHistory>(result.details).collapsedBefore);
    EXPECT_EQ(result.status, Status::Feasible);
    goal.increment = 1;
    goal.steps = 2;
    EXPECT_THAT(solve().obstacle, HasSubstr("still collapses"));
}

TEST_F(PulseDesign, BadInputNamesItsField) {
    take(test::twelveStoryProject());
    goal.steps = 2;
    project.building.stories[3].yieldForce.reset();
    EXPECT_EQ(faultyField(), "yield_force");
    goal.limit = {{0.03}};
    EXPECT_EQ(faultyField(), "none");
    goal.increment = 0;
    EXPECT_EQ(faultyField(), "increment");
    goal.increment = 1e300;
    EXPECT_EQ(faultyField(), "increment");
    take(test::sixStoryProject());
    goal.mode = 6;
    EXPECT_EQ(faultyField(), "mode");
    goal.mode = 5;
    EXPECT_EQ(faultyField(), "none");
    project.layouts = {{"There", {{.c = 1e5, .exponent = 0.5}}}};
    goal.baseLayout = "There";
    EXPECT_EQ(faultyField(), "base_layout");
}

TEST_F(PulseDesign, TakewakisSixStoriesReachHisObjective) {
    take(test::sixStoryProject());
    const DesignResult result = solve();
    test::expectClose(result.c, {4799200, 4200800, 0, 0, 0, 0}, 0.001);
    const auto found = std::any_cast<TransferFindings>(result.details);
    EXPECT_NEAR(found.equalSum, 0.2139, 1e-4);
    EXPECT_NEAR(found.sum, 0.1351, 1e-4);
    EXPECT_TRUE(std::isinf(transferSum({})));
}

TEST_F(PulseDesign, TheTwelveStoriesModeLayoutsAreTheIndependentSolvers) {
    take(test::twelveStoryProject());
    goal = {.method = Goal::Method::Transfer, .budget = 5.85e8};
    test::expectClose(toList(toEigen(solve().c) / 1e3),
                      {92405, 85386, 75102, 57804, 86497, 75019, 57406, 0, 55382, 0, 0, 0}, 0.005);
    goal.mode = 1; // By SciPy's SLSQP from random starts. A second minimum lies 0.3% higher.
    test::expectClose(toList(toEigen(solve().c) / 1e6),
                      {87.0, 65.2, 47.4, 34.3, 24.7, 23.0, 31.2, 51.9, 70.5, 65.4, 54.0, 30.4}, 0.005);
}

TEST_F(PulseDesign, NoRandomLayoutAndNoSmallShiftBeatsATransferPlacement) {
    std::mt19937 random(11);
    for (std::size_t number = 0; number < 16; ++number) {
        SCOPED_TRACE(number);
        const std::size_t stories = 1 + number / 2;
        project = {test::randomBuilding(random, stories)};
        const double budget = 0.2 * static_cast<double>(stories) * criticalDamping(project.building.stories[0]);
        goal = {.method = Goal::Method::Transfer, .budget = budget, .mode = random() % stories};
        const DesignResult result = solve();
        EXPECT_NEAR(result.totalC / budget, 1, 1e-9);
        const double best = transferSum(result.c);
        for (int trial = 0; trial < 100; ++trial) {
            Eigen::VectorXd c(stories);
            for (double& value : c)
                value = std::pow(std::uniform_real_distribution(0.0, 1.0)(random), 4);
            c *= budget / c.sum();
            EXPECT_GE(transferSum(toList(c)), best * (1 - 1e-6));
            EXPECT_GE(transferSum(toList(0.01 * c + 0.99 * toEigen(result.c))), best * (1 - 1e-6));
        }
    }
}

TEST_F(PulseDesign, ATransferBudgetKeepsToTheBoundsAndSaysWhatDoesNotFit) {
    take(test::sixStoryProject());
    goal.lockedStories = {0};
    goal.cMax = {{3e6}};
    test::expectClose(solve().c, {0, 3e6, 3e6, 3e6, 0, 0}, 1e-4);
    goal.cMax = {{9e5}};
    const DesignResult result = solve();
    EXPECT_EQ(result.status, Status::Infeasible);
    EXPECT_THAT(result.obstacle, HasSubstr("only 50.0% of the specified total"));
    goal.cMax = {{0}};
    EXPECT_EQ(solve().totalC, 0);
}

TEST_F(PulseDesign, TheDesignVelocityIsOneValueInTheGoalAndItsHazard) {
    take(test::sixStoryProject());
    EXPECT_EQ(designVelocity(project), std::nullopt);
    setDesignVelocity(project, 0.6);
    test::expectClose(velocitiesAroundDesign(project, 3), {0.3, 0.6, 0.9}, 1e-12);

    take(test::twelveStoryProject());
    project.hazards = {{"Same", DoubleImpulseHazard{0.42}, 2}, {"Other", DoubleImpulseHazard{0.3}}};
    setDesignVelocity(project, 1);
    EXPECT_EQ(designVelocity(project), 1);
    EXPECT_EQ(std::get<DoubleImpulseHazard>(project.hazards[0].source).velocity, 0.5);
    EXPECT_EQ(std::get<DoubleImpulseHazard>(project.hazards[1].source).velocity, 0.3);
}

} // namespace
} // namespace dashpot
