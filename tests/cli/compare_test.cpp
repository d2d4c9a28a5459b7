#include "core/io/files.h"
#include "tests/support/cli_run.h"

#include <QTemporaryDir>
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace dashpot::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

class CompareCommands : public testing::Test {
protected:
    void SetUp() override {
        writeFile(folder.filePath("p.json"), R"({"format": "dashpot", "version": 1,
            "building": {"stories": [{"mass": 1e5, "stiffness": 4e7, "height": 4}, {"mass": 1e5, "stiffness": 3e7, "height": 3}]},
            "hazards": [{"name": "L2", "type": "code", "code": "jra", "level": "2-II", "ground": "I", "motions": 2}],
            "layouts": [{"name": "Bare", "dampers": []},
                        {"name": "=Damped", "dampers": [{"story": 1, "c": 2e6}, {"story": 2, "c": 1e6}]}],
            "goal": {"method": "spectrum", "quantity": "drift", "limit_fraction": 0.7}})");
    }
    [[nodiscard]] std::string file(const char* name) const { return folder.filePath(name).toStdString(); }

    QTemporaryDir folder;
};

TEST_F(CompareCommands, CompareAgreesWithRespond) {
    const nlohmann::json layouts = cliJson({"compare", file("p.json"), "--out", file("t.csv")}).at("layouts");
    ASSERT_EQ(layouts.size(), 2);
    const nlohmann::json drift = cliJson({"respond", file("p.json"), "--layout", "=Damped"}).at("drift");
    EXPECT_NEAR(layouts[1].at("max_drift_ratio"), std::max(drift[0].get<double>() / 4, drift[1].get<double>() / 3),
                1e-12);
    EXPECT_EQ(layouts[1].at("total_c"), 3e6);
    EXPECT_EQ(layouts[0].at("meets_goal"), false);
    EXPECT_EQ(layouts[1].at("meets_goal"), true);
    EXPECT_THAT(readFile(folder.filePath("t.csv")), HasSubstr("\r\n'=Damped,3000,"));
    EXPECT_THAT(runCli({"compare", file("p.json"), "--check", "--baseline", "Bare"}).out,
                HasSubstr("Differences from Bare"));
}

TEST_F(CompareCommands, ReportAndExportNeedNoDisplayAndKeepAnOldFileOnFailure) {
    EXPECT_GE(cliJson({"report", file("p.json"), "--out", file("r.pdf")}).at("pages"), 3);
    const std::string report = readFile(folder.filePath("r.pdf"));
    EXPECT_THAT(report, StartsWith("%PDF"));
    EXPECT_EQ(runCli({"report", file("p.json"), "--out", file("r.pdf"), "--layout", "Nonesuch"}).status, 2);
    EXPECT_EQ(readFile(folder.filePath("r.pdf")), report);
    const CliRun failed = runCli({"report", file("p.json"), "--out", file("none/r.pdf")});
    EXPECT_EQ(failed.status, 2);
    EXPECT_THAT(failed.err, HasSubstr("none/r.pdf"));
    EXPECT_EQ(cliJson({"report", file("p.json"), "--out", file("r.docx")}).at("file"), file("r.docx"));
    EXPECT_THAT(readFile(folder.filePath("r.docx")), HasSubstr("word/document.xml"));

    EXPECT_EQ(cliJson({"export", file("p.json"), "--layout", "=Damped", "--opensees", file("c.py")}).at("file"),
              file("c.py"));
    EXPECT_THAT(readFile(folder.filePath("c.py")), HasSubstr("\"c\":2000000.0"));
}

} // namespace
} // namespace dashpot::test
