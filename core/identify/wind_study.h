#pragma once

#include "core/analysis/envelope.h"
#include "core/identify/equivalent_linear.h"
#include "core/identify/wind_forces.h"

// How much of the hysteretic dampers' equivalent damping may be counted on in wind.
namespace dashpot {

/// The linearised building with the equivalent dashpots times `factor`.
struct WindSweepPoint {
    double factor = 0;
    double dampingRatio = 0; ///< Of the first complex mode.
    Envelope peaks;
    double accelerationRatio = 0; ///< The roof's peak over the nonlinear one.
    double driftRatio = 0;        ///< The sum of the stories' peak drifts over the nonlinear one.
};

struct WindStudy {
    Envelope peaks;                       ///< Nonlinear.
    double dt = 0;                        ///< s
    std::vector<double> roofAcceleration; ///< m/s², nonlinear.
    double roofRms = 0;                   ///< m/s²
    std::size_t yieldedDampers = 0;
    EquivalentLinear linear;           ///< At the nonlinear peak drifts.
    std::vector<WindSweepPoint> sweep; ///< Factors 0 to 1.2 in steps of 0.2. Empty where no damper yields.
    /// The factors at which the ratios fall through 1. Absent where they do not within the sweep.
    std::optional<double> accelerationFactor, driftFactor;
    std::vector<std::string> warnings;

    /// The point whose factor is 1, or null.
    [[nodiscard]] const WindSweepPoint* unscaled() const;
};

/// `dampers` are viscous ones, which act in every run. Throws InputError or Cancelled.
[[nodiscard]] WindStudy studyWind(const Building& building, const std::vector<Damper>& dampers,
                                  const WindSettings& wind, const Task& task = {});

} // namespace dashpot
