#pragma once

#include <cstddef>

namespace dashpot {

inline constexpr double standardGravity = 9.80665; ///< m/s²

/// Input past these sizes is refused, with the limit named.
namespace limits {
inline constexpr std::size_t stories = 500;
inline constexpr std::size_t hazards = 1000;
inline constexpr std::size_t layouts = 200;
inline constexpr std::size_t lines = 24;
inline constexpr std::size_t dampersPerLayout = 20'000;
inline constexpr std::size_t samples = 10'000'000;
inline constexpr std::size_t fileBytes = std::size_t{256} << 20;
inline constexpr std::size_t unpackedBytes = std::size_t{1} << 30;
inline constexpr std::size_t jsonDepth = 64;
} // namespace limits

} // namespace dashpot
