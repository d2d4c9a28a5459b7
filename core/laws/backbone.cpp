#include "core/laws/backbone.h"

#include "core/laws/law.h"
#include "core/model/detail/requirements.h"

#include <algorithm>
#include <cmath>

namespace dashpot {
namespace {

using detail::requireBelowOne;
using detail::requirePhysical;

void validateHystereticDamper(const HystereticDamper& damper, const std::string& place) {
    requirePhysical(damper.stiffness, place, "stiffness");
    requirePhysical(damper.yieldForce, place, "yield_force");
    requireBelowOne(damper.secondSlopeRatio, place, "second_slope_ratio");
    if (!damper.ultimateForce)
        return;
    requirePhysical(*damper.ultimateForce, place, "ultimate_force");
    if (*damper.ultimateForce < damper.yieldForce)
        throw InputError(place, sentence("ultimate_force must not be less than yield_force"), "ultimate_force");
}

void validateCracking(const StoryLaw& law, const std::string& place) {
    const Degradation& given = law.degradation;
    if (given.crackedRatio) {
        requirePositive(*given.crackedRatio, place, "cracked_ratio");
        if (*given.crackedRatio > 1)
            throw InputError(place,
                             sentence("the slopes must not increase: cracked_ratio (K2/K1) is {:g}, which is above 1",
                                      *given.crackedRatio),
                             "cracked_ratio");
    }
    if (!given.crackForce)
        return;
    requirePhysical(*given.crackForce, place, "crack_force");
    if (!law.yieldForce)
        throw InputError(place, sentence("crack_force needs a yield_force"), "yield_force");
    if (!given.crackedRatio)
        throw InputError(place, sentence("crack_force needs a cracked_ratio (K2/K1)"), "cracked_ratio");
    if (*given.crackForce > *law.yieldForce)
        throw InputError(place,
                         sentence("the cracking force (crack_force, {:g} N) is above the yield force ({:g} N)",
                                  *given.crackForce, *law.yieldForce),
                         "crack_force");
    if (law.postYieldRatio > *given.crackedRatio)
        throw InputError(
            place,
            sentence(
                "the slopes must not increase: post_yield_ratio (K3/K1, {:g}) is above cracked_ratio (K2/K1, {:g})",
                law.postYieldRatio, *given.crackedRatio),
            "post_yield_ratio");
}

void validateStrengthLoss(const StoryLaw& law, const Law& rule, const std::string& place) {
    const Degradation& given = law.degradation;
    if (given.softeningRatio) {
        requirePositive(*given.softeningRatio, place, "softening_ratio");
        requireBetween(*given.softeningRatio, 0, 10, place, "softening_ratio");
    }
    requireNonNegative(given.residualForce.value_or(0), place, "residual_force");
    if (!given.peakDrift)
        return;
    requirePhysical(*given.peakDrift, place, "peak_drift");
    if (!rule.takesStrengthLoss)
        throw InputError(place,
                         sentence("the hysteresis rule \"{}\" does not support strength loss (peak_drift)", rule.key),
                         "peak_drift");
    if (!law.yieldForce)
        throw InputError(place, sentence("peak_drift needs a yield_force"), "yield_force");
    if (!given.softeningRatio)
        throw InputError(place, sentence("peak_drift needs a softening_ratio"), "softening_ratio");
    const Backbone backbone = backboneOf(law);
    if (backbone.peakDrift < backbone.yieldDrift * (1 - 1e-9))
        throw InputError(place,
                         sentence("strength loss begins (peak_drift, {:g} m) before the yield drift ({:g} m)",
                                  backbone.peakDrift, backbone.yieldDrift),
                         "peak_drift");
    if (backbone.residualForce > backbone.peakForce)
        throw InputError(place,
                         sentence("the residual force (residual_force, {:g} N) is above the peak force ({:g} N)",
                                  backbone.residualForce, backbone.peakForce),
                         "residual_force");
}

} // namespace

double Backbone::force(double drift) const {
    const double size = std::abs(drift);
    const double value = size <= crackDrift   ? initialSlope * size
                         : size <= yieldDrift ? crackForce + crackedSlope * (size - crackDrift)
                         : size <= peakDrift  ? yieldForce + postYieldSlope * (size - yieldDrift)
                                             : std::max(residualForce, peakForce - softeningSlope * (size - peakDrift));
    return std::copysign(value, drift);
}

Backbone backboneOf(const StoryLaw& law) {
    const Degradation& given = law.degradation;
    const double k = law.stiffness;
    Backbone backbone{.initialSlope = k, .crackedSlope = k, .postYieldSlope = k};
    if (!law.yieldForce)
        return backbone;
    backbone.yieldForce = *law.yieldForce;
    backbone.postYieldSlope = law.postYieldRatio * k;
    backbone.crackForce = given.crackForce.value_or(backbone.yieldForce);
    backbone.crackDrift = backbone.crackForce / k;
    backbone.crackedSlope = given.crackForce ? given.crackedRatio.value_or(1) * k : k;
    backbone.yieldDrift = backbone.crackDrift + (backbone.yieldForce - backbone.crackForce) / backbone.crackedSlope;
    if (given.peakDrift) {
        backbone.peakDrift = *given.peakDrift;
        backbone.peakForce = backbone.yieldForce + backbone.postYieldSlope * (backbone.peakDrift - backbone.yieldDrift);
        backbone.softeningSlope = given.softeningRatio.value_or(0) * k;
        backbone.residualForce = given.residualForce.value_or(0);
    }
    if (const std::optional<double> usual = lawNamed(given.hysteresis).unloadingExponent)
        backbone.unloadingExponent = given.unloadingExponent.value_or(*usual);
    backbone.slipShare = law.slipShare;
    return backbone;
}

std::vector<LawPoint> backbonePoints(const Backbone& backbone, double lastDrift) {
    const double residualDrift =
        backbone.losesStrength()
            ? backbone.peakDrift + (backbone.peakForce - backbone.residualForce) / backbone.softeningSlope
            : Backbone::never;
    std::vector<LawPoint> points{{0, 0}};
    for (const double drift : {backbone.crackDrift, backbone.yieldDrift, backbone.peakDrift, residualDrift})
        if (drift < lastDrift && drift > points.back().drift)
            points.push_back({drift, backbone.force(drift)});
    points.push_back({lastDrift, backbone.force(lastDrift)});
    return points;
}

void validate(const StoryLaw& law, const std::string& place) {
    requirePhysical(law.stiffness, place, "stiffness");
    if (law.yieldForce)
        requirePhysical(*law.yieldForce, place, "yield_force");
    requireBelowOne(law.postYieldRatio, place, "post_yield_ratio");
    requireBetween(law.slipShare, 0, 1, place, "slip_share");
    if (law.hystereticDamper)
        validateHystereticDamper(*law.hystereticDamper, sentence("{}, hysteretic damper", place));
    const Law& rule = lawNamed(law.degradation.hysteresis, place);
    if (law.slipShare > 0 && !rule.takesSlip)
        throw InputError(place, sentence("the hysteresis rule \"{}\" does not support a slip_share", rule.key),
                         "slip_share");
    requireBetween(law.degradation.unloadingExponent.value_or(0), 0, 1, place, "unloading_exponent");
    validateCracking(law, place);
    validateStrengthLoss(law, rule, place);
}

} // namespace dashpot
