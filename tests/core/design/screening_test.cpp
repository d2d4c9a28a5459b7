// The screened search, against the exact differences of the thorough one, where equal devices are a poor start.
#include "core/design/compare/device_comparison.h"
#include "core/model/plan.h"
#include "core/motion/hazard_cache.h"
#include "tests/core/design/design_support.h"

#include <gmock/gmock.h>

namespace dashpot {
namespace {

/// Nine concrete stories, of which the fourth and fifth are weak.
Building weakMidHeight() {
    const std::array stiffness{2653, 3030, 2842, 2303, 2068, 2042, 1692, 1294, 830};
    const std::array strength{19500, 18559, 17404, 14105, 12666, 12510, 10365, 7924, 5086};
    Building building = test::uniformBuilding(9, 7.35e5, 1);
    building.damping = {.ratio = 0.03, .tangent = true};
    for (std::size_t i = 0; i < 9; ++i) {
        building.stories[i].height = i == 0 ? 4.2 : 3.5;
        setLaw(building.stories[i],
               {1e6 * stiffness[i], 1e3 * strength[i], 0.01, 0, {}, {"takeda", 1e3 * strength[i] / 3, 0.206}});
    }
    return building;
}

Project underWaves(Building building, unsigned seed) {
    Hazard waves{"Waves", CodeHazard{"bsl", {{"level", "very_rare"}, {"ground", 2.0}, {"zone", 0.8}}}};
    waves.synthesis.motions = 4;
    waves.synthesis.duration = 12;
    waves.synthesis.seed = seed;
    Project project{.building = std::move(building), .hazards = {waves}, .goal = Goal{.limit = {{0.01}}}};
    project.goal->statistic = Goal::Statistic::Max;
    project.goal->propertyFactors = {0.9, 1.1};
    return project;
}

TEST(Screening, YieldingBracesComeNearTheThoroughOptimum) {
    HazardCache cache;
    for (unsigned seed = 1; seed <= 3; ++seed) {
        const Project project = withDeviceType(underWaves(weakMidHeight(), seed), "hysteretic");
        const DesignResult screened = optimize(project, cache);
        ASSERT_EQ(screened.status, DesignResult::Status::Feasible) << seed;
        EXPECT_LT(screened.totalSize, 1.1 * optimize(project, cache, {.thorough = true}).totalSize) << seed;
    }
}

// The directions of a symmetric plan do not interact, so its optimum is that of two stacks.
TEST(Screening, ASymmetricPlanUnderStrongSingleRecordsNeedsWhatItsTwoDirectionsNeed) {
    HazardCache cache;
    const Building stack = weakMidHeight();
    std::vector<PlanStoryEntry> entries;
    for (const Story& story : stack.stories)
        entries.push_back({.alongY = lawOf(story)});
    Project plan = underWaves(planFromStack(stack, {36, 24}, entries), 1);
    plan.hazards[0].synthesis.motions = 1;
    const HazardMotion pair = cache.prepare(plan, plan.hazards[0])->pairs({}).motions.front();
    Project alongX = underWaves(stack, 1);
    Project alongY = alongX;
    alongX.hazards = {test::recordHazard("X", *pair.motion)};
    alongY.hazards = {test::recordHazard("Y", *pair.y)};
    const auto singles = cache.prepare({}, underWaves(stack, 2).hazards[0]);
    for (const HazardMotion& single : singles->motions().motions) {
        Hazard record = test::recordHazard(single.name, *single.motion);
        record.scale = 1.5;
        plan.hazards.push_back(record);
        alongX.hazards.push_back(record);
    }
    const double wanted =
        optimize(alongX, cache, {.thorough = true}).totalC + optimize(alongY, cache, {.thorough = true}).totalC;
    const DesignResult found = optimize(plan, cache);
    EXPECT_NEAR(found.totalC, wanted, 0.04 * wanted);
    // The lines across a single record move by rounding alone, which is no lack of convergence.
    EXPECT_THAT(found.assessment.warnings, testing::Not(testing::Contains(testing::HasSubstr("converged"))));
    EXPECT_THAT(found.assessment.warnings, testing::Contains(testing::HasSubstr("along X only")));
}

TEST(Screening, ASymmetricPlanGetsASymmetricLayoutFromALopsidedStart) {
    HazardCache cache;
    Project project = test::yieldingProject(3, 2);
    std::vector<PlanStoryEntry> entries;
    for (const Story& story : project.building.stories)
        entries.push_back({.alongY = lawOf(story)});
    project.building = planFromStack(project.building, {30, 18}, entries);
    project = test::limitedToShare(project, 0.7, cache);
    std::vector<Damper> start = optimize(project, cache).dampers;
    for (Damper& damper : start)
        damper.c *= damper.line == "A" ? 1.5 : 0.6;
    std::map<std::string, std::vector<double>> byLine;
    for (const Damper& damper : optimize(project, cache, {.startLayout = start}).dampers)
        byLine[damper.line].push_back(damper.c);
    ASSERT_FALSE(byLine["A"].empty());
    test::expectClose(byLine["A"], byLine["B"], 1e-3);
}

} // namespace
} // namespace dashpot
