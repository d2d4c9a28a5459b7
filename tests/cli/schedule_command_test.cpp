#include "core/io/catalog_file.h"
#include "core/io/files.h"
#include "core/io/project/project_file.h"
#include "tests/support/cli_run.h"

#include <QTemporaryDir>
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace dashpot {
namespace {

using testing::HasSubstr;

constexpr std::string_view catalogHeadings = "model,c,exponent,max_force,max_stroke,price\n";

class ScheduleCommand : public testing::Test {
protected:
    std::string saved(const QString& name, std::string_view text) {
        writeFile(m_folder.filePath(name), text);
        return m_folder.filePath(name).toStdString();
    }
    std::string catalog(const std::string& rows) { return saved("catalog.csv", std::string(catalogHeadings) + rows); }
    std::string project() {
        return saved("project.json", R"({"format": "dashpot", "version": 1,
            "building": {"stories": [{"mass": 1e5, "stiffness": 6e7, "height": 4}, {"mass": 1e5, "stiffness": 5e7, "height": 4}],
                         "damping": {"type": "stiffness", "ratio": 0.02}},
            "hazards": [{"name": "L2", "type": "code", "code": "jra", "level": "2-II", "ground": "I", "motions": 1, "duration": 15}],
            "goal": {"method": "spectrum", "quantity": "drift", "limit": 0.04}})");
    }

private:
    QTemporaryDir m_folder;
};

TEST_F(ScheduleCommand, AKeptScheduleThatAnEditTakesOverItsRatingsNoLongerPasses) {
    const std::string out = saved("out.json", "");
    std::ignore = test::cliJson({"schedule", project(), "--catalog", catalog("A,5e5,1,4e5,0.1,10\n"), "--out", out});
    EXPECT_THAT(test::runCli({"compare", out}).out, testing::Not(HasSubstr("Devices fail")));

    Project edited = loadProject(QString::fromStdString(out)).project;
    edited.hazards[0].scale = 4;
    edited.goal->limit = {{0.3}};
    saveProject(edited, QString::fromStdString(out));
    const test::CliRun compared = test::runCli({"compare", out});
    EXPECT_THAT(compared.out, HasSubstr("Devices fail"));
    EXPECT_THAT(compared.err, HasSubstr("exceeds its rating"));
    const std::string pdf = saved("report.pdf", "");
    EXPECT_THAT(test::runCli({"report", out, "--layout", edited.layouts.at(0).name, "--out", pdf}).err,
                HasSubstr("exceeds its rating"));
}

TEST_F(ScheduleCommand, ItsLayoutIsSavedWithItsSettingsAndPassesRespond) {
    const std::string out = saved("out.dashpot", "");
    const nlohmann::json answer =
        test::cliJson({"schedule", project(), "--catalog", catalog("A,5e5,1,4e5,0.1,10\nB,1.2e6,1,1e6,0.1,21\n"),
                       "--angle", "30", "--pairs", "--margin", "0.1", "--max-per-story", "8", "--out", out});
    EXPECT_EQ(answer["status"], "optimal");
    const nlohmann::json response = test::cliJson({"respond", out, "--layout", "Schedule", "--method", "history"});
    double cost = 0;
    for (const nlohmann::json& device : answer["devices"]) {
        const double drift = response["drift"][device["story"].get<std::size_t>() - 1];
        EXPECT_LT(drift, 0.0402);
        EXPECT_NEAR(device["stroke"].get<double>() / drift, std::sqrt(0.75), 0.005);
        EXPECT_LE(1.1 * device["force"].get<double>(), device["model"] == "A" ? 4e5 : 1e6);
        EXPECT_EQ(device["count"].get<int>() % 2, 0);
        cost += device["count"].get<double>() * (device["model"] == "A" ? 10 : 21);
    }
    EXPECT_GT(cost, 0);
    EXPECT_EQ(answer["cost"], cost);
    EXPECT_EQ(loadProject(QString::fromStdString(out)).project.layouts.at(0).devices.size(), answer["devices"].size());
    EXPECT_EQ(test::cliJson({"schedule", out})["dampers"], answer["dampers"]);
}

TEST_F(ScheduleCommand, AGoalOutOfReachExitsWithOneAndABadRowWithTwo) {
    const test::CliRun missed =
        test::runCli({"schedule", project(), "--catalog", catalog("A,1e4,1,4e5,0.2,10\n"), "--max-per-story", "1"});
    EXPECT_EQ(missed.status, 1);
    EXPECT_THAT(missed.out, HasSubstr("The drift of story 1 still exceeds"));
    for (const auto& [row, cause] : std::map<std::string, std::string>{
             {"B,lots,1,4e5,0.1,10", "line 3 (\"B\"): c must be a number, but is \"lots\""},
             {"B,1e5,3,4e5,0.1,10", "line 3 (\"B\"): exponent must be from 0.1 to 2"},
             {"B,1e5,1,4e5,100,10", "line 3 (\"B\"): a stroke of 100 m"},
             {"B,1e5,1,4e5,0.1,-1", "line 3 (\"B\"): price must be greater than 0"},
             {"B,1e5,1,,0.1,10", "line 3 (\"B\"): max_force is empty"},
             {"B,1e5,1,4e5,0.1,1,200", "line 3"},
             {",1e5,1,4e5,0.1,10", "line 3: the model needs a name"},
             {"A,1e5,1,4e5,0.1,10", "line 3: the model \"A\" is listed twice"}}) {
        const test::CliRun run =
            test::runCli({"schedule", project(), "--catalog", catalog("A,5e5,1,4e5,0.1,10\n" + row)});
        EXPECT_EQ(run.status, 2) << row;
        EXPECT_THAT(run.err, HasSubstr("catalog.csv, " + cause));
    }
}

TEST(CatalogFile, TakesASpreadsheetWithATitleUnitsAndDecimalCommas) {
    const CatalogFile file = readCatalog(
        "a.csv",
        "\xEF\xBB\xBFPrice list;;;;;;;\r\n"
        "Price (EUR);Model;Exponent;C [kN (s/mm)^a];Max force (kN);Max stroke (mm);Max velocity (cm/s);Note\r\n"
        "1200,5;FVD 750;0,5;30;750;75;60;new\r\n900;007;1;2;500;50;;\r\n");
    ASSERT_EQ(file.devices.size(), 2U);
    const CatalogDevice& first = file.devices[0];
    EXPECT_EQ(first.model, "FVD 750");
    EXPECT_NEAR(first.c * std::sqrt(0.1), 30e3 * std::sqrt(100), 1e-6);
    EXPECT_EQ(first.maxForce, 750e3);
    EXPECT_DOUBLE_EQ(first.maxStroke, 0.075);
    EXPECT_DOUBLE_EQ(first.ratedVelocity(), 0.6);
    EXPECT_EQ(first.price, 1200.5);
    EXPECT_EQ(file.devices[1].model, "007");
    EXPECT_DOUBLE_EQ(file.devices[1].ratedVelocity(), 0.25);
    EXPECT_THAT(file.warnings, testing::Contains(HasSubstr("\"Note\" is not used")));
    EXPECT_THAT([] { (void)readCatalog("a.csv", "model,c,exponent,max_force (tf),max_stroke,price\nA,1,1,1,1,1"); },
                testing::ThrowsMessage<std::exception>(HasSubstr("max_force (tf)")));
    EXPECT_THAT([] { (void)readCatalog("a.csv", "model,c,exponent,max_force,price\nA,1,1,1,1"); },
                testing::ThrowsMessage<std::exception>(HasSubstr("max_stroke is missing")));
}

} // namespace
} // namespace dashpot
