#pragma once

#include <functional>
#include <vector>

namespace dashpot::detail {

/// How an amplitude steps towards the response that it gave.
enum class AmplitudeStep {
    Whole,   ///< A larger amplitude gives less damping.
    Half,    ///< It gives more, so that whole steps would swing.
    Adaptive ///< It changes the periods, so that the step shrinks at each swing.
};

using AmplitudeResponse = std::function<std::vector<double>(const std::vector<double>&)>;

/// Seeks the amplitudes at which the equivalent linear model responds with those same amplitudes, starting from
/// `amplitudes`. Returns whether each came within `tolerance` of its response.
[[nodiscard]] bool settleAmplitudes(std::vector<double>& amplitudes, const std::vector<AmplitudeStep>& steps,
                                    const AmplitudeResponse& respond, double tolerance);

} // namespace dashpot::detail
