// What the commands write, and what they refuse to write over.
#include "core/io/project/project_file.h"
#include "tests/core/io/sample_files.h"
#include "tests/support/buildings.h"
#include "tests/support/cli_run.h"

#include <QFileInfo>
#include <QTemporaryDir>
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <cmath>

namespace dashpot::test {
namespace {

using testing::HasSubstr;

class CliOutput : public testing::Test {
protected:
    void SetUp() override {
        Project start{uniformBuilding(2), {recordHazard("Noise", noiseMotion(1, 5))}, {{"L", {{0, 2.4e6, 0.4}}}}};
        std::string record = "t (s),a (m/s2)\n";
        for (int i = 0; i < 200; ++i)
            record += std::to_string(i / 100.0) + ',' + std::to_string(std::sin(0.3 * i)) + '\n';
        std::get<RecordHazard>(start.hazards[0].source).file = fileOfText(record);
        for (const char* name : {"p.dashpot", "other.json"})
            saveProject(start, folder.filePath(name));
    }
    [[nodiscard]] std::string path(const QString& name) const { return folder.filePath(name).toStdString(); }

    QTemporaryDir folder;
};

TEST_F(CliOutput, ExportWritesLinksAndMotions) {
    const nlohmann::json answer =
        cliJson({"export", path("p.dashpot"), "--layout", "L", "--sap2000", path("a.s2k"), "--links", path("a.xlsx"),
                 "--motions", path("m"), "--units", "kN,m", "--devices", "2", "--bounds", "0.85,1.2"});
    EXPECT_EQ(answer["file"], path("a.s2k"));
    EXPECT_EQ(answer["files"], nlohmann::json({path("a.s2k"), path("a.xlsx"), path("m/01-Noise.txt")}));
    for (const char* c : {"TransC=1200 ", "TransC=1020 ", "TransC=1440 "})
        EXPECT_THAT(bytesAt(path("a.s2k")), HasSubstr(c));
    EXPECT_NEAR(cliJson({"record", path("m/01-Noise.txt")})["channels"][0]["pga"].get<double>(), 1, 1e-3);
    EXPECT_THAT(runCli({"export", path("p.dashpot")}).err, HasSubstr("give --sap2000"));
    EXPECT_THAT(runCli({"export", path("p.dashpot"), "--links", path("b.xlsx")}).err, HasSubstr("--layout"));
}

TEST_F(CliOutput, NothingButAProjectReplacesAProject) {
    const std::string before = bytesAt(path("other.json"));
    for (const auto& [command, option] :
         {std::pair("report", "--out"), {"export", "--sap2000"}, {"export", "--opensees"}})
        for (const char* target : {"other.json", "p.dashpot", "new.dashpot"}) {
            const CliRun run = runCli({command, path("p.dashpot"), "--layout", "L", option, path(target)});
            EXPECT_EQ(run.status, 2) << command << ' ' << target;
            EXPECT_THAT(run.err, HasSubstr("give another name"));
        }
    EXPECT_EQ(bytesAt(path("other.json")), before);
}

TEST_F(CliOutput, ADifferentProjectIsReplacedWithABackupAndAWarning) {
    const std::string before = bytesAt(path("other.json"));
    writeFile(folder.filePath("s.csv"), "Story,Mass (t),Stiffness (kN/mm),Height (m)\n1,500,900,4\n");
    const CliRun run = runCli({"stories", path("s.csv"), "--out", path("other.json")});
    EXPECT_EQ(run.status, 0);
    EXPECT_THAT(run.err, HasSubstr("backup"));
    EXPECT_EQ(bytesAt(path("other.json.bak")), before);
    EXPECT_EQ(loadProject(folder.filePath("other.json.bak")).project.hazards.size(), 1U);
    EXPECT_EQ(loadProject(folder.filePath("other.json")).project.building.stories.size(), 1U);
    EXPECT_EQ(runCli({"stories", path("s.csv"), "--out", path("s.csv")}).status, 2);
}

TEST_F(CliOutput, IdaStatesItsLimits) {
    std::string scales = "1";
    for (int i = 0; i < 200; ++i)
        scales += ",1";
    EXPECT_THAT(runCli({"ida", path("p.dashpot"), "--scales", scales}).err, HasSubstr("limit of 200"));
    EXPECT_THAT(runCli({"ida", path("p.dashpot"), "--scales", "1e9"}).err, HasSubstr("limit of 1000"));
}

TEST(CliRecord, AZipListsItsRecordsAndAVerticalChannelIsMarked) {
    const auto channels = [](const std::string& name) {
        return cliJson({"record", sourcePath("tests/samples/records/layouts/" + name).string()})["channels"];
    };
    const nlohmann::json zipped = channels("shift_jis_names.zip");
    ASSERT_EQ(zipped.size(), 3U);
    EXPECT_THAT(zipped[1]["name"].get<std::string>(), HasSubstr("告示波_神戸"));
    EXPECT_EQ(channels("unam_asa.txt")[0]["vertical"], true);
    EXPECT_EQ(channels("unam_asa.txt")[1]["vertical"], false);
}

} // namespace
} // namespace dashpot::test
