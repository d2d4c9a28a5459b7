#include "core/design/spectrum/damping_search.h"

#include "core/design/spectrum/tangent_bound.h"
#include "core/numerics/sqp.h"

#include <algorithm>

namespace dashpot {
namespace {

constexpr double provenGap = 1e-3;
constexpr double soughtGap = 2e-5;

/// As many of `wanted` steps as take SLSQP about a second. What it leaves undone shows in the gap to the bound.
int affordableEvaluations(int wanted, Eigen::Index variables, Eigen::Index limits) {
    const double work = static_cast<double>(variables * variables * (variables + limits) + 1);
    return static_cast<int>(std::clamp(3e8 / work, 1.0, static_cast<double>(wanted)));
}

/// The dampers that SLSQP may move and the limits that it watches. Its time grows with the cube of their number, and
/// at an optimum most dampers are at a bound and most limits idle.
struct WorkingSet {
    std::vector<Eigen::Index> dampers;
    std::vector<LimitIndex> limits;

    template <typename T>
    static bool join(std::vector<T>& list, const T& item) {
        const bool isNew = std::find(list.begin(), list.end(), item) == list.end();
        if (isNew)
            list.push_back(item);
        return isNew;
    }
};

/// Tangent programmes bring the layout near the optimum and pick the working set, SLSQP finishes, and the programme
/// at its answer either proves it or shows what the working set lacked.
class CheapestLayoutSearch {
public:
    CheapestLayoutSearch(const DampingEvaluator& evaluator, const DampingState& feasible, const Task& task)
        : m_evaluator(evaluator), m_reach(evaluator.problem().reach), m_task(task), m_tangents(evaluator),
          m_best(feasible) {}

    LeastDamping run(const Eigen::VectorXd& start) {
        shrinkBest();
        const DampingState shrunk = m_best;
        const bool warm = start.size() == m_reach.size() && start.allFinite() && start.sum() > 0;
        DampingState state = approach(warm ? stateAt(start) : m_best);
        if (m_program.solved)
            finish(state);
        if (gap() > soughtGap && m_program.solved)
            tighten();
        if (gap() > provenGap || !m_program.solved)
            searchAll(m_best);
        // Where Sa is flat or concave, tangents can wall off the optimum and a search can end at a local one.
        if (!m_tangents.isConvex(total()) && provenBound() < (1 - provenGap) * total())
            searchAll(shrunk);
        return result();
    }

private:
    [[nodiscard]] double total() const { return m_best.c.sum(); }
    [[nodiscard]] double gap() const { return 1 - m_program.bound / total(); }

    [[nodiscard]] DampingState stateAt(const Eigen::VectorXd& c) const {
        m_task.throwIfStopped();
        return m_evaluator.state(c.cwiseMax(0).cwiseMin(m_reach));
    }

    void shrinkBest() {
        const Eigen::VectorXd c = m_best.c;
        double low = -40;
        double high = 0;
        for (int i = 0; i < 9; ++i) {
            const double middle = i == 0 ? -4 : (low + high) / 2;
            const DampingState state = stateAt(std::exp2(middle) * c);
            (state.feasible() ? high : low) = middle;
            if (state.feasible())
                m_best = state;
        }
    }

    /// Keeps the layout if, rid of rounding and enlarged until it is feasible, it is the cheapest yet.
    void offer(Eigen::VectorXd c) {
        const double dust = 1e-6 * c.maxCoeff();
        for (Eigen::Index j = 0; j < c.size(); ++j)
            c[j] = c[j] < dust ? 0 : c[j] > m_reach[j] - dust ? m_reach[j] : c[j];
        DampingState state = stateAt(c);
        for (double growth = state.worst - 1; !state.feasible() && growth < 10 && state.c.sum() < total(); growth *= 2)
            state = stateAt((1 + growth) * c);
        if (state.feasible() && state.c.sum() < total())
            m_best = std::move(state);
    }

    void addTangents(const DampingState& state) {
        m_tangents.add(state);
        m_program = m_tangents.solve(total());
    }

