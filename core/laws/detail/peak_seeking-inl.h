// What the rules that reload towards a remembered peak share. Compiled once for each SIMD target.
#if defined(DASHPOT_PEAK_SEEKING_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef DASHPOT_PEAK_SEEKING_INL_H
#undef DASHPOT_PEAK_SEEKING_INL_H
#else
#define DASHPOT_PEAK_SEEKING_INL_H
#endif

#include "core/laws/detail/hysteretic_material.h"
#include "core/laws/detail/law_kernels-inl.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::HWY_NAMESPACE {

/// Past a side's peak the force follows the backbone. It unloads along that side's slope to zero, and reloads from
/// there towards the other side's peak. After a partial unloading it returns to the line that it left.
///
/// `Variant` has `unloadingSlope(backbone, peakDrift, peakForce)`, and says by `yieldingMovesBothPeaks` whether the
/// first yield on one side moves the other side's peak out to its yield point.
template <typename V, typename Variant>
struct PeakSeeking {
    /// All as positive numbers.
    struct Side {
        V drift;
        V force;
        V unloading;
    };
    Side positive;
    Side negative;
    V force;
    V reloading; ///< The slope of the line to the peak on the side of `force`. 0 once that peak has been reached.
    V twiceWork;

    void start(const Backbone& backbone) {
        positive = negative = {all<V>(backbone.crackDrift), all<V>(backbone.crackForce), all<V>(backbone.initialSlope)};
    }

    /// Works in a mirror in which the move is positive.
    HWY_INLINE ForceAndSlope<V> move(const Backbone& backbone, V from, V increment) {
        const V zero = all<V>(0);
        const auto forward = increment >= zero;
        const V mirror = IfThenZeroElse(forward, all<V>(-0.0));
        const V length = Abs(increment);
        const V before = Xor(force, mirror);
        const V peakForce = IfThenElse(forward, positive.force, negative.force);
        const V gapBefore = IfThenElse(forward, positive.drift, negative.drift) - Xor(from, mirror);
        const V gap = gapBefore - length;

        const auto opposed = before <= zero;
        const V slope = IfThenElse(Xor(forward, opposed), positive.unloading, negative.unloading);
        const V elastic = MulAdd(slope, length, before);
        const auto loading = elastic > zero;
        const auto crosses = And(opposed, loading);
        if (!none<V>(crosses))
            reloading = IfThenElse(crosses, peakForce * slope / MulAdd(slope, gapBefore, before), reloading);
        // Rounding must not put the force on the other side of zero, to which `reloading` does not belong.
        const V line = Max(NegMulAdd(reloading, gap, peakForce), zero);
        const auto onLine = Or(crosses, And(loading, line < elastic));
        ForceAndSlope<V> after{IfThenElse(onLine, line, elastic), IfThenElse(onLine, reloading, slope)};

        if (const auto passes = And(gap<zero, length> zero); HWY_UNLIKELY(!none<V>(passes))) {
            const V reached = Abs(from + increment);
            const ForceAndSlope<V> point = onBackbone(backbone, reached);
            after = {IfThenElse(passes, point.force, after.force), IfThenElse(passes, point.tangent, after.tangent)};
            reloading = IfThenZeroElse(passes, reloading);
            const Side peak = sideAt(backbone, reached, point.force);
            moveSide(positive, peak, And(passes, forward));
            moveSide(negative, peak, AndNot(forward, passes));
            if constexpr (Variant::yieldingMovesBothPeaks)
                moveToYield(backbone, And(passes, reached > all<V>(backbone.yieldDrift)));
        }
        twiceWork = MulAdd(before + after.force, length, twiceWork);
        force = Xor(after.force, mirror);
        return {force, after.tangent};
    }

    [[nodiscard]] SpringEnergy<V> energy(const Backbone&, V) const {
        const V stored =
            all<V>(0.5) * force * force / IfThenElse(force > all<V>(0), positive.unloading, negative.unloading);
        return {stored, MulSub(all<V>(0.5), twiceWork, stored)};
    }

private:
    /// A slope below the secant would carry the zero crossing past the origin, and a loop would create energy.
    static HWY_INLINE Side sideAt(const Backbone& backbone, V drift, V force) {
        return {drift, force, Max(Variant::unloadingSlope(backbone, drift, force), force / drift)};
    }

    template <typename Mask>
    static HWY_INLINE void moveSide(Side& side, const Side& to, Mask where) {
        side = {IfThenElse(where, to.drift, side.drift), IfThenElse(where, to.force, side.force),
                IfThenElse(where, to.unloading, side.unloading)};
    }

    template <typename Mask>
    HWY_INLINE void moveToYield(const Backbone& backbone, Mask yielded) {
        const V yieldDrift = all<V>(backbone.yieldDrift);
        if (none<V>(And(yielded, Min(positive.drift, negative.drift) < yieldDrift)))
            return;
        const Side atYield = sideAt(backbone, yieldDrift, all<V>(backbone.yieldForce));
        moveSide(positive, atYield, And(yielded, positive.drift < yieldDrift));
        moveSide(negative, atYield, And(yielded, negative.drift < yieldDrift));
    }
};

} // namespace dashpot::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
