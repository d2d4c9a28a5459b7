#include "core/identify/measurement.h"

#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>

namespace dashpot {
namespace {

constexpr std::size_t leastMeasuredSamples = 64;

void requireSameLength(const Measurement& measurement) {
    if (measurement.input.size() != measurement.output.size())
        throw InputError(measurement.name,
                         sentence("the signals have different lengths: {} samples of output and {} of input",
                                  measurement.output.size(), measurement.input.size()));
}

bool isFiniteSignal(const std::vector<double>& signal) {
    return std::all_of(signal.begin(), signal.end(), [](double value) { return std::isfinite(value); });
}

bool isConstantSignal(const std::vector<double>& signal) {
    const auto [least, most] = std::minmax_element(signal.begin(), signal.end());
    return *most - *least <= 1e-12 * std::max(std::abs(*least), std::abs(*most));
}

} // namespace

Measurement measurementOf(const GroundMotion& output, const GroundMotion* input, std::string name) {
    Measurement measurement{.dt = output.dt, .output = output.acceleration, .name = std::move(name)};
    if (!input)
        return measurement;
    if (std::abs(input->dt - output.dt) > 1e-6 * output.dt)
        throw InputError(measurement.name,
                         sentence("the signals have different time steps: {:.7g} s in the output and {:.7g} s in the "
                                  "input",
                                  output.dt, input->dt));
    measurement.input = input->acceleration;
    requireSameLength(measurement);
    return measurement;
}

void validate(const Measurement& measurement) {
    requirePositive(measurement.dt, measurement.name, "dt");
    if (measurement.output.size() < leastMeasuredSamples)
        throw InputError(measurement.name,
                         sentence("the record is too short: it has {} samples, and at least {} are required",
                                  measurement.output.size(), leastMeasuredSamples));
    if (!isFiniteSignal(measurement.output) || !isFiniteSignal(measurement.input))
        throw InputError(measurement.name, sentence("a signal contains a value that is not a finite number"));
    if (isConstantSignal(measurement.output))
        throw InputError(measurement.name, sentence("the output is constant, so it contains no vibration"));
    for (const MeasuredChannel& channel : measurement.channels)
        if (channel.values.size() != measurement.output.size() || !isFiniteSignal(channel.values))
            throw InputError(measurement.name, sentence("channel \"{}\" needs {} finite values, as the output has",
                                                        channel.name, measurement.output.size()));
    if (!measurement.hasInput())
        return;
    requireSameLength(measurement);
    if (isConstantSignal(measurement.input))
        throw InputError(measurement.name, sentence("the input is constant, so it contains no vibration"));
    if (measurement.input == measurement.output)
        throw InputError(measurement.name, sentence("the input and the output are the same signal"));
}

} // namespace dashpot
