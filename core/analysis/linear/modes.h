#pragma once

#include "core/model/building.h"
#include "core/model/layout.h"

// The modes of any building at rest: frame and hysteretic dampers, less P-delta. Viscous dampers add no stiffness.
// Everything here throws InputError for a building that does not validate.
namespace dashpot {

/// Longest period first. In a plan model the first lists are those along x, at the mass centres.
struct Modes {
    std::vector<double> period;                     ///< s
    std::vector<double> omega;                      ///< rad/s
    std::vector<std::vector<double>> shape;         ///< [mode][floor], with phi' M phi = 1 and beta >= 0.
    std::vector<double> participationFactor;        ///< beta = phi' M 1, in kg^0.5.
    std::vector<std::vector<double>> participation; ///< [mode][floor]: beta phi. Over the modes it sums to 1.
    std::vector<double> effectiveMassRatio;         ///< beta² over the total mass.
    std::vector<double> inherentDamping;            ///< The ratio phi' C phi / (2 omega), without dampers.

    // The other parts of the same shapes. Each is empty where the model lacks that motion.
    std::vector<std::vector<double>> rotation; ///< [mode][floor], in elevation, positive in the direction of sway.
    std::vector<double> baseSway;              ///< By mode, of the foundation.
    std::vector<double> baseRotation;
    std::vector<std::vector<double>> deviceStroke; ///< [mode][device]. A tuned mass's is relative to its floor.

    // Plan models
    std::vector<std::vector<double>> shapeY;  ///< [mode][floor]
    std::vector<std::vector<double>> twist;   ///< [mode][floor], counter-clockwise.
    std::vector<double> participationFactorY; ///< Signed.
    std::vector<std::vector<double>> participationY;
    std::vector<double> effectiveMassRatioY;
    std::vector<double> effectiveInertiaRatio; ///< Of the floors' twist. Over the modes it sums to 1.
};

/// The last building's eigenproblem is kept, so asking again for the same one is cheap.
[[nodiscard]] Modes computeModes(const Building& building);

/// With the devices' elastic stiffness, and one more mode for each inerter and tuned mass. They leave the inherent
/// damping matrix as it is.
[[nodiscard]] Modes layoutModes(const Building& building, const std::vector<Damper>& dampers);

/// The circular frequencies alone, rising. For a shear stack its time grows with the square of the stories, not the
/// cube.
[[nodiscard]] std::vector<double> naturalFrequencies(const Building& building);

/// The damping ratio of each of layoutModes() from the diagonal terms, inherent damping included.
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
