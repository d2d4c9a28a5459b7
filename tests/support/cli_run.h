#pragma once

#include <nlohmann/json_fwd.hpp>

#include <string>
#include <vector>

namespace dashpot::test {

struct CliRun {
    int status = -1; ///< -1 after a crash.
    std::string out;
    std::string err;
};

/// Runs the built dashpot-cli without a display.
CliRun runCli(const std::vector<std::string>& arguments);

/// Runs it with --json, expects the status, and parses standard output.
nlohmann::json cliJson(std::vector<std::string> arguments, int status = 0);

/// The independent solver's answer to a command line in the reference cases, such as "modes ten-story.json".
nlohmann::json expectedAnswer(const std::string& commandLine);

/// Our answer to the same command line.
nlohmann::json ourAnswer(const std::string& commandLine);

} // namespace dashpot::test
