#include "app/cli/identification_output.h"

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
               .column(sentence("Its standard deviation"), error)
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

} // namespace

std::vector<Option> identificationOptions() {
    std::string ids;
    for (const IdentifyMethod& method : identifyMethods())
        ids += method.id + ", ";
    return {{"method", "M", sentence("{}or all (the default)", ids)},
            {"modes", "N", sentence("how many modes, from the lowest")},
            {"from-frequency", "HZ", sentence("pass over the modes below this")},
            {"to-frequency", "HZ", sentence("pass over the modes above this")},
            {"from-time", "S", sentence("leave out the record before this")},
            {"to-time", "S", sentence("leave out the record after this")},
            {"decimation", "N", sentence("keep every N-th sample in the models (default: from the data)")},
            {"order", "N", sentence("of ARX and the maximum-entropy spectra (default: from the data)")},
            {"estimator", "E", sentence("of the transfer function: h1 (the default), h2 or hr")}};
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
    const std::string method = arguments.text("method", "all");
    const Identification found =
        identify(measurement, method == "all" ? std::vector<std::string>{} : std::vector{method}, options);
    const MethodResult best = completeResult(found, measurement.name);
    Output output{.json = methodJson(best), .warnings = found.warnings};
    output.json.erase("refusal");
    for (std::size_t mode = 0; mode < options.modes; ++mode)
        output.text += methodsText(found, mode) + '\n';
    output.text += method == "all" ? sentence("Most accurate on such signals from a linear building: {} ({}).\n",
                                              best.method, best.basis)
                                   : sentence("Read from: {}.\n", best.basis);
    if (method == "all")
        for (const MethodResult& result : found.methods)
            output.json["methods"].push_back(methodJson(result));
    return output;
}

} // namespace dashpot::cli
