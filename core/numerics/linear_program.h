#pragma once

#include <Eigen/Core>

namespace dashpot {

/// Minimise cost' x subject to rows x >= least and 0 <= x <= upper. The costs are not negative and the bounds finite.
struct LinearProgram {
    Eigen::VectorXd cost;
    Eigen::VectorXd upper;
    Eigen::MatrixXd rows;
    Eigen::VectorXd least;
};

struct LinearProgramResult {
    bool solved = false; ///< False: there is no feasible point, or the pivots ran out.
    Eigen::VectorXd x;
    Eigen::VectorXd multipliers; ///< By row, not negative.
    Eigen::VectorXd reducedCost; ///< cost - rows' multipliers.
    /// No feasible x costs less. It is the Lagrangian's least value at `multipliers`, computed afresh from the problem,
    /// so it holds whatever rounding did to the pivots, and also where `solved` is false.
    double bound = 0;
};

/// By the dual simplex method on a dense tableau: for up to some hundreds of rows and variables.
[[nodiscard]] LinearProgramResult solveLinearProgram(const LinearProgram& program);

} // namespace dashpot
