#pragma once

#include "core/model/project.h"

// The V that a project's pulse studies are about.
namespace dashpot {

/// That of a double-impulse goal, else that of the first double-impulse hazard, scaled. Absent if there is neither.
[[nodiscard]] std::optional<double> designVelocity(const Project& project);

/// What stands in for it in a project that has none, in m/s.
inline constexpr double usualImpulseVelocity = 0.5;

/// Changes it in the goal and in each double-impulse hazard that had it. A project that had none gains a hazard.
void setDesignVelocity(Project& project, double velocity);

/// `count` even steps up to 1.5 times the design velocity.
[[nodiscard]] std::vector<double> velocitiesAroundDesign(const Project& project, std::size_t count);

/// The velocities of Compare's settings, or else ten around the design velocity.
[[nodiscard]] std::vector<double> pushoverVelocities(const Project& project);

} // namespace dashpot
