#pragma once

#include "core/model/layout.h"

#include <functional>

// How the linear methods take dampers that are not plain dashpots.
namespace dashpot {

/// The plain dashpot that dissipates as much as `damper` in a harmonic cycle at `omega` whose peak drift across the
/// damper and its brace is `drift`.
///
/// A power-law or oil damper gets its equivalent c at the stroke of its own dashpot. A flexible brace then divides c
/// by 1 + (c omega / k_b)². The stiffness that the pair adds is left out. Throws InputError for a device of another
/// type, which no dashpot can stand for: see linear_device.h.
[[nodiscard]] Damper equivalentDamper(const Damper& damper, double omega, double drift);

/// Gives the peak drift across each of the plain dashpots that it is passed.
using DamperDrifts = std::function<std::vector<double>(const std::vector<Damper>&)>;

struct EquivalentDampers {
    std::vector<Damper> dampers;       ///< Plain dashpots, one for each damper given.
    std::vector<std::string> warnings; ///< Say what was replaced, and where the iteration did not settle.
};

/// Iterates equivalentDamper() with the response until no drift changes by more than `tolerance` of itself.
[[nodiscard]] EquivalentDampers equivalentDampers(const std::vector<Damper>& dampers, double omega,
                                                  const DamperDrifts& drifts, double tolerance);

/// Says how power-law and oil dampers and braces enter, where there are any.
[[nodiscard]] std::vector<std::string> equivalentDamperWarnings(const std::vector<Damper>& dampers, bool settled);

/// Says how braces enter, where any is flexible.
[[nodiscard]] std::vector<std::string> braceWarnings(const std::vector<Damper>& dampers);

/// Whether any is a power-law or an oil damper.
[[nodiscard]] bool dependsOnAmplitude(const std::vector<Damper>& dampers);

} // namespace dashpot
