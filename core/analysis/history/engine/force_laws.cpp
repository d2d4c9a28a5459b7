#include "core/analysis/history/engine/force_laws.h"

namespace dashpot::engine {

std::array<YieldingPart, 2> hystereticDamperParts(const HystereticDamper& damper) {
    const double ratio = damper.secondSlopeRatio;
    const YieldingPart first{(1 - ratio) * damper.stiffness, damper.yieldForce / damper.stiffness};
    YieldingPart second{ratio * damper.stiffness};
    if (ratio > 0 && damper.ultimateForce)
        second.reach = (*damper.ultimateForce - first.strength()) / second.stiffness;
    return {first, second};
}

SpringLaw springLaw(const Story& story, double pDeltaLoss) {
    SpringLaw law;
    law.pDelta = pDeltaLoss;
    law.initialStiffness = story.stiffness - pDeltaLoss;
    law.linear = law.initialStiffness;
    if (story.yieldForce) {
        const double yielding = (1 - story.postYieldRatio) * story.stiffness;
        const double reach = *story.yieldForce / story.stiffness;
        law.linear = story.postYieldRatio * story.stiffness - pDeltaLoss;
        law.plastic = {(1 - story.slipShare) * yielding, reach};
        law.slip = {story.slipShare * yielding, reach};
    }
    if (story.hystereticDamper) {
        const std::array<YieldingPart, 2> parts = hystereticDamperParts(*story.hystereticDamper);
        law.damperFirst = parts[0];
        law.damperSecond = parts[1];
        law.initialStiffness += story.hystereticDamper->stiffness;
    }
    return law;
}

DashpotKind dashpotKind(const Damper& damper) {
    if (damper.exponent != 1)
        return damper.exponent < 1 ? DashpotKind::Softening : DashpotKind::Hardening;
    return damper.reliefForce ? DashpotKind::Relief : DashpotKind::Linear;
}

DashpotLaw<double> dashpotLaw(const Damper& damper, double step, double mass) {
    constexpr double negligibleC = 1e-30;
    if (damper.c < negligibleC)
        return {.reliefRate = noLimit};
    const double flexibility = damper.braceStiffness ? 1 / *damper.braceStiffness : 0;
    const double braceMobility = 2 * flexibility / step;
    return {.c = damper.c,
            .bend = (damper.exponent < 1 ? 1 / damper.exponent : damper.exponent) - 1,
            .reliefRate = damper.reliefForce ? *damper.reliefForce / damper.c : noLimit,
            .postReliefRatio = damper.postReliefRatio,
            .braceFlexibility = flexibility,
            .braceMobility = braceMobility,
            .leastMobility = braceMobility + 1e-8 * step / mass,
            .mobility = braceMobility + 1.25 * step / mass};
}

} // namespace dashpot::engine
