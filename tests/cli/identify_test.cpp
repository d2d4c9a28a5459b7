#include "core/analysis/linear/modes.h"
#include "core/io/files.h"
#include "core/io/project/project_file.h"
#include "core/model/damping_study_settings.h"
#include "tests/support/cli_run.h"
#include "tests/support/known_vibrations.h"
#include "tests/support/paths.h"

#include <QTemporaryDir>
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace dashpot::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;

std::string measuredSample(const std::string& name) {
    return sourcePath("tests/cli/measured/identify_" + name).string();
}

TEST(IdentifyCommand, FindsTheFirstModeWhereAHigherOneIsClearer) {
    for (const auto& [name, hertz] : {std::pair{"tall_skips_mode1.csv", 0.2}, {"base_moves_with_structure.csv", 4.2}})
        for (const char* method : {"curve-fit", "ssi", "fdd", "all"}) {
            const json answer = cliJson({"identify", measuredSample(name), "--channel", "1", "--input-channel", "2",
                                         "--method", method, "--modes", "1"});
            EXPECT_NEAR(answer["frequency"][0].get<double>(), hertz, 0.05 * hertz) << name << " by " << method;
        }
}

TEST(IdentifyCommand, WarnsOfAMachinesTone) {
    const CliRun run = runCli({"identify", measuredSample("machine_tone.txt"), "--dt", "0.02", "--unit", "gal",
                               "--method", "curve-fit", "--modes", "1"});
    EXPECT_EQ(run.status, 0);
    EXPECT_THAT(run.err, HasSubstr("tone at 2.04 Hz"));
}

TEST(IdentifyCommand, ReadsAllChannelsTogetherAndFitsTheModel) {
    const KnownBuilding building{4, 2, 0.03};
    const QTemporaryDir folder;
    const auto path = [&](const char* name) { return folder.filePath(name).toStdString(); };
    writeFile(folder.filePath("site.csv"),
              measurementTable(simulateMeasurement(building, {Shaking::Earthquake, 60, 0.02, 0.02, 1, {1, 2, 3, 4}})));
    for (const char* method : {"ssi", "fdd"}) {
        const json answer =
            cliJson({"identify", path("site.csv"), "--input-channel", "1", "--method", method, "--modes", "3"});
        EXPECT_EQ(answer["channels"].size(), 4U);
        EXPECT_NEAR(answer["frequency"][2].get<double>(), building.frequency(2), 0.05);
        for (std::size_t k = 0; k < 4; ++k)
            EXPECT_NEAR(answer["shape"][0][k].get<double>(), building.shape(0, k + 1) / building.shape(0, 4), 0.02);
    }
    const CliRun outputsAlone = runCli({"identify", path("site.csv"), "--method", "ssi", "--json"});
    EXPECT_EQ(json::parse(outputsAlone.out)["shape"][0].size(), 5U);
    EXPECT_THAT(outputsAlone.err, testing::Not(HasSubstr("the first is used")));
    EXPECT_THAT(runCli({"identify", path("site.csv"), "--channels", "2,9"}).err, HasSubstr("no channel 9"));
    EXPECT_THAT(runCli({"identify", path("site.csv"), "--channels", "1,2", "--input-channel", "1"}).err,
                HasSubstr("it is the input"));

    json project = json::parse(R"({"format": "dashpot", "version": 2, "damping_study": {"modes": 3,
        "output": {"file": "site.csv", "channel": 5}, "input": {"file": "site.csv", "channel": 1},
        "channels": [2, 3, 4, 5], "sensor_floors": [1, 2, 3, 4]}})");
    for (int story = 0; story < 4; ++story)
        project["building"]["stories"].push_back({{"mass", 1e5}, {"stiffness", 1e8 + 2e7 * story}, {"height", 4}});
    writeFile(folder.filePath("p.json"), project.dump());
    EXPECT_EQ(cliJson({"damping", path("p.json"), "--fit", "--out", path("fitted.dashpot")})["fit"]["modes_used"], 3);
    const Project fitted = loadProject(folder.filePath("fitted.dashpot")).project;
    EXPECT_THAT(fitted.dampingStudy->signal.channels, testing::ElementsAre(1, 2, 3, 4));
    EXPECT_THAT(fitted.dampingStudy->signal.sensorFloors, testing::ElementsAre(1, 2, 3, 4));
    for (std::size_t mode = 0; mode < 3; ++mode)
        EXPECT_NEAR(computeModes(fitted.building).period[mode] * building.frequency(mode), 1, 0.01);
}

} // namespace
} // namespace dashpot::test
