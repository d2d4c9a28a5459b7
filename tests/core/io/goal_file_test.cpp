#include "core/io/project/project_file.h"
#include "core/model/error.h"

#include <gmock/gmock.h>

namespace dashpot {
namespace {

using testing::HasSubstr;

LoadedProject withGoalKeys(const std::string& keys) {
    return loadProjectFromBytes(R"({"format": "dashpot", "version": 2,
        "building": {"damping": {"type": "stiffness", "ratio": 0.02},
            "stories": [{"mass": 1e5, "stiffness": 1e8, "height": 4}, {"mass": 1e5, "stiffness": 1e8, "height": 4}]},
        "hazards": [{"name": "S", "type": "spectrum", "points": [[0.1, 5], [5, 1]]}],
        "goal": {"method": "records", )" +
                                keys + "}}");
}

const std::string levelKeys = R"("name": "A", "hazards": ["S"], "statistic": "mean", "quantity": "drift_ratio")";

TEST(GoalFile, EveryNewKeyIsReadAndSavedAgain) {
    const LoadedProject loaded = withGoalKeys(R"("levels": [{)" + levelKeys + R"(, "limit": [0.01, 0.02], "scale": 1.5,
        "ductility_limit": 2, "residual_limit": 0.002, "column_force_limit": [1e6, 2e6]}],
        "isolator_limit": 0.3, "property_factors": {"lower": 0.85, "upper": 1.2}, "confidence": 0.9,
        "device": {"type": "oil", "relief_velocity": 0.05, "size_max": [null, 2e6]}, "objective": "cost",
        "cost": {"per_bay": 5000, "coefficient": 80, "exponent": 0.7}, "both_orientations": true,
        "accidental_eccentricity": 0.05)");
    EXPECT_THAT(loaded.warnings, testing::IsEmpty());
    const Goal& goal = loaded.project.goal.value();
    EXPECT_EQ(
        levelsOf(goal).at(0).limits,
        (QuantityLimits{
            {"ductility", {{2}}}, {"residual", {{0.002}}}, {"column_force", {{1e6, 2e6}}}, {"isolator", {{0.3}}}}));
    EXPECT_EQ(goal.propertyFactors, (PropertyFactors{0.85, 1.2}));
    EXPECT_EQ(goal.cost, (CostModel{5000, 80, 0.7}));
    EXPECT_EQ(loadProjectFromBytes(projectArchive(loaded.project)).project.goal, goal);
}

TEST(GoalFile, ALimitThatWouldNotBeCheckedIsNeverPassedOver) {
    EXPECT_THAT(
        [] { std::ignore = withGoalKeys(R"("levels": [{)" + levelKeys + R"(, "limit": 0.01, "ductilty_limit": 2}])"); },
        testing::ThrowsMessage<InputError>(HasSubstr("there is no ductilty_limit")));
    EXPECT_THAT(withGoalKeys(R"("limit": 0.01, "levels": [{)" + levelKeys + R"(, "limit": 0.02}])").warnings,
                testing::Contains(HasSubstr("the levels replace the goal's own limits")));
}

} // namespace
} // namespace dashpot
