#include "core/analysis/linear/spectrum_response.h"
#include "core/design/design.h"
#include "core/design/spectrum/spectrum_findings.h"
#include "core/model/error.h"
#include "core/model/plan.h"
#include "core/motion/hazard_cache.h"
#include "tests/support/buildings.h"

#include <gmock/gmock.h>

namespace dashpot {
namespace {

Project spectrumProject(Building building, double fraction = 0.8) {
    building.damping = {InherentDamping::Type::Stiffness, 0.02};
    return {.building = std::move(building),
            .hazards = {test::jraHazard()},
            .goal = Goal{.method = Goal::Method::Spectrum, .limitFraction = fraction}};
}

DesignResult designed(const Project& project) {
    HazardCache cache;
    return optimize(project, cache);
}

Building planOf(const Building& stack, PlanPoint rigidityCenter) {
    return planFromStack(
        stack, {20, 20},
        std::vector(stack.stories.size(), PlanStoryEntry{lawOf(stack.stories[0]), {}, rigidityCenter}));
}

/// That it passes, and that 1% less of every damper does not.
void expectOnItsLimit(const Project& project, const DesignResult& result) {
    ASSERT_NE(result.status, DesignResult::Status::Infeasible) << result.obstacle;
    HazardCache cache;
    EXPECT_TRUE(assess(project, result.dampers, cache).meetsGoal);
    std::vector<Damper> less = result.dampers;
    for (Damper& damper : less)
        damper.c *= 0.99;
    EXPECT_FALSE(assess(project, less, cache).meetsGoal);
}

TEST(SpectrumModels, TheLowerBoundDividesTheTotalAndTheStricterLevelGoverns) {
    Project project = spectrumProject(test::uniformBuilding(6), 0.7);
    const double total = designed(project).totalC;
    project.goal->limitFraction.reset();
    project.goal->levels = {{.name = "Service",
                             .hazards = {project.hazards[0].name},
                             .quantity = Goal::Quantity::Displacement,
                             .limitFraction = 0.9,
                             .scale = 0.2},
                            {.name = "Safety", .hazards = {project.hazards[0].name}, .limitFraction = 0.7}};
    project.goal->propertyFactors = {0.8, 1.2};
    const DesignResult result = designed(project);
    EXPECT_EQ(result.status, DesignResult::Status::Optimal);
    EXPECT_NEAR(result.totalC * 0.8 / total, 1, 1e-3);
    EXPECT_EQ(result.assessment.governingLevel, 1);
    EXPECT_EQ(result.assessment.governingCriterion()->bound, PropertyBound::Lower);
}

TEST(SpectrumModels, BendingCostsDamping) {
    Project project = spectrumProject(test::uniformBuilding(8));
    const double shearOnly = designed(project).totalC;
    for (Story& story : project.building.stories)
        story.bendingStiffness = 1e11;
    const DesignResult result = designed(project);
    EXPECT_EQ(result.status, DesignResult::Status::Optimal);
    EXPECT_GT(result.totalC, 1.1 * shearOnly);
    expectOnItsLimit(project, result);
}

TEST(SpectrumModels, ASymmetricPlanNeedsItsStacksDampingInEachDirection) {
    const Building stack = test::uniformBuilding(3);
    const Project plan = spectrumProject(planOf(stack, {10, 10}));
    const DesignResult result = designed(plan);
    expectOnItsLimit(plan, result);
    EXPECT_NEAR(result.totalC / designed(spectrumProject(stack)).totalC, 2, 0.05);
    EXPECT_EQ(std::any_cast<SpectrumFindings>(result.details).alpha.front().size(), 3);
}

TEST(SpectrumModels, AnEccentricPlanKeepsItsLocksAndTakesAccidentalEccentricity) {
    Project project = spectrumProject(planOf(test::uniformBuilding(3), {9, 8}));
    project.goal->limitFraction.reset();
    project.goal->limit = {{0.007}};
    project.goal->lockedBays = {{0, "B"}};
    const double centred = designed(project).totalC;
    project.goal->accidentalEccentricity = 0.05;
    const DesignResult result = designed(project);
    expectOnItsLimit(project, result);
    EXPECT_GT(result.totalC, 1.02 * centred);
    for (const Damper& damper : result.dampers)
        EXPECT_FALSE(damper.story == 0 && damper.line == "B");
}

TEST(SpectrumModels, CrackedStoriesAndIsolatorsAreDesignedOnTheirSecants) {
    Project cracked = spectrumProject(test::uniformBuilding(4, 1e5, 4e8));
    for (Story& story : cracked.building.stories)
        setLaw(story, {4e8, 5e6, 0.05, 0, {}, {"takeda", 1.5e6, 0.3}});
    expectOnItsLimit(cracked, designed(cracked));

    Project isolated = spectrumProject(test::uniformBuilding(4));
    setLaw(isolated.building.stories[0], {3e7, 2e5, 0.1});
    isolated.building.stories[0].isolator = true;
    isolated.goal = {.method = Goal::Method::Spectrum, .limit = {{0.005}}, .otherLimits = {{"isolator", {{0.25}}}}};
    const DesignResult result = designed(isolated);
    expectOnItsLimit(isolated, result);
    EXPECT_EQ(result.assessment.governingCriterion()->key, "isolator");
    EXPECT_NEAR(result.assessment.response.drift[0], 0.25, 1e-3);
}

TEST(SpectrumModels, ThePulseMethodsRefuseAPlanByName) {
    Project project = spectrumProject(planOf(test::uniformBuilding(3), {10, 10}));
    for (const Goal& goal :
         {Goal{.method = Goal::Method::Transfer, .budget = 1e6},
          Goal{.method = Goal::Method::DoubleImpulse, .velocity = 1, .increment = 1e5, .steps = 3}}) {
        project.goal = goal;
        EXPECT_THAT([&] { (void)designed(project); },
                    testing::ThrowsMessage<InputError>(testing::HasSubstr("plan model")));
    }
}

} // namespace
} // namespace dashpot
