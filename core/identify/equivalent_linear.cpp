#include "core/identify/equivalent_linear.h"

#include "core/analysis/history/elements.h"
#include "core/analysis/linear/modes.h"

#include <numbers>

namespace dashpot {

DamperLoop steadyLoop(const HystereticDamper& damper, double amplitude) {
    if (damper.stiffness * amplitude <= damper.yieldForce)
        return {damper.stiffness, 0};
    StorySpring spring({.mass = 1, .stiffness = damper.stiffness, .height = 1, .hystereticDamper = damper});
    const auto cycle = [&] {
        for (const double drift : {-amplitude, amplitude}) {
            spring.trial(drift);
            spring.commit();
        }
        return spring.hystereticDamperDissipation();
    };
    const double before = cycle();
    const double area = cycle() - before;
    return {spring.hystereticDamperForce() / amplitude, area};
}

HystereticDamper unyieldingDamper(double stiffness) {
    return {.stiffness = stiffness, .yieldForce = 1e18};
}

EquivalentLinear equivalentLinear(const Building& building, const std::vector<double>& drift) {
    EquivalentLinear linear{building, std::vector<double>(drift.size())};
    for (std::size_t i = 0; i < drift.size(); ++i)
        if (std::optional<HystereticDamper>& damper = linear.building.stories.at(i).hystereticDamper) {
            const DamperLoop loop = steadyLoop(*damper, drift[i]);
            damper = unyieldingDamper(loop.secantStiffness);
            linear.c[i] = loop.area > 0 ? loop.area / (std::numbers::pi * drift[i] * drift[i]) : 0;
        }
    linear.omega = naturalFrequencies(linear.building).front();
    for (double& c : linear.c)
        c /= linear.omega;
    return linear;
}

} // namespace dashpot
