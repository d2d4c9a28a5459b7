#pragma once

#include <cstddef>
#include <optional>

namespace dashpot {

/// How the transfer function is formed from the smoothed spectra of input x and output y.
enum class TransferEstimator {
    H1, ///< Sxy / Sxx: unbiased by noise on the output.
    H2, ///< Syy / Syx: unbiased by noise on the input.
    HR  ///< sqrt(Syy / Sxx), with the phase of Sxy.
};

/// What to identify. Whatever is absent is chosen from the data.
struct IdentifyOptions {
    std::size_t modes = 1;               ///< The lowest ones in the band.
    std::optional<double> fromFrequency; ///< Hz
    std::optional<double> toFrequency;   ///< Hz
    std::optional<double> fromTime;      ///< s
    std::optional<double> toTime;        ///< s
    /// Of the polynomial models and the maximum-entropy spectra: every n-th sample is kept, after a low-pass filter.
    std::optional<std::size_t> decimation;
    std::optional<std::size_t> order; ///< Of ARX and the maximum-entropy spectra.
    TransferEstimator estimator = TransferEstimator::H1;
    bool operator==(const IdentifyOptions&) const = default;
};

/// Throws InputError naming the field.
void validate(const IdentifyOptions& options);

} // namespace dashpot
