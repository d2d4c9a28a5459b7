#pragma once

#include "core/motion/synthesis.h"

// Motions that fit a target spectrum and keep the Fourier phases of a record, and with them its pulse and duration.
// Each throws InputError if the record cannot carry the periods, or Cancelled.
namespace dashpot {

struct MatchedMotion {
    GroundMotion motion;
    double misfit = 0; ///< The largest |Sa / target - 1| over the fitted periods.
    FitMeasures fit;
};

/// The record, already scaled to about the target, with its amplitudes adjusted until its 5% spectrum fits over
/// `fitted`. Away from that range it keeps its own spectrum, and the ground ends as the record's does.
[[nodiscard]] MatchedMotion matchSpectrum(const GroundMotion& record, const std::function<double(double)>& targetSa,
                                          const PeriodRange& fitted, const Task& task = {});

/// A design wave with the record's phases, at least `duration` long, whose ground ends at rest where it began.
[[nodiscard]] MatchedMotion withPhasesOf(const GroundMotion& record, const SynthesisTarget& target,
                                         const PeriodRange& fitted, double duration, const Task& task = {});

} // namespace dashpot
