#include "core/analysis/history/engine/impulse_timing.h"

#include <algorithm>

namespace dashpot::engine {

SecondImpulse timeSecondImpulse(const CriticalDoubleImpulse& load, double totalMass,
                                const std::vector<double>& momentum, double step) {
    // The second impulse puts in M V² (1/2 + share), where `share` is the momentum over M V.
    const auto share = [&](std::size_t n) { return momentum[n] / (totalMass * load.velocity); };
    constexpr double negligibleShare = 1e-4;
    // A damper that stops a floor within one step leaves a rebound that lasts one step, and is no swing.
    const auto lasting = [&](std::size_t n) { return std::min(share(n), share(std::min(n + 1, momentum.size() - 1))); };
    SecondImpulse second;
    double firstShare = 0;
    double worstShare = 0;
    for (std::size_t n = 1; n + 1 < momentum.size(); ++n) {
        const double rise = share(n) - share(n - 1);
        const double fall = share(n) - share(n + 1);
        if (rise <= 0 || fall < 0 || lasting(n) < negligibleShare)
            continue;
        const double offset = rise / (rise + fall) - 0.5;
        const double time = (static_cast<double>(n) + 0.5 + offset) * step;
        const double top = share(n) + (rise + fall) * offset * offset / 2;
        if (!second.firstCrossing) {
            second = {time, time};
            firstShare = worstShare = top;
            if (load.timing == CriticalDoubleImpulse::Timing::FirstCrossing)
                break;
        } else if (top > worstShare && 0.5 + top > 1.001 * (0.5 + firstShare)) {
            second.time = time;
            worstShare = top;
        }
    }
    if (second.firstCrossing || momentum.empty())
        return second;
    double greatest = lasting(0);
    for (std::size_t n = 0; n < momentum.size(); ++n)
        greatest = std::max(greatest, lasting(n));
    std::size_t n = 0;
    while (lasting(n) < greatest - negligibleShare)
        ++n;
    second.time = (static_cast<double>(n) + 0.5) * step;
    return second;
}

} // namespace dashpot::engine
