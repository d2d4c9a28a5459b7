// Origin-oriented: inside its peak, each side follows the straight line from the origin to that peak.
#include "core/laws/detail/simd_targets.h"
#include "core/laws/law.h"
#include "core/model/text.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/laws/origin_oriented_law.cpp"
#include <hwy/foreach_target.h>

#include "core/laws/detail/law_kernels-inl.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::HWY_NAMESPACE {

template <typename V>
struct OriginOriented {
    struct Side {
        V drift; ///< Of the peak, as a positive number.
        V secant;
    };
    Side positive;
    Side negative;

    void start(const Backbone& backbone) {
        positive = negative = {all<V>(backbone.crackDrift), all<V>(backbone.initialSlope)};
    }

    HWY_INLINE ForceAndSlope<V> move(const Backbone& backbone, V from, V increment) {
        const V drift = from + increment;
        const V size = Abs(drift);
        const auto onPositive = drift > all<V>(0);
        V secant = IfThenElse(onPositive, positive.secant, negative.secant);
        V tangent = secant;
        if (const auto passes = size > IfThenElse(onPositive, positive.drift, negative.drift); !none<V>(passes)) {
            const ForceAndSlope<V> point = onBackbone(backbone, size);
            secant = IfThenElse(passes, point.force / size, secant);
            tangent = IfThenElse(passes, point.tangent, tangent);
            positive = {Max(positive.drift, drift), IfThenElse(onPositive, secant, positive.secant)};
            negative = {Max(negative.drift, Neg(drift)), IfThenElse(onPositive, negative.secant, secant)};
        }
        return {secant * drift, tangent};
    }

    [[nodiscard]] SpringEnergy<V> energy(const Backbone& backbone, V drift) const {
        const auto lost = [&](const Side& side) HWY_ATTR {
            return areaUnderBackbone(backbone, side.drift) - all<V>(0.5) * side.secant * side.drift * side.drift;
        };
        const V secant = IfThenElse(drift > all<V>(0), positive.secant, negative.secant);
        return {all<V>(0.5) * secant * drift * drift, lost(positive) + lost(negative)};
    }
};

DASHPOT_LAW_KERNELS(OriginOriented)

} // namespace dashpot::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace dashpot {

DASHPOT_EXPORT_LAW(OriginOriented)

static OpenSeesMaterial originOrientedMaterial(const Backbone& backbone) {
    OpenSeesMaterial material{"OriginCentered"};
    const double second = (backbone.cracks() ? 1 : 2) * backbone.yieldDrift;
    for (const double drift : {backbone.crackDrift, second, 1e4 * backbone.yieldDrift})
        material.arguments.insert(material.arguments.end(), {backbone.force(drift), drift});
    return material;
}

Law originOrientedLaw() {
    return {.key = "origin_oriented",
            .label = [] { return sentence("Origin-oriented"); },
            .lanes = lanesOfOriginOriented,
            .oneLane = oneLaneOfOriginOriented,
            .openSees = originOrientedMaterial};
}

} // namespace dashpot
#endif
