#include "tests/support/buildings.h"
#include "tests/support/cli_run.h"
#include "tests/support/paths.h"

#include <QTemporaryDir>
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <fstream>

namespace dashpot::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;

/// The paper's stacks: floors of 100 t, story ratios from 0.05 to 0.15, and 90% of each displacement.
json papersProject(const std::vector<double>& stiffness) {
    json project = json::parse(R"({"format": "dashpot", "version": 1,
        "building": {"damping": {"type": "story", "ratio": 0.05}},
        "hazards": [{"name": "Level 2", "type": "code", "code": "jra", "level": "2-II", "ground": "I"}],
        "goal": {"method": "spectrum", "quantity": "displacement", "limit_fraction": 0.9}})");
    for (const double k : stiffness) {
        project["building"]["stories"].push_back({{"mass", 1e5}, {"stiffness", k}, {"height", 4}});
        project["goal"]["c_max"].push_back(0.2 * std::sqrt(k * 1e5));
    }
    return project;
}

std::vector<double> leading(const json& list, std::size_t count) {
    std::vector<double> values = list;
    values.resize(std::min(count, values.size()));
    return values;
}

/// Every list under `wanted`, which may be cut short.
void expectListsAgree(const json& actual, const json& wanted, const std::function<double(std::string)>& tolerance) {
    for (const auto& item : wanted.items()) {
        SCOPED_TRACE(item.key());
        const json& value = item.value();
        const json& ours = actual.at(item.key());
        if (value.is_object())
            expectListsAgree(ours, value, tolerance);
        else if (value.is_array())
            expectClose(leading(ours, value.size()), value, tolerance(item.key()));
        else
            expectClose({ours.get<double>()}, {value.get<double>()}, tolerance(item.key()));
    }
}

class LinearCommands : public testing::Test {
protected:
    std::string path(const char* name) const { return m_folder.filePath(name).toStdString(); }
    std::string saved(const json& project) const {
        std::ofstream(path("project.json")) << project;
        return path("project.json");
    }
    json m_ten = papersProject(std::vector<double>(10, 1.5e8));

private:
    QTemporaryDir m_folder;
};

} // namespace

TEST_F(LinearCommands, TenStoriesGiveThePapersModesResponseAndLayout) {
    const std::string file = saved(m_ten);
    const json modes = cliJson({"modes", file});
    expectClose(leading(modes["period"], 3), {1.085447, 0.3645301, 0.222027}, 1e-5);
    expectClose(leading(modes["damping_ratio"], 3), {0.007473009, 0.02225209, 0.0365341}, 1e-5);
    const json before = cliJson({"respond", file});
    expectClose({before["displacement"][9], before["drift"][9]}, {0.603774, 0.01549823}, 1e-4);

    const json optimum = cliJson({"optimize", file, "--out", path("out.dashpot")});
    EXPECT_EQ(optimum["status"], "optimal");
    expectClose(optimum["c"], {774597, 744469, 0, 0, 0, 0, 0, 0, 0, 0}, 1e-4);
    expectClose({optimum["total_c"], optimum["lower_bound"]}, {1519066, 1519066}, 1e-4);
    expectClose(cliJson({"respond", path("out.dashpot"), "--layout", "Optimum"})["displacement"],
                optimum["response"]["displacement"], 1e-12);
}

TEST_F(LinearCommands, TwentyStoriesGiveThePapersLayout) {
    std::vector<double> stiffness(10, 1.7e8);
    stiffness.resize(20, 8.5e7);
    const std::string file = saved(papersProject(stiffness));
    expectClose(leading(cliJson({"modes", file})["period"], 2), {2.185005, 0.8242968}, 1e-5);
    expectClose({cliJson({"respond", file})["displacement"][19]}, {0.9054576}, 1e-4);
    const json optimum = cliJson({"optimize", file});
    EXPECT_EQ(optimum["status"], "optimal");
    expectClose(optimum["c"], {824621, 824621, 824621, 249765, 0,      0, 0, 0, 0, 0,
                               583095, 583095, 583095, 583095, 583095, 0, 0, 0, 0, 0},
                1e-4);
}

TEST_F(LinearCommands, AGoalOutOfReachExitsWithOneAndNamesALimitThatCanBeMet) {
    m_ten["goal"]["limit_fraction"] = 0.5;
    const CliRun run = runCli({"optimize", saved(m_ten)});
    EXPECT_EQ(run.status, 1);
    EXPECT_THAT(run.out, testing::AllOf(HasSubstr("stories 1–10 exceed"), HasSubstr("multiplied by 1.5")));
    const json missed = cliJson({"optimize", saved(m_ten)}, 1);
    EXPECT_EQ(missed["status"], "infeasible");
    m_ten["goal"]["limit_fraction"] = 0.5 * missed["reachable_scale"].get<double>();
    EXPECT_EQ(cliJson({"optimize", saved(m_ten)})["status"], "optimal");
}

