// Makes a rule's kernels from one template. Compiled once for each SIMD target, hence the guard that toggles.
#if defined(DASHPOT_LAW_KERNELS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef DASHPOT_LAW_KERNELS_INL_H
#undef DASHPOT_LAW_KERNELS_INL_H
#else
#define DASHPOT_LAW_KERNELS_INL_H
#endif

#include "core/laws/detail/lane_math-inl.h"
#include "core/laws/law.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::HWY_NAMESPACE {

template <typename V>
struct ForceAndSlope {
    V force;
    V tangent;
};

template <typename V>
struct SpringEnergy {
    V stored;
    V dissipated;
};

/// At a drift of `size` >= 0.
template <typename V>
HWY_INLINE ForceAndSlope<V> onBackbone(const Backbone& backbone, V size) {
    ForceAndSlope<V> point{all<V>(backbone.initialSlope) * size, all<V>(backbone.initialSlope)};
    const auto beyond = [&](double drift, double force, double slope) HWY_ATTR {
        const auto past = size > all<V>(drift);
        point.force = IfThenElse(past, MulAdd(all<V>(slope), size - all<V>(drift), all<V>(force)), point.force);
        point.tangent = IfThenElse(past, all<V>(slope), point.tangent);
    };
    beyond(backbone.crackDrift, backbone.crackForce, backbone.crackedSlope);
    beyond(backbone.yieldDrift, backbone.yieldForce, backbone.postYieldSlope);
    if (backbone.losesStrength()) {
        beyond(backbone.peakDrift, backbone.peakForce, -backbone.softeningSlope);
        const auto spent = And(size > all<V>(backbone.peakDrift), point.force < all<V>(backbone.residualForce));
        point = {IfThenElse(spent, all<V>(backbone.residualForce), point.force), IfThenZeroElse(spent, point.tangent)};
    }
    return point;
}

/// From 0 to `size` >= 0, on a backbone without strength loss.
template <typename V>
HWY_INLINE V areaUnderBackbone(const Backbone& backbone, V size) {
    const V cracked = Max(size - all<V>(backbone.crackDrift), all<V>(0));
    const V yielded = Max(size - all<V>(backbone.yieldDrift), all<V>(0));
    return all<V>(backbone.initialSlope / 2) * size * size -
           all<V>((backbone.initialSlope - backbone.crackedSlope) / 2) * cracked * cracked -
           all<V>((backbone.crackedSlope - backbone.postYieldSlope) / 2) * yielded * yielded;
}

/// A Rule<V> is the state of one spring, made of vectors only and zero at first, with these members:
///
///     void start(const Backbone&);
///     ForceAndSlope<V> move(const Backbone&, V from, V increment);
///     SpringEnergy<V> energy(const Backbone&, V drift) const;
///
/// A move must be exact however long it is, no tangent may exceed the initial slope, and no lane may affect another.
template <template <typename> class Rule, std::size_t MostLanes>
struct KernelsOf {
    using V = hn::Vec<hn::CappedTag<double, MostLanes>>;

    static void start(const LawBlock& block) {
        auto* state = reinterpret_cast<Rule<V>*>(block.state);
        for (const LawBlock::Spring& spring : block.springs)
            (state++)->start(spring.backbone);
    }

    static void move(const LawBlock& block) {
        auto* state = reinterpret_cast<Rule<V>*>(block.state);
        const auto* drift = reinterpret_cast<const V*>(block.drift);
        const auto* increment = reinterpret_cast<const V*>(block.increment);
        auto* force = reinterpret_cast<V*>(block.force);
        auto* tangent = reinterpret_cast<V*>(block.tangent);
        for (const LawBlock::Spring& spring : block.springs) {
            const std::size_t i = spring.index;
            const ForceAndSlope<V> moved = (state++)->move(spring.backbone, drift[i], increment[i]);
            force[i] = moved.force;
            tangent[i] = moved.tangent;
        }
    }

    static void energy(const LawBlock& block, double* stored, double* dissipated) {
        const auto* state = reinterpret_cast<const Rule<V>*>(block.state);
        for (const LawBlock::Spring& spring : block.springs) {
            const std::size_t i = spring.index;
            const SpringEnergy<V> found =
                (state++)->energy(spring.backbone, reinterpret_cast<const V*>(block.drift)[i]);
            reinterpret_cast<V*>(stored)[i] = found.stored;
            reinterpret_cast<V*>(dissipated)[i] = found.dissipated;
        }
    }

    static LawKernels get() { return {(sizeof(Rule<V>) + sizeof(V) - 1) / sizeof(V), start, move, energy}; }
};

} // namespace dashpot::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#ifndef DASHPOT_LAW_KERNELS
/// After a rule, in each target's namespace.
#define DASHPOT_LAW_KERNELS(Rule)                                                                                      \
    LawKernels lanesOf##Rule() {                                                                                       \
        return KernelsOf<Rule, 8>::get();                                                                              \
    }                                                                                                                  \
    LawKernels oneLaneOf##Rule() {                                                                                     \
        return KernelsOf<Rule, 1>::get();                                                                              \
    }

/// Once, in namespace dashpot: defines lanesOfRule() and oneLaneOfRule() for the Law.
#define DASHPOT_EXPORT_LAW(Rule)                                                                                       \
    HWY_EXPORT(lanesOf##Rule);                                                                                         \
    static LawKernels lanesOf##Rule() {                                                                                \
        return HWY_DYNAMIC_DISPATCH(lanesOf##Rule)();                                                                  \
    }                                                                                                                  \
    static LawKernels oneLaneOf##Rule() {                                                                              \
        return HWY_STATIC_DISPATCH(oneLaneOf##Rule)();                                                                 \
    }
#endif

#endif
