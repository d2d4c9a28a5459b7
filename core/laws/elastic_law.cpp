// Nonlinear elastic: the force loads and unloads along the backbone.
#include "core/laws/detail/simd_targets.h"
#include "core/laws/law.h"
#include "core/model/text.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/laws/elastic_law.cpp"
#include <hwy/foreach_target.h>

#include "core/laws/detail/law_kernels-inl.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::HWY_NAMESPACE {

template <typename V>
struct Elastic {
    void start(const Backbone&) {}

    HWY_INLINE ForceAndSlope<V> move(const Backbone& backbone, V from, V increment) {
        const V drift = from + increment;
        const ForceAndSlope<V> point = onBackbone(backbone, Abs(drift));
        return {CopySign(point.force, drift), point.tangent};
    }

    [[nodiscard]] SpringEnergy<V> energy(const Backbone& backbone, V drift) const {
        return {areaUnderBackbone(backbone, Abs(drift)), all<V>(0)};
    }
};

DASHPOT_LAW_KERNELS(Elastic)

} // namespace dashpot::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace dashpot {

DASHPOT_EXPORT_LAW(Elastic)

static OpenSeesMaterial elasticMaterial(const Backbone& backbone) {
    const std::vector<LawPoint> points = backbonePoints(backbone, 1e4 * backbone.yieldDrift);
    OpenSeesMaterial material{"ElasticMultiLinear"};
    for (const auto& [flag, member] :
         {std::pair{"-strain", &LawPoint::drift}, std::pair{"-stress", &LawPoint::force}}) {
        material.arguments.emplace_back(flag);
        for (std::size_t i = points.size(); i-- > 1;)
            material.arguments.emplace_back(-(points[i].*member));
        for (const LawPoint& point : points)
            material.arguments.emplace_back(point.*member);
    }
    return material;
}

Law elasticLaw() {
    return {.key = "elastic",
            .label = [] { return sentence("Nonlinear elastic"); },
            .lanes = lanesOfElastic,
            .oneLane = oneLaneOfElastic,
            .openSees = elasticMaterial};
}

} // namespace dashpot
#endif
