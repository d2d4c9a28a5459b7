#pragma once

#include "core/model/building.h"
#include "core/model/layout.h"

// The modes of a shear stack at rest: frame and hysteretic dampers, less P-delta. Viscous dampers add no stiffness.
// Everything here throws InputError for a building that does not validate.
namespace dashpot {

/// Longest period first.
struct Modes {
    std::vector<double> period;                     ///< s
    std::vector<double> omega;                      ///< rad/s
    std::vector<std::vector<double>> shape;         ///< [mode][floor], with phi' M phi = 1 and beta >= 0.
    std::vector<double> participationFactor;        ///< beta = phi' M 1, in kg^0.5.
    std::vector<std::vector<double>> participation; ///< [mode][floor]: beta phi. Over the modes it sums to 1.
    std::vector<double> effectiveMassRatio;         ///< beta² over the total mass.
    std::vector<double> inherentDamping;            ///< The ratio phi' C phi / (2 omega), without dampers.
};

/// The last building's eigenproblem is kept, so asking again for the same one is cheap.
[[nodiscard]] Modes computeModes(const Building& building);

/// The circular frequencies alone, rising. Its time grows with the square of the stories, not the cube.
[[nodiscard]] std::vector<double> naturalFrequencies(const Building& building);

/// Each mode's damping ratio from the diagonal terms, inherent damping included.
///
/// A flexible brace divides c by 1 + (c omega_1 / k_b)², and an oil damper counts as below its relief force. A
/// power-law damper has no c without an amplitude and is refused: pass SpectrumResponse::equivalentDampers instead.
[[nodiscard]] std::vector<double> modalDamping(const Building& building, const std::vector<Damper>& dampers);

/// The roots s of det(s² M + s C + K) = 0 that oscillate, one of each pair, by rising modulus.
struct ComplexModes {
    std::vector<double> frequency;    ///< |s| / 2 pi, in Hz.
    std::vector<double> dampingRatio; ///< -Re(s) / |s|
    std::size_t overdamped = 0;       ///< The modes that do not oscillate; each is two real roots.
};

/// With the full damping matrix. Dampers count as in modalDamping().
[[nodiscard]] ComplexModes complexModes(const Building& building, const std::vector<Damper>& dampers);

} // namespace dashpot
