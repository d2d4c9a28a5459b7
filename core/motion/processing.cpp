#include "core/motion/processing.h"

#include "core/model/error.h"
#include "core/model/text.h"
#include "core/numerics/fft.h"

#include <cmath>
#include <numeric>

namespace dashpot {
namespace {

struct GroundState {
    double velocity = 0;
    double displacement = 0;
};

/// After `count` samples of acceleration(i), from rest.
template <typename Acceleration>
GroundState integrated(std::size_t count, double dt, const Acceleration& acceleration) {
    GroundState state;
    for (std::size_t i = 1; i < count; ++i) {
        const double before = acceleration(i - 1);
        const double after = acceleration(i);
        state.displacement += dt * (state.velocity + dt * (2 * before + after) / 6);
        state.velocity += dt * (before + after) / 2;
    }
    return state;
}

GroundMotion trimmed(const GroundMotion& motion, const Processing& processing) {
    constexpr double slack = 1e-6; // Of a step: a time typed at a sample keeps that sample.
    const double first = std::ceil(processing.trimStart.value_or(0) / motion.dt - slack);
    const double last = std::min(std::floor(processing.trimEnd.value_or(motion.duration()) / motion.dt + slack),
                                 static_cast<double>(motion.acceleration.size()) - 1);
    if (!(first >= 0 && last > first))
        throw InputError(sentence("processing"),
                         sentence("trimming leaves fewer than two samples of a record {:g} s long", motion.duration()),
                         processing.trimStart ? "trim_start" : "trim_end");
    const auto begin = motion.acceleration.begin();
    return {motion.dt, {begin + static_cast<std::ptrdiff_t>(first), begin + static_cast<std::ptrdiff_t>(last) + 1}};
}

/// Projects out the polynomials that are orthogonal over the samples, which needs no system of equations.
void removePolynomial(std::vector<double>& values, int order) {
    const std::size_t count = values.size();
    std::vector<double> previous(count, 0.0);
    std::vector<double> current(count, 1.0);
    double previousNorm = 1;
    for (std::size_t degree = 0; degree <= static_cast<std::size_t>(order) && degree < count; ++degree) {
        const double norm = std::inner_product(current.begin(), current.end(), current.begin(), 0.0);
        const double share = std::inner_product(current.begin(), current.end(), values.begin(), 0.0) / norm;
        for (std::size_t i = 0; i < count; ++i) {
            values[i] -= share * current[i];
            const double x = 2 * static_cast<double>(i) / static_cast<double>(count - 1) - 1;
            previous[i] = x * current[i] - norm / previousNorm * previous[i];
        }
        std::swap(previous, current);
        previousNorm = norm;
    }
}

/// At `ratio` times the corner frequency of a low-pass filter.
double butterworthGain(double ratio) {
    const double fourth = ratio * ratio * ratio * ratio;
    return 1 / std::sqrt(1 + fourth * fourth);
}

void bandPass(GroundMotion& motion, const Processing& processing) {
    const double nyquist = 0.5 / motion.dt;
    if (processing.highPass.value_or(0) >= nyquist)
        throw InputError(sentence("processing"),
                         sentence("high_pass must be below {:g} Hz, half the record's sampling rate", nyquist),
                         "high_pass");
    const std::size_t count = motion.acceleration.size();
    const double lowestCorner = processing.highPass.value_or(processing.lowPass.value_or(nyquist));
    const auto pad = static_cast<std::size_t>(
        std::min(4 / (lowestCorner * motion.dt), std::max(static_cast<double>(count), 1e5)) + 16);
    const std::size_t length = fastFftLength(count + 2 * pad);
    std::vector<std::complex<double>> bins = realFft(motion.acceleration, length);
    for (std::size_t k = 0; k < bins.size(); ++k) {
        const double frequency = static_cast<double>(k) / (static_cast<double>(length) * motion.dt);
        if (processing.highPass)
            bins[k] *= k == 0 ? 0 : butterworthGain(*processing.highPass / frequency);
        if (processing.lowPass)
            bins[k] *= butterworthGain(frequency / *processing.lowPass);
    }
    const std::vector<double> padded = inverseRealFft(bins, length); // What comes before t = 0 wraps round to the end.
    const GroundState end =
        integrated(pad + count, motion.dt, [&](std::size_t i) { return padded[i < pad ? length - pad + i : i - pad]; });
    std::copy_n(padded.begin(), count, motion.acceleration.begin());
    setFinalState(motion, std::vector(count, 1.0), end.velocity, end.displacement);
}

} // namespace

GroundMotion processed(const GroundMotion& motion, const Processing& processing) {
    GroundMotion result = trimmed(motion, processing);
    if (processing.baselineOrder)
        removePolynomial(result.acceleration, *processing.baselineOrder);
    if (processing.highPass || processing.lowPass)
        bandPass(result, processing);
    return result;
}

std::string processingText(const Processing& processing) {
    std::string text;
    const auto add = [&text](const std::string& step) { text += (text.empty() ? "" : ", ") + step; };
    if (processing.trimEnd)
        add(sentence("trimmed to the part from {:g} to {:g} s", processing.trimStart.value_or(0), *processing.trimEnd));
    else if (processing.trimStart)
        add(sentence("first {:g} s trimmed off", *processing.trimStart));
    if (processing.baselineOrder)
        add(sentence("baseline of order {} removed", *processing.baselineOrder));
    if (processing.highPass)
        add(sentence("high-pass filtered at {:g} Hz", *processing.highPass));
    if (processing.lowPass)
        add(sentence("low-pass filtered at {:g} Hz", *processing.lowPass));
    return text;
}

void setFinalState(GroundMotion& motion, std::span<const double> shape, double velocity, double displacement) {
    std::vector<double>& a = motion.acceleration;
    const auto ramp = [&](std::size_t i) { return shape[i] * static_cast<double>(i); };
    const GroundState now = integrated(a.size(), motion.dt, [&](std::size_t i) { return a[i]; });
    const GroundState byShape = integrated(a.size(), motion.dt, [&](std::size_t i) { return shape[i]; });
    const GroundState byRamp = integrated(a.size(), motion.dt, ramp);
    const double dv = velocity - now.velocity;
    const double dd = displacement - now.displacement;
    const double determinant = byShape.velocity * byRamp.displacement - byRamp.velocity * byShape.displacement;
    const double c0 = (dv * byRamp.displacement - dd * byRamp.velocity) / determinant;
    const double c1 = (dd * byShape.velocity - dv * byShape.displacement) / determinant;
    for (std::size_t i = 0; i < a.size(); ++i)
        a[i] += c0 * shape[i] + c1 * ramp(i);
}

} // namespace dashpot
