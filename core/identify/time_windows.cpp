#include "core/identify/time_windows.h"

#include "core/identify/methods/arx_model.h"
#include "core/identify/methods/survey.h"
#include "core/model/error.h"
#include "core/numerics/parallel.h"

#include <algorithm>

namespace dashpot {
namespace {

using namespace identification;

constexpr std::size_t usualWindowOrder = 16;
constexpr double mostWindows = 120;

/// 1, 2 or 5 times a power of ten.
double roundInterval(double least) {
    const double decade = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5})
        if (factor * decade >= least)
            return factor * decade;
    return 10 * decade;
}

/// Of the poles near the mode, the one that makes the highest peak: a spare pole may lie nearer, but a zero cancels it.
std::optional<FittedPole> dominantPole(const ArxModel& model, const Survey& survey, std::size_t mode) {
    const double omega = survey.pole(mode).imag();
    std::optional<FittedPole> best;
    for (const FittedPole& pole : model.poles())
        if (pole.s.imag() > omega - 0.45 * survey.gapBelow(mode) &&
            pole.s.imag() < omega + 0.45 * survey.gapAbove(mode) &&
            (!best || model.peakOf(pole.s) > model.peakOf(best->s)))
            best = pole;
    return best;
}

std::vector<Signal> modeBands(const Survey& survey, const Measurement& signals) {
    std::vector<Signal> bands;
    for (std::size_t mode = 0; mode < survey.count; ++mode) {
        const double omega = survey.pole(mode).imag();
        const double below = survey.gapBelow(mode);
        const double above = survey.gapAbove(mode);
        bands.push_back(
            bandPassed(signals.output, signals.dt,
                       {omega - 0.7 * below, omega - 0.2 * below, omega + 0.2 * above, omega + 0.7 * above}));
    }
    return bands;
}

struct WindowReader {
    const Survey& survey;
    Measurement thinned;
    std::size_t order;
    std::vector<Signal> bands = modeBands(survey, thinned);

    /// A mode that has died out leaves the model free to put its pole anywhere.
    [[nodiscard]] bool isExcited(std::size_t mode, std::size_t first, std::size_t end) const {
        const double level = rms(Samples(bands[mode]).subspan(first, end - first));
        return level > 0.02 * rms(bands[mode]) &&
               level > 0.02 * rms(Samples(thinned.output).subspan(first, end - first));
    }

    /// Decimation gains samples at the start of signals that begin at rest, and loses them otherwise.
    [[nodiscard]] std::size_t sampleAt(double time) const {
        const double margin = thinned.dt > survey.signals.dt ? decimationMargin : 0;
        return static_cast<std::size_t>(
            std::max(0.0, std::round(time / thinned.dt) + (thinned.fromRest ? margin : -margin)));
    }

    [[nodiscard]] std::vector<std::optional<ModeEstimate>> read(double from, double to) const {
        std::vector<std::optional<ModeEstimate>> modes(survey.count);
        const std::size_t first = from > 0 ? sampleAt(from) : 0;
        const std::size_t end = std::min(sampleAt(to), thinned.output.size());
        const std::size_t usable = std::min(order, (end - std::min(first, end)) / 4);
        if (usable < std::min(order, 2 * survey.count + 4))
            return modes;
        try {
            const ArxFamily family(thinned, usable, first, end);
            const ArxModel model = family.model(usable);
            const std::vector<FittedPole> lower = family.model(std::max<std::size_t>(usable, 4) - 2).poles();
            for (std::size_t mode = 0; mode < survey.count; ++mode) {
                const std::optional<FittedPole> pole = dominantPole(model, survey, mode);
                if (!pole || !isExcited(mode, first, end) || hertzOf(pole->s) * (to - from) < 1.4 ||
                    !hasPole(lower, pole->s, 0.03, 0.3))
                    continue;
                const ModeEstimate estimate = estimateOf(*pole);
                if (estimate.dampingError.value_or(0) < 0.4 * estimate.dampingRatio)
                    modes[mode] = estimate;
            }
        } catch (const Refusal&) {
            modes.assign(survey.count, std::nullopt);
        }
        return modes;
    }
};

std::size_t windowDecimation(const Survey& survey) {
    try {
        const std::size_t forHighest = survey.decimation(6);
        return survey.options.decimation
                   ? forHighest
                   : std::min(forHighest, decimationFor(survey.signals.dt, survey.pole(0).imag(), 20));
    } catch (const Refusal& refusal) {
        throw InputError(survey.signals.name, refusal.what(), "decimation");
    }
}

} // namespace

WindowStudy studyWindows(const Measurement& measurement, const IdentifyOptions& options,
                         std::optional<double> slidingLength, const Task& task) {
    if (!measurement.hasInput())
        throw InputError(measurement.name,
                         sentence("tracking over time windows needs the input as well as the output"));
    Survey survey = surveyModes(measurement, options, task);
    survey.signals.name = measurement.name;
    const double period = 1 / hertzOf(survey.pole(0));
    const double duration = survey.signals.duration();
    const WindowReader reader{survey, decimated(survey.signals, windowDecimation(survey)),
                              options.order.value_or(std::max(usualWindowOrder, 4 * survey.count))};
    const double interval = roundInterval(duration / mostWindows);
    const double usualLength = 6 * period < 2 * interval ? 2 * interval : interval * std::round(6 * period / interval);
    WindowStudy study{.order = reader.order,
                      .step = reader.thinned.dt,
                      .slidingLength = slidingLength.value_or(std::min(usualLength, duration))};
    if (!(study.slidingLength >= 2 * period && study.slidingLength <= duration))
        throw InputError(measurement.name,
                         sentence("the sliding window must last from two periods ({:.3g} s) to the whole record "
                                  "({:.4g} s), but lasts {:.4g} s",
                                  2 * period, duration, study.slidingLength),
                         "window_length");

    for (int k = 1; (k - 1) * interval < duration; ++k) {
        const double end = std::min(k * interval, duration);
        study.growing.push_back({0, end});
        if (end >= study.slidingLength)
            study.sliding.push_back({end - study.slidingLength, end});
    }
    const double start = options.fromTime.value_or(0);
    for (std::vector<WindowEstimate>* windows : {&study.growing, &study.sliding})
        parallelFor(windows->size(), [&](std::size_t i) {
            task.throwIfStopped();
            WindowEstimate& window = (*windows)[i];
            window = {start + window.from, start + window.to, reader.read(window.from, window.to)};
        });
    return study;
}

} // namespace dashpot
