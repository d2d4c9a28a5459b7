#pragma once

#include "core/model/task.h"
#include "core/motion/prepared_hazard.h"

// Motions whose response spectrum at 5% damping fits a target.
//
// Each is a sum of waves with random phases under an envelope: (8 t / D)² up to D/8, 1 up to 5 D/8, then an exponential
// decay to 0.1 at the duration D; the Jennings envelope has D/24 and 7 D/24 instead. Its Fourier amplitudes are
// corrected by the ratio of the target to its spectrum until they agree, and the ground ends at rest where it began.
// Phases that fit badly are drawn again.
namespace dashpot {

/// What is wanted of the fit, as |Sa / target - 1|.
inline constexpr double wantedMotionMisfit = 0.15;
inline constexpr double wantedMeanMisfit = 0.05; ///< Of the mean of motionsForMean or more.
inline constexpr std::size_t motionsForMean = 7;

struct SynthesisTarget {
    std::function<double(double period)> sa; ///< m/s² at 5% damping.
    PeriodRange periods;                     ///< Where `sa` is defined.
    double plateauStart = 0;
};

struct SyntheticMotions {
    std::vector<GroundMotion> motions;
    std::vector<double> misfit; ///< By motion: the largest |Sa / target - 1| over `fitted`.
    double meanMisfit = 0;      ///< The same for their mean spectrum.
    PeriodRange fitted;
    std::vector<FitMeasures> fit; ///< By motion.
};

/// As the settings say, within the curve's range. By default from the greater of 0.1 s and half the plateau's start, to
/// 5 s. Throws InputError if nothing is left.
[[nodiscard]] PeriodRange fittedPeriods(const SynthesisTarget& target, const Synthesis& settings);

/// The same target and settings give the same motions, whatever the number of threads. Throws InputError if the target
/// leaves nothing to fit, or Cancelled.
[[nodiscard]] SyntheticMotions synthesize(const SynthesisTarget& target, const Synthesis& settings,
                                          const Task& task = {});

/// As synthesize(), for an empty `stream`. Any other gives an independent suite, of random phases throughout, that no
/// seed gives.
[[nodiscard]] SyntheticMotions synthesizeStream(const SynthesisTarget& target, const Synthesis& settings,
                                                std::span<const std::uint32_t> stream, const Task& task = {});

} // namespace dashpot
