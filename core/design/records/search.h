#pragma once

#include "core/design/records/constraints.h"

// The local searches from which the records method is put together.
namespace dashpot::records {

/// Where the variables may lie. "c" stands for them throughout, as it does for viscous dampers.
struct SearchSpace {
    Eigen::VectorXd upper;   ///< The goal's bounds; where it has none, a c that all but locks the story.
    double typical = 0;      ///< DesignVariables::typical()
    Eigen::Index tuning = 0; ///< How many variables at the end are no sizes.
    bool thorough = true;    ///< False: screened derivatives, and an end once little is to be gained.
    double firstRadius = 1;  ///< The share by which the first step of a descent may change a size.
    std::function<void(const Eigen::VectorXd&)> onBetter; ///< Takes each point that a descent moves to.

    [[nodiscard]] double total(const Eigen::VectorXd& c) const { return c.head(c.size() - tuning).sum(); }
    /// These sizes within the bounds, at fixed-point tuning.
    [[nodiscard]] Eigen::VectorXd sized(const Eigen::VectorXd& sizes) const;
    [[nodiscard]] Eigen::VectorXd equal(double size) const {
        return sized(Eigen::VectorXd::Constant(upper.size(), size));
    }
};

[[nodiscard]] SearchSpace searchSpace(const RecordsGoal& goal);

/// A typical c of a search that starts at `c`.
[[nodiscard]] double searchScale(const SearchSpace& space, const Eigen::VectorXd& c);

struct EqualDampers {
    Eigen::VectorXd c;                     ///< About the least that meet the goal, or else the closest.
    std::optional<Eigen::VectorXd> enough; ///< Larger ones that were seen to meet it.
    bool stands = false;                   ///< False: every size tried collapsed, and `c` is the largest.
};

/// The worst utilisation at each point, to a few percent. Infinite after a collapse.
[[nodiscard]] std::vector<double> roughUtilisation(const RecordsGoal& goal, const SearchSpace& space,
                                                   const std::vector<Eigen::VectorXd>& points, const Task& task);

/// Tries equal dampers, doubling from a light set up to the bounds.
[[nodiscard]] EqualDampers scanEqualDampers(const RecordsGoal& goal, const SearchSpace& space, const Task& task);

struct SearchEnd {
    Eigen::VectorXd c;
    bool reached = false; ///< Whether every row is within its level there. If not, `c` is as near as the search came.
    /// By how many steps a screened descent passed its allowance. It may then be far from the optimum.
    int overrun = 0;
};

/// The least objective near `start` at which each check's utilisation is at most its entry of `levels`.
[[nodiscard]] SearchEnd leastDamping(Constraints& constraints, const SearchSpace& space, const Eigen::VectorXd& start,
                                     const Eigen::VectorXd& levels, const Task& task);

/// The least worst utilisation near `start`, at any cost. It stops once all the limits are met.
[[nodiscard]] SearchEnd leastUtilisation(Constraints& constraints, const SearchSpace& space,
                                         const Eigen::VectorXd& start, const Task& task);

} // namespace dashpot::records
