#pragma once

#include "core/analysis/envelope.h"

#include <optional>
#include <vector>

namespace dashpot {

/// In J, for motion relative to the ground.
struct Energy {
    double input = 0;
    double kinetic = 0;
    double strain = 0;            ///< Recoverable: frame, hysteretic dampers and braces, less the work of P-delta.
    double inherent = 0;          ///< Dissipated by the inherent damping.
    double viscous = 0;           ///< Dissipated by the viscous dampers.
    double hysteretic = 0;        ///< Dissipated by yielding, of the frame and of the hysteretic dampers.
    double hystereticDampers = 0; ///< The part of `hysteretic` that the hysteretic dampers took.

    /// What the balance fails to close by. Each term is summed from its own law, so this measures the step's error.
    [[nodiscard]] double residual() const { return input - kinetic - strain - inherent - viscous - hysteretic; }
    bool operator==(const Energy&) const = default;
};

/// The peaks of one device, horizontal. Velocity and stroke are its own, without the brace's part.
struct DamperPeaks {
    double force = 0;
    double velocity = 0;
    double stroke = 0;
    double energy = 0;              ///< J, dissipated.
    double ductility = 0;           ///< Of a device that yields: stroke over yield drift.
    double cumulativeDuctility = 0; ///< Likewise: hysteretic energy / (yield force × yield drift).
    bool operator==(const DamperPeaks&) const = default;
};

/// One device's loop.
struct DeviceHistory {
    std::vector<double> stroke; ///< Its own, without the brace's part.
    std::vector<double> force;
    bool operator==(const DeviceHistory&) const = default;
};

/// The response at the times 0, dt, 2 dt... The samples may miss a peak; the envelope is taken at every step.
/// For a plan model the lists by story are those along x: motions of the mass centres, and forces of all the x lines.
struct Histories {
    using ByStory = std::vector<std::vector<double>>; ///< [story][sample]

    double dt = 0;
    std::vector<double> groundAcceleration; ///< Without impulses.
    std::vector<double> baseShear;          ///< All that reaches the ground, inherent damping included.
    ByStory displacement;                   ///< Of the floor above the story, relative to the ground.
    ByStory drift;
    ByStory velocity;     ///< Of the floor, relative to the ground.
    ByStory acceleration; ///< Of the floor, absolute.
    ByStory frameForce;   ///< Without P-delta.
    ByStory hystereticDamperForce;
    ByStory damperForce; ///< The layout's devices that cross the story, together.
    std::vector<Energy> energy;
    ByStory shearDrift;
    std::vector<DeviceHistory> devices; ///< In the order of the case's dampers.

    // Empty unless the building bends or rocks. Rotations are positive in the direction of sway.
    ByStory rotation;                     ///< Of the floor above the story.
    std::vector<double> baseDisplacement; ///< Empty on a fixed base.
    std::vector<double> baseRotation;

    // Plan models
    ByStory displacementY;        ///< Of the mass centre.
    ByStory twist;                ///< Counter-clockwise.
    std::vector<Histories> lines; ///< Each line as a plane stack, without `energy` and `devices`.

    [[nodiscard]] std::size_t samples() const { return baseShear.size(); }
    bool operator==(const Histories&) const = default;
};

/// How the second impulse of a critical double impulse was timed.
struct SecondImpulse {
    double time = 0; ///< s
    /// When the base shear first came back through zero. It differs from `time` where a later instant was worse.
    /// Absent where no crossing came: `time` is then the instant of the greatest momentum in the time searched.
    std::optional<double> firstCrossing;
    bool operator==(const SecondImpulse&) const = default;
};

struct HistoryResult {
    /// `shear` is the sum of the inertia forces and floor forces above the story. `damperForce` counts a damper in
    /// every story that it crosses.
    Envelope peaks;
    std::vector<double> residualDrift; ///< m, signed: where each story comes to rest if unloaded from its last state.
    std::vector<DamperPeaks> dampers;  ///< In the order of the case's dampers.
    Energy energy;                     ///< At the end of the run.
    bool collapsed = false;            ///< The run stopped at `duration`, and the peaks are those up to then.
    std::optional<SecondImpulse> secondImpulse; ///< For a critical double impulse.
    double step = 0;                            ///< s
    double duration = 0;                        ///< s
    double lastPeakTime = 0;                    ///< s. No peak in `peaks` grew after this time.
    /// The largest relative change of a peak drift between this step and twice this step; 0 for a given step. It is
    /// above the accuracy asked for only where the response is so sensitive that the finest step did not settle it.
    double stepChange = 0;
    std::optional<Histories> histories;
    double forceChange = 0; ///< As `stepChange`, for the peak accelerations and forces.
    bool operator==(const HistoryResult&) const = default;
};

} // namespace dashpot
