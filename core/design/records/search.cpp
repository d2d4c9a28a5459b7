#include "core/design/records/search.h"

#include "core/numerics/sqp.h"
#include "core/numerics/vectors.h"

#include <cmath>
#include <limits>

namespace dashpot::records {
namespace {

constexpr double unreachable = std::numeric_limits<double>::infinity();

/// Thrown through the SQP solver to end it.
struct SearchOver {};

/// A peak is the largest of several swings, so the constraints have corners, and at one SQP circles without ever
/// meeting its own test of convergence. This keeps the best point, and ends a search that has stopped gaining.
class BestPoint {
public:
    BestPoint(Eigen::VectorXd start, double gain, int patience, const Task& task)
        : m_c(std::move(start)), m_gain(gain), m_patience(patience), m_task(task) {}

    void offer(const Eigen::VectorXd& c, double merit) {
        m_task.progress(1 - std::exp(-++m_offers / 20.0));
        if (merit < m_merit) {
            m_merit = merit;
            m_c = c;
        }
        if (merit < m_mark * (1 - m_gain)) {
            m_mark = merit;
            m_idleOffers = 0;
        } else if (++m_idleOffers > m_patience) {
            throw SearchOver();
        }
    }
    [[nodiscard]] const Eigen::VectorXd& c() const { return m_c; }
    [[nodiscard]] double merit() const { return m_merit; }

private:
    Eigen::VectorXd m_c;
    double m_merit = unreachable;
    double m_mark = unreachable; ///< The merit at the last gain that counted.
    double m_gain;
    int m_patience;
    int m_offers = 0;
    int m_idleOffers = 0;
    const Task& m_task;
};

void runSqp(const SqpProblem& problem, const Eigen::VectorXd& start, const SqpOptions& options, const Task& task) {
    try {
        (void)minimizeSqp(problem, start, options, task.quiet());
    } catch (const SearchOver&) {
        return;
    }
}

} // namespace

Eigen::VectorXd SearchSpace::sized(const Eigen::VectorXd& sizes) const {
    Eigen::VectorXd c = Eigen::VectorXd::Constant(upper.size(), typical);
    c.head(c.size() - tuning) = sizes.head(c.size() - tuning).cwiseMax(0);
    return c.cwiseMin(upper);
}

SearchSpace searchSpace(const RecordsGoal& goal) {
    const DesignVariables& variables = goal.variables();
    SearchSpace space{Eigen::VectorXd::Constant(variables.bays() + variables.tuning(), 2 * variables.typical()),
                      variables.typical(), variables.tuning()};
    space.upper.head(variables.bays()) = variables.bounds().cwiseMin(variables.largest());
    if (space.tuning > 0) // Without a device there is no tuning to find the way back by.
        space.firstRadius = 0.4;
    return space;
}

double searchScale(const SearchSpace& space, const Eigen::VectorXd& c) {
    const auto upper = space.upper.head(c.size() - space.tuning).array();
    const auto free = static_cast<double>((upper > 0).count());
    return std::max(space.total(c) / std::max(free, 1.0), std::min(0.1 * space.typical, upper.maxCoeff()));
}

std::vector<double> roughUtilisation(const RecordsGoal& goal, const SearchSpace& space,
                                     const std::vector<Eigen::VectorXd>& points, const Task& task) {
    std::vector<double> steps; // The engine's own, or else that of the records.
    for (std::size_t run = 0; run < goal.motionCount() && !space.thorough; ++run)
        steps.push_back(std::max(goal.sampleStep(run), 0.02));
    std::vector<DesignProblem::Trial> trials;
    for (const Eigen::VectorXd& point : points)
        for (DesignProblem::Trial& one : goal.trials(goal.dampers(toList(point)), steps))
            trials.push_back(std::move(one));
    const std::vector<HistoryResult> results = goal.simulate(std::move(trials), {goal.detail(), 0.05}, task.quiet());
    std::vector<double> worst;
    for (const HistoryResult* set = results.data(); worst.size() < points.size(); set += goal.motionCount()) {
        const bool collapsed =
            std::any_of(set, set + goal.motionCount(), [](const HistoryResult& result) { return result.collapsed; });
        worst.push_back(collapsed ? unreachable : goal.combined(goal.utilisation(set)).maxCoeff());
    }
    return worst;
}

EqualDampers scanEqualDampers(const RecordsGoal& goal, const SearchSpace& space, const Task& task) {
    const int atOnce = space.thorough ? 4 : 2;
    const auto equalDampers = [&space](double k) {
        return space.equal(space.typical * std::exp2(space.thorough ? k : 1 + 1.5 * k));
    };
    const Eigen::VectorXd largest = space.sized(space.upper);
    std::vector<double> worst;
    for (int k = 0; k == 0 || equalDampers(k - 1) != largest; ++k) {
        std::vector<Eigen::VectorXd> points;
        for (int next = k; next < k + atOnce && k % atOnce == 0; ++next)
            points.push_back(equalDampers(next));
        for (const double value : roughUtilisation(goal, space, points, task))
            worst.push_back(value);
        if (worst[k] <= 1) {
            const bool bracketed = k > 0 && worst[k - 1] < unreachable && worst[k] > 0;
            const double back = bracketed ? std::log(worst[k]) / std::log(worst[k] / worst[k - 1]) : 0;
            return {equalDampers(k - back), equalDampers(k), true};
        }
    }
    const auto closest = std::min_element(worst.begin(), worst.end());
    if (*closest == unreachable)
        return {largest};
    return {equalDampers(static_cast<double>(closest - worst.begin())), std::nullopt, true};
}

SearchEnd leastUtilisation(Constraints& constraints, const SearchSpace& space, const Eigen::VectorXd& start,
                           const Task& task) {
    // The variables are c and, last, a level that every row must stay below.
    const Eigen::Index stories = start.size();
    const Eigen::VectorXd first = constraints.values(start);
    const double firstWorst = first.maxCoeff();
    if (firstWorst <= 1 || firstWorst == unreachable)
        return {start, firstWorst <= 1};
    const auto withLevel = [stories](const Eigen::VectorXd& c, double level) {
        return (Eigen::VectorXd(stories + 1) << c, level).finished();
    };
    BestPoint best(start, 3e-4, 15, task);
    Eigen::VectorXd scale = Eigen::VectorXd::Constant(stories, searchScale(space, start));
    scale.tail(space.tuning).setConstant(0.3 * space.typical);
    SqpProblem problem{.lower = Eigen::VectorXd::Zero(stories + 1),
                       .upper = withLevel(space.upper, unreachable),
                       .scale = withLevel(scale, firstWorst),
                       .inequalities = first.size()};
    problem.evaluate = [&](const Eigen::VectorXd& x, bool withDerivatives, SqpValues& values) {
        const Eigen::VectorXd rows = constraints.values(x.head(stories));
        values.objective = x[stories];
        values.gradient[stories] = 1;
        values.constraints = (rows.array() - x[stories]) / firstWorst;
        best.offer(x.head(stories), rows.maxCoeff());
        if (best.merit() <= 1)
            throw SearchOver();
        if (withDerivatives && rows.allFinite()) {
            values.jacobian.leftCols(stories) = constraints.jacobian() / firstWorst;
            values.jacobian.col(stories).setConstant(-1 / firstWorst);
        }
    };
    // A level gains little for a whole scale of c, so a small objective scale is what makes the first steps bold.
    const SqpOptions options{.maxEvaluations = 200, .stepTolerance = 1e-4, .objectiveScale = 0.1 * firstWorst};
    runSqp(problem, withLevel(start, firstWorst), options, task);
    return {best.c(), best.merit() <= 1};
}

} // namespace dashpot::records
