#pragma once

#include "core/model/project.h"

namespace dashpot {

/// A story's velocity at a drift ratio of 1/200 in the first mode.
[[nodiscard]] double typicalVelocity(const Building& building);

/// The order of size that a search starts from: the c a bay, of the goal's own dampers, that adds roughly 1% to the
/// first mode's damping. A power law is matched at typicalVelocity().
[[nodiscard]] double typicalDamping(const Project& project);

} // namespace dashpot
