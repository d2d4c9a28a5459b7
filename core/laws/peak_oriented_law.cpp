// Clough's peak-oriented rule, whose unloading slope is K1 (dp / dc)^-exponent.
#include "core/laws/detail/simd_targets.h"
#include "core/laws/law.h"
#include "core/model/text.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/laws/peak_oriented_law.cpp"
#include <hwy/foreach_target.h>

#include "core/laws/detail/peak_seeking-inl.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::HWY_NAMESPACE {

struct CloughUnloading {
    static constexpr bool yieldingMovesBothPeaks = false;

    template <typename V>
    static HWY_INLINE V unloadingSlope(const Backbone& backbone, V peakDrift, V /*peakForce*/) {
        const V initial = all<V>(backbone.initialSlope);
        if (backbone.unloadingExponent == 0)
            return initial;
        return initial * power(peakDrift * all<V>(1 / backbone.crackDrift), all<V>(-backbone.unloadingExponent));
    }
};

template <typename V>
using PeakOriented = PeakSeeking<V, CloughUnloading>;

DASHPOT_LAW_KERNELS(PeakOriented)

} // namespace dashpot::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace dashpot {

DASHPOT_EXPORT_LAW(PeakOriented)

Law peakOrientedLaw() {
    return {.key = "peak_oriented",
            .label = [] { return sentence("Peak-oriented"); },
            .takesStrengthLoss = true,
            .unloadingExponent = 0,
            .lanes = lanesOfPeakOriented,
            .oneLane = oneLaneOfPeakOriented,
            .openSees = detail::hystereticMaterial};
}

} // namespace dashpot
#endif
