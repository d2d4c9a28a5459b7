// The story and damper laws, for a Highway vector V of any width: the engine gives them a history in each lane, and
// elements.h gives them one lane. Compiled once for each SIMD target, hence the guard that toggles.
#if defined(DASHPOT_FORCE_LAWS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef DASHPOT_FORCE_LAWS_INL_H
#undef DASHPOT_FORCE_LAWS_INL_H
#else
#define DASHPOT_FORCE_LAWS_INL_H
#endif

#include "core/analysis/history/engine/force_laws.h"
#include "core/laws/detail/lane_math-inl.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::engine::HWY_NAMESPACE {

using namespace dashpot::HWY_NAMESPACE;
using dashpot::HWY_NAMESPACE::setLane;

/// A plastic spring: `stretch` is its elastic part of the drift. Returns how far it flowed.
template <typename V>
HWY_INLINE V stretchPlastic(const YieldingPart& part, V& stretch, V increment) {
    const V trial = stretch + increment;
    stretch = clampSize(trial, all<V>(part.reach));
    return Abs(trial - stretch);
}

/// The state of the springs that a bilinear story lacks.
template <typename V>
struct RichSpringState {
    V pushGap; ///< The slip spring's plastic offsets: at or above 0, and at or below 0.
    V pullGap;
    V damperFirst; ///< Stretches, as of a plastic spring.
    V damperSecond;
    V damperDissipation;
};

template <typename V>
HWY_INLINE void stretchRich(const SpringLaw& law, RichSpringState<V>& state, V drift, V increment) {
    if (law.slip.stiffness != 0) {
        state.pushGap = Max(state.pushGap, drift - all<V>(law.slip.reach));
        state.pullGap = Min(state.pullGap, drift + all<V>(law.slip.reach));
    }
    if (law.damperFirst.stiffness != 0) {
        const V first = stretchPlastic(law.damperFirst, state.damperFirst, increment);
        const V second = stretchPlastic(law.damperSecond, state.damperSecond, increment);
        state.damperDissipation = MulAdd(first, all<V>(law.damperFirst.strength()),
                                         MulAdd(second, all<V>(law.damperSecond.strength()), state.damperDissipation));
    }
}

template <typename V>
HWY_INLINE V slipStretch(const RichSpringState<V>& state, V drift) {
    return drift - Min(Max(drift, state.pullGap), state.pushGap);
}

/// The plastic spring, the post-yield stiffness and P-delta.
template <typename V>
HWY_INLINE V bilinearForce(const SpringLaw& law, V drift, V stretch) {
    return MulAdd(all<V>(law.plastic.stiffness), stretch, all<V>(law.linear) * drift);
}

template <typename V>
HWY_INLINE V hystereticDamperForce(const SpringLaw& law, const RichSpringState<V>& state) {
    return MulAdd(all<V>(law.damperFirst.stiffness), state.damperFirst,
                  all<V>(law.damperSecond.stiffness) * state.damperSecond);
}

template <typename V>
HWY_INLINE V richForce(const SpringLaw& law, const RichSpringState<V>& state, V drift) {
    return MulAdd(all<V>(law.slip.stiffness), slipStretch(state, drift), hystereticDamperForce(law, state));
}

/// All of a story's springs together, for use outside the time loop.
template <typename V>
struct SpringState {
    V drift;
    V stretch;
    V flow; ///< The plastic spring's total, either way.
    RichSpringState<V> rich;

    void move(const SpringLaw& law, V increment) {
        drift = drift + increment;
        flow = flow + stretchPlastic(law.plastic, stretch, increment);
        stretchRich(law, rich, drift, increment);
    }
    [[nodiscard]] V force(const SpringLaw& law) const {
        return bilinearForce(law, drift, stretch) + richForce(law, rich, drift);
    }
    /// The slope of force() at the end of the move that led here from `before`.
    [[nodiscard]] V tangent(const SpringLaw& law, const SpringState& before) const {
        const V increment = drift - before.drift;
        const V slipping = IfThenElseZero(Or(drift >= rich.pushGap, drift <= rich.pullGap),
                                          slope(law.slip, slipStretch(before.rich, drift)));
        return all<V>(law.linear) + slope(law.plastic, before.stretch + increment) + slipping +
               slope(law.damperFirst, before.rich.damperFirst + increment) +
               slope(law.damperSecond, before.rich.damperSecond + increment);
    }
    [[nodiscard]] V strainEnergy(const SpringLaw& law) const {
        return stored(law.linear, drift) + stored(law.plastic.stiffness, stretch) +
               stored(law.slip.stiffness, slipStretch(rich, drift)) +
               stored(law.damperFirst.stiffness, rich.damperFirst) +
               stored(law.damperSecond.stiffness, rich.damperSecond);
    }
    [[nodiscard]] V dissipatedEnergy(const SpringLaw& law) const {
        return all<V>(law.plastic.strength()) * flow + all<V>(law.slip.strength()) * (rich.pushGap - rich.pullGap) +
               rich.damperDissipation;
    }

private:
    static V slope(const YieldingPart& part, V trialStretch) {
        return IfThenElseZero(Abs(trialStretch) <= all<V>(part.reach), all<V>(part.stiffness));
    }
    static V stored(double stiffness, V length) { return all<V>(stiffness / 2) * length * length; }
};

