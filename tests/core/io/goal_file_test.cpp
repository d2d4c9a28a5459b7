#include "core/io/project/project_file.h"

#include <gmock/gmock.h>

namespace dashpot {
namespace {

using testing::HasSubstr;

LoadedProject withGoalKeys(const std::string& keys) {
    return loadProjectFromBytes(R"({"format": "dashpot", "version": 2,
        "building": {"damping": {"type": "stiffness", "ratio": 0.02},
            "stories": [{"mass": 1e5, "stiffness": 1e8, "height": 4}, {"mass": 1e5, "stiffness": 1e8, "height": 4}]},
        "hazards": [{"name": "S", "type": "spectrum", "points": [[0.1, 5], [5, 1]]},
            {"name": "T", "type": "spectrum", "points": [[0.1, 9], [5, 2]]}],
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

TEST(GoalFile, AKeyThatLooksLikeALimitIsKeptWithTheNearestValidKey) {
    const std::pair<std::string, std::string> cases[] = {{"ductilty_limit", "ductility_limit"},
                                                         {"acceleration_limt", "acceleration_limit"},
                                                         {"accelerationLimit", "acceleration_limit"},
                                                         {"max_floor_accel", "acceleration_limit"},
                                                         {"residual_drift_limit", "residual_limit"},
                                                         {"drift_limit", "limit"},
                                                         {"Limits", "limit"},
                                                         {"limit_fracton", "limit_fraction"}};
    for (const auto& [key, meant] : cases) {
        const std::string given = '"' + key + "\": [2, 3]";
        const LoadedProject loaded =
            withGoalKeys(given + R"(, "levels": [{)" + levelKeys + R"(, "limit": 0.01, )" + given + "}]");
        const Goal& goal = loaded.project.goal.value();
        const std::vector<UnknownLimit> expected{{key, "[2,3]", meant}};
        EXPECT_EQ(goal.unknownLimits, expected) << key;
        EXPECT_EQ(goal.levels.at(0).unknownLimits, expected) << key;
        EXPECT_THAT(loaded.warnings,
                    testing::AllOf(testing::SizeIs(2), testing::Each(HasSubstr("valid key is \"" + meant + '"'))));
        EXPECT_EQ(loadProjectFromBytes(projectArchive(loaded.project)).project.goal, goal);
    }
}

TEST(GoalFile, RemarksAndOtherUnknownKeysAreNotTakenForLimits) {
    const LoadedProject loaded = withGoalKeys(
        R"("quantity": "drift_ratio", "limit": 0.01, "limit_note": "Agreed", "revision": 3, "old_limit": null)");
    EXPECT_THAT(loaded.project.goal.value().unknownLimits, testing::IsEmpty());
    EXPECT_THAT(loaded.warnings, testing::AllOf(testing::SizeIs(3), testing::Each(HasSubstr("is ignored"))));
}

TEST(GoalFile, KeysThatTheLevelsReplaceAreNamed) {
    const auto warnings = [](const std::string& key) {
        return withGoalKeys(key + R"(, "levels": [{)" + levelKeys + R"(, "limit": 0.02}])").warnings;
    };
    using testing::ElementsAre;
    EXPECT_THAT(warnings(R"("limit": 0.01)"), ElementsAre(HasSubstr("levels replace the limits")));
    EXPECT_THAT(warnings(R"("statistic": "max")"), ElementsAre(HasSubstr("\"statistic\" outside")));
    EXPECT_THAT(warnings(R"("hazards": ["T"])"), ElementsAre(HasSubstr("\"hazards\" outside")));
    EXPECT_THAT(warnings(R"("hazards": ["S"], "statistic": "mean")"), testing::IsEmpty());
}

} // namespace
} // namespace dashpot
