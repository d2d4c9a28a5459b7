#pragma once

#include "core/identify/measurement.h"

// Simulated measurements of buildings whose modes are known in closed form. The response is a sum of exact modal
// solutions, so it shares no code with the program.
namespace dashpot::test {

/// Equal stories, with classical damping.
struct KnownBuilding {
    std::size_t stories = 5;
    double firstFrequency = 1; ///< Hz
    double firstDamping = 0.02;
    double dampingGrowth = 0; ///< h is proportional to this power of the frequency: 0 modal, 1 stiffness-proportional.

    [[nodiscard]] double frequency(std::size_t mode) const;
    [[nodiscard]] double damping(std::size_t mode) const;
    /// The mode's displacement at a floor, where 0 is the ground.
    [[nodiscard]] double shape(std::size_t mode, std::size_t floor) const;
};

enum class Shaking {
    WhiteNoise, ///< At the base, measured, and going on before and after the record.
    Earthquake, ///< Half a minute of filtered noise under an envelope, measured, from rest.
    Sweep,      ///< A sine whose frequency rises to past the third mode, measured, from rest.
    Ambient,    ///< White noise that is not measured.
    Impact      ///< The free decay after a blow at the base.
};

struct Recording {
    Shaking shaking = Shaking::WhiteNoise;
    double duration = 600;
    double dt = 0.01;
    double noise = 0.02; ///< On each signal, as a share of its root mean square.
    unsigned seed = 1;
    std::vector<std::size_t> floors; ///< With a sensor each, for the measurement's channels.
    double unmeasured = 0;           ///< Independent random forces on every mode, as a share of the base's motion.
};

/// The roof's absolute acceleration, with the base's where that is measured.
Measurement simulateMeasurement(const KnownBuilding& building, const Recording& recording);

/// As a CSV file: the time, the input and then the channels.
std::string measurementTable(const Measurement& measurement);

/// The share by which a method may miss the damping. Random vibration alone gives none better than a quarter.
double dampingTolerance(const std::string& method, Shaking shaking);

} // namespace dashpot::test
