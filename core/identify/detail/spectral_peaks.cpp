#include "core/identify/detail/spectral_peaks.h"

#include "core/numerics/fft.h"

#include <algorithm>

namespace dashpot::identification {
namespace {

/// Power against the number of cycles in the record, smoothed over a share of the frequency.
struct SmoothedPower {
    Signal cycles, halfWidth, output, input;
};

Signal summedPower(std::span<const Signal> channels) {
    Signal power(channels.front().size() / 2 + 1);
    for (const Signal& channel : channels) {
        const std::vector<Complex> lines = realFft(channel);
        for (std::size_t k = 1; k < power.size(); ++k)
            power[k] += std::norm(lines[k]);
    }
    return power;
}

double smoothedAt(const Signal& power, double centre, double halfWidth) {
    double sum = 0;
    const auto end = std::min(power.size(), static_cast<std::size_t>(centre + halfWidth) + 1);
    for (auto k = static_cast<std::size_t>(std::max(centre - halfWidth, 1.0)); k < end; ++k)
        sum += hann((static_cast<double>(k) - centre) / halfWidth) * power[k];
    return sum / halfWidth;
}

SmoothedPower smoothedPower(const std::vector<Signal>& channels, const Measurement& signals) {
    const Signal output = summedPower(channels);
    const Signal input = signals.hasInput() ? summedPower({&signals.input, 1}) : Signal();
    SmoothedPower found;
    for (double at = 1; at < 0.85 * static_cast<double>(output.size()); at += found.halfWidth.back() / 6) {
        found.cycles.push_back(at);
        found.halfWidth.push_back(1.5 + 0.05 * at);
        found.output.push_back(smoothedAt(output, at, found.halfWidth.back()));
        found.input.push_back(signals.hasInput() ? smoothedAt(input, at, found.halfWidth.back()) : 1);
    }
    return found;
}

/// The lowest place between `top` and the next higher value in that direction.
std::size_t saddleBeside(const Signal& values, std::size_t top, std::ptrdiff_t step) {
    std::size_t lowest = top;
    for (std::size_t k = top + step; k < values.size() && values[k] <= values[top]; k += step)
        lowest = values[k] < values[lowest] ? k : lowest;
    return lowest;
}

std::size_t fallenTo(const Signal& values, std::size_t top, std::ptrdiff_t step, double share) {
    std::size_t k = top;
    while (k + step < values.size() && values[k] > share * values[top])
        k += step;
    return k;
}

} // namespace

std::vector<SpectralPeak> resonancePeaks(const std::vector<Signal>& channels, const Measurement& signals) {
    const SmoothedPower power = smoothedPower(channels, signals);
    const Signal& output = power.output;
    const double steadyShare = steadyShareOf(signals.output);
    const double highest = *std::max_element(output.begin(), output.end());
    const double line = twoPi / signals.duration();
    const auto gain = [&](std::size_t k) { return output[k] / power.input[k]; };
    std::vector<SpectralPeak> peaks;
    for (std::size_t top = 1; top + 1 < output.size(); ++top) {
        if (power.cycles[top] < 3.5 || output[top] < 1e-3 * highest)
            continue;
        const std::size_t below = saddleBeside(output, top, -1);
        const std::size_t above = saddleBeside(output, top, 1);
        const double averages = std::max(1.3 * power.halfWidth[top] * steadyShare, 2.0);
        const double rise = std::log(output[top] / std::max(output[below], output[above]));
        // A measured input shows whether a peak is chance, so less is asked of it then.
        const double beyondChance = std::max(1.4, (signals.hasInput() ? 3.2 : 4.5) / std::sqrt(averages));
        if (rise < 0.55 * beyondChance)
            continue;
        const std::size_t from = fallenTo(output, top, -1, 0.25);
        const std::size_t to = fallenTo(output, top, 1, 0.25);
        const double width = power.cycles[to] - power.cycles[from] - 1.3 * power.halfWidth[top];
        if (width > 0.45 * power.cycles[top])
            continue;
        std::size_t best = top;
        for (std::size_t k = from; k <= to; ++k)
            best = gain(k) > gain(best) ? k : best;
        const auto fallsTowards = [&](std::size_t end, std::ptrdiff_t step) {
            for (std::size_t k = top; k != end + step; k += step)
                if (std::abs(std::log(power.cycles[k] / power.cycles[top])) < 0.9 &&
                    (signals.hasInput() ? 5 : 8) * gain(k) < gain(top))
                    return true;
            return false;
        };
        if (!fallsTowards(0, -1) || !fallsTowards(output.size() - 1, 1))
            continue;
        const double omega = line * power.cycles[best];
        peaks.push_back({line * power.cycles[top],
                         {-std::max(line * width / 3.5, 0.02 * omega), omega},
                         output[top] / highest,
                         rise > beyondChance});
    }
    // A mode that the input hardly excites shows only in the ratio.
    Signal gains;
    for (std::size_t k = 0; signals.hasInput() && k < output.size(); ++k)
        gains.push_back(gain(k));
    for (std::size_t top = 1; top + 1 < gains.size(); ++top) {
        const double saddle = std::max(gains[saddleBeside(gains, top, -1)], gains[saddleBeside(gains, top, 1)]);
        const double omega = line * power.cycles[top];
        if (power.cycles[top] > 3.5 && output[top] > 0.01 * highest && gains[top] > 8 * saddle)
            peaks.push_back({omega, {-0.04 * omega, omega}, output[top] / highest, true});
    }
    return peaks;
}

} // namespace dashpot::identification
