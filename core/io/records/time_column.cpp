#include "core/io/records/time_column.h"

#include "core/io/text/missing_answer.h"
#include "core/model/constants.h"
#include "core/model/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <functional>

namespace dashpot {
namespace {

/// The last decimal place that the times are printed to, if that is fine enough to be rounding and not a gap. Else 0.
double printedResolution(const std::vector<double>& times, double dt) {
    for (int place = 1; place <= 8; ++place) {
        const double scale = std::pow(10.0, place);
        const auto isWhole = [&](double time) { return std::abs(time * scale - std::round(time * scale)) < 1e-4; };
        if (std::all_of(times.begin(), times.end(), isWhole))
            return 1 / scale <= 0.42 * dt ? 1 / scale : 0;
    }
    return 0;
}

/// The sample whose step departs most from the mean, unless all lie on an even grid.
std::optional<std::size_t> unevenSample(const std::vector<double>& times, double dt) {
    const double tolerance = std::max(0.02 * dt, 1.001 * printedResolution(times, dt));
    std::size_t worst = 1;
    double drift = 0;
    const auto departure = [&](std::size_t i) { return std::abs(times[i] - times[i - 1] - dt); };
    for (std::size_t i = 1; i < times.size(); ++i) {
        drift = std::max(drift, std::abs(times[i] - times[0] - dt * static_cast<double>(i)));
        if (departure(i) > departure(worst))
            worst = i;
    }
    return std::max(drift, departure(worst)) > tolerance ? std::optional(worst) : std::nullopt;
}

std::vector<double> resampledEvenly(const std::vector<double>& times, const std::vector<double>& values, double dt,
                                    std::size_t count) {
    std::vector<double> result(count);
    for (std::size_t i = 0, next = 1; i < count; ++i) {
        const double time = times[0] + dt * static_cast<double>(i);
        while (next + 1 < times.size() && times[next] < time)
            ++next;
        result[i] =
            std::lerp(values[next - 1], values[next], (time - times[next - 1]) / (times[next] - times[next - 1]));
    }
    return result;
}

} // namespace

bool looksLikeTimes(const std::vector<double>& values) {
    if (values.size() < 2)
        return false;
    std::size_t falls = 0;
    std::size_t rises = 0;
    for (std::size_t i = 1; i < values.size(); ++i) {
        falls += values[i] < values[i - 1];
        rises += values[i] > values[i - 1];
    }
    // Times that are printed too coarsely repeat, and a slip of the hand makes one fall.
    const std::size_t slips = values.size() > 5 ? 1 + values.size() / 50 : 0;
    return falls <= slips && 5 * rises >= values.size() && rises > 2 * falls;
}

std::optional<double> askedStep(const NumberText& text) {
    return text.options().number("dt", shortestStep, longestStep);
}

void applyTimes(NumberText& text, const std::vector<double>& times,
                const std::function<std::size_t(std::size_t)>& lineOf, std::vector<RawChannel>& channels) {
    if (times.size() < 2)
        return;
    for (std::size_t i = 1; i < times.size(); ++i)
        if (times[i] <= times[i - 1])
            throw InputError(
                text.place(lineOf(i)),
                sentence("the time step is uneven: {:g} s does not come after {:g} s", times[i], times[i - 1]));
    const double span = times.back() - times.front();
    // Rounded, so that a step of 0.02 s is the same number however long the record is.
    const double mean = parseNumber(fmt::format("{:.9g}", span / static_cast<double>(times.size() - 1))).value_or(0);
    const std::optional<std::size_t> uneven = unevenSample(times, mean);
    const std::optional<double> asked = askedStep(text);
    if (uneven && !asked)
        throw MissingAnswer(
            text.place(lineOf(*uneven)),
            sentence("the time step is uneven ({:.4g} s here, {:.4g} s on average), so the record needs "
                     "a step to be resampled to",
                     times[*uneven] - times[*uneven - 1], mean),
            "dt");
    const double dt = uneven ? asked.value_or(mean) : mean;
    const double count = std::floor(span / dt + 1e-6) + 1;
    if (uneven && !(count * static_cast<double>(channels.size()) <= static_cast<double>(limits::samples)))
        throw InputError(text.name(),
                         sentence("at a step of {:g} s it would be past the limit of {} million samples", dt,
                                  limits::samples / 1'000'000),
                         "dt");
    if (uneven)
        text.warn(sentence("its time step is uneven (most at line {}), so it was resampled linearly to {:g} s",
                           lineOf(*uneven), dt));
    for (RawChannel& channel : channels) {
        channel.dt = dt;
        channel.start = times.front();
        if (uneven) {
            channel.values = resampledEvenly(times, channel.values, dt, static_cast<std::size_t>(count));
            channel.count.reset();
        }
    }
}

} // namespace dashpot
