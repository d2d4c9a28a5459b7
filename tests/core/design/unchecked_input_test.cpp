// A verdict must not pass over a case or an input in silence.
#include "core/design/design.h"
#include "core/design/situation.h"
#include "core/devices/device_type.h"
#include "core/model/goal_edits.h"
#include "core/motion/hazard_cache.h"
#include "tests/support/buildings.h"
#include "tests/support/random_structures.h"

#include <gmock/gmock.h>

namespace dashpot {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::Not;

Project underOneRecord(Building building) {
    return {.building = std::move(building),
            .hazards = {test::recordHazard("Single", test::noiseMotion(1, 4))},
            .goal = Goal{.limit = {{0.01}}, .statistic = Goal::Statistic::Max}};
}

std::vector<std::string> verdictWarnings(const Project& project) {
    HazardCache cache;
    return assess(project, {}, cache).warnings;
}

TEST(UncheckedInput, DevicesThatStiffenAreCheckedAtTheirNominalPropertiesToo) {
    Project project = underOneRecord(test::uniformBuilding(2));
    Goal& goal = project.goal.value();
    goal.propertyFactors = {0.85, 1.2};
    const auto factors = [&] {
        std::vector<double> all;
        for (const Situation& situation : situationsOf(project))
            all.push_back(situation.propertyFactor);
        return all;
    };
    EXPECT_THAT(factors(), testing::ElementsAre(0.85, 1.2));
    goal.device = DeviceChoice{"hysteretic"};
    EXPECT_THAT(factors(), testing::ElementsAre(0.85, 1, 1.2));
    goal.device = DeviceChoice{"oil"};
    EXPECT_THAT(factors(), testing::ElementsAre(0.85, 1.2));
    project.layouts = {{"Braces", {{.type = "hysteretic", .stiffness = 1e8, .yieldForce = 1e5}}}};
    EXPECT_THAT(factors(), testing::ElementsAre(0.85, 1, 1.2));
}

TEST(UncheckedInput, TheGoalsBraceCarriesOilAndViscoelasticDampersAndIsOtherwiseNamed) {
    Project project = underOneRecord(test::uniformBuilding(2));
    Goal& goal = project.goal.value();
    goal.braceStiffness = {{1e7}};
    const auto brace = [&](const DeviceChoice& choice) {
        goal.device = choice;
        return sizedDevice(deviceTypeNamed(choice.type), shapeIn(chosenDevice(goal), 0), 32e3).braceStiffness;
    };
    EXPECT_EQ(brace({"oil"}), 1e7);
    EXPECT_EQ(brace({"viscoelastic"}), 1e7);
    EXPECT_EQ(brace({"oil", {{"stiffness_ratio", {{12}}}}}), 12e6);
    goal.device = DeviceChoice{"hysteretic"};
    EXPECT_THAT(verdictWarnings(project), Contains(HasSubstr("brace stiffness")));
}

TEST(UncheckedInput, EachLevelOfAPlanSaysIfNothingActsAlongY) {
    Project project = underOneRecord(test::symmetricPlan(test::uniformBuilding(2)));
    project.hazards.push_back(test::jraHazard());
    project.hazards[1].synthesis = {.motions = 1, .duration = 8};
    project.goal.value().levels = {
        {"L1", {project.hazards[1].name}, Goal::Statistic::Max, Goal::Quantity::DriftRatio, {{0.01}}},
        {"L2", {"Single"}, Goal::Statistic::Max, Goal::Quantity::DriftRatio, {{0.01}}}};
    const std::vector<std::string> warnings = verdictWarnings(project);
    EXPECT_THAT(warnings, Contains(HasSubstr("L2: No earthquake acts along y")));
    EXPECT_THAT(warnings, Not(Contains(HasSubstr("L1: No earthquake"))));
}

TEST(UncheckedInput, EdgesWithoutALineAndStoriesWithoutAYieldForceAreNamed) {
    Project project = underOneRecord(test::symmetricPlan(test::uniformBuilding(2)));
    EXPECT_THAT(verdictWarnings(project), Not(Contains(HasSubstr("edges"))));
    project.building.planSize = {45, 18};
    project.goal.value().otherLimits["ductility"] = {{2}};
    EXPECT_THAT(verdictWarnings(project), testing::AllOf(Contains(HasSubstr("edges are not checked")),
                                                         Contains(HasSubstr("ductility limit is not checked"))));
}

TEST(UncheckedInput, AVerdictNamesTheLimitsThatItDoesNotKnow) {
    Project project = underOneRecord(test::uniformBuilding(2));
    project.goal.value().unknownLimits = {{"ductilty_limit", "2", "ductility_limit"}};
    HazardCache cache;
    for (const Goal::Method method : {Goal::Method::Records, Goal::Method::Spectrum}) {
        project.goal.value().method = method;
        for (const Assessment& verdict : {assess(project, {}, cache), optimize(project, cache).assessment}) {
            ASSERT_THAT(verdict.uncheckedLimits, testing::ElementsAre(HasSubstr("valid key is \"ductility_limit\"")));
            EXPECT_EQ(std::ranges::count(verdict.warnings, verdict.uncheckedLimits[0]), 1);
        }
    }
}

} // namespace
} // namespace dashpot
