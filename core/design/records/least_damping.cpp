// Sequential linear programming in a trust region, on a model that keeps the last few tangents.
#include "core/design/records/cuts.h"
#include "core/design/records/search.h"

#include <algorithm>
#include <cmath>

namespace dashpot::records {
namespace {

/// Each row as a g that is 0 at its level and nearly linear in c.
///
/// A drift falls about as the root of the damping, so its g goes by the inverse square; the others stay as they are.
class Excess {
public:
    Excess(Constraints& constraints, const Eigen::VectorXd& levels)
        : m_constraints(constraints), m_levels(constraints.byRow(levels)) {
        Eigen::VectorXd isDrift(levels.size());
        for (Eigen::Index i = 0; i < isDrift.size(); ++i)
            isDrift[i] = constraints.goal().checks()[i].kind == Assessment::Limit::Goal ? 1 : 0;
        m_isDrift = constraints.byRow(isDrift).array() > 0;
    }

    /// Empty after a collapse.
    Eigen::VectorXd at(const Eigen::VectorXd& c) {
        const Eigen::ArrayXd use = m_constraints.values(c).cwiseQuotient(m_levels);
        if (!use.allFinite())
            return {};
        // Far from the limit it goes on straight, and so neither runs away nor levels off.
        const Eigen::ArrayXd near = use.max(0.7).min(1.3);
        m_slopes = m_isDrift.select(near.cube().inverse(), 1);
        return m_isDrift.select((1 - near.square().inverse()) / 2 + m_slopes * (use - near), use - 1);
    }

    // At the c of the last at().
    [[nodiscard]] double objective() const { return m_constraints.objective(); }
    [[nodiscard]] Constraints::Derivatives derivatives() const {
        Constraints::Derivatives all = m_constraints.derivatives();
        all.rows = (m_slopes / m_levels.array()).matrix().asDiagonal() * all.rows;
        return all;
    }

private:
    Constraints& m_constraints;
    Eigen::VectorXd m_levels;
    Eigen::Array<bool, Eigen::Dynamic, 1> m_isDrift;
    Eigen::ArrayXd m_slopes;
};

double violationOf(const Eigen::VectorXd& g) {
    return std::max(0.0, g.maxCoeff());
}

/// One run downhill, until the model promises nothing more.
class CutDescent {
public:
    CutDescent(Excess& excess, const SearchSpace& space, const Task& task)
        : m_excess(excess), m_space(space), m_task(task), m_feasibility(space.thorough ? 3e-4 : 2e-3),
          m_leastSaving(space.thorough ? 5e-4 : 1e-2) {}

    [[nodiscard]] const SearchEnd& cheapest() const { return m_cheapest; }
    [[nodiscard]] double leastObjective() const { return m_leastObjective; }
    /// Whether the model misled it at some step, and so may have stopped it short.
    [[nodiscard]] bool stumbled() const { return m_stumbled; }

    void run(const Eigen::VectorXd& start, double radius) {
        constexpr int mostSteps = 50;
        m_c = start;
        m_g = m_excess.at(start);
        m_radius = radius;
        m_cheapest = {start, m_g.size() > 0 && violationOf(m_g) <= m_feasibility};
        if (m_g.size() == 0)
            return;
        m_objective = m_leastObjective = m_excess.objective();
        addTangent(m_c, m_g);
        for (m_steps = 1; m_steps <= mostSteps && m_radius > 1e-4 && step(); ++m_steps)
            m_task.progress(1 - std::exp(-m_steps / 6.0));
        if (!m_cheapest.reached)
            m_cheapest.c = m_c;
        m_cheapest.overrun = m_space.thorough ? 0 : std::max(m_steps - screenedSteps, 0);
    }

private:
    /// After this many steps, a screened search only seeks its way back within the limits.
    static constexpr int screenedSteps = 8;

    void addTangent(const Eigen::VectorXd& c, const Eigen::VectorXd& g) {
        Constraints::Derivatives derivatives = m_excess.derivatives();
        m_cuts.add(c, g, std::move(derivatives.rows), m_c);
        if (c != m_c)
            return;
        // The programme takes no negative cost, and a larger device is seldom a weaker one.
        m_perSize = m_objective > 0 ? m_objective / m_space.total(c) : 1;
        m_weights = (derivatives.objective / m_perSize).cwiseMax(0.02);
        m_weights.tail(m_space.tuning).setZero();
    }