    /// Kelley's cutting planes, which are Newton's method where the optimum is a corner.
    DampingState approach(DampingState state) {
        for (int round = 0; round < 20; ++round) {
            addTangents(state);
            if (!m_program.solved)
                break;
            state = stateAt(m_program.x);
            if (state.worst < 1.002)
                break;
        }
        return state;
    }

    /// Adds the limits nearest to being reached, the dampers between their bounds, and those most likely to leave
    /// one. In a tall stack hundreds are nearly so, and few of them matter. Returns whether it grew.
    bool extend(WorkingSet& set, const DampingState& state) const {
        constexpr std::size_t batch = 16;
        const std::size_t before = set.limits.size() + set.dampers.size();
        std::vector<LimitIndex> limits = state.limitsAbove(0.995);
        std::stable_sort(limits.begin(), limits.end(),
                         [&](LimitIndex a, LimitIndex b) { return state.at(a) > state.at(b); });
        const std::size_t mostLimits = 2 * set.limits.size() + 2 * batch;
        for (std::size_t k = 0; k < limits.size() && set.limits.size() < mostLimits; ++k)
            WorkingSet::join(set.limits, limits[k]);

        std::vector<std::pair<double, Eigen::Index>> atBounds; // By what leaving the bound would cost.
        for (Eigen::Index j = 0; j < m_reach.size(); ++j) {
            if (state.c[j] > 0 && state.c[j] < m_reach[j])
                WorkingSet::join(set.dampers, j);
            else if (m_reach[j] > 0)
                atBounds.emplace_back((state.c[j] > 0 ? -1 : 1) * m_program.reducedCost[j], j);
        }
        std::sort(atBounds.begin(), atBounds.end());
        const std::size_t mostDampers = set.dampers.size() + batch;
        for (std::size_t k = 0; k < atBounds.size() && atBounds[k].first <= 0.01 && set.dampers.size() < mostDampers;
             ++k)
            WorkingSet::join(set.dampers, atBounds[k].second);
        return set.limits.size() + set.dampers.size() > before;
    }

    void finish(DampingState state) {
        WorkingSet set;
        for (int pass = 0; pass < 8 && m_program.solved && extend(set, state); ++pass) {
            state = polish(state, set);
            addTangents(state);
            if (gap() <= soughtGap)
                return;
        }
    }

    /// At a kink of Sa the proof needs tangents from both sides, and SLSQP stops short.
    void tighten() {
        for (int round = 0; round < 40 && m_program.solved && gap() > (round < 10 ? soughtGap : provenGap / 2);
             ++round) {
            const DampingState state = stateAt(m_program.x);
            offer(state.c);
            addTangents(state);
        }
    }

    void searchAll(DampingState state) {
        WorkingSet set;
        for (Eigen::Index j = 0; j < m_reach.size(); ++j)
            if (m_reach[j] > 0)
                set.dampers.push_back(j);
        for (int pass = 0; pass < 4; ++pass) {
            bool grew = false;
            for (const LimitIndex limit : state.limitsAbove(0.9 * std::min(state.worst, 1.0)))
                grew |= WorkingSet::join(set.limits, limit);
            if (!grew)
                break;
            state = polish(state, set);
        }
        m_tangents.clear();
        addTangents(m_best);
        tighten();
    }

    DampingState polish(const DampingState& from, const WorkingSet& set) {
        const auto count = static_cast<Eigen::Index>(set.dampers.size());
        const Eigen::MatrixXd gains = m_evaluator.problem().gains(Eigen::all, set.dampers);
        Eigen::VectorXd c = from.c;
        SqpProblem problem{.lower = Eigen::VectorXd::Zero(count),
                           .upper = m_reach(set.dampers),
                           .scale = Eigen::VectorXd::Constant(count, c.sum() > 0 ? c.sum() : total()),
                           .inequalities = static_cast<Eigen::Index>(set.limits.size())};
        problem.evaluate = [&](const Eigen::VectorXd& x, bool withDerivatives, SqpValues& values) {
            c(set.dampers) = x;
            const DampingState state = m_evaluator.state(c);
            values.objective = c.sum();
            values.gradient.setOnes();
            for (Eigen::Index k = 0; k < values.constraints.size(); ++k)
                values.constraints[k] = state.at(set.limits[k]) - 1;
            if (withDerivatives)
                values.jacobian.noalias() = m_evaluator.ratioSlopes(state, set.limits) * gains;
        };
        const SqpOptions options{.maxEvaluations = affordableEvaluations(150, count, problem.inequalities),
                                 .stepTolerance = 1e-7,
                                 .objectiveTolerance = 1e-10,
                                 .feasibility = 1e-8};
        const SqpResult found = minimizeSqp(problem, from.c(set.dampers), options, m_task);
        if (found.x != found.last) {
            c(set.dampers) = found.x;
            offer(c);
        }
        c(set.dampers) = found.last;
        offer(c);
        return stateAt(c);
    }

