#pragma once

#include "core/model/task.h"

#include <Eigen/Core>

namespace dashpot {

/// Gives the value at these shares, and fills in its gradient.
using ShareObjective = std::function<double(const Eigen::VectorXd& shares, Eigen::VectorXd& gradient)>;

/// A local minimum over the shares that add up to 1, each from 0 to its `upper` bound. The bounds must add up to more
/// than 1, and the objective should change by about 1 over the whole range.
///
/// This is the spectral projected gradient method (Birgin, Martínez and Raydan). Unlike SQP, whose step takes cubic
/// time, it stays quick for hundreds of stories, and every point that it visits spends the budget exactly.
[[nodiscard]] Eigen::VectorXd descendWithinBudget(const ShareObjective& objective, const Eigen::VectorXd& start,
                                                  const Eigen::VectorXd& upper, const Task& task = {});

} // namespace dashpot
