#include "core/design/spectrum/least_damping.h"

#include "core/design/spectrum/damping_search.h"

namespace dashpot {
namespace {

/// Whether more of any damper that has room would still lower the worst response.
bool everyDamperHelps(const DampingEvaluator& evaluator, const DampingState& state) {
    LimitIndex worst;
    state.utilisation.maxCoeff(&worst.response, &worst.demand);
    const Eigen::VectorXd slope = (evaluator.ratioSlopes(state, {worst}) * evaluator.problem().gains).transpose();
    return (slope.array() * state.c.array() < -1e-9 || state.c.array() == 0).all();
}

/// The cheapest layout that leaves no response much worse than both its limit and its value in `closest`.
DampingState trimmed(const DampingEvaluator& evaluator, const DampingState& closest, const Task& task) {
    const LeastDampingProblem& problem = evaluator.problem();
    const bool bounded = problem.reach == problem.upper;
    if (bounded && closest.c == problem.upper && everyDamperHelps(evaluator, closest))
        return closest;
    // Without bounds the last per cent takes dampers many times as large.
    const double slack = bounded ? 1e-4 : 0.02;
    LeastDampingProblem eased = problem;
    eased.upper = problem.reach;
    for (Eigen::Index d = 0; d < closest.utilisation.cols(); ++d)
        eased.demands[d].limit.array() *= ((1 + slack) * closest.utilisation.col(d)).cwiseMax(1).array();
    const DampingEvaluator easedEvaluator(eased);
    const Eigen::VectorXd none = Eigen::VectorXd::Zero(closest.c.size());
    if (easedEvaluator.state(none).feasible())
        return evaluator.state(none);
    return evaluator.state(cheapestLayout(easedEvaluator, easedEvaluator.state(closest.c), {}, task).c);
}

} // namespace

LeastDampingProblem leastDampingProblem(const ModalModel& model, const std::vector<Gauge>& responses,
                                        const std::vector<Gauge>& candidates, const Eigen::VectorXd& upper) {
    LeastDampingProblem problem;
    problem.unitResponse =
        modalReadings(model, responses) * model.beta.cwiseQuotient(model.omega.cwiseAbs2()).asDiagonal();
    problem.gains = dampingGains(model, candidates);
    problem.reach = problem.upper = upper;
    // With k the structure's stiffness across it, c = 2 h k / omega_1 in every story of a stack gives mode 1 a ratio h.
    constexpr double mostRatio = 100;
    const Eigen::VectorXd flexibility = 2 * problem.gains.transpose() * model.omega.cwiseInverse();
    for (Eigen::Index j = 0; j < upper.size(); ++j) {
        if (flexibility[j] > 1e-12 * flexibility.maxCoeff())
            problem.reach[j] = std::min(upper[j], 2 * mostRatio / (flexibility[j] * model.omega[0]));
        else
            problem.reach[j] = problem.upper[j] = 0;
    }
    return problem;
}

LeastDamping leastDamping(const LeastDampingProblem& problem, const Eigen::VectorXd& start, const Task& task) {
    const DampingEvaluator evaluator(problem);
    const DampingState bare = evaluator.state(Eigen::VectorXd::Zero(problem.upper.size()));
    if (bare.feasible())
        return {DesignResult::Status::Optimal, bare.c, 0.0, bare.utilisation, bare.c, true};

    DampingState closest = evaluator.state(problem.reach);
    const DampingShape shape = evaluator.shape(closest.addedRatio);
    if (!closest.feasible() && !shape.nonRising)
        closest = closestLayout(evaluator, task);
    if (closest.feasible())
        return cheapestLayout(evaluator, closest, start, task);

    closest = trimmed(evaluator, closest, task);
    return {.c = closest.c,
            .utilisation = closest.utilisation,
            .convex = shape.convex,
            .provenOutOfReach = shape.nonRising || problem.reach.sum() <= 0};
}

} // namespace dashpot
