#include "tests/support/cli_run.h"
#include "tests/support/paths.h"

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <QTemporaryDir>

#include <fstream>

namespace dashpot {
namespace {

TEST(RecordDesignCommand, ReachesTheKnownOptima) {
    SKIP_WITHOUT_SHARED();
    for (const char* command : {"optimize soft-story-records.json", "optimize two-story.json"}) {
        const nlohmann::json ours = test::ourAnswer(command);
        EXPECT_EQ(ours["status"], "feasible");
        EXPECT_NEAR(ours["total_c"].get<double>() / test::expectedAnswer(command)["total_c"].get<double>(), 1, 0.01);
    }
}

TEST(RecordDesignCommand, ReachesTheOptimaOfEveryModelAndDeviceType) {
    SKIP_WITHOUT_SHARED();
    const auto expected = nlohmann::json::parse(std::ifstream(test::sharedPath("cases/format-2/expected.json")));
    int checked = 0;
    for (const auto& [command, answer] : expected.items()) {
        if (!command.starts_with("optimize "))
            continue;
        const nlohmann::json ours = test::ourAnswer("optimize format-2/" + command.substr(command.find(' ') + 1));
        const double most = answer.contains("objective") ? 1.03 * answer["objective"].get<double>()
                                                         : answer["uniform_objective"].get<double>() / 1.02;
        EXPECT_EQ(ours["status"], "feasible") << command;
        EXPECT_LT(ours["objective"].get<double>(), most) << command;
        ++checked;
    }
    EXPECT_GE(checked, 7);
}

TEST(CheckCommand, PassesTheOptimumAtEveryLevelAndFailsTheBareBuilding) {
    SKIP_WITHOUT_SHARED();
    const QTemporaryDir folder;
    const std::string saved = folder.filePath("designed.dashpot").toStdString();
    test::cliJson({"optimize", test::sharedPath("cases/format-2/two-levels.json").string(), "--out", saved});
    const nlohmann::json optimum = test::cliJson({"check", saved, "--layout", "Optimum"});
    EXPECT_EQ(optimum["passes"], true);
    EXPECT_EQ(optimum["levels"][1]["name"], "L2");
    EXPECT_NEAR(
        std::max(optimum["levels"][0]["utilisation"].get<double>(), optimum["levels"][1]["utilisation"].get<double>()),
        1, 0.003);
    EXPECT_EQ(optimum["fresh"]["method"], "leave_one_out");
    EXPECT_EQ(optimum["fresh"]["suites"], 4);
    const nlohmann::json& review = optimum.at("review").at("levels").at(1);
    EXPECT_EQ(review["name"], "L2");
    EXPECT_GT(review["added_damping"]["cycle"].get<double>(), 0);
    ASSERT_EQ(review["floor_spectra"]["sa"].size(), review["response"]["overturning_moment"].size());
    EXPECT_NEAR(review["floor_spectra"]["sa"].back()[0].get<double>() /
                    review["response"]["acceleration"].back().get<double>(),
                1, 0.1)
        << "a stiff oscillator follows the roof";
    EXPECT_EQ(test::cliJson({"check", saved, "--suites", "0"}, 1)["passes"], false);
}

TEST(CompareCommand, DesignsEachDeviceTypeAndSavesTheLayouts) {
    SKIP_WITHOUT_SHARED();
    const QTemporaryDir folder;
    const std::string saved = folder.filePath("types.dashpot").toStdString();
    const nlohmann::json types = test::cliJson({"compare", test::sharedPath("cases/format-2/oil.json").string(),
                                                "--types", "oil,hysteretic", "--save", saved})["types"];
    ASSERT_EQ(types.size(), 2U);
    const nlohmann::json braces = test::cliJson({"compare", saved})["layouts"].back();
    EXPECT_EQ(braces["name"], types[1]["name"]);
    EXPECT_EQ(braces["meets_goal"], true);
    EXPECT_NEAR(braces["cost"].get<double>() / types[1]["cost"].get<double>(), 1, 1e-6);
    EXPECT_GT(types[1]["column_force"].get<double>(), 0);
}

} // namespace
} // namespace dashpot
