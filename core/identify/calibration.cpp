#include "core/identify/calibration.h"

#include "core/analysis/linear/modes.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dashpot {
namespace {

constexpr double widestStiffnessFactor = 100;

Building withFrameScaled(Building building, double factor) {
    for (Story& story : building.stories)
        story.stiffness *= factor;
    return building;
}

/// 0 for a frame that buckles under gravity.
double firstHertz(const Building& building) {
    const std::vector<double> stiffness = initialStiffness(building);
    if (*std::min_element(stiffness.begin(), stiffness.end()) <= 0)
        return 0;
    return naturalFrequencies(building).front() / (2 * std::numbers::pi);
}

/// Hysteretic dampers and P-delta do not scale with the frame, so the factor is not simply the square of a ratio.
double frameFactorFor(const Building& building, double hertz, const Task& task) {
    double low = 1 / widestStiffnessFactor;
    double high = widestStiffnessFactor;
    if (firstHertz(withFrameScaled(building, low)) > hertz || firstHertz(withFrameScaled(building, high)) < hertz)
        throw InputError("",
                         sentence("the measured {:.4g} Hz is too far from the model's {:.4g} Hz to be its first mode",
                                  hertz, firstHertz(building)));
    while (high > low * (1 + 1e-10)) {
        task.throwIfStopped();
        const double middle = std::sqrt(low * high);
        (firstHertz(withFrameScaled(building, middle)) < hertz ? low : high) = middle;
    }
    return high;
}

/// Matches the undamped frequency and the diagonal term of the damping, which is linear in the inherent ratio.
Calibration matchRealMode(const Building& building, const std::vector<Damper>& dampers, const ModeEstimate& target,
                          const Task& task) {
    const double factor = frameFactorFor(building, target.frequency, task);
    Building matched = withFrameScaled(building, factor);
    matched.damping.ratio = 0;
    const double ofDampers = modalDamping(matched, dampers).front();
    matched.damping.ratio = 0.5;
    const double perRatio = 2 * (modalDamping(matched, dampers).front() - ofDampers);
    matched.damping.ratio = (target.dampingRatio - ofDampers) / perRatio;
    return {std::move(matched), factor};
}

} // namespace

Calibration calibrate(const Building& building, const std::vector<Damper>& dampers, const ModeEstimate& firstMode,
                      const Task& task) {
    validate(building);
    // A measurement sees the complex mode, which parts from the real one where the damping is not proportional.
    ModeEstimate target = firstMode;
    for (int pass = 0; pass < 30; ++pass) {
        Calibration found = matchRealMode(building, dampers, target, task);
        const double ratio = found.building.damping.ratio;
        found.building.damping.ratio = std::clamp(ratio, 0.0, 0.99);
        const ComplexModes modes = complexModes(found.building, dampers);
        if (modes.frequency.empty())
            break;
        const double frequencyMiss = firstMode.frequency / modes.frequency.front();
        const double dampingMiss = firstMode.dampingRatio - modes.dampingRatio.front();
        if (std::abs(frequencyMiss - 1) < 1e-5 && std::abs(dampingMiss) < 1e-4 * firstMode.dampingRatio)
            return found;
        if (ratio < 0 && dampingMiss < 0)
            throw InputError("", sentence("the dampers alone give {:.3g}% of damping, more than the measured {:.3g}%",
                                          100 * modes.dampingRatio.front(), 100 * firstMode.dampingRatio));
        target.frequency *= frequencyMiss;
        target.dampingRatio += dampingMiss + std::max(-ratio, 0.0);
    }
    throw InputError("", sentence("no stiffness and inherent damping give the model this first mode"));
}

} // namespace dashpot
