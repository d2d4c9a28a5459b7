#pragma once

#include "core/design/design_problem.h"

// Derivatives by many bays from few histories. A device acts on its own story and its neighbours directly, and on the
// rest of the building through the energy that it dissipates. So bays of one line that lie several stories apart can be
// perturbed together, and their effects told apart afterwards.
namespace dashpot::records::detail {

using Batches = std::vector<std::vector<Eigen::Index>>;

/// How many runs a screened derivative perturbs.
[[nodiscard]] std::size_t mostScreenedRuns(const DesignProblem& problem);

/// One variable a batch or, if `screens` and there are many, those of every few stories of a line.
[[nodiscard]] Batches bayBatches(const DesignProblem& problem, const std::vector<Eigen::Index>& free, bool screens);

/// One row a check and one column a variable, from the `changes` of the checks under each batch. `peaks` are those of
/// the unperturbed run.
[[nodiscard]] Eigen::MatrixXd slopesFromBatches(const DesignProblem& problem, const Batches& batches,
                                                const Eigen::MatrixXd& changes, const Eigen::VectorXd& nudges,
                                                const Envelope& peaks);

} // namespace dashpot::records::detail
