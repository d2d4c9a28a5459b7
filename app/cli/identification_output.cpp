#include "app/cli/identification_output.h"

#include "app/cli/progress.h"
#include "app/cli/text_table.h"
#include "core/model/error.h"
#include "core/model/text.h"

namespace dashpot::cli {
namespace {

Json numberOrNull(const std::optional<double>& value) {
    return value ? Json(*value) : Json();
}

Json methodJson(const MethodResult& result) {
    Json json = {{"method", result.method}, {"basis", result.basis}};
    for (const ModeReading& reading : result.modes) {
        const std::optional<ModeEstimate>& estimate = reading.estimate;
        json["frequency"].push_back(estimate ? Json(estimate->frequency) : Json());
        json["damping_ratio"].push_back(estimate ? Json(estimate->dampingRatio) : Json());
        json["frequency_error"].push_back(estimate ? numberOrNull(estimate->frequencyError) : Json());
        json["damping_error"].push_back(estimate ? numberOrNull(estimate->dampingError) : Json());
        json["refusal"].push_back(estimate ? Json() : Json(reading.refusal));
        if (identifyMethod(result.method).readsAllChannels)
            json["shape"].push_back(estimate ? Json(reading.shape) : Json());
    }
    return json;
}

std::string methodsText(const Identification& found, std::size_t mode) {
    std::vector<std::string> names, frequency, damping, error;
    std::string refusals;
    for (const MethodResult& result : found.methods) {
        const std::optional<ModeEstimate>& estimate = result.modes[mode].estimate;
        if (!estimate) {
            refusals += fmt::format("{}: {}\n", result.method, result.modes[mode].refusal);
            continue;
        }
        names.push_back(result.method);
        frequency.push_back(readable(estimate->frequency));
        damping.push_back(readable(100 * estimate->dampingRatio));
        error.push_back(estimate->dampingError ? fmt::format("{:.3f}", 100 * *estimate->dampingError) : "-");
    }
    return sentence("Mode {}\n", mode + 1) +
           TextTable()
               .column(sentence("Method"), names)
               .column(sentence("Frequency (Hz)"), frequency)
               .column(sentence("Damping (%)"), damping)
               .column(sentence("Standard deviation"), error)
               .text() +
           refusals;
}

bool readsEveryMode(const MethodResult& result) {
    return std::all_of(result.modes.begin(), result.modes.end(),
                       [](const auto& mode) { return mode.estimate.has_value(); });
}

/// The best of the methods that read every mode.
MethodResult completeResult(Identification found, const std::string& place) {
    const MethodResult nearest = found.preferred() ? *found.preferred() : found.methods.back();
    std::erase_if(found.methods, [](const MethodResult& result) { return !readsEveryMode(result); });
    for (std::size_t mode = 0; found.methods.empty() && mode < nearest.modes.size(); ++mode)
        if (!nearest.modes[mode].estimate)
            throw InputError(sentence("{}, mode {} by {}", place, mode + 1, nearest.method),
                             nearest.modes[mode].refusal);
    return *found.preferred();
}

std::string shapesText(const Measurement& measurement, const MethodResult& result) {
    std::vector<std::string> names;
    for (const MeasuredChannel& channel : measurement.channels)
        names.push_back(channel.name);
    TextTable table;
    table.column(sentence("Channel"), names);
    for (std::size_t mode = 0; mode < result.modes.size(); ++mode) {
        std::vector<std::string> values;
        for (const double value : result.modes[mode].shape)
            values.push_back(fmt::format("{:.3f}", value));
        table.column(sentence("Mode {}", mode + 1), values);
    }
    return sentence("Mode shapes\n") + table.text() + '\n';
}

Identification identifyAsAsked(const Measurement& measurement, const IdentifyOptions& options,
                               const Arguments& arguments) {
    const std::string method = arguments.text("method", "all");
    return identify(measurement, method == "all" ? std::vector<std::string>{} : std::vector{method}, options,
                    commandTask());
}

Output outputOfModes(const Measurement& measurement, const Identification& found, const MethodResult& best, bool all) {
    Output output{.json = methodJson(best), .warnings = found.warnings};
    output.json.erase("refusal");
    for (const MeasuredChannel& channel : measurement.channels)
        output.json["channels"].push_back(channel.name);
    for (std::size_t mode = 0; mode < best.modes.size(); ++mode)
        output.text += methodsText(found, mode) + '\n';
    if (best.modes.front().shape.size() > 1)
        output.text += shapesText(measurement, best);
    output.text +=
        all ? sentence("Most accurate on such signals from a linear building: {} ({}).\n", best.method, best.basis)
            : sentence("Identified from: {}.\n", best.basis);
    if (all)
        for (const MethodResult& result : found.methods)
            output.json["methods"].push_back(methodJson(result));
    return output;
}

} // namespace

std::vector<Option> identificationOptions() {
    std::string ids;
    for (const IdentifyMethod& method : identifyMethods())
        ids += method.id + ", ";
    return {{"method", "M", sentence("{}or all (the default)", ids)},
            {"modes", "N", sentence("how many modes, from the lowest")},
            {"from-frequency", "HZ", sentence("ignore the modes below this frequency")},
            {"to-frequency", "HZ", sentence("ignore the modes above this frequency")},
            {"from-time", "S", sentence("ignore the record before this time")},
            {"to-time", "S", sentence("ignore the record after this time")},
            {"decimation", "N", sentence("keep every N-th sample in the models (default: from the data)")},
            {"order", "N", sentence("the order of ARX and the maximum-entropy spectra (default: from the data)")},
            {"estimator", "E", sentence("the estimator of the transfer function: h1 (the default), h2 or hr")}};
}

IdentifyOptions chosenIdentifyOptions(const Arguments& arguments, IdentifyOptions options) {
    const auto take = [](auto& option, const auto& given) { option = given ? given : option; };
    options.modes = arguments.wholeNumber("modes").value_or(options.modes);
    take(options.fromFrequency, arguments.number("from-frequency"));
    take(options.toFrequency, arguments.number("to-frequency"));
    take(options.fromTime, arguments.number("from-time"));
    take(options.toTime, arguments.number("to-time"));
    take(options.decimation, arguments.wholeNumber("decimation"));
    take(options.order, arguments.wholeNumber("order"));
    if (arguments.has("estimator")) {
        const std::map<std::string, TransferEstimator> names{
            {"h1", TransferEstimator::H1}, {"h2", TransferEstimator::H2}, {"hr", TransferEstimator::HR}};
        const auto named = names.find(arguments.text("estimator"));
        if (named == names.end())
            throw InputError("--estimator", sentence("it must be h1, h2 or hr"));
        options.estimator = named->second;
    }
    validate(options);
    return options;
}

Output identificationOutput(const Measurement& measurement, const IdentifyOptions& options,
                            const Arguments& arguments) {
    const Identification found = identifyAsAsked(measurement, options, arguments);
    return outputOfModes(measurement, found, completeResult(found, measurement.name),
                         arguments.text("method", "all") == "all");
}

Output modelFitOutput(const Measurement& measurement, const IdentifyOptions& options, const Arguments& arguments,
                      Building& building, const std::vector<Damper>& dampers) {
    const Identification found = identifyAsAsked(measurement, options, arguments);
    const MethodResult best = completeResult(found, measurement.name);
    Output output = outputOfModes(measurement, found, best, arguments.text("method", "all") == "all");
    const ModelUpdate update = updateModel(building, dampers, measurement, found, best, commandTask());
    const PeriodFit& fit = update.fit;
    output.json["fit"] = {{"modes_used", update.modesUsed},
                          {"stiffness_factor", fit.stiffnessFactor},
                          {"taper", fit.taper},
                          {"period_before", fit.before},
                          {"period", fit.after},
                          {"damping_ratio", fit.building.damping.ratio}};
    output.text += sentence("\nFitted to {} mode(s): {}, and inherent damping of {:.3g}%.\n", update.modesUsed,
                            periodFitText(fit), 100 * fit.building.damping.ratio) +
                   TextTable()
                       .column(sentence("Period before (s)"), fit.before)
                       .column(sentence("Period after (s)"), fit.after)
                       .text();
    output.warnings.insert(output.warnings.end(), update.notes.begin(), update.notes.end());
    building = fit.building;
    return output;
}

} // namespace dashpot::cli
