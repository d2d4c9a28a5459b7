#pragma once

#include "core/design/spectrum/least_damping.h"
#include "core/design/spectrum/spectrum_goal.h"

namespace dashpot {

/// The least-damping problem that has the same responses as a goal's estimates at one layout.
///
/// Where all demands share one elastic model whose modes are combined by SRSS, it is the goal's own problem at every
/// layout. Otherwise each demand brings its own equivalent modes, and each limit is corrected by the ratio of the SRSS
/// to the estimate itself. The upper property bound is left out, as more damping lowers a spectrum.
struct ConvexStandIn {
    /// Where one of the goal's demands lies in the problem.
    struct Block {
        std::size_t demand = 0;
        Eigen::Index firstMode = 0;
        Eigen::Index modes = 0;
        Eigen::Index firstResponse = 0;
    };

    LeastDampingProblem problem;
    std::vector<Block> blocks; ///< One for each of the problem's demands.
};

/// Whether the building and the base layout give every demand the same modes, whatever dashpots are added.
[[nodiscard]] bool sharesOneModel(const Building& building, const std::vector<Damper>& base);

/// `responses` are the goal's with dashpots of `c` added, by bay. `upper` bounds them.
[[nodiscard]] ConvexStandIn convexStandIn(const SpectrumGoal& goal, const std::vector<SpectrumResponse>& responses,
                                          const Eigen::VectorXd& c, const Eigen::VectorXd& upper, bool oneModel,
                                          const Task& task);

} // namespace dashpot