    [[nodiscard]] double provenBound() const {
        const double bound = m_tangents.isConvex(total()) ? m_program.bound : m_tangents.provenBound(total());
        return std::clamp(bound, 0.0, total());
    }

    [[nodiscard]] LeastDamping result() const {
        const double bound = provenBound();
        return {.status =
                    bound >= (1 - provenGap) * total() ? DesignResult::Status::Optimal : DesignResult::Status::Feasible,
                .c = m_best.c,
                .lowerBound = bound,
                .utilisation = m_best.utilisation,
                .worth = m_program.solved ? Eigen::VectorXd(1 - m_program.reducedCost.array()) : Eigen::VectorXd(),
                .convex = m_tangents.isConvex(total())};
    }

    const DampingEvaluator& m_evaluator;
    const Eigen::VectorXd& m_reach;
    const Task& m_task;
    TangentBound m_tangents;
    LinearProgramResult m_program;
    DampingState m_best; ///< Always feasible.
};

/// Minimises t with every utilisation at most t.
DampingState lowerWorst(const DampingEvaluator& evaluator, const DampingState& from, const Task& task) {
    const LeastDampingProblem& damping = evaluator.problem();
    const Eigen::Index count = damping.reach.size();
    SqpProblem problem{.lower = Eigen::VectorXd::Zero(count + 1),
                       .upper = Eigen::VectorXd::Constant(count + 1, from.worst),
                       .scale = Eigen::VectorXd::Constant(count + 1, from.c.sum()),
                       .inequalities = from.utilisation.rows()};
    problem.upper.head(count) = damping.reach;
    problem.lower[count] = 0.999;
    problem.scale[count] = 1;
    DampingState best = from;
    problem.evaluate = [&](const Eigen::VectorXd& x, bool withDerivatives, SqpValues& values) {
        const DampingState state = evaluator.state(x.head(count));
        values.objective = x[count];
        values.gradient[count] = 1;
        values.constraints = state.utilisation.rowwise().maxCoeff().array() - x[count];
        values.jacobian.col(count).setConstant(-1);
        if (withDerivatives)
            values.jacobian.leftCols(count) = evaluator.ratioSlopes(state, state.limitsAbove(-1)) * damping.gains;
        if (state.worst < best.worst)
            best = state;
    };
    Eigen::VectorXd start = problem.upper;
    start.head(count) = from.c;
    static_cast<void>(minimizeSqp(
        problem, start,
        {.maxEvaluations = affordableEvaluations(80, count, problem.inequalities), .objectiveTolerance = 1e-7}, task));
    return best;
}

} // namespace

LeastDamping cheapestLayout(const DampingEvaluator& evaluator, const DampingState& feasible,
                            const Eigen::VectorXd& start, const Task& task) {
    return CheapestLayoutSearch(evaluator, feasible, task).run(start);
}

DampingState closestLayout(const DampingEvaluator& evaluator, const Task& task) {
    const Eigen::VectorXd& reach = evaluator.problem().reach;
    DampingState best = evaluator.state(reach);
    for (int step = 1; step <= 32; ++step) {
        DampingState state = evaluator.state(std::exp2(-0.5 * step) * reach);
        if (state.worst <= best.worst)
            best = std::move(state);
    }
    return best.feasible() || reach.sum() <= 0 ? best : lowerWorst(evaluator, best, task);
}

} // namespace dashpot
