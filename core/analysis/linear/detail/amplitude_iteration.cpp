#include "core/analysis/linear/detail/amplitude_iteration.h"

#include <algorithm>
#include <cmath>

namespace dashpot::detail {

bool settleAmplitudes(std::vector<double>& amplitudes, const std::vector<AmplitudeStep>& steps,
                      const AmplitudeResponse& respond, double tolerance) {
    std::vector<double> share(amplitudes.size(), 1);
    std::vector<double> lastChange(amplitudes.size());
    for (int iteration = 0; iteration < 200; ++iteration) {
        const std::vector<double> next = respond(amplitudes);
        const double floor = 1e-3 * *std::max_element(next.begin(), next.end());
        bool settled = true;
        for (std::size_t j = 0; j < amplitudes.size(); ++j) {
            const double change = next[j] - amplitudes[j];
            settled = settled && std::abs(change) <= tolerance * std::max(next[j], floor);
            if (steps[j] == AmplitudeStep::Adaptive) {
                share[j] = change * lastChange[j] < 0 ? std::max(share[j] / 2, 0.05) : std::min(1.2 * share[j], 1.0);
                amplitudes[j] += share[j] * change;
            } else {
                const bool half = steps[j] == AmplitudeStep::Half || iteration > 50;
                amplitudes[j] = half ? std::sqrt(next[j] * amplitudes[j]) : next[j];
            }
            lastChange[j] = change;
        }
        if (settled)
            return true;
    }
    return false;
}

} // namespace dashpot::detail
