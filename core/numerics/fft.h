#pragma once

#include <complex>
#include <cstddef>
#include <span>
#include <vector>

// Discrete Fourier transforms of real signals of any length. Safe to call from any thread, and the same input always
// gives the same bits on one machine.
namespace dashpot {

/// X_k = sum_j x_j exp(-2 pi i j k / length), for k = 0 to length / 2; bin k lies at k / (length dt) Hz.
/// The signal is padded with zeros, or cut, to `length`; 0 means its own size.
[[nodiscard]] std::vector<std::complex<double>> realFft(std::span<const double> signal, std::size_t length = 0);

/// The signal of `length` samples whose realFft is `spectrum`, the factor 1 / length included. Bins that are missing
/// at the high end count as zero.
[[nodiscard]] std::vector<double> inverseRealFft(std::span<const std::complex<double>> spectrum, std::size_t length);

/// The smallest even length, not below `least`, whose only prime factors are 2, 3 and 5. These transform fastest.
[[nodiscard]] std::size_t fastFftLength(std::size_t least);

} // namespace dashpot