    /// Returns whether to go on.
    bool step() {
        const double scale = searchScale(m_space, m_c);
        const double total = std::max(m_space.total(m_c), scale);
        Eigen::VectorXd size = m_c.array() + scale;
        size.tail(m_space.tuning).setConstant(0.3 * m_space.typical);
        const double violation = violationOf(m_g);
        const bool closing = !m_space.thorough && m_steps > screenedSteps;
        if (closing && violation <= m_feasibility)
            return false;
        if (closing)
            m_radius = std::min(m_radius, std::max(6 * violation, 0.02));
        const Cuts::Proposal next = m_cuts.cheapestBy(m_weights, m_c, m_g, (m_c - m_radius * size).cwiseMax(0),
                                                      (m_c + m_radius * size).cwiseMin(m_space.upper), total);
        const double promised = m_weights.dot(m_c - next.c) / total;
        const double leastGain = m_space.thorough ? 0.01 : 0.05;
        if (violation <= m_feasibility ? promised < m_leastSaving : next.violation > (1 - leastGain) * violation)
            return false;
        const Eigen::VectorXd g = m_excess.at(next.c);
        const double length = (next.c - m_c).cwiseQuotient(size).lpNorm<Eigen::Infinity>();
        if (g.size() == 0) {
            m_radius = length / 3;
            return true;
        }
        const double objective = m_excess.objective();
        const bool feasible = violationOf(g) <= m_feasibility;
        if (feasible && (!m_cheapest.reached || objective < m_leastObjective)) {
            m_cheapest = {next.c, true};
            m_leastObjective = objective;
        }
        // A short step that the region did not cut short has landed on the optimum, and needs no more derivatives.
        const bool landed = m_space.thorough ? length < std::min(0.5 * m_radius, 0.02) : promised < 2 * m_leastSaving;
        if (feasible && (closing || (g.maxCoeff() > -m_feasibility && landed)))
            return false;

        const double weight = std::max(2 * next.elasticity, m_space.tuning > 0 ? 12.0 : 5.0);
        const double saving = (m_objective - objective) / (m_perSize * total);
        const double kept = (saving + weight * (violation - violationOf(g))) / // Of what the model promised.
                            (promised + weight * (violation - next.violation));
        const bool farOff = kept < -3; // A tangent there would say little of this neighbourhood.
        if (kept > 0.02) {
            m_c = next.c;
            m_g = g;
            m_objective = objective;
            m_radius = kept > 0.5 ? std::clamp(2 * length, m_radius, 1.0) : m_radius;
            if (m_space.onBetter)
                m_space.onBetter(m_c);
        } else {
            m_stumbled = true;
            m_radius = length * (farOff ? 0.35 : 0.6);
        }
        if (!farOff)
            addTangent(next.c, g);
        return true;
    }

    Excess& m_excess;
    const SearchSpace& m_space;
    const Task& m_task;
    double m_feasibility;
    double m_leastSaving; ///< Of the objective.
    Cuts m_cuts;
    Eigen::VectorXd m_c;
    Eigen::VectorXd m_g;
    double m_objective = 0;
    double m_perSize = 1;      ///< The objective over the total size.
    Eigen::VectorXd m_weights; ///< The objective's gradient over that.
    double m_radius = 1;       ///< A size may move by this share of itself and of a typical size.
    int m_steps = 0;
    bool m_stumbled = false;
    SearchEnd m_cheapest;
    double m_leastObjective = 0;
};

} // namespace

SearchEnd leastDamping(Constraints& constraints, const SearchSpace& space, const Eigen::VectorXd& start,
                       const Eigen::VectorXd& levels, const Task& task) {
    const int mostRuns = space.thorough ? 5 : 1;
    Excess excess(constraints, levels);
    SearchEnd best{start};
    double least = 0;
    for (int run = 0; run < mostRuns; ++run) {
        const Task part = run == 0 ? task : task.quiet();
        CutDescent descent(excess, space, part);
        descent.run(best.c, run == 0 ? space.firstRadius : 0.15);
        const bool gained = !best.reached || descent.leastObjective() < 0.997 * least;
        best = descent.cheapest();
        least = descent.leastObjective();
        if (!best.reached || !gained || !descent.stumbled())
            break;
    }
    return best;
}

} // namespace dashpot::records
