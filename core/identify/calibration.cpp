#include "core/identify/calibration.h"

#include "core/analysis/linear/modes.h"
#include "core/analysis/linear/period_fit.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>

namespace dashpot {
namespace {

/// Matches the undamped frequency and the diagonal term of the damping, which is linear in the inherent ratio.
Calibration matchRealMode(const Building& building, const std::vector<Damper>& dampers, const ModeEstimate& target,
                          const Task& task) {
    PeriodFit fit = fitPeriods(building, {1 / target.frequency}, task);
    Building& matched = fit.building;
    matched.damping.ratio = 0;
    const double ofDampers = modalDamping(matched, dampers).front();
    matched.damping.ratio = 0.5;
    const double perRatio = 2 * (modalDamping(matched, dampers).front() - ofDampers);
    matched.damping.ratio = (target.dampingRatio - ofDampers) / perRatio;
    return {std::move(matched), fit.stiffnessFactor};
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
            throw InputError(
                "",
                sentence("the dampers alone give a damping ratio of {:.3g}%, which is more than the measured {:.3g}%",
                         100 * modes.dampingRatio.front(), 100 * firstMode.dampingRatio));
        target.frequency *= frequencyMiss;
        target.dampingRatio += dampingMiss + std::max(-ratio, 0.0);
    }
    throw InputError("", sentence("no stiffness and inherent damping give the model this first mode"));
}

} // namespace dashpot
