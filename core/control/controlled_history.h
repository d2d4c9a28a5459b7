#pragma once

#include "core/analysis/history/history.h"
#include "core/control/constraints.h"

// The motion of a stack that actuators hold to A u = g(t), and the forces f = A' lambda that they need:
//
//     M u'' + C u' + r(u, u') = -M 1 a_g + f
//
// Each Newmark step iterates on the tangent stiffness with the Bott-Duffin inverse (bott_duffin.h). The story and
// damper laws are the engine's. The actuators are ideal: no delay, no limit, and a model that is exact.
namespace dashpot {

/// By floor. Each actuator pushes its floor against the ground.
struct ActuatorDemand {
    std::vector<double> force; ///< N, the peak.
    std::vector<double>
        storyForce;             ///< N, the peak of the sum from this floor up: what a brace in the story would carry.
    std::vector<double> power;  ///< W, the peak that it delivers.
    std::vector<double> energy; ///< J, all that it delivers; what it takes back is not deducted.
};

struct ControlledHistory {
    /// As the engine's, but without residual drifts and each damper's own peaks. `energy.input` includes `work`.
    HistoryResult response;
    ActuatorDemand actuators;
    double work = 0;          ///< J, the net work of all actuators. It is zero where g is.
    Histories::ByStory force; ///< N, by floor, at the times of the response's histories if there are any.
};

/// The step is halved until `options.accuracy` is met, unless `step` gives it. Throws InputError or Cancelled.
[[nodiscard]] ControlledHistory controlledHistory(const Building& building, const std::vector<Damper>& dampers,
                                                  const Constraints& constraints, const GroundMotion& motion,
                                                  const HistoryOptions& options = {}, std::optional<double> step = {},
                                                  const Task& task = {});

} // namespace dashpot
