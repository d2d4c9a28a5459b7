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

/// A plan whose y direction is twice as stiff as its x direction, and the stack of that direction.
class PlanStudies : public testing::Test {
protected:
    PlanStudies() {
        const json law = {{"stiffness", 4e7}, {"yield_force", 4e5}, {"post_yield_ratio", 0.1}};
        json stiff = law;
        stiff["stiffness"] = 8e7;
        for (int i = 0; i < 3; ++i) {
            plan["building"]["stories"].push_back({{"mass", 1e5},
                                                   {"height", 4},
                                                   {"inertia", 5e6},
                                                   {"center", {10, 6}},
                                                   {"lines", {{"A", law}, {"B", law}, {"1", stiff}, {"2", stiff}}}});
            stack["building"]["stories"].push_back(
                {{"mass", 1e5}, {"height", 4}, {"stiffness", 1.6e8}, {"yield_force", 8e5}, {"post_yield_ratio", 0.1}});
        }
        plan["building"]["lines"] = json::parse(R"([{"name": "A", "direction": "x", "position": 0},
            {"name": "B", "direction": "x", "position": 12}, {"name": "1", "direction": "y", "position": 0},
            {"name": "2", "direction": "y", "position": 20}])");
        plan["layouts"] = json::parse(R"([{"name": "L", "dampers": [{"story": 1, "line": "A", "c": 9e6},
            {"story": 2, "line": "2", "c": 1e6}]}])");
        stack["layouts"] = json::parse(R"([{"name": "L", "dampers": [{"story": 2, "c": 1e6}]}])");
    }

    [[nodiscard]] std::string saved(const json& project, const char* name = "p.json") const {
        std::string path = folder.filePath(name).toStdString();
        std::ofstream(path) << project;
        return path;
    }

    QTemporaryDir folder;
    json stack = json::parse(R"({"format": "dashpot", "version": 2, "hazards": [{"name": "Code", "type": "code",
        "code": "jra", "level": "1", "ground": "I", "motions": 1, "duration": 10}]})");
    json plan = stack;
};

TEST_F(PlanStudies, EachRunsOnOneDirectionAndSaysSo) {
    const std::vector<std::pair<std::vector<std::string>, std::string>> studies{
        {{"pushover", "--velocities", "0.3"}, "/drift/0"},
        {{"control"}, "/control_force"},
        {{"wind", "--speed", "30", "--width", "20"}, "/response/drift"}};
    for (auto [words, key] : studies) {
        words.insert(words.begin() + 1, {saved(stack, "stack.json"), "--layout", "L"});
        const json wanted = cliJson(words);
        words[1] = saved(plan);
        words.insert(words.end(), {"--direction", "y"});
        const json ours = cliJson(words);
        expectClose(ours.at(json::json_pointer(key)), wanted.at(json::json_pointer(key)), 1e-6);
        EXPECT_THAT(runCli(words).err, HasSubstr("the y direction of the plan")) << words[0];
    }
    EXPECT_THAT(runCli({"control", saved(stack), "--direction", "y"}).err, HasSubstr("no y direction"));
}

TEST_F(PlanStudies, IdaScalesBothMotionsOfAPair) {
    for (json& story : plan["building"]["stories"])
        story["lines"]["1"]["stiffness"] = story["lines"]["2"]["stiffness"] = 5e6;
    const json ida = cliJson({"ida", saved(plan), "--scales", "1"});
    const json peaks = cliJson({"respond", saved(plan), "--method", "history"});
    const double alongY = peaks.at("lines").at("1").at("drift").at(0);
    EXPECT_GT(alongY, 2 * peaks.at("lines").at("A").at("drift").at(0).get<double>());
    EXPECT_NEAR(ida.at("median").at("max_drift_ratio").at(0).get<double>() * 4 / alongY, 1, 0.01);
}

