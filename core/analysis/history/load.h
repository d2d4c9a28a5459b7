#pragma once

#include "core/model/ground_motion.h"

#include <memory>
#include <optional>
#include <vector>

namespace dashpot {

/// Forces on the floors in N, evenly sampled from t = 0, linear between samples and 0 after the last.
struct FloorForces {
    double dt = 0;
    std::vector<std::vector<double>> force; ///< [floor][sample], one list a floor. An empty list is no force.
};

/// A jump in the ground's velocity: a_g = velocity × delta(t - time).
struct Impulse {
    double time = 0;
    double velocity = 0;
};

/// a_g = V delta(t) - V delta(t - t0), where the engine finds t0 for each case.
///
/// The second impulse puts in V sum(m u') + V² sum(m) / 2, so the worst instant is that of the greatest momentum, where
/// the base shear comes back through zero. As a rule that is the first such crossing.
struct CriticalDoubleImpulse {
    enum class Timing {
        Worst,        ///< The first crossing, unless a later instant puts in over 0.1% more energy.
        FirstCrossing ///< The first crossing in any case.
    };
    double velocity = 0;
    Timing timing = Timing::Worst;
};

/// What acts on the building, which starts at rest. The parts add up, but a critical double impulse stands alone.
struct Load {
    std::shared_ptr<const GroundMotion> motion;
    double scale = 1; ///< On `motion`.
    std::shared_ptr<const FloorForces> floorForces;
    std::vector<Impulse> impulses;
    std::optional<CriticalDoubleImpulse> critical;
    /// Along y of a plan model, times `scale`, while all the rest acts along x. A stack does not feel it.
    std::shared_ptr<const GroundMotion> motionY;
};

[[nodiscard]] inline Load groundLoad(std::shared_ptr<const GroundMotion> motion, double scale = 1) {
    return {.motion = std::move(motion), .scale = scale};
}

[[nodiscard]] inline Load groundLoad(GroundMotion motion, double scale = 1) {
    return groundLoad(std::make_shared<const GroundMotion>(std::move(motion)), scale);
}

[[nodiscard]] inline Load floorLoad(FloorForces forces) {
    return {.floorForces = std::make_shared<const FloorForces>(std::move(forces))};
}

/// The double impulse with its second impulse at a given time.
[[nodiscard]] inline Load doubleImpulseLoad(double velocity, double secondTime) {
    return {.impulses = {{0, velocity}, {secondTime, -velocity}}};
}

[[nodiscard]] inline Load criticalDoubleImpulseLoad(double velocity) {
    return {.critical = CriticalDoubleImpulse{velocity}};
}

} // namespace dashpot
