#pragma once

#include "core/model/task.h"

#include <Eigen/Core>

// Minimises f(x) subject to g(x) <= 0, h(x) = 0 and bounds, by NLopt's SLSQP.
//
// SLSQP reports success on badly scaled and on infeasible problems, so its return code is not passed on: the result
// says what was seen at the point returned. The variables and the objective are scaled here. The caller writes each
// constraint so that 1 is a large miss, as in response / limit - 1.
namespace dashpot {

/// The problem at one point. All parts come sized and zeroed.
struct SqpValues {
    double objective = 0;        ///< Not finite, here or in a constraint: the point cannot be analysed, and is avoided.
    Eigen::VectorXd constraints; ///< The inequalities, then the equalities.
    Eigen::VectorXd gradient;    ///< Of the objective.
    Eigen::MatrixXd jacobian;    ///< One row a constraint.
};

struct SqpProblem {
    Eigen::VectorXd lower; ///< May be infinite. A variable with equal bounds is held there.
    Eigen::VectorXd upper;
    Eigen::VectorXd scale; ///< A typical size of each variable. Empty: upper - lower, which must then be finite.
    Eigen::Index inequalities = 0;
    Eigen::Index equalities = 0;
    /// Fills in the objective and constraints, and their derivatives where the flag is set. It may throw.
    std::function<void(const Eigen::VectorXd& x, bool withDerivatives, SqpValues& values)> evaluate;
    /// Above 0: the flag is never set, and derivatives are forward differences over this share of `scale`.
    double differenceStep = 0;
};

struct SqpOptions {
    int maxEvaluations = 400;      ///< Those for differences are not counted.
    double stepTolerance = 1e-7;   ///< Stop once no variable moves by more than this share of its scale,
    double objectiveTolerance = 0; ///< or once the objective changes by less than this share of itself.
    double feasibility = 1e-6;     ///< The largest violation that counts as none.
    /// A typical change of the objective when one variable moves by its scale. 0: the largest such at the start.
    double objectiveScale = 0;
};

struct SqpResult {
    Eigen::VectorXd x;      ///< The best feasible point seen; where there was none, the one with the least violation.
    Eigen::VectorXd last;   ///< Where the search ended. It may miss `feasibility` narrowly and be far better than x.
    double objective = 0;   ///< At x. Infinite where no point could be analysed.
    double violation = 0;   ///< At x: the largest of g and |h|, or 0.
    bool feasible = false;  ///< Says nothing of optimality.
    bool exhausted = false; ///< It stopped at `maxEvaluations`.
    int evaluations = 0;
};

/// `start` is moved inside the bounds. Throws Cancelled, or whatever `evaluate` threw. Reentrant.
[[nodiscard]] SqpResult minimizeSqp(const SqpProblem& problem, const Eigen::VectorXd& start,
                                    const SqpOptions& options = {}, const Task& task = {});

} // namespace dashpot
