// The simplified Takeda model: inner loops aim at the peaks, not at earlier reversal points.
#include "core/laws/detail/simd_targets.h"
#include "core/laws/law.h"
#include "core/model/text.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/laws/takeda_law.cpp"
#include <hwy/foreach_target.h>

#include "core/laws/detail/peak_seeking-inl.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::HWY_NAMESPACE {

struct TakedaUnloading {
    static constexpr bool yieldingMovesBothPeaks = true;

    /// Before yield it aims at the opposite cracking point. After yield that slope falls with the ductility.
    template <typename V>
    static HWY_INLINE V unloadingSlope(const Backbone& backbone, V peakDrift, V peakForce) {
        const V cracked = (peakForce + all<V>(backbone.crackForce)) / (peakDrift + all<V>(backbone.crackDrift));
        const auto yielded = peakDrift > all<V>(backbone.yieldDrift);
        if (none<V>(yielded))
            return cracked;
        const double atYield =
            (backbone.crackForce + backbone.yieldForce) / (backbone.crackDrift + backbone.yieldDrift);
        const V ductility = peakDrift * all<V>(1 / backbone.yieldDrift);
        return IfThenElse(yielded, all<V>(atYield) * power(ductility, all<V>(-backbone.unloadingExponent)), cracked);
    }
};

template <typename V>
using Takeda = PeakSeeking<V, TakedaUnloading>;

DASHPOT_LAW_KERNELS(Takeda)

} // namespace dashpot::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace dashpot {

DASHPOT_EXPORT_LAW(Takeda)

static OpenSeesMaterial takedaMaterial(const Backbone& backbone) {
    OpenSeesMaterial material = detail::hystereticMaterial(backbone);
    if (backbone.cracks())
        material.caveat = sentence("OpenSees has no trilinear Takeda model. Its Hysteretic material has the same "
                                   "backbone but other unloading slopes, so the responses will differ.");
    return material;
}

Law takedaLaw() {
    return {.key = "takeda",
            .label = [] { return sentence("Takeda"); },
            .takesStrengthLoss = true,
            .unloadingExponent = 0.4,
            .lanes = lanesOfTakeda,
            .oneLane = oneLaneOfTakeda,
            .openSees = takedaMaterial};
}

} // namespace dashpot
#endif
