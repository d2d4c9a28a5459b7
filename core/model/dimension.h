#pragma once

namespace dashpot {

/// What a number in the tables of laws, devices and response quantities measures. Its value is always SI.
enum class PhysicalDimension {
    None,
    DriftRatio,
    Length,
    Velocity,
    Acceleration,
    Force,
    Moment,
    Mass,
    Stiffness,
    Damping, ///< N (s/m)^exponent
    PerSecond
};

} // namespace dashpot
