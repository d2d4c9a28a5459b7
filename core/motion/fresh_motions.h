#pragma once

#include "core/motion/prepared_hazard.h"

namespace dashpot {

/// Motions `first` to `first + count - 1` of an endless pool of further synthetic motions of a code or spectrum hazard,
/// fully scaled. With `pairs`, each has an independent `y`.
///
/// With n the hazard's own number of motions, motions k n to k n + n - 1 are one suite, such as another seed would
/// give: it has the hazard's envelope, duration and fit, and random phases throughout. No two pools share a motion, and
/// no seed that a project can have gives one. Each suite is made once and kept with the hazard, whatever its name or
/// scale. Throws InputError for any other kind of hazard, or Cancelled.
[[nodiscard]] std::vector<HazardMotion> freshMotions(const PreparedHazard& hazard, std::size_t pool, std::size_t first,
                                                     std::size_t count, bool pairs, const Task& task = {});

} // namespace dashpot
