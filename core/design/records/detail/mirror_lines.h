#pragma once

#include "core/design/records/records_goal.h"

namespace dashpot::records::detail {

/// Gives each two lines of a plan that mirror each other, and have the same bounds, the mean of their sizes.
[[nodiscard]] Eigen::VectorXd mirrored(const RecordsGoal& goal, Eigen::VectorXd c);

} // namespace dashpot::records::detail
