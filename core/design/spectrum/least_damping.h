#pragma once

#include "core/analysis/linear/linear_model.h"
#include "core/design/design.h"
#include "core/motion/prepared_hazard.h"

// The least total damping that meets a response spectrum, for any linear model:
//
//     minimise sum_j c_j   subject to   sqrt(sum_s (a_is Sa_s(h_s))²) <= limit_i   and   0 <= c_j <= upper_j,
//     with  h_s = h_s,base + sum_j gain_sj c_j.
//
// Where Sa is convex in h the problem is convex, and the tangents of the constraints form a linear programme whose
// least value no feasible layout can beat. Where it is not, each tangent is first lowered until it provably lies under
// Sa over all the damping that a cheaper layout could give. The bound then still holds, but may be too loose to prove
// the answer, which may be a local optimum.
namespace dashpot {

/// What one hazard asks.
struct DampingDemand {
    DesignSpectrum spectrum;   ///< At the model's periods.
    Eigen::VectorXd baseRatio; ///< By mode: the damping before any is added.
    Eigen::VectorXd limit;     ///< By response; above 0.
};

struct LeastDampingProblem {
    Eigen::MatrixXd unitResponse; ///< a: each response (row) in each mode (column) where Sa is 1 m/s².
    Eigen::MatrixXd gains;        ///< Modes × candidate dampers.
    Eigen::VectorXd upper;        ///< By candidate; may be infinite.
    /// By candidate: the most that the search tries, which is `upper` unless that is far past any use.
    Eigen::VectorXd reach;
    std::vector<DampingDemand> demands;
};

/// All but the demands.
[[nodiscard]] LeastDampingProblem leastDampingProblem(const ModalModel& model, const std::vector<Gauge>& responses,
                                                      const std::vector<Gauge>& candidates,
                                                      const Eigen::VectorXd& upper);

struct LeastDamping {
    DesignResult::Status status = DesignResult::Status::Infeasible;
    Eigen::VectorXd c;                ///< Infeasible: a layout that comes as close as any found.
    std::optional<double> lowerBound; ///< Absent where infeasible.
    Eigen::MatrixXd utilisation;      ///< Response (row) over its limit under each demand (column).
    /// By candidate: how much c elsewhere one more unit of c here would replace. At an optimum it is 1 for a damper
    /// between its bounds, at least 1 at its upper bound and at most 1 where there is none. Empty where infeasible.
    Eigen::VectorXd worth;
    bool convex = false;           ///< Sa is convex in h over all the damping in play.
    bool provenOutOfReach = false; ///< Infeasible: no layout within `reach` meets the limits.
};

/// A response counts as within its limit up to this share above it, which is rounding.
inline constexpr double limitRounding = 1e-7;

/// `start`, an earlier answer, may be empty. Throws Cancelled.
[[nodiscard]] LeastDamping leastDamping(const LeastDampingProblem& problem, const Eigen::VectorXd& start = {},
                                        const Task& task = {});

} // namespace dashpot
