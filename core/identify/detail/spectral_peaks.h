#pragma once

#include "core/identify/methods/signal_tools.h"

namespace dashpot::identification {

/// A peak of the smoothed spectrum that no model was needed to see.
struct SpectralPeak {
    double omega = 0;    ///< Of the output's top, in rad/s.
    Complex s;           ///< A rough pole. With an input it lies at the top of output over input.
    double share = 0;    ///< Its power over that of the highest peak.
    bool strong = false; ///< Too high to be chance. A weaker one counts only where a model has it too.
};

/// The peaks of the channels' summed power that are narrow enough to be resonances.
/// With an input, a peak that the input has too is left out, and those of output over input follow.
[[nodiscard]] std::vector<SpectralPeak> resonancePeaks(const std::vector<Signal>& channels, const Measurement& signals);

} // namespace dashpot::identification
