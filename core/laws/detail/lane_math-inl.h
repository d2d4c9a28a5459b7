// Small helpers on Highway vectors of doubles. Compiled once for each SIMD target, hence the guard that toggles.
#if defined(DASHPOT_LANE_MATH_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef DASHPOT_LANE_MATH_INL_H
#undef DASHPOT_LANE_MATH_INL_H
#else
#define DASHPOT_LANE_MATH_INL_H
#endif

#include <hwy/highway.h>

#include <cstring>

HWY_BEFORE_NAMESPACE();
namespace dashpot::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

template <typename V>
HWY_INLINE V all(double value) {
    return hn::Set(hn::DFromV<V>(), value);
}

template <typename V, typename Mask>
HWY_INLINE bool none(Mask mask) {
    return hn::AllFalse(hn::DFromV<V>(), mask);
}

template <typename V>
HWY_INLINE V clampSize(V value, V limit) {
    return Min(Max(value, Neg(limit)), limit);
}

template <typename V>
HWY_INLINE void raisePeak(V& peak, V value) {
    peak = Max(peak, Abs(value));
}

template <typename V>
HWY_INLINE double lane(const V& vector, std::size_t index) {
    double value = 0;
    std::memcpy(&value, reinterpret_cast<const char*>(&vector) + index * sizeof value, sizeof value);
    return value;
}

template <typename V>
HWY_INLINE void setLane(V& vector, std::size_t index, double value) {
    std::memcpy(reinterpret_cast<char*>(&vector) + index * sizeof value, &value, sizeof value);
}

inline constexpr double twoTo52 = 0x1p52; ///< From here on the last bit of a double counts 1.
inline constexpr double ln2 = 0.6931471805599453;

/// Of base >= 0, to about 1e-9. That of 0 is finite.
template <typename V>
HWY_INLINE V binaryLog(V base) {
    const hn::DFromV<V> reals;
    const hn::RebindToUnsigned<decltype(reals)> bits;
    constexpr std::uint64_t bitsOfOne = 0x3ff0000000000000;
    constexpr std::uint64_t bitsOfRootHalf = 0x3fe6a09e667f3bcd;
    constexpr std::uint64_t fractionBits = 0x000fffffffffffff;

    // base = 2^scale × fraction, with the fraction between sqrt(1/2) and sqrt(2).
    const auto shifted = BitCast(bits, base) + Set(bits, bitsOfOne - bitsOfRootHalf);
    const V fraction = BitCast(reals, And(shifted, Set(bits, fractionBits)) + Set(bits, bitsOfRootHalf));
    const V scale = Or(BitCast(reals, hn::ShiftRight<52>(shifted)), all<V>(twoTo52)) - all<V>(twoTo52 + 1023);

    // log2(fraction) = (2 / ln 2) atanh(s)
    const V s = (fraction - all<V>(1)) / (fraction + all<V>(1));
    const V s2 = s * s;
    const V s4 = s2 * s2;
    const V series = MulAdd(MulAdd(s4, all<V>(2 / ln2 / 9), MulAdd(s2, all<V>(2 / ln2 / 7), all<V>(2 / ln2 / 5))), s4,
                            MulAdd(s2, all<V>(2 / ln2 / 3), all<V>(2 / ln2)));
    return MulAdd(s, series, scale);
}

/// To about 1e-8, and kept between 2^-400 and 2^400 so that nothing overflows.
template <typename V>
HWY_INLINE V twoTo(V exponent) {
    const hn::DFromV<V> reals;
    const hn::RebindToUnsigned<decltype(reals)> bits;
    const V log2 = clampSize(exponent, all<V>(400));

    // 2^log2 = 2^whole × exp(r), with |r| at most ln(2) / 2.
    const V rounded = log2 + all<V>(twoTo52 + 1023);
    const V r = (log2 - (rounded - all<V>(twoTo52 + 1023))) * all<V>(ln2);
    const V r2 = r * r;
    const V low = MulAdd(r2, MulAdd(r, all<V>(1.0 / 6), all<V>(0.5)), r + all<V>(1));
    const V high =
        MulAdd(r2, MulAdd(r, all<V>(1.0 / 5040), all<V>(1.0 / 720)), MulAdd(r, all<V>(1.0 / 120), all<V>(1.0 / 24)));
    return MulAdd(r2 * r2, high, low) * BitCast(reals, hn::ShiftLeft<52>(BitCast(bits, rounded)));
}

/// Highway's Log and Exp are exact to the last bits, and take twice as long.
template <typename V>
HWY_INLINE V power(V base, V exponent) {
    return twoTo(exponent * binaryLog(base));
}

} // namespace dashpot::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
