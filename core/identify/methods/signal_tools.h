#pragma once

#include "core/identify/measurement.h"

#include <array>
#include <complex>
#include <numbers>
#include <span>

namespace dashpot::identification {

using Signal = std::vector<double>;
using Samples = std::span<const double>;
using Complex = std::complex<double>;

inline constexpr double twoPi = 2 * std::numbers::pi;

/// The half-length of the decimation filter, in samples of its result.
inline constexpr std::size_t decimationMargin = 8;

/// Over the length of the shorter.
[[nodiscard]] double dot(Samples a, Samples b);
[[nodiscard]] double rms(Samples signal);

[[nodiscard]] bool startsQuiet(Samples signal);

/// The share of its duration for which a signal counts as steady: 1 for an even level, less for an earthquake.
[[nodiscard]] double steadyShareOf(Samples signal);

/// Low-passes both signals alike, which leaves their transfer function as it was, and keeps every `factor`-th sample.
/// Only samples whose filter lies wholly on known data are kept: decimationMargin of them are lost at the end, and as
/// many are lost at the start, or gained there if the signals start from rest. A factor of 1 copies.
[[nodiscard]] Measurement decimated(const Measurement& signals, std::size_t factor);

/// The largest factor that leaves at least `samplesPerCycle` samples in a cycle of `omega` rad/s.
[[nodiscard]] std::size_t decimationFor(double dt, double omega, double samplesPerCycle);

/// A zero-phase filter whose gain is 1 from corners[1] to corners[2] rad/s, and falls as a cosine to the outer two.
[[nodiscard]] Signal bandPassed(Samples signal, double dt, const std::array<double, 4>& corners);

/// sum x(t) x(t + k) / n, for k below `lags`.
[[nodiscard]] Signal autocorrelation(Samples signal, std::size_t lags);

/// (numerator / denominator) x from rest. Both are polynomials in the delay, and the denominator starts with 1.
[[nodiscard]] Signal filtered(Samples numerator, Samples denominator, Samples signal);

/// sum c_k w^k.
[[nodiscard]] Complex polynomialAt(Samples coefficients, Complex w);

/// Whether 1 / polynomial is a stable filter, by the Schur-Cohn test.
[[nodiscard]] bool isStableFilter(Signal polynomial);

[[nodiscard]] Signal evenlySpaced(double from, double to, std::size_t count);

/// 1 at 0, falling as a cosine to 0 at ±1.
[[nodiscard]] double hann(double x);

} // namespace dashpot::identification