TEST_F(PlanStudies, TheScheduleTakesItsRulesByStoryAndSavesThem) {
    plan["goal"] = {
        {"method", "records"}, {"quantity", "drift_ratio"}, {"limit_fraction", 0.8}, {"device", {{"type", "oil"}}}};
    const std::string out = folder.filePath("out.json").toStdString();
    const json found = cliJson({"schedule", saved(plan), "--angle", "45,30,30", "--bays", "2,2,0", "--min-per-story",
                                "1", "--stroke-margin", "0.3", "--out", out});
    EXPECT_GE(found.at("devices").size(), 8);
    for (const json& device : found.at("devices")) {
        EXPECT_EQ(device.at("type"), "oil");
        EXPECT_LT(device.at("story"), 3);
        EXPECT_TRUE(device.contains("line"));
    }
    EXPECT_EQ(json::parse(std::ifstream(out)).at("schedule").at("bays"), json({2, 2, 0}));
    EXPECT_EQ(cliJson({"schedule", out}).at("devices"), found.at("devices"));
    EXPECT_THAT(runCli({"schedule", out, "--bays", "1,2"}).err, HasSubstr("2 values"));
    EXPECT_THAT(runCli({"schedule", out, "--time-limit", "1e-9"}).err, HasSubstr("stopped"));
}

TEST_F(PlanStudies, ShapeControlEqualisesTheDuctilityOfCrackedStories) {
    stack["hazards"][0]["scale"] = 3;
    for (int i = 0; i < 3; ++i)
        stack["building"]["stories"][i].update(
            {{"hysteresis", "takeda"}, {"crack_force", 1e5 * (i + 1)}, {"cracked_ratio", 0.3}});
    const json controlled = cliJson({"control", saved(stack)}).at("controlled");
    const double ductility = controlled.at("ductility").at(0);
    EXPECT_GT(ductility, 1);
    for (int i = 0; i < 3; ++i) {
        const double crack = 1e5 * (i + 1);
        const double yieldDrift = crack / 1.6e8 + (8e5 - crack) / (0.3 * 1.6e8);
        EXPECT_NEAR(controlled.at("drift").at(i).get<double>() / yieldDrift / ductility, 1, 1e-6);
    }
    EXPECT_THAT(runCli({"control", saved(stack), "--sweep"}).err,
                HasSubstr("\"takeda\" does not support a slip_share"));
}

TEST_F(PlanStudies, ShapeControlRefusesByNameWhatItCannotTake) {
    const auto refusal = [&](const char* patch) {
        json project = stack;
        project.merge_patch(json::parse(patch));
        return runCli({"control", saved(project), "--layout", "L"}).err;
    };
    EXPECT_THAT(refusal(R"({"building": {"damping": {"type": "stiffness", "ratio": 0.02, "tangent": true}}})"),
                HasSubstr("tangent-stiffness"));
    EXPECT_THAT(refusal(R"({"layouts": [{"name": "L", "dampers": [{"story": 1, "type": "viscoelastic", "c": 1,
                            "stiffness": 1}]}]})"),
                HasSubstr("viscoelastic"));
    stack["building"]["stories"][0]["bending_stiffness"] = 1e10;
    EXPECT_THAT(refusal("{}"), HasSubstr("flexural-shear"));
}

TEST(ReferenceModes, ThePeriodsOfEveryKindOfModelAgree) {
    SKIP_WITHOUT_SHARED();
    const json expected = json::parse(std::ifstream(sharedPath("cases/format-2/expected.json")));
    int cases = 0;
    for (const auto& entry : expected.items()) {
        if (!entry.key().starts_with("modes "))
            continue;
        SCOPED_TRACE(entry.key());
        std::vector<double> periods = ourAnswer("modes format-2/" + entry.key().substr(6)).at("period");
        periods.resize(entry.value().at("period").size());
        expectClose(periods, entry.value().at("period"), 1e-3);
        ++cases;
    }
    EXPECT_GE(cases, 15);
}

} // namespace
} // namespace dashpot::test
