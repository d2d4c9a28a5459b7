#pragma once

#include "core/design/records/records_goal.h"

namespace dashpot::records {

/// Which limit a layout misses most, where, and by how much. One sentence.
[[nodiscard]] std::string missOf(const RecordsGoal& goal, const Confirmation& confirmation);

/// Why the closest layout, `c`, misses the goal: where, by how much, and what holds it back. One or two sentences.
[[nodiscard]] std::string obstacleTo(const RecordsGoal& goal, const std::vector<double>& c,
                                     const Confirmation& closest);

} // namespace dashpot::records
