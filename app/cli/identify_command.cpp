#include "app/cli/identification_output.h"
#include "app/cli/record_options.h"
#include "core/identify/study_signals.h"
#include "core/io/study_files.h"
#include "core/io/text/missing_answer.h"
#include "core/model/text.h"

namespace dashpot::cli {
namespace {

MeasuredSignal signalArgument(Arguments& arguments, const QString& path, const std::string& channelOption) {
    ImportedFile file = recordArgument(arguments, path);
    file.options.erase("channel");
    if (const std::optional<double> channel = arguments.number(channelOption))
        file.options["channel"] = *channel;
    try {
        MeasuredSignal signal = loadMeasuredSignal(std::move(file));
        arguments.warn(signal.file.warnings);
        return signal;
    } catch (const MissingAnswer& missing) {
        throw missing.onCommandLine();
    }
}

Output runIdentify(Arguments& arguments) {
    const IdentifyOptions options = chosenIdentifyOptions(arguments);
    const MeasuredSignal output = signalArgument(arguments, arguments.file(), "channel");
    std::optional<MeasuredSignal> input;
    if (arguments.has("input") || arguments.has("input-channel"))
        input = signalArgument(arguments, arguments.has("input") ? arguments.path("input") : arguments.file(),
                               "input-channel");
    return identificationOutput(measurementOf(output, input ? &*input : nullptr), options, arguments);
}

} // namespace

Command identifyCommand() {
    std::vector<Option> options{
        {"input", "INPUT", sentence("what drove the building, such as the ground's acceleration")},
        {"input-channel", "N", sentence("the channel of INPUT, or without --input that of OUTPUT, from 1")}};
    for (const std::vector<Option>& more : {identificationOptions(), recordOptions()})
        options.insert(options.end(), more.begin(), more.end());
    return {"identify", "OUTPUT", sentence("Frequencies and damping ratios from a measured vibration"), options,
            runIdentify};
}

} // namespace dashpot::cli
