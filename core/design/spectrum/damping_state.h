#pragma once

#include "core/design/spectrum/least_damping.h"

namespace dashpot {

/// One response under one demand.
struct LimitIndex {
    Eigen::Index response = 0;
    Eigen::Index demand = 0;
    bool operator==(const LimitIndex&) const = default;
};

/// The least-damping problem at one layout. Each matrix has one column a demand.
struct DampingState {
    Eigen::VectorXd c;
    Eigen::VectorXd addedRatio; ///< By mode.
    Eigen::MatrixXd sa;         ///< By mode.
    Eigen::MatrixXd slope;      ///< dSa / dh
    Eigen::MatrixXd utilisation;
    double worst = 0;

    [[nodiscard]] double at(LimitIndex limit) const { return utilisation(limit.response, limit.demand); }
    [[nodiscard]] bool feasible() const { return worst <= 1 + limitRounding / 100; }
    /// The limits whose utilisation is above `least`, but of each response only its worst.
    [[nodiscard]] std::vector<LimitIndex> limitsAbove(double least) const;
};

/// Evaluates a problem, which must outlive it.
class DampingEvaluator {
public:
    explicit DampingEvaluator(const LeastDampingProblem& problem);

    [[nodiscard]] const LeastDampingProblem& problem() const { return m_problem; }
    [[nodiscard]] DampingState state(const Eigen::VectorXd& c) const;

    /// The derivative of a utilisation in each mode's Sa. By the Cauchy-Schwarz inequality the utilisation at any
    /// other layout is at least these weights times the Sa there.
    [[nodiscard]] Eigen::VectorXd weights(const DampingState& state, LimitIndex limit) const;

    /// The derivatives of the utilisations (rows) in each mode's damping ratio (columns).
    [[nodiscard]] Eigen::MatrixXd ratioSlopes(const DampingState& state, const std::vector<LimitIndex>& limits) const;

    /// What holds for every mode and demand from the base damping to that plus `addedRatio`.
    [[nodiscard]] DampingShape shape(const Eigen::VectorXd& addedRatio) const;

private:
    const LeastDampingProblem& m_problem;
    Eigen::MatrixXd m_squares; ///< Of the unit responses: modes × responses.
};

} // namespace dashpot
