#include "core/analysis/history/engine/step_choice.h"

#include "core/analysis/history/engine/fixed_step.h"
#include "core/structure/structure.h"

#include <algorithm>
#include <cmath>

namespace dashpot::engine {
namespace {

/// A peak below this share of the largest of its kind is judged against that share, and not against itself.
constexpr double smallPeakShare = 0.02;

double relativeChange(double coarse, double fine, double leastScale) {
    return coarse == fine ? 0 : std::abs(coarse - fine) / std::max({coarse, fine, leastScale});
}

/// `kind` holds the largest peak of their kind.
double largestChange(const std::vector<double>& coarse, const std::vector<double>& fine,
                     const std::vector<double>& kind) {
    double change = 0;
    const double least = kind.empty() ? 0 : smallPeakShare * *std::max_element(kind.begin(), kind.end());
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
    for (const Structure::Bay& bay : stack.structure->bays) {
        const Envelope& a = coarse.peaks.lines.empty() ? coarse.peaks : coarse.peaks.lines[bay.line];
        const Envelope& b = fine.peaks.lines.empty() ? fine.peaks : fine.peaks.lines[bay.line];
        // A very stiff story's ductility counts, however small its drift.
        for (const auto list : {&Envelope::drift, &Envelope::shearDrift})
            change = std::max(change, relativeChange((a.*list)[bay.story], (b.*list)[bay.story],
                                                     std::min(least, bay.backbone.yieldDrift)));
    }
    return change;
}

double forceChange(const Envelope& a, const Envelope& b) {
    double change = 0;
    for (const auto list : {&Envelope::acceleration, &Envelope::shear, &Envelope::damperForce})
        change = std::max(change, largestChange(a.*list, b.*list, b.*list));
    // A line across the motion may move by nothing but rounding, so each is judged against the whole floors.
    for (std::size_t line = 0; line < b.lines.size(); ++line)
        change =
            std::max(change, largestChange(a.lines[line].acceleration, b.lines[line].acceleration, b.acceleration));
    return change;
}

/// Of the largest device stroke and force. A tuned mass's are in no story's peaks.
double deviceChange(const HistoryResult& coarse, const HistoryResult& fine) {
    double change = 0;
    for (const auto peak : {&DamperPeaks::stroke, &DamperPeaks::force}) {
        double largest = 0;
        for (const DamperPeaks& device : fine.dampers)
            largest = std::max(largest, device.*peak);
        for (std::size_t i = 0; i < fine.dampers.size(); ++i)
            if (fine.dampers[i].*peak == largest)
                change = std::max(change, relativeChange(coarse.dampers[i].*peak, largest, 0));
    }
    return change;
}

/// Of all but the drifts, each in units of what it may change by.
double otherChange(const HistoryResult& coarse, const HistoryResult& fine) {
    double change =
        std::max({largestChange(coarse.peaks.displacement, fine.peaks.displacement, fine.peaks.displacement),
                  fine.forceChange / 3, deviceChange(coarse, fine) / 3,
                  relativeChange(coarse.energy.input, fine.energy.input, 0)});
    if (fine.energy.input > 0)
        change = std::max(change, 2.5 * std::abs(fine.energy.residual()) / fine.energy.input);
    if (coarse.secondImpulse && fine.secondImpulse && fine.secondImpulse->firstCrossing)
        change = std::max(change, 4 * relativeChange(coarse.secondImpulse->time, fine.secondImpulse->time, 0));
    return change;
}

/// A frame that cracks vibrates at nearly its secant stiffness at yield. The story that softens least counts.
double crackedPeriod(const Stack& stack) {
    double stiffnessRatio = 0.25;
    for (const Structure::Bay& bay : stack.structure->bays)
        if (const Backbone& backbone = bay.backbone; bay.law)
            stiffnessRatio =
                std::max(stiffnessRatio,
                         backbone.cracks() ? backbone.yieldForce / backbone.yieldDrift / backbone.initialSlope : 1);
    return stack.firstPeriod / std::sqrt(stiffnessRatio);
}

/// A dashpot that follows the tangent jumps at every corner of the loop. The accelerations then have short peaks, which
/// two long steps can miss alike.
bool resolvesTangentDamping(const Stack& stack, const HistoryResult& result) {
    return result.peaks.acceleration.empty() || result.step <= stack.firstPeriod / 256 ||
           std::ranges::none_of(stack.structure->bays,
                                [](const Structure::Bay& bay) { return bay.tangentDamping > 0; });
}

} // namespace

double firstStep(const Stack& stack, const Load& load) {
    const double wanted =
        std::min(isImpulsive(load) ? stack.firstPeriod / 100 : crackedPeriod(stack) / 32, stack.largestStableStep);
    double dt = load.motion ? load.motion->dt : noLimit;
    if (load.motionY && stack.structure->isPlan())
        dt = std::min(dt, load.motionY->dt);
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
    fine.forceChange = coarse.collapsed || fine.collapsed ? 0 : forceChange(coarse.peaks, fine.peaks);
    if (fine.stepChange > accuracy)
        return lastForDrift;
    return fine.collapsed || lastForOthers ||
           (otherChange(coarse, fine) <= accuracy && resolvesTangentDamping(stack, fine));
}

} // namespace dashpot::engine
