#include "core/identify/methods/survey.h"

#include "core/identify/detail/mode_census.h"
#include "core/identify/detail/tones.h"
#include "core/identify/methods/measured_decay.h"
#include "core/model/error.h"
#include "core/numerics/fft.h"
#include "core/numerics/magnitude.h"

#include <algorithm>
#include <numeric>

namespace dashpot::identification {
namespace {

Measurement trimmedSignals(Measurement signals, const IdentifyOptions& options) {
    const auto sampleAt = [&](double time) {
        return static_cast<std::size_t>(std::round(std::min(time, signals.duration()) / signals.dt));
    };
    const std::size_t from = sampleAt(options.fromTime.value_or(0));
    const std::size_t to = sampleAt(options.toTime.value_or(signals.duration()));
    for (Signal* signal : {&signals.output, &signals.input})
        if (!signal->empty())
            *signal = Signal(signal->begin() + from, signal->begin() + to);
    for (MeasuredChannel& channel : signals.channels)
        channel.values = Signal(channel.values.begin() + from, channel.values.begin() + to);
    signals.fromRest = signals.fromRest && from == 0;
    validate(signals);
    return signals;
}

/// Returns the peak that the signal had.
double normalise(Signal& signal, bool centre) {
    const double peak = largestMagnitude(signal);
    double mean = 0;
    for (double& value : signal)
        mean += (value /= peak) / static_cast<double>(signal.size());
    if (!centre)
        return peak;
    for (double& value : signal)
        value -= mean;
    return peak * normalise(signal, false);
}

/// Just after the last sample near the output's peak, and after the input has fallen to its noise.
std::size_t possibleDecayStart(const Measurement& signals) {
    std::size_t start = signals.output.size();
    while (start > 1 && std::abs(signals.output[start - 1]) < 0.9)
        --start;
    if (!signals.hasInput())
        return start;
    const Samples input = signals.input;
    const std::size_t block = std::max<std::size_t>(input.size() / 256, 8);
    const double quiet = std::clamp(2 * rms(input.last(input.size() / 8)), 0.01 * rms(input), 0.1 * rms(input));
    std::size_t inputEnd = input.size();
    while (inputEnd >= block && rms(input.subspan(inputEnd - block, block)) < quiet)
        inputEnd -= block;
    return std::max(start, inputEnd);
}

/// The share of the variance that damped sinusoids may leave unexplained in a free decay from `start`, or 0 if the
/// motion does not die down from there. A real building's decay is not quite linear, so a deep one that starts the
/// record is given room. Random vibration can pass for a slight decay, and an earthquake's response for a late one.
double allowedDecayMisfit(Samples output, std::size_t start) {
    const Samples rest = output.subspan(start);
    if (rest.size() < 64 || rms(rest.first(rest.size() / 8)) < 0.5 * rms(output))
        return 0;
    const double fall = rms(rest.last(rest.size() / 8)) / rms(rest.first(rest.size() / 8));
    if (fall < 0.3)
        return dot(rest, rest) > 0.8 * dot(output, output) ? 0.08 : 0.003;
    return fall < 0.8 && 4 * rest.size() > output.size() ? 0.003 : 0;
}

double decayMisfit(const Survey& survey, const Task& task) {
    try {
        return MeasuredDecay(survey, task).misfit();
    } catch (const Refusal&) {
        return 1;
    }
}

void chooseModes(Survey& survey, std::vector<Complex> poles) {
    survey.poles = std::move(poles);
    survey.first = survey.count = 0;
    for (const Complex s : survey.poles) {
        if (hertzOf(s) < survey.options.fromFrequency.value_or(0))
            ++survey.first;
        else if (hertzOf(s) <= survey.options.toFrequency.value_or(INFINITY) && survey.count < survey.options.modes)
            ++survey.count;
    }
}

/// The share of a signal's power that makes at most `cycles` cycles in the record.
double slowShare(Samples signal, double cycles) {
    const std::vector<Complex> spectrum = realFft(signal);
    double slow = 0;
    double total = 0;
    for (std::size_t line = 1; line < spectrum.size(); ++line) {
        total += std::norm(spectrum[line]);
        slow += static_cast<double>(line) <= cycles ? std::norm(spectrum[line]) : 0;
    }
    return slow / total;
}

/// A mode with only a few cycles in the record cannot be found, and the next one up would pass for it.
void requireLowestModeSeen(const Survey& survey) {
    const Measurement& signals = survey.signals;
    const double lowest = survey.poles.empty() ? INFINITY : hertzOf(survey.poles.front()) * signals.duration();
    const double cycles = std::min(0.6 * lowest, 16.0);
    const double slow = slowShare(signals.output, cycles);
    // Below its first mode a building follows the ground, and that motion hides nothing.
    if (signals.hasInput() && !survey.poles.empty() && slowShare(signals.input, cycles) > slow)
        return;
    if (slow > (signals.hasInput() || survey.decayStart ? 0.6 : 0.3))
        throw InputError(
            signals.name,
            sentence("the record is too short for its lowest mode: {:.0f}% of the motion completes only a few cycles "
                     "in its {:.4g} s. If that motion is baseline drift, give a frequency band above it",
                     100 * slow, signals.duration()));
}

/// Moves the channels from the signals to the survey, at a common level so that each has the same say.
void takeChannels(Survey& survey) {
    Measurement& signals = survey.signals;
    for (MeasuredChannel& channel : signals.channels) {
        if (channel.values == signals.output)
            survey.outputChannel = survey.channels.size();
        survey.channels.push_back(std::move(channel.values));
    }
    signals.channels.clear();
    if (survey.channels.empty())
        survey.channels.push_back(signals.output);
    survey.channelScales.resize(survey.channels.size());
    for (std::size_t k = 0; k < survey.channels.size(); ++k) {
        Eigen::Map<VectorXd> values(survey.channels[k].data(), survey.channels[k].size());
        const double size = values.cwiseAbs().maxCoeff();
        values /= size > 0 ? size : 1;
        values.array() -= signals.fromRest ? 0 : values.mean();
        const double level = rms(survey.channels[k]);
        values *= level > 1e-12 ? 1 / level : 0;
        survey.channelScales(k) = size * level;
    }
}

/// A machine's tone would pass for a mode, or sharpen the peak that it lies on. One that the input has too is a force
/// that was measured, and stays.
void removeTones(Survey& survey) {
    Measurement& signals = survey.signals;
    const std::vector<double> forced = signals.hasInput() ? steadyTones(signals.input) : std::vector<double>();
    const double line = twoPi / static_cast<double>(signals.output.size());
    for (std::size_t k = 0; k < survey.channels.size(); ++k)
        for (const double angle : steadyTones(survey.channels[k])) {
            if (std::any_of(forced.begin(), forced.end(), [&](double at) { return std::abs(at - angle) < line; }))
                continue;
            survey.tones.push_back(angle / (twoPi * signals.dt));
            survey.tonesRemoved = true;
            subtractTone(signals.output, angle);
            for (Signal& channel : survey.channels)
                subtractTone(channel, angle);
        }
    std::sort(survey.tones.begin(), survey.tones.end());
}

/// Finds the modes of a survey that has only its signals and channels.
Survey withModes(Survey survey, const Task& task) {
    Measurement& signals = survey.signals;
    survey.gain = normalise(signals.output, !signals.fromRest);
    if (signals.hasInput()) {
        survey.gain /= normalise(signals.input, !signals.fromRest);
        signals.fromRest = signals.fromRest || startsQuiet(signals.output);
        chooseModes(survey, findModes(signals, task));
    }

    const std::size_t start = possibleDecayStart(signals);
    if (const double allowed = allowedDecayMisfit(signals.output, start); allowed > 0) {
        survey.decayStart = start;
        if (!signals.hasInput())
            chooseModes(survey, findModes(survey.outputAlone(), task));
        survey.decayMisfit = survey.count > 0 ? decayMisfit(survey, task) : 1;
        if (!(survey.decayMisfit < allowed))
            survey.decayStart.reset();
    }
    if (!signals.hasInput() && !survey.decayStart)
        chooseModes(survey, findModes(survey.outputAlone(), task));
    completeModes(survey, task);
    chooseModes(survey, survey.poles);
    return survey;
}

} // namespace

const SubspaceMode* Survey::subspaceMode(std::size_t mode) const {
    return first + mode < subspace.size() && subspace[first + mode] ? &*subspace[first + mode] : nullptr;
}

bool Survey::outputShows(std::size_t mode) const {
    const SubspaceMode* known = subspaceMode(mode);
    return !known || !outputChannel ||
           std::abs(known->shape(*outputChannel)) > 0.1 * known->shape.cwiseAbs().maxCoeff();
}

double Survey::gapBelow(std::size_t mode) const {
    return pole(mode).imag() - (first + mode > 0 ? poles[first + mode - 1].imag() : 0);
}

double Survey::gapAbove(std::size_t mode) const {
    const std::size_t next = first + mode + 1;
    const double omega = pole(mode).imag();
    return std::min(omega, (next < poles.size() ? poles[next].imag() : std::numbers::pi / signals.dt) - omega);
}

double Survey::slowestDecay(double omega) const {
    double slowest = INFINITY;
    for (const Complex s : poles)
        if (s.imag() < omega)
            slowest = std::min(slowest, -s.real());
    return slowest;
}

Measurement Survey::outputAlone() const {
    return {.dt = signals.dt, .output = Signal(signals.output.begin() + decayStart.value_or(0), signals.output.end())};
}

std::size_t Survey::decimation(double samplesPerCycle) const {
    if (!options.decimation)
        return decimationFor(signals.dt, highestOmega(), samplesPerCycle);
    if (*options.decimation > decimationFor(signals.dt, highestOmega(), 2.5))
        throw Refusal(sentence("decimation by {} leaves too few samples in a cycle of the mode at {:.3g} Hz",
                               *options.decimation, highestOmega() / twoPi));
    return *options.decimation;
}

Survey surveyModes(const Measurement& measurement, const IdentifyOptions& options, const Task& task) {
    validate(options);
    validate(measurement);
    Survey given{.signals = trimmedSignals(measurement, options), .options = options};
    takeChannels(given);
    Survey survey = given;
    if (measurement.modelFrequency == 0)
        removeTones(survey);
    survey = withModes(std::move(survey), task);
    if (survey.poles.empty() && survey.tonesRemoved) {
        given.tones = survey.tones;
        survey = withModes(std::move(given), task);
    }
    const Measurement& signals = survey.signals;

    if (!options.fromFrequency)
        requireLowestModeSeen(survey);
    if (survey.count == 0 && !survey.poles.empty())
        throw InputError(signals.name,
                         sentence("no mode lies in the given frequency band; the lowest mode found is at {:.3g} Hz",
                                  hertzOf(survey.poles.front())));
    if (survey.count == 0)
        throw InputError(
            signals.name,
            sentence("no mode can be distinguished from the noise: the record of {:.4g} s is too short, or {}",
                     signals.duration(),
                     signals.hasInput() ? sentence("the output is not a response to this input")
                                        : sentence("it contains no resonance")));
    return survey;
}

} // namespace dashpot::identification
