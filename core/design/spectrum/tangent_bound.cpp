#include "core/design/spectrum/tangent_bound.h"

#include <algorithm>
#include <map>

namespace dashpot {
namespace {

/// The tangent of one mode's Sa at the damping ratio `at`.
struct SpectrumTangent {
    const DesignSpectrum& spectrum;
    std::size_t mode = 0;
    double at = 0;
    DampedValue sa;

    [[nodiscard]] double line(double h) const { return sa.value + sa.slope * (h - at); }

    /// No less than the most by which the line lies above Sa from `from` to `to`. Where Sa is not known to be convex
    /// it is at least its value at the end of a stretch in which it does not rise, and at least 0 anywhere.
    [[nodiscard]] double excess(double from, double to, int halvings) const {
        if (spectrum.shape(mode, std::min(from, at), std::max(to, at)).convex)
            return 0;
        const double least = spectrum.shape(mode, from, to).nonRising ? spectrum.sa(mode, to).value : 0;
        const double most = std::max(line(from), line(to)) - least;
        if (most <= 0 || halvings == 0)
            return std::max(most, 0.0);
        constexpr double offset = 0.02; // Halves evenly at low damping and geometrically at high.
        const double middle = std::sqrt((from + offset) * (to + offset)) - offset;
        return std::max(excess(from, middle, halvings - 1), excess(middle, to, halvings - 1));
    }
};

Eigen::VectorXd tangentExcess(const DampingDemand& demand, const DampingState& state, Eigen::Index column,
                              const Eigen::VectorXd& mostAdded) {
    Eigen::VectorXd excess(mostAdded.size());
    for (Eigen::Index s = 0; s < excess.size(); ++s) {
        const double base = demand.baseRatio[s];
        const SpectrumTangent tangent{demand.spectrum,
                                      static_cast<std::size_t>(s),
                                      base + state.addedRatio[s],
                                      {state.sa(s, column), state.slope(s, column)}};
        excess[s] = tangent.excess(base, base + mostAdded[s], s < 5 ? 9 : 4);
    }
    return excess;
}

} // namespace

void TangentBound::add(const DampingState& state) {
    const std::vector<LimitIndex> limits = state.limitsAbove(0.95 * std::min(state.worst, 1.0));
    const Eigen::MatrixXd slopes = m_evaluator.ratioSlopes(state, limits) * m_evaluator.problem().gains;
    const auto shared = std::make_shared<const DampingState>(state);
    for (Eigen::Index k = 0; k < slopes.rows(); ++k)
        m_tangents.push_back({shared, limits[k], -slopes.row(k), state.at(limits[k]) - 1 - slopes.row(k).dot(state.c)});
}

LinearProgram TangentBound::program(double total) const {
    const Eigen::VectorXd& upper = m_evaluator.problem().upper;
    // Where one damper takes the whole total, a cap of just that would leave no feasible point after rounding.
    LinearProgram program{Eigen::VectorXd::Ones(upper.size()), upper.cwiseMin(1.01 * total),
                          Eigen::MatrixXd(m_tangents.size(), upper.size()), Eigen::VectorXd(m_tangents.size())};
    for (Eigen::Index k = 0; k < program.least.size(); ++k) {
        program.rows.row(k) = m_tangents[k].row;
        program.least[k] = m_tangents[k].least;
    }
    return program;
}

LinearProgramResult TangentBound::solve(double total) {
    LinearProgramResult result = solveLinearProgram(program(total));
    for (Eigen::Index k = 0; k < result.multipliers.size(); ++k)
        m_tangents[k].idleRounds = result.multipliers[k] > 0 ? 0 : m_tangents[k].idleRounds + 1;
    std::erase_if(m_tangents, [](const Tangent& tangent) { return tangent.idleRounds > 1; });
    return result;
}

Eigen::VectorXd TangentBound::mostAddedRatio(double total) const {
    const LeastDampingProblem& problem = m_evaluator.problem();
    const Eigen::VectorXd allAtBounds = problem.gains * problem.upper.cwiseMin(total);
    return allAtBounds.cwiseMin(total * problem.gains.rowwise().maxCoeff());
}

bool TangentBound::isConvex(double total) const {
    Eigen::VectorXd most = mostAddedRatio(total);
    for (const Tangent& tangent : m_tangents)
        most = most.cwiseMax(tangent.state->addedRatio);
    return m_evaluator.shape(most).convex;
}

double TangentBound::provenBound(double total) const {
    LinearProgram lowered = program(total);
    const Eigen::VectorXd mostAdded = mostAddedRatio(total);
    std::map<std::pair<const DampingState*, Eigen::Index>, Eigen::VectorXd> excesses;
    for (Eigen::Index k = 0; k < lowered.least.size(); ++k) {
        const Tangent& tangent = m_tangents[k];
        const Eigen::Index demand = tangent.limit.demand;
        Eigen::VectorXd& excess = excesses[{tangent.state.get(), demand}];
        if (excess.size() == 0)
            excess = tangentExcess(m_evaluator.problem().demands[demand], *tangent.state, demand, mostAdded);
        lowered.least[k] -= m_evaluator.weights(*tangent.state, tangent.limit).dot(excess);
    }
    return solveLinearProgram(lowered).bound;
}

} // namespace dashpot
