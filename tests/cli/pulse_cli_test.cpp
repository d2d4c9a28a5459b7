#include "tests/support/buildings.h"
#include "tests/support/cli_run.h"
#include "tests/support/paths.h"

#include <QTemporaryDir>
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <fstream>

namespace dashpot::test {
namespace {

using testing::HasSubstr;

std::string twelveStoryExample() {
    return sourcePath("resources/examples/near-fault.json").string();
}

TEST(PulseCommands, TheTwelveStoryCaseAgreesWithTheIndependentSolver) {
    SKIP_WITHOUT_SHARED();
    const nlohmann::json placed = ourAnswer("optimize twelve-story.json");
    expectClose(placed["c"], expectedAnswer("optimize twelve-story.json")["c"], 0, 5.851e6);
    EXPECT_EQ(placed["total_c"], expectedAnswer("optimize twelve-story.json")["total_c"]);
    EXPECT_EQ(placed["history"].size(), 100U);

    const nlohmann::json ours = ourAnswer("respond twelve-story.json");
    const nlohmann::json theirs = expectedAnswer("respond twelve-story.json");
    expectClose(ours["drift"], theirs["drift"], 0.01);
    expectClose({ours["second_impulse_time"].get<double>()}, {theirs["second_impulse_time"].get<double>()}, 0.002);

    for (const std::string layout : {"Double impulse", "Mode 1", "Uniform"}) {
        const std::string command = "pushover twelve-story.json --layout '" + layout + "' --velocities 0.84,1.3";
        const nlohmann::json pushed = ourAnswer(command);
        for (const std::size_t level : {0, 1})
            expectClose(pushed["drift"][level], expectedAnswer(command)["drift"][level], 0.01);
    }
}

TEST(PulseCommands, TheSixStoryCaseAgreesWithTheIndependentSolver) {
    SKIP_WITHOUT_SHARED();
    const nlohmann::json ours = ourAnswer("optimize six-story.json");
    expectClose(ours["c"], expectedAnswer("optimize six-story.json")["c"], 0.005);
    EXPECT_NEAR(ours["objective"], 0.1351, 1e-4);
}

TEST(PulseCommands, UnderTheTenPulseRecordsTheDoubleImpulseLayoutHasTheLeastMedianDrift) {
    SKIP_WITHOUT_SHARED();
    nlohmann::json project = nlohmann::json::parse(std::ifstream(twelveStoryExample()));
    project["hazards"] = nlohmann::json::parse(std::ifstream(sharedPath("cases/twelve-story.json")))["hazards"];
    for (nlohmann::json& hazard : project["hazards"])
        if (hazard.contains("file"))
            hazard["file"] = sharedPath("cases/" + hazard["file"].get<std::string>()).string();
    const QTemporaryDir folder;
    const std::string path = folder.filePath("pulses.json").toStdString();
    std::ofstream(path) << project;
    const auto medians = [&](const std::string& layout) {
        const nlohmann::json ida = cliJson({"ida", path, "--layout", layout, "--scales", "0.5,1,2,3"});
        EXPECT_EQ(ida["records"].size(), 10U);
        return ida["median"]["max_drift_ratio"].get<std::vector<double>>();
    };
    const std::vector<double> least = medians("Double impulse");
    for (const char* layout : {"Mode 1", "Mode 2", "Mode 3"})
        EXPECT_THAT(medians(layout), testing::Pointwise(testing::Gt(), least)) << layout;
}

TEST(PulseCommands, PushoverFindsTheVelocityForADuctilityAndTheWeakStories) {
    const nlohmann::json found = cliJson({"pushover", twelveStoryExample(), "--ductility", "4"});
    EXPECT_NEAR(found["ductility_velocity"], 0.8, 0.015);
    EXPECT_EQ(found["weak_stories"][0], nlohmann::json({1, 5, 9}));
    EXPECT_THAT(runCli({"pushover", twelveStoryExample(), "--velocities", "0.84"}).out,
                HasSubstr("yielding concentrates in stories 1, 5, 9"));
}

TEST(PulseCommands, PushoverNamesTheOptionAtFault) {
    const std::string withoutImpulse = sourcePath("resources/examples/retrofit.json").string();
    for (const auto& [arguments, option] : std::map<std::vector<std::string>, std::string>{
             {{"pushover", twelveStoryExample(), "--velocities", "0.5,0"}, "--velocities"},
             {{"pushover", twelveStoryExample(), "--ductility", "-1"}, "--ductility"},
             {{"pushover", withoutImpulse}, "--velocities"}}) {
        const CliRun run = runCli(arguments);
        EXPECT_EQ(run.status, 2);
        EXPECT_THAT(run.err, HasSubstr(option));
    }
}

} // namespace
} // namespace dashpot::test
