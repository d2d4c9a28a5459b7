// Masing's rule: elastic-plastic springs in parallel, a share of each of which may slip.
#include "core/laws/detail/simd_targets.h"
#include "core/laws/law.h"
#include "core/model/text.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/laws/kinematic_law.cpp"
#include <hwy/foreach_target.h>

#include "core/laws/detail/law_kernels-inl.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::HWY_NAMESPACE {

template <typename V>
struct Kinematic {
    /// The stiffness that the backbone loses at one corner.
    struct Part {
        V stretch; ///< Of the plastic spring.
        V flow;    ///< Its total, either way.
        V pushGap; ///< The slip spring's plastic offsets: at or above 0, and at or below 0.
        V pullGap;

        [[nodiscard]] V slipStretch(V drift) const { return drift - Min(Max(drift, pullGap), pushGap); }
    };
    Part parts[2];

    template <typename Visit>
    static HWY_INLINE void forCorners(const Backbone& backbone, Visit visit) {
        if (backbone.cracks())
            visit(0, backbone.initialSlope - backbone.crackedSlope, backbone.crackDrift);
        visit(1, (backbone.cracks() ? backbone.crackedSlope : backbone.initialSlope) - backbone.postYieldSlope,
              backbone.yieldDrift);
    }

    void start(const Backbone&) {}

    HWY_INLINE ForceAndSlope<V> move(const Backbone& backbone, V from, V increment) {
        const V drift = from + increment;
        ForceAndSlope<V> sum{all<V>(backbone.postYieldSlope) * drift, all<V>(backbone.postYieldSlope)};
        forCorners(backbone, [&](int index, double stiffness, double corner) HWY_ATTR {
            Part& part = parts[index];
            const V limit = all<V>(corner);
            const V plastic = all<V>((1 - backbone.slipShare) * stiffness);
            const V trial = part.stretch + increment;
            part.stretch = clampSize(trial, limit);
            part.flow = part.flow + Abs(trial - part.stretch);
            sum = {MulAdd(plastic, part.stretch, sum.force),
                   sum.tangent + IfThenElseZero(Abs(trial) <= limit, plastic)};
            if (backbone.slipShare == 0)
                return;
            const V slipping = all<V>(backbone.slipShare * stiffness);
            const auto elastic = Abs(part.slipStretch(drift)) <= limit;
            part.pushGap = Max(part.pushGap, drift - limit);
            part.pullGap = Min(part.pullGap, drift + limit);
            const auto bearing = And(elastic, Or(drift >= part.pushGap, drift <= part.pullGap));
            sum = {MulAdd(slipping, part.slipStretch(drift), sum.force),
                   sum.tangent + IfThenElseZero(bearing, slipping)};
        });
        return sum;
    }

    [[nodiscard]] SpringEnergy<V> energy(const Backbone& backbone, V drift) const {
        SpringEnergy<V> sum{all<V>(backbone.postYieldSlope / 2) * drift * drift, all<V>(0)};
        forCorners(backbone, [&](int index, double stiffness, double corner) HWY_ATTR {
            const Part& part = parts[index];
            const V plastic = all<V>((1 - backbone.slipShare) * stiffness);
            const V slipping = all<V>(backbone.slipShare * stiffness);
            const V slip = part.slipStretch(drift);
            sum.stored =
                MulAdd(all<V>(0.5), plastic * part.stretch * part.stretch + slipping * slip * slip, sum.stored);
            sum.dissipated =
                MulAdd(all<V>(corner), plastic * part.flow + slipping * (part.pushGap - part.pullGap), sum.dissipated);
        });
        return sum;
    }
};

DASHPOT_LAW_KERNELS(Kinematic)

} // namespace dashpot::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace dashpot {

DASHPOT_EXPORT_LAW(Kinematic)

static OpenSeesMaterial kinematicMaterial(const Backbone& backbone) {
    OpenSeesMaterial material{"MultiLinear"};
    for (const LawPoint& point : backbonePoints(backbone, 1e4 * backbone.yieldDrift))
        if (point.drift > 0)
            material.arguments.insert(material.arguments.end(), {point.drift, point.force});
    return material;
}

Law kinematicLaw() {
    return {.key = "kinematic",
            .label = [] { return sentence("Kinematic"); },
            .takesSlip = true,
            .lanes = lanesOfKinematic,
            .oneLane = oneLaneOfKinematic,
            .openSees = kinematicMaterial};
}

} // namespace dashpot
#endif
