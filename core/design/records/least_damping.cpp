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
        Eigen::VectorXd isDrift = Eigen::VectorXd::Zero(levels.size());
        isDrift.head(constraints.goal().project().building.stories.size()).setOnes();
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

    /// At the c of the last at().
    [[nodiscard]] Eigen::MatrixXd jacobian() const {
        return (m_slopes / m_levels.array()).matrix().asDiagonal() * m_constraints.jacobian();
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
        : m_excess(excess), m_space(space), m_task(task) {}

    [[nodiscard]] const SearchEnd& cheapest() const { return m_cheapest; }
    /// Whether the model misled it at some step, and so may have stopped it short.
    [[nodiscard]] bool stumbled() const { return m_stumbled; }

    void run(const Eigen::VectorXd& start, double radius) {
        constexpr int mostSteps = 50;
        m_c = start;
        m_g = m_excess.at(start);
        m_radius = radius;
        m_cheapest = {start, m_g.size() > 0 && violationOf(m_g) <= feasibility};
        if (m_g.size() == 0)
            return;
        m_cuts.add(m_c, m_g, m_excess.jacobian(), m_c);
        for (int steps = 1; steps <= mostSteps && m_radius > 1e-4 && step(); ++steps)
            m_task.progress(1 - std::exp(-steps / 6.0));
        if (!m_cheapest.reached)
            m_cheapest.c = m_c;
    }

private:
    static constexpr double feasibility = 3e-4;
    static constexpr double leastSaving = 5e-4; ///< Of the total.

    /// Returns whether to go on.
    bool step() {
        const double scale = searchScale(m_space, m_c);
        const double total = std::max(m_c.sum(), scale);
        const Eigen::VectorXd size = m_c.array() + scale;
        const Cuts::Proposal next = m_cuts.cheapest(m_c, m_g, (m_c - m_radius * size).cwiseMax(0),
                                                    (m_c + m_radius * size).cwiseMin(m_space.upper), total);
        const double violation = violationOf(m_g);
        const double saving = (m_c.sum() - next.c.sum()) / total;
        if (violation <= feasibility ? saving < leastSaving : next.violation > 0.99 * violation)
            return false;
        const Eigen::VectorXd g = m_excess.at(next.c);
        const double length = (next.c - m_c).cwiseQuotient(size).lpNorm<Eigen::Infinity>();
        if (g.size() == 0) {
            m_radius = length / 3;
            return true;
        }
        const bool feasible = violationOf(g) <= feasibility;
        if (feasible && (!m_cheapest.reached || next.c.sum() < m_cheapest.c.sum()))
            m_cheapest = {next.c, true};
        // A short step that the region did not cut short has landed on the optimum, and needs no more derivatives.
        if (feasible && g.maxCoeff() > -feasibility && length < std::min(0.5 * m_radius, 0.02))
            return false;

        const double weight = std::max(2 * next.elasticity, 5.0);
        const double kept = (saving + weight * (violation - violationOf(g))) / // Of what the model promised.
                            (saving + weight * (violation - next.violation));
        const bool farOff = kept < -3; // A tangent there would say little of this neighbourhood.
        if (kept > 0.02) {
            m_c = next.c;
            m_g = g;
            m_radius = kept > 0.5 ? std::clamp(2 * length, m_radius, 1.0) : m_radius;
        } else {
            m_stumbled = true;
            m_radius = length * (farOff ? 0.35 : 0.6);
        }
        if (!farOff)
            m_cuts.add(next.c, g, m_excess.jacobian(), m_c);
        return true;
    }

    Excess& m_excess;
    const SearchSpace& m_space;
    const Task& m_task;
    Cuts m_cuts;
    Eigen::VectorXd m_c;
    Eigen::VectorXd m_g;
    double m_radius = 1; ///< A story's c may move by this share of itself and of a typical c.
    bool m_stumbled = false;
    SearchEnd m_cheapest;
};

} // namespace

SearchEnd leastDamping(Constraints& constraints, const SearchSpace& space, const Eigen::VectorXd& start,
                       const Eigen::VectorXd& levels, const Task& task) {
    constexpr int mostRuns = 5;
    Excess excess(constraints, levels);
    SearchEnd best{start};
    for (int run = 0; run < mostRuns; ++run) {
        const Task part = run == 0 ? task : task.quiet();
        CutDescent descent(excess, space, part);
        descent.run(best.c, run == 0 ? 1 : 0.15);
        const bool gained = !best.reached || descent.cheapest().c.sum() < 0.997 * best.c.sum();
        best = descent.cheapest();
        if (!best.reached || !gained || !descent.stumbled())
            break;
    }
    return best;
}

} // namespace dashpot::records
