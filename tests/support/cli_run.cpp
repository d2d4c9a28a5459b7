#include "tests/support/cli_run.h"

#include "tests/support/paths.h"

#include <QProcess>
#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <fstream>

namespace dashpot::test {

CliRun runCli(const std::vector<std::string>& arguments) {
    QStringList words;
    for (const std::string& argument : arguments)
        words << QString::fromStdString(argument);
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(name);
    // English, whatever the tester's locale and settings say.
    environment.insert("LANGUAGE", "en");
    environment.insert("XDG_CONFIG_HOME", QString::fromStdString(programPath("no-settings").string()));
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(QString::fromStdString(programPath("dashpot-cli").string()), words);
    const bool ended = process.waitForFinished(600'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput().toStdString(),
            process.readAllStandardError().toStdString()};
}

nlohmann::json cliJson(std::vector<std::string> arguments, int status) {
    arguments.emplace_back("--json");
    const CliRun run = runCli(arguments);
    EXPECT_EQ(run.status, status) << run.err;
    return nlohmann::json::parse(run.out);
}

nlohmann::json expectedAnswer(const std::string& commandLine) {
    return nlohmann::json::parse(std::ifstream(sharedPath("cases/expected.json"))).at(commandLine);
}

nlohmann::json ourAnswer(const std::string& commandLine) {
    std::vector<std::string> arguments;
    for (const QString& word : QProcess::splitCommand(QString::fromStdString(commandLine).replace('\'', '"')))
        arguments.push_back(word.toStdString());
    arguments.at(1) = sharedPath("cases/" + arguments.at(1)).string();
    return cliJson(arguments);
}

} // namespace dashpot::test
