#include "core/design/records/cuts.h"

#include "core/numerics/linear_program.h"

#include <algorithm>
#include <vector>

namespace dashpot::records {
namespace {

/// The rows that `x` misses most, of those not yet taken.
std::vector<Eigen::Index> missedRows(const Eigen::VectorXd& miss, const std::vector<Eigen::Index>& taken,
                                     std::size_t most) {
    std::vector<Eigen::Index> rows;
    for (Eigen::Index row = 0; row < miss.size(); ++row)
        if (miss[row] > 1e-7 && std::find(taken.begin(), taken.end(), row) == taken.end())
            rows.push_back(row);
    std::stable_sort(rows.begin(), rows.end(), [&](Eigen::Index a, Eigen::Index b) { return miss[a] > miss[b]; });
    rows.resize(std::min(rows.size(), most));
    return rows;
}

/// Few of the thousands of rows matter, so they join the programme only once a solution has missed them.
LinearProgramResult solvedRowByRow(const LinearProgram& whole) {
    LinearProgramResult result{.solved = true, .x = Eigen::VectorXd::Zero(whole.cost.size())};
    std::vector<Eigen::Index> taken;
    while (result.solved) {
        const std::vector<Eigen::Index> missed =
            missedRows(whole.least - whole.rows * result.x, taken, whole.cost.size());
        if (missed.empty())
            break;
        taken.insert(taken.end(), missed.begin(), missed.end());
        result = solveLinearProgram({whole.cost, whole.upper, whole.rows(taken, Eigen::all), whole.least(taken)});
    }
    return result;
}

} // namespace

void Cuts::add(Eigen::VectorXd c, Eigen::VectorXd g, Eigen::MatrixXd jacobian, const Eigen::VectorXd& centre) {
    constexpr std::size_t kept = 6;
    m_tangents.push_back({std::move(c), std::move(g), std::move(jacobian)});
    if (m_tangents.size() > kept)
        m_tangents.erase(m_tangents.begin() + (m_tangents.front().c == centre ? 1 : 0));
}

Cuts::Proposal Cuts::cheapest(const Eigen::VectorXd& centre, const Eigen::VectorXd& g, const Eigen::VectorXd& lower,
                              const Eigen::VectorXd& upper, double typicalTotal) const {
    return cheapestBy(Eigen::VectorXd::Ones(centre.size()), centre, g, lower, upper, typicalTotal);
}

Cuts::Proposal Cuts::cheapestBy(const Eigen::VectorXd& weights, const Eigen::VectorXd& centre, const Eigen::VectorXd& g,
                                const Eigen::VectorXd& lower, const Eigen::VectorXd& upper, double typicalTotal) const {
    constexpr double violationPrice = 1000; // 0.1% of a limit is worth the whole total.
    // The variables are (c - lower) / typicalTotal and, last, the violation.
    const Eigen::Index stories = centre.size();
    const Eigen::Index rows = g.size() * static_cast<Eigen::Index>(m_tangents.size());
    LinearProgram program{Eigen::VectorXd::Ones(stories + 1), Eigen::VectorXd(stories + 1),
                          Eigen::MatrixXd::Ones(rows, stories + 1), Eigen::VectorXd(rows)};
    program.cost << weights, violationPrice;
    program.upper << (upper - lower) / typicalTotal, std::max(g.maxCoeff(), 0.0) + 1;
    Eigen::Index first = 0;
    for (const Tangent& tangent : m_tangents) {
        const double distance = (centre - tangent.c).lpNorm<1>() / typicalTotal;
        const Eigen::VectorXd error = g - tangent.g - tangent.jacobian * (centre - tangent.c);
        program.least.segment(first, g.size()) =
            g - error.cwiseAbs().cwiseMax(0.02 * distance * distance) + tangent.jacobian * (lower - centre);
        program.rows.block(first, 0, g.size(), stories) = -typicalTotal * tangent.jacobian;
        first += g.size();
    }
    const LinearProgramResult result = solvedRowByRow(program);
    if (!result.solved)
        return {centre, std::max(g.maxCoeff(), 0.0)};
    return {(lower + typicalTotal * result.x.head(stories)).cwiseMax(lower).cwiseMin(upper),
            std::max(result.x[stories], 0.0), result.multipliers.sum()};
}

} // namespace dashpot::records
