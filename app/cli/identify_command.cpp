#include "app/cli/identification_output.h"
#include "app/cli/record_options.h"
#include "core/identify/study_signals.h"
#include "core/io/study_files.h"
#include "core/io/text/missing_answer.h"
#include "core/model/error.h"
#include "core/model/sensor_channels.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>

namespace dashpot::cli {
namespace {

MeasuredSignal signalArgument(Arguments& arguments, const QString& path, std::optional<double> channel) {
    ImportedFile file = recordArgument(arguments, path);
    file.options.erase("channel");
    if (channel)
        file.options["channel"] = *channel;
    try {
        return loadMeasuredSignal(std::move(file));
    } catch (const MissingAnswer& missing) {
        throw missing.onCommandLine();
    }
}

std::vector<std::size_t> chosenChannels(const Arguments& arguments, const SignalSource& source) {
    if (arguments.text("channels", "all") == "all")
        return outputChannels(*source.output, source.input ? &*source.input : nullptr);
    std::vector<std::size_t> channels;
    for (const double number : arguments.numbers("channels")) {
        if (!(number >= 1 && number < 1e6) || number != std::floor(number))
            throw InputError("--channels", sentence("channels are whole numbers from 1"));
        channels.push_back(static_cast<std::size_t>(number) - 1);
    }
    return channels;
}

/// The methods that read one channel take the one that moves most.
void makeLiveliestChannelTheOutput(SignalSource& source) {
    MeasuredSignal& output = *source.output;
    double most = -1;
    for (std::size_t k = 0; output.allChannels && k < source.channels.size(); ++k) {
        const SensorRecord& sensor = (*output.allChannels)[source.channels[k]];
        const auto [low, high] = std::ranges::minmax(sensor.samples.acceleration);
        if (high - low > most) {
            most = high - low;
            output.channel = source.channels[k];
            output.samples = {output.allChannels, &sensor.samples};
            output.start = sensor.start;
        }
    }
}

Output runIdentify(Arguments& arguments) {
    const IdentifyOptions options = chosenIdentifyOptions(arguments);
    const std::string method = arguments.text("method", "all");
    const std::optional<double> channel = arguments.number("channel");
    const bool together =
        arguments.has("channels") || (!channel && method != "all" && identifyMethod(method).readsAllChannels);
    SignalSource source{signalArgument(arguments, arguments.file(), together ? channel.value_or(1) : channel)};
    if (arguments.has("input") || arguments.has("input-channel"))
        source.input = signalArgument(arguments, arguments.has("input") ? arguments.path("input") : arguments.file(),
                                      arguments.number("input-channel"));
    if (together)
        source.channels = chosenChannels(arguments, source);
    validateChannels(source);
    if (!channel)
        makeLiveliestChannelTheOutput(source);
    const StudySignals read = measuredSignals(source);
    arguments.warn(read.warnings);
    return identificationOutput(read.measurement, options, arguments);
}

} // namespace

Command identifyCommand() {
    std::vector<Option> options{
        {"channels", "LIST",
         sentence("read these channels together, such as 1,2,4, or all (the default of ssi and fdd)")},
        {"input", "INPUT", sentence("the excitation, such as the ground acceleration")},
        {"input-channel", "N", sentence("the channel of INPUT, or without --input that of OUTPUT, from 1")}};
    for (const std::vector<Option>& more : {identificationOptions(), recordOptions()})
        options.insert(options.end(), more.begin(), more.end());
    return {"identify", "OUTPUT", sentence("Frequencies and damping ratios from a measured vibration"), options,
            runIdentify};
}

} // namespace dashpot::cli
