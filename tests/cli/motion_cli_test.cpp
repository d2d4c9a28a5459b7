#include "tests/support/buildings.h"
#include "tests/support/cli_run.h"
#include "tests/support/paths.h"

#include <QTemporaryDir>
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <fstream>
#include <numbers>

namespace dashpot::test {
namespace {

using testing::HasSubstr;

class MotionCommands : public testing::Test {
protected:
    [[nodiscard]] std::string inFolder(const char* name) const { return m_folder.filePath(name).toStdString(); }

    /// A one-story project with this hazard.
    [[nodiscard]] std::string projectWith(nlohmann::json hazard) const {
        nlohmann::json project = nlohmann::json::parse(R"({"format": "dashpot", "version": 1, "building": {
            "stories": [{"mass": 1e5, "stiffness": 1e7, "height": 4}], "damping": {"type": "modal", "ratio": 0.02}}})");
        hazard["name"] = "H";
        project["hazards"].push_back(hazard);
        std::ofstream(inFolder("project.json")) << project;
        return inFolder("project.json");
    }

    [[nodiscard]] static nlohmann::json jra() {
        return {{"type", "code"}, {"code", "jra"}, {"level", "2-II"}, {"ground", "I"}};
    }

private:
    QTemporaryDir m_folder;
};

TEST_F(MotionCommands, SpectrumGivesACodesOrdinatesAtAnyDampingAndScale) {
    nlohmann::json hazard = jra();
    hazard["scale"] = 2;
    const nlohmann::json answer =
        cliJson({"spectrum", projectWith(hazard), "--periods", "0.05,0.5,2", "--damping", "0.1"});
    expectClose(answer["sa"], {1.6 * 6.0572, 1.6 * 20, 1.6 * 3.4774}, 2e-5);
    EXPECT_NEAR(answer["sd"][1], 32 / std::pow(4 * std::numbers::pi, 2), 1e-12);
}

TEST_F(MotionCommands, APresetAndASuiteFromAFolderGiveAProjectThatMeetsTheChecklist) {
    const std::string project = projectWith({{"type", "code"}, {"code", "asce7"}, {"sds", 1}, {"sd1", 0.6}, {"tl", 8}});
    const nlohmann::json applied = cliJson({"preset", project, "--apply", "asce7", "--out", inFolder("a.dashpot")});
    EXPECT_EQ(applied["rules"][1]["name"], "Design: At least 7 ground motions");
    EXPECT_EQ(
        cliJson({"synthesize", project, "--count", "5", "--pairs", "--out", inFolder("records")})["files_y"].size(),
        5U);
    const std::vector<std::string> select{"suite", inFolder("a.dashpot"), "--folder", inFolder("records"), "--count",
                                          "7"};
    EXPECT_EQ(runCli(select).status, 2); // The files state no unit.
    std::vector<std::string> answered = select;
    answered.insert(answered.end(), {"--unit", "m/s2", "--out", inFolder("b.json")});
    const nlohmann::json suite = cliJson(answered);
    EXPECT_EQ(suite["records"].size(), 7U);
    EXPECT_NEAR(suite["least_ratio"], 1.001, 0.001);
    const nlohmann::json rules = cliJson({"preset", inFolder("b.json")}).at("rules");
    EXPECT_EQ(rules.size(), 11U);
    for (const nlohmann::json& rule : rules)
        EXPECT_EQ(rule["passes"], true) << rule;
    const CliRun checklist = runCli({"preset", inFolder("b.json")});
    EXPECT_THAT(checklist.out, HasSubstr("(unconfirmed)"));
    EXPECT_THAT(checklist.out, testing::Not(HasSubstr("compl")));
}

TEST_F(MotionCommands, PairsPhasesAndMatchingAreSavedAsVersionTwoAndAVerticalChannelIsRefused) {
    std::ignore = cliJson({"synthesize", projectWith(jra()), "--count", "2", "--out", inFolder("m")});
    const nlohmann::json first{{"file", "m/motion-01.txt"}, {"unit", "m/s2"}};
    nlohmann::json waves = jra();
    waves.update({{"envelope", "jennings"}, {"duration", 60}, {"motions", 2}, {"fit_to", 6}, {"phases", {first}}});
    nlohmann::json project = nlohmann::json::parse(std::ifstream(projectWith(waves)));
    nlohmann::json pair = first;
    pair.update({{"name", "Pair"}, {"type", "record"}, {"y", {{"file", "m/motion-02.txt"}, {"unit", "gal"}}}});
    project["hazards"].push_back(pair);
    std::ofstream(inFolder("pair.json")) << project;
    std::ignore = cliJson({"suite", inFolder("pair.json"), "--spectral", "--out", inFolder("saved.json")});
    const nlohmann::json saved = nlohmann::json::parse(std::ifstream(inFolder("saved.json")));
    EXPECT_EQ(saved["version"], 2);
    EXPECT_EQ(saved["hazards"][1]["y"]["unit"], "gal");
    EXPECT_EQ(saved["hazards"][1]["match"]["spectral"], true);
    const nlohmann::json before = cliJson({"synthesize", inFolder("pair.json"), "--out", inFolder("w")});
    EXPECT_EQ(cliJson({"synthesize", inFolder("saved.json"), "--out", inFolder("w")}), before);
    EXPECT_EQ(before["fitted_periods"][1], 6);

    project["hazards"][1]["y"] = {{"file", sourcePath("tests/samples/records/jma.csv").string()}, {"channel", 3}};
    std::ofstream(inFolder("pair.json")) << project;
    EXPECT_THAT(runCli({"modes", inFolder("pair.json")}).err, HasSubstr("vertical"));
}

