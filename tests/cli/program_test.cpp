// What all commands have in common.
#include "tests/support/cli_run.h"
#include "tests/support/paths.h"

#include <QFile>
#include <QTemporaryDir>
#include <gmock/gmock.h>

#include <sstream>

namespace dashpot::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

std::vector<std::string> listedCommands() {
    std::vector<std::string> names;
    std::istringstream overview(runCli({"--help"}).out);
    for (std::string line; std::getline(overview, line);)
        if (line.starts_with("  "))
            names.push_back(line.substr(2, line.find(' ', 2) - 2));
    return names;
}

void expectRefusal(const std::vector<std::string>& arguments, const testing::Matcher<std::string>& message) {
    const CliRun run = runCli(arguments);
    EXPECT_EQ(run.status, 2) << arguments.front();
    EXPECT_EQ(run.out, "") << arguments.front();
    EXPECT_THAT(run.err, message) << arguments.front();
    EXPECT_EQ(std::count(run.err.begin(), run.err.end(), '\n'), 1) << run.err;
}

TEST(Program, EveryCommandHasHelpAndIsInTheManual) {
    QFile page(sourcePath("docs/command-line.md"));
    ASSERT_TRUE(page.open(QIODevice::ReadOnly));
    const std::string manual = page.readAll().toStdString();
    const std::vector<std::string> names = listedCommands();
    EXPECT_THAT(names, testing::IsSupersetOf({"modes", "spectrum", "record", "respond", "optimize"}));
    for (const std::string& name : names) {
        const CliRun help = runCli({name, "--help"});
        EXPECT_EQ(help.status, 0);
        EXPECT_THAT(help.out, HasSubstr("--json"));
        EXPECT_THAT(manual, HasSubstr("| `" + name + " "));
    }
}

TEST(Program, AMistakeInTheArgumentsIsNamed) {
    const std::string example = sourcePath("resources/examples/retrofit.json").string();
    expectRefusal({"optimise", example}, HasSubstr("optimise"));
    expectRefusal({"modes"}, HasSubstr("PROJECT"));
    expectRefusal({"modes", example, "--layuot", "A"}, HasSubstr("layuot"));
    expectRefusal({"modes", example, "--layout"}, HasSubstr("--layout"));
    expectRefusal({"modes", example, "--layout", "Nowhere"}, AllOf(HasSubstr("retrofit.json"), HasSubstr("Nowhere")));
    expectRefusal({"spectrum", example, "--periods", "0.2,x"}, AllOf(HasSubstr("--periods"), HasSubstr("x")));
}

TEST(Program, AFileThatCannotBeReadIsNamed) {
    const QTemporaryDir folder;
    for (const char* command : {"modes", "respond", "optimize", "record"}) {
        expectRefusal({command, folder.filePath("absent.json").toStdString(), "--json"}, HasSubstr("absent.json"));
        expectRefusal({command, folder.path().toStdString()}, HasSubstr(folder.path().section('/', -1).toStdString()));
    }
}

} // namespace
} // namespace dashpot::test
