#include "core/design/design.h"
#include "core/motion/hazard_cache.h"
#include "tests/support/buildings.h"

#include <gmock/gmock.h>

namespace dashpot {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::Not;

TEST(Assessment, NamesStoriesThatBreakTheBoundsOrLackExistingDampers) {
    const Project project{
        .building = test::uniformBuilding(3),
        .hazards = {test::jraHazard()},
        .layouts = {{"Old", dampersFrom({1e5, 0, 0})}},
        .goal = Goal{.method = Goal::Method::Spectrum, .baseLayout = "Old", .cMax = {{2e5, 0, 2e5}}, .limit = {{1}}}};
    HazardCache cache;
    const auto warningsOf = [&](const std::vector<double>& c) {
        return assess(project, dampersFrom(c), cache).warnings;
    };
    EXPECT_THAT(warningsOf({3e5, 0, 2e5}), Not(Contains(HasSubstr("(stor"))));
    EXPECT_THAT(warningsOf({0, 0, 0}), Not(Contains(HasSubstr("(stor"))));
    EXPECT_THAT(warningsOf({3e5, 1, 2.1e5}), Contains(HasSubstr("locked stories of the criteria allow (stories 2–3)")));
    EXPECT_THAT(warningsOf({0, 0, 2e5}), Contains(HasSubstr("not include the existing dampers (story 1)")));
}

TEST(Assessment, SaysWhyAnEnvelopeThatMeetsTheGoalLiesBeyondTheLimitShown) {
    Project project{.building = test::uniformBuilding(1),
                    .hazards = {test::recordHazard("One", test::noiseMotion(1, 6, 0.02)),
                                test::recordHazard("Two", test::noiseMotion(2, 6, 0.02))},
                    .goal = Goal{.limitFraction = 0.7}};
    HazardCache cache;
    const std::string governing = optimize(project, cache).assessment.governingHazard;
    project.hazards[governing == "One" ? 1 : 0].scale = 10;
    const Assessment assessment = optimize(project, cache).assessment;
    ASSERT_GT(assessment.response.drift[0], 2 * assessment.limit[0]);
    EXPECT_THAT(assessment.warnings, Contains(HasSubstr("its own limit")));
}

} // namespace
} // namespace dashpot
