#pragma once

// The laws and the time loop exchange vectors, so they must be compiled for the same SIMD targets.
// SSSE3, SSE4 and AVX3_DL would gain little for their compile time. Vectors of unknown size cannot be members.
#define HWY_DISABLED_TARGETS                                                                                           \
    (HWY_SSSE3 | HWY_SSE4 | HWY_AVX3_DL | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
