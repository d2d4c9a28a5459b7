#include "core/identify/methods/signal_tools.h"

#include "core/numerics/fft.h"

#include <Eigen/Core>

#include <algorithm>
#include <numeric>

namespace dashpot::identification {
namespace {

/// A Blackman-windowed sinc that cuts at 0.9 of the new Nyquist frequency. It is flat to 0.55 of it, and what folds
/// back below 0.75 of it is 70 dB down.
Signal decimationKernel(std::size_t factor) {
    const std::size_t half = decimationMargin * factor;
    Signal kernel(2 * half + 1);
    for (std::size_t k = 0; k < kernel.size(); ++k) {
        const double x = std::numbers::pi * (static_cast<double>(k) / static_cast<double>(half) - 1);
        const double angle = 0.9 * decimationMargin * x;
        kernel[k] = (k == half ? 1 : std::sin(angle) / angle) * (0.42 + 0.5 * std::cos(x) + 0.08 * std::cos(2 * x));
    }
    const double sum = std::accumulate(kernel.begin(), kernel.end(), 0.0);
    for (double& weight : kernel)
        weight /= sum;
    return kernel;
}

Signal decimatedSignal(Samples signal, Samples kernel, std::size_t factor, bool fromRest) {
    Signal result;
    for (std::size_t end = fromRest ? 1 : kernel.size(); end <= signal.size(); end += factor) {
        const std::size_t length = std::min(end, kernel.size());
        result.push_back(dot(signal.subspan(end - length, length), kernel.last(length)));
    }
    return result;
}

} // namespace

double dot(Samples a, Samples b) {
    const auto count = static_cast<Eigen::Index>(std::min(a.size(), b.size()));
    using View = Eigen::Map<const Eigen::VectorXd>;
    return View(a.data(), count).dot(View(b.data(), count));
}

double rms(Samples signal) {
    return signal.empty() ? 0 : std::sqrt(dot(signal, signal) / static_cast<double>(signal.size()));
}

bool startsQuiet(Samples signal) {
    return rms(signal.first(std::max<std::size_t>(signal.size() / 100, 8))) < 0.06 * rms(signal);
}

double steadyShareOf(Samples signal) {
    constexpr std::size_t blocks = 16;
    Signal power(blocks);
    for (std::size_t block = 0; block < blocks; ++block)
        power[block] = std::pow(rms(signal.subspan(block * (signal.size() / blocks), signal.size() / blocks)), 2);
    return std::pow(std::accumulate(power.begin(), power.end(), 0.0), 2) / (blocks * dot(power, power));
}

Measurement decimated(const Measurement& signals, std::size_t factor) {
    if (factor <= 1)
        return signals;
    Measurement result{.dt = signals.dt * static_cast<double>(factor), .fromRest = signals.fromRest};
    if (factor > signals.output.size())
        return result;
    const Signal kernel = decimationKernel(factor);
    result.output = decimatedSignal(signals.output, kernel, factor, signals.fromRest);
    result.input = decimatedSignal(signals.input, kernel, factor, signals.fromRest);
    return result;
}

std::size_t decimationFor(double dt, double omega, double samplesPerCycle) {
    return static_cast<std::size_t>(std::max(1.0, twoPi / (omega * dt * samplesPerCycle)));
}

Signal bandPassed(Samples signal, double dt, const std::array<double, 4>& corners) {
    const std::size_t length = fastFftLength(signal.size() + signal.size() / 4);
    std::vector<Complex> spectrum = realFft(signal, length);
    for (std::size_t k = 0; k < spectrum.size(); ++k) {
        const double omega = twoPi * static_cast<double>(k) / (static_cast<double>(length) * dt);
        if (omega < corners[1])
            spectrum[k] *= hann((corners[1] - omega) / (corners[1] - corners[0]));
        else if (omega > corners[2])
            spectrum[k] *= hann((omega - corners[2]) / (corners[3] - corners[2]));
    }
    Signal result = inverseRealFft(spectrum, length);
    result.resize(signal.size());
    return result;
}

Signal autocorrelation(Samples signal, std::size_t lags) {
    const std::size_t length = fastFftLength(signal.size() + lags);
    std::vector<Complex> spectrum = realFft(signal, length);
    for (Complex& line : spectrum)
        line = std::norm(line) / static_cast<double>(signal.size());
    Signal result = inverseRealFft(spectrum, length);
    result.resize(lags);
    return result;
}

Signal filtered(Samples numerator, Samples denominator, Samples signal) {
    Signal result(signal.size());
    for (std::size_t t = 0; t < signal.size(); ++t) {
        double sum = 0;
        for (std::size_t k = std::min(numerator.size(), t + 1); k-- > 0;)
            sum += numerator[k] * signal[t - k];
        for (std::size_t k = std::min(denominator.size(), t + 1); k-- > 1;)
            sum -= denominator[k] * result[t - k];
        result[t] = std::abs(sum) < 1e-100 ? 0 : sum; // A dying response would reach the slow denormal numbers.
    }
    return result;
}

Complex polynomialAt(Samples coefficients, Complex w) {
    Complex sum = 0;
    for (std::size_t k = coefficients.size(); k-- > 0;)
        sum = sum * w + coefficients[k];
    return sum;
}

bool isStableFilter(Signal polynomial) {
    while (polynomial.size() > 1) {
        const std::size_t order = polynomial.size() - 1;
        const double reflection = polynomial[order];
        if (!(std::abs(reflection) < 1))
            return false;
        Signal lower(order);
        for (std::size_t k = 0; k < order; ++k)
            lower[k] = (polynomial[k] - reflection * polynomial[order - k]) / (1 - reflection * reflection);
        polynomial = std::move(lower);
    }
    return true;
}

Signal evenlySpaced(double from, double to, std::size_t count) {
    Signal values(count, from);
    for (std::size_t i = 1; i < count; ++i)
        values[i] += (to - from) * static_cast<double>(i) / static_cast<double>(count - 1);
    return values;
}

double hann(double x) {
    return std::abs(x) < 1 ? 0.5 + 0.5 * std::cos(std::numbers::pi * x) : 0;
}

} // namespace dashpot::identification