/// The reference takes its peaks at the samples, so the true ones are a little higher.
TEST_F(MotionCommands, SpectrumOfRealRecordsAgreesWithTheIndependentSolver) {
    SKIP_WITHOUT_SHARED();
    std::size_t compared = 0;
    for (const auto& entry : nlohmann::json::parse(std::ifstream(sharedPath("records/expected.json")))) {
        if (entry["family"] != "peer_at2" || entry["kind"] != "acceleration" || !entry["needs"].empty())
            continue;
        const std::string file = sharedPath("records/" + entry["file"].get<std::string>()).string();
        const nlohmann::json sd =
            cliJson({"spectrum", projectWith({{"type", "record"}, {"file", file}}), "--periods", "0.3,1,3"})["sd"];
        std::size_t index = 0;
        for (const auto& [period, allowed] : {std::pair("0.3", 1.025), {"1.0", 1.003}, {"3.0", 1.003}}) {
            const double ratio = sd[index++].get<double>() / entry["channels"][0]["sd_m"][period].get<double>();
            EXPECT_THAT(ratio, testing::AllOf(testing::Ge(0.9999), testing::Le(allowed))) << file << ' ' << period;
        }
        ++compared;
    }
    EXPECT_GE(compared, 5U);
}

TEST_F(MotionCommands, SynthesizedFilesRepeatBySeedAndReadBackToTheTarget) {
    const auto filesOf = [&](const char* seed, const char* folder) {
        return cliJson({"synthesize", projectWith(jra()), "--count", "2", "--seed", seed, "--out", inFolder(folder)})
            .at("files")
            .get<std::vector<std::string>>();
    };
    const auto contents = [](const std::string& path) {
        return (std::ostringstream() << std::ifstream(path).rdbuf()).str();
    };
    const std::vector<std::string> files = filesOf("5", "a");
    ASSERT_EQ(files.size(), 2U);
    EXPECT_TRUE(contents(files[1]) == contents(filesOf("5", "b").at(1)));
    EXPECT_FALSE(contents(files[1]) == contents(filesOf("6", "c").at(1)));
    for (const std::string& file : files) {
        const std::string project = projectWith({{"type", "record"}, {"file", file}, {"unit", "m/s2"}});
        expectClose(cliJson({"spectrum", project, "--periods", "0.3,0.5,0.7,1,2"})["sa"], {20, 20, 20, 11.04, 3.4774},
                    0.15);
    }
}

TEST_F(MotionCommands, BadInputNamesWhatIsWrong) {
    const auto refusal = [](const std::vector<std::string>& arguments) {
        const CliRun run = runCli(arguments);
        EXPECT_EQ(run.status, 2);
        EXPECT_EQ(run.out, "");
        return run.err;
    };
    const std::string code = projectWith(jra());
    EXPECT_THAT(refusal({"spectrum", code, "--periods", "1,-1"}), HasSubstr("--periods"));
    EXPECT_THAT(refusal({"spectrum", code, "--periods", "1", "--damping", "-0.1"}), HasSubstr("--damping"));
    EXPECT_THAT(refusal({"synthesize", code, "--count", "0", "--out", inFolder("a")}), HasSubstr("--count"));
    EXPECT_THAT(refusal({"synthesize", code, "--count", "1", "--out", code}), HasSubstr("--out"));
    const std::string impulse = projectWith({{"type", "double_impulse"}, {"velocity", 1}});
    EXPECT_THAT(refusal({"spectrum", impulse, "--periods", "1"}), HasSubstr("a double impulse has no spectrum"));
    EXPECT_THAT(refusal({"synthesize", impulse, "--out", inFolder("a")}), HasSubstr("this is neither"));
}

} // namespace
} // namespace dashpot::test
