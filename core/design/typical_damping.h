#pragma once

#include "core/model/project.h"

namespace dashpot {

/// The order of size that a search starts from: the c a story, of the goal's own dampers, that adds roughly 1% to the
/// first mode's damping. A power law is matched at the velocity of a drift ratio of 1/200 in that mode.
[[nodiscard]] double typicalDamping(const Project& project);

} // namespace dashpot
