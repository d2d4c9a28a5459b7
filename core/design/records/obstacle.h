#pragma once

#include "core/design/records/records_goal.h"

namespace dashpot::records {

/// Why the closest layout, `c`, misses the goal: where, by how much, and what holds it back. One or two sentences.
[[nodiscard]] std::string obstacleTo(const RecordsGoal& goal, const std::vector<double>& c,
                                     const Confirmation& closest);

} // namespace dashpot::records
