#pragma once

#include "core/model/building.h"
#include "core/model/layout.h"

// The constants of the force laws. force_laws-inl.h holds the laws themselves, for one lane or many.
namespace dashpot::engine {

/// A limit that is never reached. Finite, so that it may be multiplied by 0.
inline constexpr double noLimit = 1e100;

/// Elastic up to a drift of ±reach, then flowing at that force.
struct YieldingPart {
    double stiffness = 0;
    double reach = noLimit;

    [[nodiscard]] double strength() const { return stiffness * reach; }
};

/// The part that yields first, and the second slope.
[[nodiscard]] std::array<YieldingPart, 2> hystereticDamperParts(const HystereticDamper& damper);

/// A plain chain's story: its springs, all in parallel.
struct SpringLaw {
    double linear = 0; ///< The frame's elastic or post-yield stiffness, less `pDelta`.
    YieldingPart plastic;
    YieldingPart slip;
    YieldingPart damperFirst;  ///< The hysteretic damper's part that yields first.
    YieldingPart damperSecond; ///< Its second slope.
    double pDelta = 0;
    double initialStiffness = 0;

    [[nodiscard]] bool isBilinear() const { return slip.stiffness == 0 && damperFirst.stiffness == 0; }
};

[[nodiscard]] SpringLaw springLaw(const Story& story, double pDeltaLoss);

/// A dashpot's curve is followed by a parameter x, chosen so that neither force nor rate has an infinite slope in x.
enum class DashpotKind {
    Linear,    ///< rate = x, force = c x
    Relief,    ///< rate = x, force bilinear in x
    Softening, ///< Exponent below 1: force = c x, rate = x^(1 / exponent)
    Hardening  ///< Exponent above 1: rate = x, force = c x^exponent
};

[[nodiscard]] DashpotKind dashpotKind(const Damper& damper);
[[nodiscard]] constexpr bool isPowerLaw(DashpotKind kind) {
    return kind == DashpotKind::Softening || kind == DashpotKind::Hardening;
}

/// A dashpot in series with its brace, at one time step. V is double, or a vector with one damper in each lane.
/// The defaults of a lane without a damper give no force.
template <typename V>
struct DashpotLaw {
    V c;
    V bend;            ///< The power of x, less 1.
    V reliefRate;      ///< Where the valve opens.
    V postReliefRatio; ///< Of the slope beyond it.
    V braceFlexibility;
    V braceMobility; ///< 2 / (brace stiffness × step): the brace's rate for a unit rise of the force in one step.
    V leastMobility; ///< A little more, so that a stuck damper's tangent is finite.
    V mobility;      ///< The most that a unit of force can change the dashpot's rate in one step.
};

/// `mass` is that of the lighter floor at its ends.
[[nodiscard]] DashpotLaw<double> dashpotLaw(const Damper& damper, double step, double mass);

} // namespace dashpot::engine
