// Sizing every type of device, on every kind of model, for each objective.
#include "core/analysis/linear/modes.h"
#include "core/design/baselines.h"
#include "core/design/compare/device_comparison.h"
#include "core/design/design_variables.h"
#include "core/design/layout_cost.h"
#include "core/model/plan.h"
#include "core/motion/hazard_cache.h"
#include "tests/core/design/design_support.h"
#include "tests/support/random_structures.h"

#include <gmock/gmock.h>

namespace dashpot {
namespace {

using test::largest;
using testing::HasSubstr;
using Status = DesignResult::Status;

double rerunUtilisation(const Project& project, const std::vector<Damper>& dampers) {
    return largest(maxPeaks(test::rerun(project, dampers)).drift) / (4 * project.goal->limit.at(0));
}

Project elasticProject(std::size_t stories, double share, HazardCache& cache) {
    Project project = test::yieldingProject(stories, 2);
    project.building = test::uniformBuilding(stories, 4e5, 3e8);
    return test::limitedToShare(project, share, cache);
}

/// Stiff on lines A and 2, under one record along x.
Project eccentricPlan() {
    Project project = test::yieldingProject(3, 1);
    std::vector<PlanStoryEntry> entries;
    for (const Story& story : project.building.stories)
        entries.push_back({.alongY = lawOf(story), .rigidityCenter = PlanPoint{18, 7}});
    project.building = planFromStack(project.building, {30, 18}, entries);
    return project;
}

TEST(DeviceDesign, EveryTypeMeetsTheLimitOnReanalysisWithNoMoreThanEqualDevices) {
    HazardCache cache;
    const Project project = elasticProject(4, 0.8, cache);
    const std::vector<DeviceTypeDesign> designs = compareDeviceTypes(project, cache);
    ASSERT_EQ(designs.size(), deviceTypes().size());
    for (const DeviceTypeDesign& design : designs) {
        SCOPED_TRACE(design.type);
        ASSERT_TRUE(design.meetsGoal()) << design.reason;
        EXPECT_NEAR(rerunUtilisation(project, design.layout.dampers), 1, 0.005);
        EXPECT_EQ(deviceTypeOf(design.layout.dampers.at(0)).key, design.type);
        const DesignResult equal = baselineMeetingGoal(withDeviceType(project, design.type), Baseline::Equal, cache);
        EXPECT_LE(design.result->totalSize, 1.01 * equal.totalSize);
    }
}

TEST(DeviceDesign, ATunedMassStartsFromFixedPointTuningAndEndsNoHeavier) {
    HazardCache cache;
    const Project project = withDeviceType(elasticProject(5, 0.8, cache), "tuned_mass");
    const Modes modes = computeModes(project.building);
    const auto fixedPoint = [&](double mass) {
        const double mu = mass * std::pow(modes.shape[0].back(), 2);
        const double omega = modes.omega[0] / (1 + mu);
        return Damper{.story = 4,
                      .c = 2 * std::sqrt(3 * mu / (8 * (1 + mu))) * mass * omega,
                      .type = "tuned_mass",
                      .stiffness = mass * omega * omega,
                      .mass = mass};
    };
    const Damper start = layoutOfSizes(project, {0, 0, 0, 0, 4e4}).at(0);
    test::expectClose({start.stiffness, start.c}, {fixedPoint(4e4).stiffness, fixedPoint(4e4).c}, 1e-6);

    const DesignResult result = optimize(project, cache);
    ASSERT_EQ(result.status, Status::Feasible) << result.obstacle;
    EXPECT_THAT(result.assessment.warnings, testing::Contains(HasSubstr("15% shorter")));
    for (int percent = 10; percent <= 100; percent += 5)
        EXPECT_GT(rerunUtilisation(project, {fixedPoint(0.01 * percent * result.totalSize)}), 0.999) << percent;
}

TEST(DeviceDesign, BothBoundsOnTheSizeHoldAndATypeThatFailsSaysWhy) {
    HazardCache cache;
    Project project = withDeviceType(elasticProject(3, 0.3, cache), "oil");
    project.goal->device->sizeMax = {{1e5, 9e5, 9e5}};
    project.goal->cMax = {{1e7}};
    const std::vector<DeviceTypeDesign> designs = compareDeviceTypes(project, cache, {"oil", "viscous"});
    EXPECT_THAT(designs.at(0).reason, HasSubstr("upper bound"));
    for (const Damper& device : designs[0].layout.dampers) {
        EXPECT_LE(device.reliefForce.value(), project.goal->device->sizeMax.at(device.story) * (1 + 1e-9));
        EXPECT_LE(device.c, 1e7 * (1 + 1e-9));
    }
    EXPECT_TRUE(designs.at(1).meetsGoal());
    EXPECT_THAT(compareDeviceTypes(eccentricPlan(), cache, {"tuned_mass"}).at(0).reason, HasSubstr("a plan model"));
}

TEST(DeviceDesign, EachObjectiveIsLeastInItsOwnOptimum) {
    HazardCache cache;
    Project project = elasticProject(6, 1, cache);
    for (std::size_t i = 0; i < 6; ++i) // Every story then drifts about as much, and so could use a damper.
        project.building.stories[i].stiffness *= 1 - 0.14 * static_cast<double>(i);
    project = test::limitedToShare(project, 0.75, cache);
    project.goal->cost = CostModel{.perBay = 2e4};
    const LayoutCost bySize = optimize(project, cache).cost.value();
    project.goal->objective = Goal::Objective::Force;
    const DesignResult byForce = optimize(project, cache);
    project.goal->objective = Goal::Objective::Cost;
    const DesignResult byCost = optimize(project, cache);
    EXPECT_LE(byForce.objective, bySize.totalForce * 1.002);
    EXPECT_LT(byCost.cost.value().bays, bySize.bays);
    double least = bySize.cost;
    for (unsigned locks = 0; locks < 63; ++locks) { // No choice of that many bays or fewer is much cheaper.
        Project some = project;
        some.goal->objective = Goal::Objective::Size;
        for (std::size_t story = 0; story < 6; ++story)
            if ((locks >> story & 1U) != 0)
                some.goal->lockedStories.push_back(story);
        if (6 - some.goal->lockedStories.size() > byCost.cost.value().bays)
            continue;
        const DesignResult result = optimize(some, cache);
        if (result.status != Status::Infeasible)
            least = std::min(least, result.cost.value().cost);
    }
    EXPECT_LT(byCost.objective / least, 1.05);
    EXPECT_LT(rerunUtilisation(project, byCost.dampers), 1.004);

    double cost = 0;
    for (const double force : maxPeaks(test::rerun(project, byCost.dampers)).damperForce)
        cost += force > 0 ? 2e4 + 97 * std::pow(force / 1000, 0.607) : 0;
    EXPECT_NEAR(byCost.objective / cost, 1, 0.003);
    EXPECT_NEAR(layoutCost(project, {"", byCost.dampers}, cache).value().cost / cost, 1, 0.003);
}

TEST(DeviceDesign, AScreenedSearchEndsNearTheThoroughOne) {
    HazardCache cache;
    Project project = test::yieldingProject(18, 4);
    project.goal->propertyFactors = PropertyFactors{0.9, 1.1};
    project = test::limitedToShare(project, 0.65, cache);
    int shown = 0;
    const DesignResult screened = optimize(project, cache, {.onBetterLayout = [&](const auto&) { ++shown; }});
    ASSERT_EQ(screened.status, Status::Feasible) << screened.obstacle;
    EXPECT_GT(shown, 0);
    EXPECT_LT(screened.totalC, 1.12 * optimize(project, cache, {.thorough = true}).totalC);
}

TEST(DeviceDesign, OnRandomStructuresAnAnswerPassesReanalysisAndAFailureSaysWhy) {
    HazardCache cache;
    int passing = 0;
    for (unsigned seed = 0; seed < 30; ++seed) {
        std::mt19937 random(seed);
        const test::Form form = test::allForms[seed % 5];
        const std::string& type = deviceTypes()[seed % deviceTypes().size()].key;
        if (form == test::Form::Plan && type == "tuned_mass")
            continue;
        SCOPED_TRACE(std::to_string(seed) + " " + type);
        Project project = test::yieldingProject(1, 1);
        project.building = test::randomStructure(random, 2 + seed % 3, form);
        project.goal->quantity = Goal::Quantity::Drift;
        project = withDeviceType(test::limitedToShare(project, 0.85, cache), type);
        const DesignResult result = optimize(project, cache);
        EXPECT_EQ(result.obstacle.empty(), result.status != Status::Infeasible);
        if (result.status == Status::Infeasible)
            continue;
        ++passing;
        const std::vector<double> drift = test::rerun(project, result.dampers).front().peaks.drift;
        for (std::size_t i = 0; i < drift.size(); ++i)
            EXPECT_LT(project.building.stories[i].isolator ? 0 : drift[i], 1.006 * project.goal->limit.at(0));
    }
    EXPECT_GE(passing, 25);
}

TEST(PlanDesign, EveryLineMeetsTheLimitInEveryVariantAndLockedBaysStayEmpty) {
    HazardCache cache;
    Project project = eccentricPlan();
    EXPECT_THAT(assess(project, {}, cache).warnings, testing::Contains(HasSubstr("No earthquake acts along y")));
    project.goal->bothOrientations = true;
    project.goal->accidentalEccentricity = 0.05;
    project.goal->lockedBays = {{2, "B"}, {1, "2"}};
    project = test::limitedToShare(project, 0.7, cache);
    const DesignResult result = optimize(project, cache);
    ASSERT_EQ(result.status, Status::Feasible) << result.obstacle;
    for (const Damper& device : result.dampers)
        EXPECT_THAT(project.goal->lockedBays, testing::Not(testing::Contains(Bay{device.story, device.line})));

    const auto motion = std::get<RecordHazard>(project.hazards[0].source).motion;
    const Load alongX = groundLoad(motion);
    double worst = 0;
    for (const PlanPoint shift : {PlanPoint{0, 0}, {1.5, 0.9}, {1.5, -0.9}, {-1.5, 0.9}, {-1.5, -0.9}})
        for (const Load& load : {alongX, Load{.motionY = alongX.motion}})
            worst = std::max(
                worst,
                largest(timeHistory(withShiftedMass(project.building, shift), result.dampers, load).peaks.drift));
    EXPECT_NEAR(worst / (4 * project.goal->limit.at(0)), 0.997, 0.01);
    EXPECT_NE(result.assessment.governingCriterion()->line, "");
    EXPECT_LT(result.totalC, baselineMeetingGoal(project, Baseline::Equal, cache).totalC);
}

TEST(IsolationDesign, TheIsolatorHasItsOwnLimitAndTheDriftLimitSkipsIt) {
    HazardCache cache;
    Project project = test::yieldingProject(4, 2);
    project.building.stories[0] = {.mass = 4e5, .stiffness = 1e7, .height = 1, .isolator = true};
    project.goal->limit = {{0.02}};
    const Assessment unlimited = assess(project, {}, cache);
    EXPECT_TRUE(unlimited.meetsGoal);
    EXPECT_THAT(unlimited.warnings, testing::Contains(HasSubstr("isolator displacement is not checked")));
    const double limit = 0.7 * unlimited.response.drift[0];
    project.goal->otherLimits["isolator"] = {{limit}};
    const DesignResult result = optimize(project, cache);
    EXPECT_NEAR(maxPeaks(test::rerun(project, result.dampers)).drift[0] / limit, 1, 0.004);
    EXPECT_EQ(result.assessment.governingCriterion()->key, "isolator");
}

} // namespace
} // namespace dashpot
