#include "core/analysis/history/engine/step_choice.h"

#include "core/analysis/history/engine/fixed_step.h"

#include <algorithm>
#include <cmath>

namespace dashpot::engine {
namespace {

/// A peak below this share of the largest of its kind is judged against that share, and not against itself.
constexpr double smallPeakShare = 0.02;

double relativeChange(double coarse, double fine, double leastScale) {
    return coarse == fine ? 0 : std::abs(coarse - fine) / std::max({coarse, fine, leastScale});
}

double largestChange(const std::vector<double>& coarse, const std::vector<double>& fine, double leastShare) {
    double change = 0;
    const double least = fine.empty() ? 0 : leastShare * *std::max_element(fine.begin(), fine.end());
    for (std::size_t i = 0; i < fine.size(); ++i)
        change = std::max(change, relativeChange(coarse[i], fine[i], least));
    return change;
}

double driftChange(const Stack& stack, const HistoryResult& coarse, const HistoryResult& fine) {
    if (coarse.collapsed || fine.collapsed)
        return coarse.collapsed == fine.collapsed ? 0 : 1;
    const std::vector<double>& drift = fine.peaks.drift;
    const double least = smallPeakShare * *std::max_element(drift.begin(), drift.end());
    double change = 0;
    for (std::size_t i = 0; i < drift.size(); ++i) // A very stiff story's ductility counts, however small its drift.
        change = std::max(
            change, relativeChange(coarse.peaks.drift[i], drift[i], std::min(least, stack.stories[i].yieldDrift)));
    return change;
}

/// Of all but the drifts, each in units of what it may change by.
double otherChange(const HistoryResult& coarse, const HistoryResult& fine) {
    const Envelope& a = coarse.peaks;
    const Envelope& b = fine.peaks;
    double change = std::max({largestChange(a.displacement, b.displacement, smallPeakShare),
                              largestChange(a.acceleration, b.acceleration, smallPeakShare) / 3,
                              largestChange(a.shear, b.shear, smallPeakShare) / 3,
                              largestChange(a.damperForce, b.damperForce, smallPeakShare) / 3,
                              relativeChange(coarse.energy.input, fine.energy.input, 0)});
    if (fine.energy.input > 0)
        change = std::max(change, 2.5 * std::abs(fine.energy.residual()) / fine.energy.input);
    if (coarse.secondImpulse && fine.secondImpulse && fine.secondImpulse->firstCrossing)
        change = std::max(change, 4 * relativeChange(coarse.secondImpulse->time, fine.secondImpulse->time, 0));
    return change;
}

} // namespace

double firstStep(const Stack& stack, const Load& load) {
    const double wanted = std::min(stack.firstPeriod / (isImpulsive(load) ? 100 : 32), stack.largestStableStep);
    double dt = load.motion ? load.motion->dt : noLimit;
    if (load.floorForces)
        dt = std::min(dt, load.floorForces->dt);
    if (dt == noLimit)
        return wanted;
    if (2 * dt <= wanted)
        return 2 * dt;
    // A building far stiffer than the record is fine follows it statically, and needs no step to match its period.
    constexpr double mostFirstDivisions = 16;
    return stableStep(stack, dt / std::min(std::ceil(dt / wanted), mostFirstDivisions));
}

double stableStep(const Stack& stack, double step) {
    return step / std::max(1.0, std::ceil(step / stack.largestStableStep));
}

bool acceptStep(const Stack& stack, const HistoryResult& coarse, HistoryResult& fine, double accuracy,
                std::size_t halvings) {
    // Some responses never settle: an undamped stack that rattles in its slip gaps, or one on the brink of collapse.
    const double steps = fine.duration / fine.step;
    const bool lastForDrift = halvings >= 12 || (halvings >= 4 && steps > 1e6);
    const bool lastForOthers = halvings >= 8 || (halvings >= 3 && steps > 1.5e5);
    fine.stepChange = driftChange(stack, coarse, fine);
    if (fine.stepChange > accuracy)
        return lastForDrift;
    return fine.collapsed || lastForOthers || otherChange(coarse, fine) <= accuracy;
}

} // namespace dashpot::engine
