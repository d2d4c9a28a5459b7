#pragma once

#include "core/design/compare/comparison.h"

// A layout under a growing load, at the levels of the project's CompareSettings.
namespace dashpot {

/// `count` even steps up to `last`. Throws InputError unless both make sense.
[[nodiscard]] std::vector<double> evenLevels(double last, double count);

/// Those of CompareSettings, or else ten up to 2.
[[nodiscard]] std::vector<double> comparisonScales(const Project& project);

/// Whether the goal has a record or a spectrum to scale.
[[nodiscard]] bool hasIda(const Project& project);

/// The motions times a level's scale factor.
[[nodiscard]] std::vector<NamedMotion> scaledMotions(std::vector<NamedMotion> motions, double scale);

/// Each throws InputError or Cancelled. A median has no meaning over motions of different intensities, so of several
/// performance levels the IDA takes the last.
[[nodiscard]] IdaResult comparisonIda(const Project& project, const std::vector<Damper>& dampers, HazardCache& cache,
                                      const Task& task = {});
[[nodiscard]] Pushover comparisonPushover(const Project& project, const std::vector<Damper>& dampers,
                                          const Task& task = {});

/// Over frequency. Only for a transfer or a double-impulse goal, and for dampers that have a transfer function.
[[nodiscard]] std::optional<TransferCurve>
comparisonTransfer(const Project& project, const std::vector<Damper>& dampers, const Task& task = {});

} // namespace dashpot
