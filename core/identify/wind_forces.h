#pragma once

#include "core/analysis/history/load.h"
#include "core/model/damping_study_settings.h"
#include "core/model/task.h"

namespace dashpot {

inline constexpr double airDensity = 1.22; ///< kg/m³

/// Hz
[[nodiscard]] double sheddingFrequency(const WindSettings& wind);

/// The imported forces, or else seeded across-wind forces of zero mean. Throws InputError or Cancelled.
///
/// A floor at height z gets  rho U(z)² / 2 × width × its share of the height × lift × s(t),  where s is Gaussian with
/// unit variance and a spectrum proportional to r / ((1 - r²)² + (2 bandwidth r)²), r being the frequency over the
/// shedding frequency. The s of two floors correlate as exp(-distance / correlation length). The forces rise from 0
/// over the first twentieth of the duration, so that their onset does not strike the building.
[[nodiscard]] FloorForces windForces(const Building& building, const WindSettings& wind, const Task& task = {});

} // namespace dashpot
