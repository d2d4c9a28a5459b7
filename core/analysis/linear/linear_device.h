#pragma once

#include "core/model/layout.h"

namespace dashpot {

/// Any device as linear parts, joined as in DeviceModel. It is the one linearisation that all linear methods share.
struct LinearDevice {
    double stiffness = 0;
    double c = 0;
    /// The stiffness that a dashpot gains from its own flexible brace. Only the transfer functions count it.
    double maxwellStiffness = 0;
    double inertance = 0;
    double support = 0; ///< The stiffness in series with an inerter.
    double mass = 0;

    [[nodiscard]] bool addsFreedom() const { return inertance > 0 || mass > 0; }
};

/// The share of a steady hysteresis loop's damping that an estimate credits, since an earthquake's cycles are mostly
/// smaller than its largest.
inline constexpr double hysteresisCredit = 0.8;

/// For harmonic cycles at `omega` whose peak drift across the device and its brace is `drift`.
///
/// A power-law or oil dashpot gets the c that dissipates as much at its own stroke, and a yielding spring its secant
/// stiffness and the damping of its loop. A brace without an inerter is folded in, which is exact at `omega`. An
/// inerter's force is not limited. At a drift of 0 every part is elastic and below its relief force.
[[nodiscard]] LinearDevice linearDevice(const Damper& damper, double omega, double drift);

/// Whether it has a power-law or an oil dashpot.
[[nodiscard]] bool dashpotDependsOnAmplitude(const Damper& damper);

/// Whether it has a spring that yields, as a buckling-restrained brace has.
[[nodiscard]] bool springDependsOnAmplitude(const Damper& damper);

/// Throws InputError for a power-law damper, which has no c without an amplitude.
void requireNoPowerLaw(const std::vector<Damper>& dampers);

} // namespace dashpot
