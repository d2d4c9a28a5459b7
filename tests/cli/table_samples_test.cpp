// Tables that can be misread, each with its right values in tests/samples/tables/expected.json.
#include "core/io/files.h"
#include "tests/support/cli_run.h"
#include "tests/support/paths.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

#include <sstream>

namespace dashpot::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;

std::string tableSample(const std::string& name) {
    return sourcePath("tests/samples/tables/" + name).string();
}

json jsonAt(const std::string& path) {
    return json::parse(readFile(QString::fromStdString(path)));
}

void expectColumns(const json& objects, const json& expected) {
    for (const auto& [key, values] : expected.items()) {
        ASSERT_EQ(objects.size(), values.size()) << key;
        for (std::size_t i = 0; i < values.size(); ++i)
            EXPECT_NEAR(objects[i].value(key, 0.0), values[i].get<double>(), 0.002 * values[i].get<double>())
                << key << i;
    }
}

TEST(TableSamples, GiveTheirValuesOrNameTheCause) {
    const QTemporaryDir folder;
    const std::string saved = folder.filePath("saved.json").toStdString();
    const json samples = jsonAt(tableSample("expected.json"));
    for (const auto& [command, expected] : samples.items()) {
        SCOPED_TRACE(command);
        std::vector<std::string> words;
        std::istringstream stream(command);
        for (std::string word; stream >> word;)
            words.push_back(std::filesystem::exists(tableSample(word)) ? tableSample(word) : word);
        words.emplace_back("--json");
        if (expected.contains("catalog"))
            words.insert(words.end(), {"--out", saved});
        const auto run = runCli(words);
        EXPECT_THAT(run.err, HasSubstr(expected.value("refused", expected.value("warns", ""))));
        EXPECT_EQ(run.status, expected.contains("refused") ? 2 : 0) << run.err;
        if (run.status != 0)
            continue;
        const json output = json::parse(run.out);
        if (expected.contains("stories"))
            expectColumns(output["stories"], expected["stories"]);
        if (expected.contains("catalog"))
            expectColumns(jsonAt(saved)["schedule"]["catalog"], expected["catalog"]);
        if (expected.contains("sa")) {
            EXPECT_NEAR(output["sa"][0].get<double>(), expected["sa"][0].get<double>(), 0.002);
        }
    }
}

TEST(StoriesCommand, NamesItsColumnsAndItsDirectionAndKeepsTheNames) {
    const auto run = runCli({"stories", tableSample("etabs_export.xlsx")});
    EXPECT_THAT(run.err, HasSubstr("X was used"));
    EXPECT_THAT(run.out, HasSubstr("Story Stiffness, column 8 (\"Stiff X (kN/m)\"), in kN/m, load case EX"));
    EXPECT_THAT(run.out, HasSubstr("Story6"));
}

TEST(StoriesCommand, MakesAPlanThatOpens) {
    const QTemporaryDir folder;
    const std::string project = folder.filePath("plan.json").toStdString();
    EXPECT_THAT(runCli({"stories", tableSample("etabs_export.xlsx"), "--plan"}).err, HasSubstr("--plan-size"));
    const json output =
        cliJson({"stories", tableSample("etabs_export.xlsx"), "--plan-size", "30,20", "--out", project});
    EXPECT_EQ(output["lines"].size(), 4U);
    EXPECT_EQ(jsonAt(project)["version"], 2);
    EXPECT_EQ(cliJson({"modes", project})["period"].size(), 18U);
}

TEST(StoriesCommand, FitsThePeriodsOfTheFrameProgram) {
    const QTemporaryDir folder;
    const std::string project = folder.filePath("fitted.json").toStdString();
    const std::string table = tableSample("etabs_export.xlsx");
    EXPECT_THAT(runCli({"stories", table, "--periods", "0.9,0.28"}).err, HasSubstr("more than 5%"));
    const json fit = cliJson({"stories", table, "--periods", "0.9,0.28", "--fit-periods", "--out", project})["periods"];
    EXPECT_GT(fit["bending_share"], 0.1);
    const json periods = cliJson({"modes", project})["period"];
    EXPECT_NEAR(periods[0].get<double>(), 0.9, 1e-5);
    EXPECT_NEAR(periods[1].get<double>(), 0.28, 1e-3);
}

} // namespace
} // namespace dashpot::test
