#include "tests/support/buildings.h"
#include "tests/support/cli_run.h"
#include "tests/support/paths.h"

#include <QTemporaryDir>
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <fstream>

namespace dashpot::test {
namespace {

class FrameCommand : public testing::Test {
protected:
    std::string path(const char* name) const { return m_folder.filePath(name).toStdString(); }

    /// The example with the value at a JSON pointer under "frame" replaced.
    std::string changed(const std::string& pointer, const nlohmann::json& value) const {
        nlohmann::json project = nlohmann::json::parse(std::ifstream(m_example));
        project["frame"][nlohmann::json::json_pointer(pointer)] = value;
        std::ofstream(path("changed.json")) << project;
        return path("changed.json");
    }

    std::string refusal(const std::string& pointer, const nlohmann::json& value) const {
        const CliRun run = runCli({"frame", changed(pointer, value)});
        EXPECT_EQ(run.status, 2);
        return run.err;
    }

    const std::string m_example = sourcePath("resources/examples/flexible-base.json").string();

private:
    QTemporaryDir m_folder;
};

} // namespace

TEST_F(FrameCommand, TheExampleIsTheStiffBaseAndOptimisesToThePapersDesign) {
    const nlohmann::json stiff = cliJson({"frame", m_example});
    expectClose({stiff["period"][0], stiff["roof_displacement"]}, {0.5470477, 0.02888216}, 1e-5);
    const nlohmann::json best =
        cliJson({"frame", m_example, "--optimize", "--dampers", "--reduce", "--out", path("best.json")});
    expectClose({best["roof_displacement"], best["stiff"]["roof_displacement"]}, {0.01053959, 0.02888216}, 1e-5);
    expectClose({best["variables"]["dX1"], best["variables"]["dX2"]}, {-0.42785, 1.69352}, 0, 1e-3);
    EXPECT_EQ(best["damper_design"]["status"], "optimal");

    const nlohmann::json reopened = cliJson({"frame", path("best.json")});
    EXPECT_EQ(reopened["period"], best["period"]);
    EXPECT_EQ(reopened["damped"], best["damped"]);
    expectClose({cliJson({"modes", path("best.json")})["period"][0]}, {best["reduction"]["period"][0]}, 1e-9);
}

TEST_F(FrameCommand, TheReportHoldsEveryPartOfTheStudy) {
    const CliRun run = runCli({"report", changed("/search/starts", 2), "--out", path("frame.pdf"), "--json"});
    ASSERT_EQ(run.status, 0) << run.err;
    EXPECT_GE(nlohmann::json::parse(run.out)["pages"].get<int>(), 5);
    EXPECT_THAT(runCli({"report", changed("/variables/1/value", 3), "--out", path("frame.pdf")}).err,
                testing::HasSubstr("zero length"));
}

TEST_F(FrameCommand, ACapOutOfReachExitsWithOne) {
    const nlohmann::json answer =
        cliJson({"frame", changed("/search", {{"period_cap", 0.3}, {"starts", 3}}), "--optimize"}, 1);
    EXPECT_THAT(answer["obstacle"].get<std::string>(), testing::HasSubstr("first period exceeds its limit by"));
}

TEST_F(FrameCommand, BadInputNamesItsPlace) {
    using testing::ContainsRegex;
    EXPECT_THAT(refusal("/nodes/8/mass", -1), ContainsRegex("node 9.*mass"));
    EXPECT_THAT(refusal("/nodes/0/dx", "dX9"), ContainsRegex("node 1.*dX9"));
    EXPECT_THAT(refusal("/members/2/nodes/1", 40), ContainsRegex("member 3.*no node 40"));
    EXPECT_THAT(refusal("/members/2/area", "dX1"), ContainsRegex("member 3.*no area variable"));
    EXPECT_THAT(refusal("/variables/1/value", 3), ContainsRegex("member 10.*zero length"));
    EXPECT_THAT(refusal("/nodes/16", {{"x", 9}, {"y", 9}}), ContainsRegex("node 17.*not connected"));
    EXPECT_THAT(refusal("/hazard", "Gone"), ContainsRegex("Gone"));
    EXPECT_THAT(runCli({"frame", sourcePath("resources/examples/retrofit.json").string()}).err,
                ContainsRegex("no plane frame"));
}

} // namespace dashpot::test
