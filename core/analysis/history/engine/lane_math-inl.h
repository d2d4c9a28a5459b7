// The helpers of core/laws/detail/lane_math-inl.h, under the engine's names.
#if defined(DASHPOT_ENGINE_LANE_MATH_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef DASHPOT_ENGINE_LANE_MATH_INL_H
#undef DASHPOT_ENGINE_LANE_MATH_INL_H
#else
#define DASHPOT_ENGINE_LANE_MATH_INL_H
#endif

#include "core/laws/detail/lane_math-inl.h"

namespace dashpot::engine::HWY_NAMESPACE {
using namespace dashpot::HWY_NAMESPACE;
using dashpot::HWY_NAMESPACE::setLane;
}

#endif