template <typename V>
void setLane(DashpotLaw<V>& laws, std::size_t index, const DashpotLaw<double>& law) {
    setLane(laws.c, index, law.c);
    setLane(laws.bend, index, law.bend);
    setLane(laws.reliefRate, index, law.reliefRate);
    setLane(laws.postReliefRatio, index, law.postReliefRatio);
    setLane(laws.braceFlexibility, index, law.braceFlexibility);
    setLane(laws.braceMobility, index, law.braceMobility);
    setLane(laws.leastMobility, index, law.leastMobility);
    setLane(laws.mobility, index, law.mobility);
}

/// A point of a dashpot's curve, with the slopes there.
///
/// The velocity across dashpot and brace is  v = rate + braceMobility × force - memory  (the trapezoidal rule on the
/// brace), so along the tangent x changes by `gain` for a unit of v.
template <typename V>
struct DashpotPoint {
    V x;
    V force;
    V rate;
    V forceSlope;
    V rateSlope;
    V gain;

    [[nodiscard]] V tangent() const { return forceSlope * gain; }
    /// How far x must move along the tangent to give `velocity`.
    [[nodiscard]] V shiftTo(const DashpotLaw<V>& law, V memory, V velocity) const {
        return gain * (velocity + memory - MulAdd(law.braceMobility, force, rate));
    }
    [[nodiscard]] V forceAt(V shift) const { return MulAdd(forceSlope, shift, force); }
    [[nodiscard]] V rateAt(V shift) const { return MulAdd(rateSlope, shift, rate); }
};

/// `secant` is |x|^bend, which only a power law reads.
template <typename V>
HWY_INLINE DashpotPoint<V> dashpotPoint(DashpotKind kind, const DashpotLaw<V>& law, V x, V secant) {
    const V one = all<V>(1);
    DashpotPoint<V> point{x, law.c * x, x, law.c, one, one};
    if (kind == DashpotKind::Relief) {
        const V closed = clampSize(x, law.reliefRate);
        point.force = law.c * MulAdd(law.postReliefRatio, x - closed, closed);
        point.forceSlope = IfThenElse(x == closed, law.c, law.c * law.postReliefRatio);
    } else if (isPowerLaw(kind)) {
        const V slope = MulAdd(law.bend, secant, secant);
        if (kind == DashpotKind::Softening) {
            point.rate = secant * x;
            point.rateSlope = slope;
        } else {
            point.force = point.force * secant;
            point.forceSlope = law.c * slope;
        }
    }
    point.gain = one / MulAdd(law.leastMobility, point.forceSlope, point.rateSlope);
    return point;
}

template <typename V>
HWY_INLINE DashpotPoint<V> dashpotPoint(DashpotKind kind, const DashpotLaw<V>& law, V x) {
    return dashpotPoint(kind, law, x, isPowerLaw(kind) ? power(Abs(x), law.bend) : x);
}

/// The x that Newton's method goes to from `from` by `shift`.
template <typename V>
HWY_INLINE V shiftedX(DashpotKind kind, const DashpotLaw<V>& law, V from, V shift) {
    const V x = from + shift;
    // From one open valve to the other, the steep part between is never seen, and the iteration would cycle.
    if (kind == DashpotKind::Relief)
        return IfThenZeroElse(And(Min(Abs(x), Abs(from)) > law.reliefRate, x * from < all<V>(0)), x);
    return x;
}

/// The point at shiftedX(), or a nearer one where that overshoots. `force` and `rate` are those on the tangent.
template <typename V>
HWY_INLINE DashpotPoint<V> heldBack(DashpotKind kind, const DashpotLaw<V>& law, const DashpotPoint<V>& point, V force,
                                    V rate) {
    if (kind != DashpotKind::Softening)
        return point;
    // The rate cannot exceed what it would be if the force let go altogether.
    const V freeRate = MulAdd(law.mobility, force, rate);
    const auto overshot = Abs(point.rate) > MulAdd(all<V>(2), Abs(freeRate), all<V>(1e-100));
    if (HWY_LIKELY(none<V>(overshot)))
        return point;
    const V bound = CopySign(power(Abs(freeRate), all<V>(1) / (law.bend + all<V>(1))), freeRate);
    return dashpotPoint(kind, law, IfThenElse(overshot, bound, point.x));
}

/// One whole step of Newton's method.
template <typename V>
HWY_INLINE DashpotPoint<V> nextDashpotPoint(DashpotKind kind, const DashpotLaw<V>& law, const DashpotPoint<V>& from,
                                            V shift) {
    return heldBack(kind, law, dashpotPoint(kind, law, shiftedX(kind, law, from.x, shift)), from.forceAt(shift),
                    from.rateAt(shift));
}

/// The lanes in which `force` and `rate`, found on a tangent, are further from the curve at `point` than
/// `tolerance`, a force.
template <typename V>
HWY_INLINE auto offCurve(const DashpotLaw<V>& law, const DashpotPoint<V>& point, V force, V rate, V tolerance) {
    const V mobility = MulAdd(law.mobility, point.forceSlope, point.rateSlope);
    return MulAdd(Abs(point.force - force), mobility, Abs(point.rate - rate) * point.forceSlope) > tolerance * mobility;
}

/// The brace's memory for the next step, once this one has ended at `force`.
template <typename V>
HWY_INLINE V nextBraceMemory(const DashpotLaw<V>& law, V memory, V force) {
    return MulSub(law.braceMobility, force + force, memory);
}

} // namespace dashpot::engine::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
