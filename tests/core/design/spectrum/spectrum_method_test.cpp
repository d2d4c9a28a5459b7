#include "core/design/design.h"
#include "core/design/spectrum/spectrum_findings.h"
#include "core/model/error.h"
#include "core/motion/hazard_cache.h"
#include "tests/support/buildings.h"

#include <gmock/gmock.h>

namespace dashpot::test {
namespace {

using Status = DesignResult::Status;

Project spectrumProject(Building building, double fraction, Hazard hazard = jraHazard()) {
    return {.building = std::move(building),
            .hazards = {std::move(hazard)},
            .goal =
                Goal{.method = Goal::Method::Spectrum, .quantity = Goal::Quantity::Drift, .limitFraction = fraction}};
}

Project papersTenStories() {
    Project project = spectrumProject(uniformBuilding(10), 0.9);
    project.building.damping = {InherentDamping::Type::Story, 0.05};
    project.goal->quantity = Goal::Quantity::Displacement;
    project.goal->ratioMax = {{0.1}};
    return project;
}

Hazard hazardOfCode(const std::string& code) {
    return {.name = code, .source = CodeHazard{code, withDefaults(designCode(code))}};
}

DesignResult optimumOf(const Project& project, const std::vector<double>& start = {}) {
    HazardCache cache;
    return optimize(project, cache, {start});
}

bool meets(const Project& project, const std::vector<double>& c) {
    HazardCache cache;
    return assess(project, dampersFrom(c), cache).meetsGoal;
}

/// The least total of a two-story layout, by trying every direction and walking out along it.
double bruteForceTotal(const Project& project, double most) {
    HazardCache cache;
    double best = most;
    for (int direction = 0; direction <= 20; ++direction) {
        for (int step = 1; step <= 60 && most * step / 60 < best; ++step) {
            const double total = most * step / 60;
            if (assess(project, dampersFrom({total * direction / 20, total * (20 - direction) / 20}), cache).meetsGoal)
                best = total;
        }
    }
    return best;
}

} // namespace

TEST(SpectrumMethod, GivesThePapersTenStoryLayoutAndSaysWhy) {
    const DesignResult result = optimumOf(papersTenStories());
    EXPECT_EQ(result.status, Status::Optimal);
    expectClose(result.c, {774597, 744469, 0, 0, 0, 0, 0, 0, 0, 0}, 1e-4);
    const auto findings = std::any_cast<SpectrumFindings>(result.details);
    expectClose(findings.gamma[0], {0.0283, 0.0271, 0.0247, 0.0214, 0.0174, 0.0132, 0.0090, 0.0054, 0.0025, 0.0006}, 0,
                6e-5);
    EXPECT_GT(findings.worth[0], 1);
    EXPECT_NEAR(findings.worth[1], 1, 1e-6);
    EXPECT_LT(findings.worth[2], 1);

    HazardCache cache;
    std::vector<double> more = result.c;
    more[4] += 100;
    const std::size_t story = result.assessment.governingStory;
    const double fall = 1 - assess(papersTenStories(), dampersFrom(more), cache).utilisation[story];
    EXPECT_NEAR(fall / (100 * findings.relief[4]), 1, 1e-2);
}

TEST(SpectrumMethod, OneStoryMatchesTheClosedForm) {
    const Project project = spectrumProject(uniformBuilding(1), 0.6);
    const double h = (1.5 / (0.6 * 4 / 3 - 0.5) - 1) / 40;
    EXPECT_NEAR(optimumOf(project).totalC / criticalDamping(project.building.stories[0]), h - 0.02, 1e-7);
}

TEST(SpectrumMethod, RandomStacksAreFeasibleAndProvedFromAnyStart) {
    std::mt19937 random(2);
    std::uniform_real_distribution<double> unit;
    int solved = 0;
    for (int trial = 0; trial < 300; ++trial) {
        SCOPED_TRACE(trial);
        const std::size_t stories = 1 + random() % (trial % 10 == 0 ? 60 : 20);
        Project project = spectrumProject(randomBuilding(random, stories), 0.6 + 0.38 * unit(random));
        Goal& goal = *project.goal;
        goal.quantity = static_cast<Goal::Quantity>(trial % 3);
        if (trial % 4 == 0)
            project.hazards.push_back(recordHazard("noise", noiseMotion(trial, 3)));
        if (trial % 5 < 3)
            goal.ratioMax = {{0.1 + 2 * unit(random)}};
        if (trial % 7 == 0)
            goal.lockedStories = {random() % stories};
        if (trial % 2 == 0 && goal.quantity == Goal::Quantity::Drift) {
            HazardCache cache;
            const std::vector<double> drift = assess(project, {}, cache).response.drift;
            goal.limit = {{*goal.limitFraction * *std::max_element(drift.begin(), drift.end())}};
            goal.limitFraction.reset();
        }
        const DesignResult result = optimumOf(project);
        if (result.status == Status::Infeasible) {
            EXPECT_NE(optimumOf(withScaledLimit(project, *result.reachableScale)).status, Status::Infeasible);
            EXPECT_EQ(optimumOf(withScaledLimit(project, 0.97 * *result.reachableScale)).status, Status::Infeasible);
            continue;
        }
        ++solved;
        EXPECT_EQ(result.status, Status::Optimal);
        EXPECT_TRUE(meets(project, result.c));
        EXPECT_GE(result.lowerBound.value(), 0.999 * result.totalC);
        std::vector<double> start = upperBounds(goal, project.building);
        for (std::size_t i = 0; i < stories; ++i) {
            EXPECT_LE(result.c[i], start[i]);
            start[i] = unit(random) * result.totalC;
        }
        const DesignResult again = optimumOf(project, start);
        EXPECT_EQ(again.status, Status::Optimal);
        EXPECT_GE(again.totalC, *result.lowerBound * (1 - 1e-6));
        EXPECT_NEAR(again.totalC, result.totalC, 2e-4 * result.totalC);
    }
    EXPECT_GT(solved, 150);
}

TEST(SpectrumMethod, NoLayoutBeatsTheAnswerOrItsBoundUnderAnyCode) {
    for (const DesignCode& code : designCodes()) {
        for (const double stiffness : {1.5e8, 6e5}) {
            SCOPED_TRACE(code.id + " " + std::to_string(stiffness));
            Project project = spectrumProject(uniformBuilding(2, 1e5, stiffness), 0.8, hazardOfCode(code.id));
            project.building.damping.ratio = 0.005;
            const DesignResult result = optimumOf(project);
            ASSERT_NE(result.status, Status::Infeasible);
            EXPECT_LE(result.totalC, 1.001 * bruteForceTotal(project, 1.2 * result.totalC));
            EXPECT_EQ(result.status == Status::Optimal, result.warnings.empty());
        }
    }
}

TEST(SpectrumMethod, EveryCodeGivesAFeasibleAnswerAboveItsBound) {
    std::mt19937 random(3);
    for (const DesignCode& code : designCodes()) {
        for (int trial = 0; trial < 20; ++trial) {
            SCOPED_TRACE(code.id + " " + std::to_string(trial));
            const Project project =
                spectrumProject(randomBuilding(random, 2 + random() % 25), 0.5 + 0.024 * trial, hazardOfCode(code.id));
            const DesignResult result = optimumOf(project);
            EXPECT_EQ(meets(project, result.c), result.status != Status::Infeasible);
            if (result.status == Status::Infeasible)
                continue;
            const DesignResult again = optimumOf(project, std::vector<double>(result.c.size(), result.totalC));
            EXPECT_GE(again.totalC, result.lowerBound.value() * (1 - 1e-6));
            EXPECT_NEAR(again.totalC, result.totalC, 0.01 * result.totalC);
            if (code.id != "asce7" && code.id != "gb50011") {
                EXPECT_EQ(result.status, Status::Optimal);
            }
        }
    }
}

TEST(SpectrumMethod, ProvesATallStackWhoseLimitsAreAllNearlyActive) {
    Project project = spectrumProject(uniformBuilding(250), 0.8, hazardOfCode("bsl"));
    for (std::size_t i = 0; i < 250; ++i)
        project.building.stories[i].stiffness = 1.5e10 * (1 - 0.7 * static_cast<double>(i) / 250);
    const DesignResult result = optimumOf(project);
    EXPECT_EQ(result.status, Status::Optimal);
    EXPECT_TRUE(meets(project, result.c));
}

TEST(SpectrumMethod, AGoalOutOfReachSaysWhereAndByHowMuch) {
    Project project = papersTenStories();
    project.goal->limitFraction = 0.5;
    const DesignResult result = optimumOf(project);
    EXPECT_EQ(result.status, Status::Infeasible);
    EXPECT_EQ(result.c, upperBounds(*project.goal, project.building));
    EXPECT_THAT(result.obstacle, testing::HasSubstr("stories 1–10 exceed"));
    EXPECT_NEAR(result.reachableScale.value(),
                (1.5 / (120 * 0.007473 + 1) + 0.5) / (1.5 / (40 * 0.007473 + 1) + 0.5) / 0.5, 2e-3);
}

TEST(SpectrumMethod, StopsAtTheFloorOfTheEurocodeCorrection) {
    const Project project = spectrumProject(uniformBuilding(1, 1e5, 4e6), 0.3, hazardOfCode("ec8"));
    const DesignResult result = optimumOf(project);
    EXPECT_EQ(result.status, Status::Infeasible);
    EXPECT_NEAR(result.reachableScale.value(), 1.02 * 0.55 / 1.1952 / 0.3, 1e-3);
    EXPECT_LT(result.totalC, 0.281 * criticalDamping(project.building.stories[0]));
}

TEST(SpectrumMethod, BaseDampersStayAndCostNothing) {
    Project project = papersTenStories();
    project.layouts = {{"There", {{.story = 0, .c = 774597}}}};
    project.goal->baseLayout = "There";
    project.goal->lockedStories = {0};
    const DesignResult result = optimumOf(project);
    EXPECT_NEAR(result.totalC, 744469, 100);
    EXPECT_EQ(result.dampers.size(), 2U);

    project.layouts[0].dampers[0] = {.story = 0, .c = 4e5, .exponent = 0.3};
    const DesignResult nonlinear = optimumOf(project);
    EXPECT_EQ(nonlinear.status, Status::Feasible);
    EXPECT_NEAR(nonlinear.assessment.utilisation[nonlinear.assessment.governingStory], 1, 1e-4);
}

TEST(SpectrumMethod, AMetGoalNeedsNothingAndAMissingHazardIsRefused) {
    Project project = spectrumProject(uniformBuilding(3), 1);
    EXPECT_EQ(optimumOf(project).status, Status::Optimal);
    EXPECT_EQ(optimumOf(project).totalC, 0);
    project.hazards.clear();
    EXPECT_THROW((void)optimumOf(project), InputError);
}

TEST(SpectrumMethod, CanBeCancelled) {
    std::stop_source source;
    source.request_stop();
    HazardCache cache;
    EXPECT_THROW((void)optimize(papersTenStories(), cache, {}, {source.get_token()}), Cancelled);
}

} // namespace dashpot::test
