#include "core/design/spectrum/damping_state.h"

namespace dashpot {

std::vector<LimitIndex> DampingState::limitsAbove(double least) const {
    std::vector<LimitIndex> limits;
    for (Eigen::Index i = 0; i < utilisation.rows(); ++i) {
        Eigen::Index demand = 0;
        if (utilisation.row(i).maxCoeff(&demand) > least)
            limits.push_back({i, demand});
    }
    return limits;
}

DampingEvaluator::DampingEvaluator(const LeastDampingProblem& problem)
    : m_problem(problem), m_squares(problem.unitResponse.cwiseAbs2().transpose()) {}

DampingState DampingEvaluator::state(const Eigen::VectorXd& c) const {
    const Eigen::Index modes = m_squares.rows();
    const auto demands = static_cast<Eigen::Index>(m_problem.demands.size());
    DampingState state{c, m_problem.gains * c, Eigen::MatrixXd(modes, demands), Eigen::MatrixXd(modes, demands),
                       Eigen::MatrixXd(m_squares.cols(), demands)};
    for (Eigen::Index d = 0; d < demands; ++d) {
        const DampingDemand& demand = m_problem.demands[d];
        for (Eigen::Index s = 0; s < modes; ++s) {
            const DampedValue sa = demand.spectrum.sa(s, demand.baseRatio[s] + state.addedRatio[s]);
            state.sa(s, d) = sa.value;
            state.slope(s, d) = sa.slope;
        }
        const Eigen::VectorXd saSquared = state.sa.col(d).cwiseAbs2();
        for (Eigen::Index i = 0; i < m_squares.cols(); ++i)
            state.utilisation(i, d) = std::sqrt(m_squares.col(i).dot(saSquared)) / demand.limit[i];
    }
    state.worst = state.utilisation.maxCoeff();
    return state;
}

Eigen::VectorXd DampingEvaluator::weights(const DampingState& state, LimitIndex limit) const {
    const double allowed = m_problem.demands[limit.demand].limit[limit.response];
    const double factor = state.at(limit) > 0 ? 1 / (state.at(limit) * allowed * allowed) : 0;
    return factor * m_squares.col(limit.response).cwiseProduct(state.sa.col(limit.demand));
}

Eigen::MatrixXd DampingEvaluator::ratioSlopes(const DampingState& state, const std::vector<LimitIndex>& limits) const {
    Eigen::MatrixXd slopes(limits.size(), m_squares.rows());
    for (Eigen::Index k = 0; k < slopes.rows(); ++k)
        slopes.row(k) = weights(state, limits[k]).cwiseProduct(state.slope.col(limits[k].demand));
    return slopes;
}

DampingShape DampingEvaluator::shape(const Eigen::VectorXd& addedRatio) const {
    DampingShape all{true, true};
    for (const DampingDemand& demand : m_problem.demands) {
        for (Eigen::Index s = 0; s < addedRatio.size(); ++s) {
            const DampingShape one = demand.spectrum.shape(s, demand.baseRatio[s], demand.baseRatio[s] + addedRatio[s]);
            all = {all.convex && one.convex, all.nonRising && one.nonRising};
        }
    }
    return all;
}

} // namespace dashpot
