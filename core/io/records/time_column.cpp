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

/// The last decimal place that the times are printed to, or 0.
double printedResolution(const std::vector<double>& times) {
    for (int place = 0; place <= 8; ++place) {
        const double scale = std::pow(10.0, place);
        const auto isWhole = [&](double time) { return std::abs(time * scale - std::round(time * scale)) < 1e-4; };
        if (std::all_of(times.begin(), times.end(), isWhole))
            return 1 / scale;
    }
    return 0;
}

/// The sample whose step departs most from the mean, unless all lie on an even grid.
std::optional<std::size_t> unevenSample(const std::vector<double>& times, double dt) {
    const double resolution = printedResolution(times); // A coarser one could hide a gap.
    const double tolerance = std::max(0.02 * dt, resolution < 1 && resolution <= 0.42 * dt ? 1.001 * resolution : 0);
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

/// The place value of each time's last digit, where all have the same count of decimals or of significant digits.
std::vector<double> lastDigitValues(const std::vector<double>& times) {
    std::vector<double> values(times.size());
    const double finest = printedResolution(times);
    for (int digits = 3; digits <= 7; ++digits) {
        std::size_t i = 0;
        for (; i < times.size(); ++i) {
            values[i] = std::pow(10.0, std::floor(std::log10(std::max(std::abs(times[i]), 1e-9)) + 1e-9) + 1 - digits);
            if (std::abs(std::remainder(times[i], values[i])) > 1e-4 * values[i])
                break;
            values[i] = std::max(values[i], finest);
        }
        if (i == times.size())
            return values;
    }
    std::fill(values.begin(), values.end(), finest);
    return values;
}

/// The even step whose times, rounded as in the file, are the given ones: 0, 0.01, 0.01, 0.02 for 0.005 s. A lost or a
/// repeated row could pass for rounding too, so the steps must be irregular many times over.
std::optional<double> stepBeforeRounding(const std::vector<double>& times, double mean, std::optional<double> asked) {
    const std::vector<double> digit = lastDigitValues(times);
    std::size_t changes = 0;
    for (std::size_t i = 2; i < times.size(); ++i)
        changes += std::abs(times[i] - 2 * times[i - 1] + times[i - 2]) > digit[i] / 2;
    const bool coarse = digit.back() > 1.5 * mean;
    if (!(mean > 0) || changes < 6 || (!coarse && 10 * changes < times.size()))
        return std::nullopt;
    const auto misfit = [&](double dt) { // Convex, and at most 0 where some first time explains every other.
        double earliest = -HUGE_VAL;
        double latest = HUGE_VAL;
        for (std::size_t i = 0; i < times.size(); ++i) {
            const double first = times[i] - dt * static_cast<double>(i);
            earliest = std::max(earliest, first - 0.502 * digit[i]);
            latest = std::min(latest, first + 0.502 * digit[i]);
        }
        return earliest - latest;
    };
    const double reach = std::max(digit.front(), digit.back()) / static_cast<double>(times.size() - 1);
    double low = mean - reach;
    double high = mean + reach;
    for (int i = 0; i < 20; ++i) {
        const double third = (high - low) / 3;
        if (misfit(low + third) < misfit(high - third))
            high -= third;
        else
            low += third;
    }
    const auto rounded = [](double value, int digits) { return *parseNumber(fmt::format("{:.{}g}", value, digits)); };
    const double best = (low + high) / 2;
    if (!(best >= shortestStep && best <= longestStep))
        return std::nullopt;
    for (const double dt :
         {asked.value_or(0), 1 / rounded(1 / best, 2), 1 / rounded(1 / best, 3), rounded(best, 2), best})
        if (dt > 0 && misfit(dt) <= 0)
            return dt;
    return std::nullopt;
}

/// A logger's stamps may be in ms, µs or ns without saying so. The step that the user gave tells which.
double secondsPerStamp(double mean, double asked) {
    for (const double seconds : {1e-3, 1e-6, 1e-9})
        if (mean >= 1 && std::abs(std::log10(mean * seconds / asked)) < 1)
            return seconds;
    return 1;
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
    const double span = times.back() - times.front();
    // Rounded, so that a step of 0.02 s is the same number however long the record is.
    const double mean = parseNumber(fmt::format("{:.9g}", span / static_cast<double>(times.size() - 1))).value_or(0);
    const std::optional<double> asked = askedStep(text);
    const std::optional<std::size_t> uneven = unevenSample(times, mean);
    if (const double seconds = asked ? secondsPerStamp(mean, *asked) : 1; uneven && seconds != 1 && text.revises()) {
        text.warn(sentence("its times increase by {:g} per sample, so their unit was taken as {:g} s", mean, seconds));
        std::vector<double> scaled = times;
        for (double& time : scaled)
            time = (time - times.front()) * seconds;
        applyTimes(text, scaled, lineOf, channels);
        return;
    }
    if (const auto even = uneven ? stepBeforeRounding(times, mean, asked) : std::nullopt; even && text.revises()) {
        if (even != asked)
            text.warn(sentence("its times are rounded, and were taken as a uniform time step of {:g} s", *even));
        for (RawChannel& channel : channels) {
            channel.dt = even;
            channel.start = times.front();
        }
        return;
    }
    for (std::size_t i = 1; i < times.size(); ++i)
        if (times[i] <= times[i - 1])
            throw InputError(
                text.place(lineOf(i)),
                sentence("the time step is uneven: {:g} s does not come after {:g} s", times[i], times[i - 1]));
    if (uneven && !asked)
        throw MissingAnswer(text.place(lineOf(*uneven)),
                            sentence("the time step is uneven ({:.4g} s here, {:.4g} s on average), so a time step for "
                                     "resampling is required",
                                     times[*uneven] - times[*uneven - 1], mean),
                            "dt");
    const double dt = uneven ? asked.value_or(mean) : mean;
    const double count = std::floor(span / dt + 1e-6) + 1;
    if (uneven && !(count * static_cast<double>(channels.size()) <= static_cast<double>(limits::samples)))
        throw InputError(text.name(),
                         sentence("at a time step of {:g} s it would exceed the limit of {} million samples", dt,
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

void applyDigitisedTimes(NumberText& text, const std::vector<double>& pairs,
                         const std::function<std::size_t(std::size_t)>& lineOf, std::vector<RawChannel>& channel) {
    constexpr double longestSlip = 0.25; // s
    RawChannel& only = channel.front();
    std::size_t count = pairs.size() / 2;
    while (count > 1 && pairs[2 * count - 2] == 0 && pairs[2 * count - 1] == 0) // The last line's padding.
        --count;
    std::vector<double> times;
    std::vector<std::size_t> kept;
    for (std::size_t i = 0; i < count; ++i) {
        const double time = pairs[2 * i];
        if (!times.empty() && time <= times.back() && time > times.back() - longestSlip)
            continue;
        times.push_back(time);
        only.values.push_back(pairs[2 * i + 1]);
        kept.push_back(i);
    }
    if (only.count && *only.count != static_cast<double>(count))
        text.warn(sentence("the header gives a count of {:.0f} points, but there are {}", *only.count, count));
    only.count.reset();
    if (kept.size() < count)
        text.warn(
            sentence("points whose time repeats or decreases were ignored: {} of {}", count - kept.size(), count));
    applyTimes(
        text, times, [&](std::size_t i) { return lineOf(kept[i]); }, channel);
}

} // namespace dashpot
