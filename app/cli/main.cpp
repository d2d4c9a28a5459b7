#include "app/cli/command.h"
#include "app/cli/progress.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/model/version.h"
#include "core/platform/terminal.h"

#include <QApplication>
#include <QSysInfo>

#include <algorithm>
#include <clocale>
#include <iostream>

namespace dashpot::cli {
namespace {

enum ExitStatus { Done = 0, GoalMissed = 1, BadInput = 2 };

void printOverview(std::ostream& out) {
    out << "Usage: dashpot-cli COMMAND FILE [OPTIONS] [--json]\n\n";
    for (const Command& command : commands())
        out << fmt::format("  {:<11} {}\n", command.name, command.summary);
    out << "\n`dashpot-cli COMMAND --help` lists a command's options.\nExit status: 0 success, 1 the design criteria "
           "are not satisfied, 2 invalid input.\n";
}

void printHelp(const Command& command) {
    std::cout << fmt::format("Usage: dashpot-cli {} {} [OPTIONS]\n{}\n\n", command.name, command.operand,
                             command.summary);
    for (const Option& option : command.options)
        std::cout << fmt::format("  --{:<24} {}{}\n", option.name + " " + option.value, option.help,
                                 option.required ? " (required)" : "");
}

std::optional<Command> commandNamed(const std::string& name) {
    for (Command& command : commands())
        if (command.name == name) {
            command.options.push_back({"json", "", "print one JSON object, in SI units"});
            return command;
        }
    return std::nullopt;
}

std::unique_ptr<QCoreApplication> startQt(const Command& command, int& argc, char** argv) {
    if (!command.paints)
        return std::make_unique<QCoreApplication>(argc, argv);
    // On Windows the offscreen platform finds no fonts, and the native one needs no display while nothing is shown.
    qputenv("QT_QPA_PLATFORM", QSysInfo::productType() == "windows" ? "windows" : "offscreen");
    qputenv("QT_LOGGING_RULES", "*.warning=false"); // Standard error is for our own messages.
    return std::make_unique<QApplication>(argc, argv);
}

/// Runs the command. An error that does not name the file that was given gains its name.
Output outputOf(const Command& command, Arguments& arguments) {
    try {
        const ProgressLine progress(command.name);
        return command.run(arguments);
    } catch (const InputError& error) {
        const QString name = arguments.file().section('/', -1).section('\\', -1);
        if (QString::fromStdString(error.place()).contains(name) || error.place().starts_with("--") ||
            arguments.isOutput(error.place()) || arguments.files().size() > 1)
            throw;
        throw error.within(arguments.file().toStdString());
    }
}

ExitStatus runCommand(const Command& command, const QStringList& words) {
    if (words.contains("--help") || words.contains("-h")) {
        printHelp(command);
        return Done;
    }
    Arguments arguments(words, command.operand, command.options);
    const Output output = outputOf(command, arguments);
    arguments.warn(output.warnings);
    const std::vector<std::string>& warnings = arguments.warnings();
    for (auto warning = warnings.begin(); warning != warnings.end(); ++warning)
        if (std::none_of(warnings.begin(), warning, [&](const std::string& said) { return said.ends_with(*warning); }))
            std::cerr << "warning: " << *warning << '\n';
    if (arguments.has("json"))
        std::cout << output.json.dump(-1, ' ', false, Json::error_handler_t::replace) << '\n';
    else
        std::cout << output.text;
    if (!std::cout.flush())
        throw InputError("standard output", sentence("it cannot be written"));
    return output.goalMissed ? GoalMissed : Done;
}

ExitStatus runProgram(int& argc, char** argv) {
    if (argc < 2) {
        printOverview(std::cerr);
        return BadInput;
    }
    const std::string name = argv[1];
    if (name == "--help" || name == "-h" || name == "help") {
        printOverview(std::cout);
        return Done;
    }
    if (name == "--version") {
        std::cout << "dashpot-cli " << programVersion() << '\n';
        return Done;
    }
    const std::optional<Command> command = commandNamed(name);
    if (!command)
        throw InputError("", sentence("there is no command \"{}\". See --help.", name));
    const auto application = startQt(*command, argc, argv);
    std::setlocale(LC_NUMERIC, "C"); // Qt adopts the user's locale, in which C libraries would write decimal commas.
    return runCommand(*command, QCoreApplication::arguments().mid(2));
}

} // namespace
} // namespace dashpot::cli

int main(int argc, char** argv) {
    const dashpot::Utf8Output output;
    try {
        return dashpot::cli::runProgram(argc, argv);
    } catch (const std::bad_alloc&) {
        std::cerr << "error: there is not enough memory for this input\n";
    } catch (const std::exception& error) {
        std::cerr << "error: " << error.what() << '\n';
    }
    return dashpot::cli::BadInput;
}
