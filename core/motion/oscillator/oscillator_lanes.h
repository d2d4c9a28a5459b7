#pragma once

#include <array>
#include <cstddef>
#include <span>

// Internal to response_spectrum.cpp: the SIMD sweep of a group of oscillators over the samples of a record.
namespace dashpot {

inline constexpr std::size_t oscillatorsInGroup = 16;
inline constexpr std::size_t stepsInBlock = 32;

using OscillatorLanes = std::array<double, oscillatorsInGroup>;

struct OscillatorGroup {
    /// The next u and v, as weights on (u, v, this sample, the next sample).
    std::array<OscillatorLanes, 4> nextU{};
    std::array<OscillatorLanes, 4> nextV{};
    OscillatorLanes u{};
    OscillatorLanes v{};
};

/// What is kept of a block of steps, so that the few blocks that may hold the peak can be searched afterwards.
struct OscillatorBlock {
    OscillatorLanes startU;
    OscillatorLanes startV;
    OscillatorLanes largestU; ///< Absolute, at the samples, both ends included.
    OscillatorLanes largestV;
};

/// Takes the group from the first sample to the last, and fills one block for each stepsInBlock steps or part of it.
void sweepOscillators(OscillatorGroup& group, std::span<const double> samples, OscillatorBlock* blocks);

} // namespace dashpot
