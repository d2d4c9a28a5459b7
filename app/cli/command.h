#pragma once

#include "app/cli/arguments.h"

#include <nlohmann/json.hpp>

namespace dashpot::cli {

using Json = nlohmann::ordered_json;

struct Output {
    Json json = Json::object();        ///< Printed with --json. SI.
    std::string text;                  ///< Printed without it.
    std::vector<std::string> warnings; ///< Printed on standard error.
    bool goalMissed = false;           ///< Exit status 1.
};

/// One command is one file, app/cli/NAME_command.cpp. It reports bad input by throwing InputError.
struct Command {
    std::string name;
    std::string operand; ///< How the help calls the one file that it takes, such as "PROJECT".
    std::string summary;
    std::vector<Option> options;
    Output (*run)(Arguments&) = nullptr;
    bool paints = false; ///< Needs fonts and widgets, which are started without a display.
};

[[nodiscard]] std::vector<Command> commands();

} // namespace dashpot::cli
