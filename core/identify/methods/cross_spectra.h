#pragma once

#include "core/identify/methods/line_fit.h"

namespace dashpot::identification {

/// The spectra of input x and output y at one frequency, smoothed by a Hann window.
struct CrossSpectra {
    double xx = 0;
    double yy = 0;
    Complex xy;

    /// Over the lines within `halfWidth` rad/s of `line`.
    CrossSpectra(const SpectralLines& lines, std::size_t line, double halfWidth);
    [[nodiscard]] Complex transfer(TransferEstimator estimator) const;
    [[nodiscard]] double coherence() const { return std::norm(xy) / (xx * yy); }
};

} // namespace dashpot::identification
