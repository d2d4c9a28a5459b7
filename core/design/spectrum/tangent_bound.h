#pragma once

#include "core/design/spectrum/damping_state.h"
#include "core/numerics/linear_program.h"

#include <memory>

namespace dashpot {

/// Tangents of the limits at several layouts, and the linear programme over them. Its answer steers the search, and
/// its least value is the lower bound.
class TangentBound {
public:
    explicit TangentBound(const DampingEvaluator& evaluator) : m_evaluator(evaluator) {}

    /// Adds the tangents of those limits that are near or past being reached.
    void add(const DampingState& state);
    void clear() { m_tangents.clear(); }

    /// Among the layouts that cost at most `total`. Drops the tangents that have long been idle.
    LinearProgramResult solve(double total);

    /// Whether Sa is convex over all the damping that `total` can buy, so that solve() gives a true bound.
    [[nodiscard]] bool isConvex(double total) const;

    /// A bound that holds whatever the shape of Sa, given that a feasible layout costs `total`.
    [[nodiscard]] double provenBound(double total) const;

private:
    /// row c >= least
    struct Tangent {
        std::shared_ptr<const DampingState> state;
        LimitIndex limit;
        Eigen::RowVectorXd row;
        double least = 0;
        int idleRounds = 0;
    };

    [[nodiscard]] LinearProgram program(double total) const;
    [[nodiscard]] Eigen::VectorXd mostAddedRatio(double total) const;

    const DampingEvaluator& m_evaluator;
    std::vector<Tangent> m_tangents;
};

} // namespace dashpot