TEST_F(LinearCommands, TheFiveMethodsAgreeWhereTheyMust) {
    std::ofstream record(path("noise.txt"));
    for (const double value : noiseMotion(4).acceleration)
        record << value << '\n';
    record.close();
    m_ten["hazards"] = {{{"name", "Noise"}, {"type", "record"}, {"file", "noise.txt"}, {"unit", "m/s2"}, {"dt", 0.01}}};
    m_ten["layouts"] = json::parse(R"([{"name": "Two", "dampers": [{"story": 1, "c": 2e7}, {"story": 6, "c": 5e6}]}])");
    std::string file = saved(m_ten);
    const json history = cliJson({"respond", file, "--layout", "Two"});
    EXPECT_EQ(history["method"], "history");
    expectClose(cliJson({"respond", file, "--layout", "Two", "--method", "frequency"})["drift"], history["drift"],
                5e-3);

    // One story at 5% damping is the spectrum's own oscillator.
    m_ten.erase("layouts");
    m_ten.erase("goal");
    m_ten["building"]["stories"] = {{{"mass", 1e5}, {"stiffness", 1e7}, {"height", 4}}};
    file = saved(m_ten);
    const std::vector<double> exact = cliJson({"respond", file})["drift"];
    for (const char* method : {"srss-cd", "srss", "cqc", "frequency"})
        expectClose(cliJson({"respond", file, "--method", method})["drift"], exact, 3e-3);
}

TEST_F(LinearCommands, BadInputNamesItsPlace) {
    const auto refusal = [](const std::vector<std::string>& words) {
        const CliRun run = runCli(words);
        EXPECT_EQ(run.status, 2);
        EXPECT_EQ(run.out, "");
        return run.err;
    };
    EXPECT_THAT(refusal({"respond", saved(m_ten), "--method", "abs"}), HasSubstr("srss-cd, srss, cqc"));
    EXPECT_THAT(refusal({"modes", saved(m_ten), "--layout", "Gone"}), HasSubstr("\"Gone\""));
    m_ten.erase("goal");
    EXPECT_THAT(refusal({"optimize", saved(m_ten)}), HasSubstr("goal"));
    m_ten["building"]["stories"][2]["mass"] = -1;
    EXPECT_THAT(refusal({"modes", saved(m_ten)}), HasSubstr("story 3"));
}

TEST_F(LinearCommands, ModesAndResponsesMatchTheIndependentSolver) {
    SKIP_WITHOUT_SHARED();
    for (const char* line :
         {"modes ten-story.json", "modes twenty-story.json", "modes thirty-story.json",
          "modes soft-story.json --layout Linear", "respond ten-story.json", "respond twenty-story.json"}) {
        SCOPED_TRACE(line);
        expectListsAgree(ourAnswer(line), expectedAnswer(line), [](const std::string&) { return 1e-4; });
    }
    std::vector<std::string> histories{"respond thirty-story.json"};
    for (const std::string layout : {"", " --layout 'Linear'", " --layout 'Power law'", " --layout 'Oil'"})
        for (const char* hazard : {"El Centro", "JMA Kobe", "Sylmar"})
            histories.push_back("respond soft-story.json" + layout + " --hazard '" + hazard + "' --method history");
    for (const std::string& line : histories) {
        SCOPED_TRACE(line);
        expectListsAgree(ourAnswer(line), expectedAnswer(line), [](const std::string& key) {
            return key == "acceleration" || key == "damper_force" ? 0.03 : 0.01;
        });
    }
}

TEST_F(LinearCommands, TheSoftStoryEstimateMatchesAndSaysThatItIsUnsafe) {
    SKIP_WITHOUT_SHARED();
    const CliRun run = runCli({"optimize", sharedPath("cases/soft-story-kobe.json").string(), "--json"});
    const json optimum = json::parse(run.out);
    const json wanted = expectedAnswer("optimize soft-story-kobe.json");
    EXPECT_EQ(optimum["status"], "optimal");
    expectClose(optimum["c"], wanted["c"], 0, 0.01 * wanted["total_c"].get<double>());
    expectClose({optimum["total_c"]}, {wanted["total_c"]}, 0.01);
    EXPECT_THAT(run.err, testing::AllOf(HasSubstr("complex"), HasSubstr("yield")));
}

} // namespace dashpot::test
