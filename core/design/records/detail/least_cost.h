#pragma once

#include "core/design/records/search.h"

namespace dashpot::records::detail {

/// Where the last descent of a search by force or cost starts.
struct PricedStart {
    Eigen::VectorXd c;
    Eigen::VectorXd upper;  ///< 0 in the bays that stay empty.
    Eigen::VectorXd prices; ///< By bay, of a unit of force.
};

/// Chooses the bays. The cost of a bay is concave in its force, so each descent prices a bay's force at what it cost on
/// average in the one before, which empties the bays that carry little. Then the lightest bays are closed in turn, and
/// the lightest that are left are tried in other places. `start` meets the goal.
[[nodiscard]] PricedStart gatherIntoBays(Constraints& constraints, SearchSpace space, const Eigen::VectorXd& start,
                                         const Task& task);

} // namespace dashpot::records::detail
