#pragma once

#include "core/model/ground_motion.h"
#include "core/model/task.h"

#include <span>

// Peak responses of u'' + 2 h w u' + w² u = -a_g, starting at rest.
//
// The solution is exact for a ground acceleration that is linear between samples and zero after the last one. The peak
// is sought between samples and in the free vibration afterwards, to about 1e-5 of its value. Any damping h >= 0 is
// allowed, 1 and above included. The pseudo-acceleration w² Sd tends to the PGA as the period tends to 0.
namespace dashpot {

struct Oscillator {
    double period = 0; ///< s. 0 is a rigid one.
    double damping = 0.05;
    bool operator==(const Oscillator&) const = default;
};

/// Sd in metres, one for each oscillator. They run side by side in SIMD lanes, so ask for many at once.
/// Throws InputError for a period or a damping that is negative or not a number.
[[nodiscard]] std::vector<double> peakDisplacements(const GroundMotion& motion, std::span<const Oscillator> oscillators,
                                                    const Task& task = {});

struct ResponseSpectrum {
    std::vector<double> period;
    std::vector<double> sd;
    std::vector<double> sa; ///< Pseudo-acceleration, w² Sd.
};

[[nodiscard]] ResponseSpectrum responseSpectrum(const GroundMotion& motion, std::span<const double> periods,
                                                double damping = 0.05, const Task& task = {});

/// Sd = Sa (T / 2 pi)².
[[nodiscard]] double spectralDisplacement(double sa, double period);

/// `count` periods from `from` to `to`, both included, evenly spaced on a logarithmic scale.
[[nodiscard]] std::vector<double> logSpacedPeriods(double from, double to, std::size_t count);

/// The largest absolute acceleration.
[[nodiscard]] double pga(const GroundMotion& motion);

/// The largest absolute value of groundVelocity().
[[nodiscard]] double pgv(const GroundMotion& motion);

/// At the samples, integrated exactly from rest, with no correction of drift.
[[nodiscard]] std::vector<double> groundVelocity(const GroundMotion& motion);
[[nodiscard]] std::vector<double> groundDisplacement(const GroundMotion& motion);

} // namespace dashpot
