#include "core/numerics/linear_program.h"

#include <algorithm>
#include <limits>
#include <vector>

namespace dashpot {
namespace {

/// Variables 0 to n - 1 are the x; variable n + i is the surplus of row i. Each basic variable changes with the
/// non-basic ones by its row of the tableau. All costs are positive, so x = 0 is a dual feasible start.
class DualSimplex {
public:
    explicit DualSimplex(const LinearProgram& program)
        : m_program(program), m_count(program.cost.size()), m_rowScale(program.least.size()), m_cost(program.cost),
          m_atUpper(m_count, false) {
        for (Eigen::Index i = 0; i < m_rowScale.size(); ++i) {
            const double size = m_count > 0 ? program.rows.row(i).cwiseAbs().maxCoeff() : 0;
            m_rowScale[i] = size > 0 ? 1 / size : 1;
            m_basic.push_back(m_count + i);
        }
        for (Eigen::Index j = 0; j < m_count; ++j)
            m_nonBasic.push_back(j);
        m_tableau = m_rowScale.asDiagonal() * program.rows;
        m_value = -m_rowScale.cwiseProduct(program.least);
        m_tolerance = m_value.size() > 0 ? 1e-12 * std::max(0.0, -m_value.minCoeff()) : 0;
    }

    LinearProgramResult solve() {
        const Eigen::Index mostPivots = 20 * (m_count + m_value.size()) + 1;
        for (Eigen::Index pivots = 0; pivots < mostPivots; ++pivots) {
            const Eigen::Index row = mostViolatedRow();
            if (row < 0)
                return result(true);
            if (!makeFeasible(row))
                break;
        }
        return result(false);
    }

private:
    struct Candidate {
        double ratio = 0;
        Eigen::Index column = 0;
    };

    [[nodiscard]] double upperOf(Eigen::Index variable) const {
        return variable < m_count ? m_program.upper[variable] : std::numeric_limits<double>::infinity();
    }

    [[nodiscard]] Eigen::Index mostViolatedRow() const {
        Eigen::Index worst = -1;
        double most = m_tolerance;
        for (Eigen::Index i = 0; i < m_value.size(); ++i) {
            const double violation = std::max(-m_value[i], m_value[i] - upperOf(m_basic[i]));
            if (violation > most) {
                most = violation;
                worst = i;
            }
        }
        return worst;
    }

    /// The columns that move the row's variable in `direction`, cheapest first.
    [[nodiscard]] std::vector<Candidate> candidates(Eigen::Index row, double direction) const {
        std::vector<Candidate> list;
        for (Eigen::Index j = 0; j < m_count; ++j) {
            const double help = direction * (m_atUpper[j] ? -1 : 1) * m_tableau(row, j);
            if (help > 1e-10)
                list.push_back({std::abs(m_cost[j]) / help, j});
        }
        std::sort(list.begin(), list.end(), [](const Candidate& a, const Candidate& b) { return a.ratio < b.ratio; });
        return list;
    }

    /// Moves the cheapest columns to their other bounds until one suffices to bring the row's variable to its own.
    bool makeFeasible(Eigen::Index row) {
        const bool tooHigh = m_value[row] > 0;
        const double target = tooHigh ? upperOf(m_basic[row]) : 0;
        for (const Candidate& candidate : candidates(row, tooHigh ? -1 : 1)) {
            const Eigen::Index j = candidate.column;
            const double range = upperOf(m_nonBasic[j]);
            const double move = (target - m_value[row]) / m_tableau(row, j);
            if (std::abs(move) > range + m_tolerance) {
                m_value += (m_atUpper[j] ? -range : range) * m_tableau.col(j);
                m_atUpper[j] = !m_atUpper[j];
                continue;
            }
            m_value += move * m_tableau.col(j);
            m_value[row] = (m_atUpper[j] ? range : 0) + move;
            m_atUpper[j] = tooHigh;
            exchange(row, j);
            return true;
        }
        return false;
    }

    void exchange(Eigen::Index row, Eigen::Index column) {
        const double pivot = m_tableau(row, column);
        Eigen::VectorXd entering = m_tableau.col(column) / pivot;
        const double price = m_cost[column] / pivot;
        for (Eigen::Index j = 0; j < m_count; ++j) {
            const double entry = m_tableau(row, j);
            m_tableau.col(j) -= entry * entering;
            m_tableau(row, j) = -entry / pivot;
            m_cost[j] -= entry * price;
        }
        entering[row] = 1 / pivot;
        m_tableau.col(column) = entering;
        m_cost[column] = price;
        std::swap(m_basic[row], m_nonBasic[column]);
    }

    [[nodiscard]] LinearProgramResult result(bool solved) const {
        LinearProgramResult out{solved, Eigen::VectorXd::Zero(m_count), Eigen::VectorXd::Zero(m_value.size())};
        for (Eigen::Index j = 0; j < m_count; ++j) {
            const Eigen::Index variable = m_nonBasic[j];
            if (variable >= m_count)
                out.multipliers[variable - m_count] = std::max(0.0, m_cost[j]) * m_rowScale[variable - m_count];
            else if (m_atUpper[j])
                out.x[variable] = upperOf(variable);
        }
        for (Eigen::Index i = 0; i < m_value.size(); ++i)
            if (m_basic[i] < m_count)
                out.x[m_basic[i]] = std::clamp(m_value[i], 0.0, upperOf(m_basic[i]));
        out.reducedCost = m_program.cost - m_program.rows.transpose() * out.multipliers;
        out.bound = out.multipliers.dot(m_program.least) + out.reducedCost.cwiseMin(0).dot(m_program.upper);
        return out;
    }

    const LinearProgram& m_program;
    Eigen::Index m_count;
    Eigen::VectorXd m_rowScale;
    Eigen::MatrixXd m_tableau;
    Eigen::VectorXd m_value; ///< By row, of its basic variable.
    Eigen::VectorXd m_cost;  ///< By column, reduced.
    std::vector<bool> m_atUpper;
    std::vector<Eigen::Index> m_basic;
    std::vector<Eigen::Index> m_nonBasic;
    double m_tolerance = 0;
};

} // namespace

LinearProgramResult solveLinearProgram(const LinearProgram& program) {
    return DualSimplex(program).solve();
}

} // namespace dashpot
