#pragma once

#include "core/design/records/search.h"

// Fully stressed design: at an optimum under limits on drift, nearly every device stands in a bay that is at its limit.
namespace dashpot::records::detail {

/// Whether the check is on a drift, or on what follows from one, such as a ductility.
[[nodiscard]] bool followsDrift(const Check& check);

/// The share of the total size that stands in bays well within their limits on drift. `utilisation` is by check.
[[nodiscard]] double slackShare(const RecordsGoal& goal, const Eigen::VectorXd& c, const Eigen::VectorXd& utilisation);

/// From `start`, enlarges the devices of the bays that exceed a limit on drift and shrinks the others, many times over.
/// It needs no slopes, so the corners that hold a descent back do not stop it. The result is a start for a descent,
/// and may exceed the limits.
[[nodiscard]] Eigen::VectorXd fullyStressed(Constraints& constraints, const SearchSpace& space,
                                            const Eigen::VectorXd& start, const Task& task);

/// Enlarges only the devices of the bays whose drift exceeds its entry of `levels`, until every check is within its
/// own. It gives up once that adds a tenth to the total.
[[nodiscard]] SearchEnd enlargedWhereExceeded(Constraints& constraints, const SearchSpace& space,
                                              const Eigen::VectorXd& start, const Eigen::VectorXd& levels);

} // namespace dashpot::records::detail
