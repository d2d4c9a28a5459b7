// answers.json holds what the first release printed for each command. Long lists are cut short and sentences are
// blanked. Never write it again from a later program.
#include "tests/support/cli_run.h"
#include "tests/support/paths.h"

#include <QProcess>
#include <QTemporaryDir>
#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <fstream>

namespace dashpot::test {
namespace {

using Json = nlohmann::json;

/// A search may settle elsewhere in a flat optimum, so of its numbers only the total is held.
std::optional<double> toleranceOf(const std::string& command, const std::string& key) {
    if (command.starts_with("optimize") || command.starts_with("schedule"))
        return key == "total_c" || key == "cost" ? std::optional(0.01) : std::nullopt;
    if (key == "seconds" || key == "pages" || key == "energy_residual")
        return std::nullopt;
    return 1e-4;
}

double largestNumber(const Json& value) {
    double largest = 0;
    for (const Json& item : value)
        largest = std::max(largest, item.is_number() ? std::abs(item.get<double>()) : 0);
    return largest;
}

/// `scale` is the size of the numbers beside it.
void expectKept(const Json& released, const Json& ours, const std::string& command, const std::string& key,
                double scale) {
    SCOPED_TRACE(key);
    if (released.is_number()) {
        ASSERT_TRUE(ours.is_number());
        const std::optional<double> tolerance = toleranceOf(command, key);
        if (!tolerance)
            return;
        EXPECT_NEAR(ours.get<double>(), released.get<double>(),
                    *tolerance * std::max(scale, std::abs(released.get<double>())) + 1e-9);
        return;
    }
    ASSERT_EQ(ours.type(), released.type());
    if (released.is_object()) {
        for (const auto& entry : released.items()) {
            ASSERT_TRUE(ours.contains(entry.key())) << entry.key();
            expectKept(entry.value(), ours[entry.key()], command, entry.key(),
                       key == "energy" ? largestNumber(released) : 0);
        }
    } else if (released.is_array()) {
        ASSERT_GE(ours.size(), key == "warnings" ? 0 : released.size());
        for (std::size_t i = 0; i < std::min(released.size(), ours.size()); ++i)
            expectKept(released[i], ours[i], command, key, largestNumber(released));
    } else if (!released.is_string() ||
               (!released.get_ref<const std::string&>().empty() && toleranceOf(command, key))) {
        EXPECT_EQ(ours, released);
    }
}

void expectReleasedAnswers(bool onSharedCases) {
    const QTemporaryDir folder;
    const Json answers = Json::parse(std::ifstream(sourcePath("tests/released/answers.json")));
    ASSERT_FALSE(answers.empty());
    for (const auto& entry : answers.items()) {
        const QString command = QString::fromStdString(entry.key());
        if (command.contains("{shared}") != onSharedCases)
            continue;
        SCOPED_TRACE(entry.key());
        std::vector<std::string> arguments;
        for (QString word : QProcess::splitCommand(QString(command).replace('\'', '"')))
            arguments.push_back(word.replace("{shared}", QString::fromStdString(sharedPath(".").string()))
                                    .replace("{source}", QString::fromStdString(sourcePath(".").string()))
                                    .replace("{out}", folder.path())
                                    .toStdString());
        expectKept(entry.value()["json"], cliJson(arguments, entry.value()["exit"]), entry.key(), "", 0);
    }
}

TEST(ReleasedCommands, KeepTheirKeysAndAnswersOnTheReleasedExamples) {
    expectReleasedAnswers(false);
}

TEST(ReleasedCommands, KeepTheirKeysAndAnswersOnTheReferenceCases) {
    SKIP_WITHOUT_SHARED();
    expectReleasedAnswers(true);
}

} // namespace
} // namespace dashpot::test
