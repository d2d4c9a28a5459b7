#include "core/motion/oscillator/oscillator_lanes.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/motion/oscillator/oscillator_lanes.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace dashpot::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using SweepTag = hn::CappedTag<double, oscillatorsInGroup / 2>;
using SweepVector = hn::Vec<SweepTag>;

HWY_INLINE SweepVector weighted(const std::array<OscillatorLanes, 4>& weights, std::size_t lane, SweepVector u,
                                SweepVector v, SweepVector now, SweepVector next) {
    const SweepTag d;
    const SweepVector load =
        hn::MulAdd(hn::LoadU(d, &weights[2][lane]), now, hn::Mul(hn::LoadU(d, &weights[3][lane]), next));
    return hn::MulAdd(hn::LoadU(d, &weights[0][lane]), u, hn::MulAdd(hn::LoadU(d, &weights[1][lane]), v, load));
}

HWY_INLINE void advanceLanes(const OscillatorGroup& group, std::size_t lane, SweepVector now, SweepVector next,
                             SweepVector& u, SweepVector& v, SweepVector& largestU, SweepVector& largestV) {
    const SweepVector newU = weighted(group.nextU, lane, u, v, now, next);
    v = weighted(group.nextV, lane, u, v, now, next);
    u = newU;
    largestU = hn::Max(largestU, hn::Abs(u));
    largestV = hn::Max(largestV, hn::Abs(v));
}

/// Motion that has died out is set to zero before it reaches the slow denormal numbers.
HWY_INLINE void storeFlushed(SweepVector value, double* to) {
    const SweepTag d;
    hn::StoreU(hn::IfThenZeroElse(hn::Lt(hn::Abs(value), hn::Set(d, 1e-150)), value), d, to);
}

/// Two vectors at a time, so that one's arithmetic hides the other's latency.
void sweepOscillatorBlock(OscillatorGroup& group, const double* samples, std::size_t steps, OscillatorBlock& block) {
    const SweepTag d;
    block.startU = group.u;
    block.startV = group.v;
    for (std::size_t a = 0; a < oscillatorsInGroup; a += 2 * hn::Lanes(d)) {
        const std::size_t b = a + hn::Lanes(d);
        SweepVector uA = hn::LoadU(d, &group.u[a]), vA = hn::LoadU(d, &group.v[a]);
        SweepVector uB = hn::LoadU(d, &group.u[b]), vB = hn::LoadU(d, &group.v[b]);
        SweepVector largestUA = hn::Abs(uA), largestVA = hn::Abs(vA);
        SweepVector largestUB = hn::Abs(uB), largestVB = hn::Abs(vB);
        for (std::size_t i = 0; i < steps; ++i) {
            const SweepVector now = hn::Set(d, samples[i]), next = hn::Set(d, samples[i + 1]);
            advanceLanes(group, a, now, next, uA, vA, largestUA, largestVA);
            advanceLanes(group, b, now, next, uB, vB, largestUB, largestVB);
        }
        storeFlushed(uA, &group.u[a]);
        storeFlushed(vA, &group.v[a]);
        storeFlushed(uB, &group.u[b]);
        storeFlushed(vB, &group.v[b]);
        hn::StoreU(largestUA, d, &block.largestU[a]);
        hn::StoreU(largestVA, d, &block.largestV[a]);
        hn::StoreU(largestUB, d, &block.largestU[b]);
        hn::StoreU(largestVB, d, &block.largestV[b]);
    }
}

} // namespace dashpot::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace dashpot {

HWY_EXPORT(sweepOscillatorBlock);

void sweepOscillators(OscillatorGroup& group, std::span<const double> samples, OscillatorBlock* blocks) {
    for (std::size_t first = 0; first + 1 < samples.size(); first += stepsInBlock) {
        const std::size_t steps = std::min(stepsInBlock, samples.size() - 1 - first);
        HWY_DYNAMIC_DISPATCH(sweepOscillatorBlock)(group, &samples[first], steps, *blocks++);
    }
}

} // namespace dashpot
#endif
