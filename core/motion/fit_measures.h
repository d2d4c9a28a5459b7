#pragma once

#include "core/motion/prepared_hazard.h"

// How closely a response spectrum follows its target. Both are given at the same periods, evenly spaced in ln T.
namespace dashpot {

/// What Japanese review customarily asks of a notification wave.
inline constexpr FitMeasures notificationFit{.leastRatio = 0.85, .variation = 0.05, .meanError = 0.02};

[[nodiscard]] FitMeasures fitMeasures(std::span<const double> sa, std::span<const double> target);

/// The largest |Sa / target - 1|.
[[nodiscard]] double largestMisfit(std::span<const double> sa, std::span<const double> target);

[[nodiscard]] bool meetsNotificationFit(const FitMeasures& fit);

/// The worst of each measure over the motions that have them. Nothing if none has.
[[nodiscard]] std::optional<FitMeasures> worstFit(std::span<const HazardMotion> motions);

/// The three measures as a clause, without a full stop.
[[nodiscard]] std::string fitText(const FitMeasures& fit);

} // namespace dashpot
