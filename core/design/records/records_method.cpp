// The least total damping that meets every limit in nonlinear time history. See docs/record-design.md.
#include "core/design/records/obstacle.h"
#include "core/design/records/search.h"
#include "core/numerics/vectors.h"

#include <chrono>

namespace dashpot {
namespace records {
namespace {

/// A layout and what the finer analysis says of it.
struct Candidate {
    Eigen::VectorXd c;
    Confirmation confirmation;

    [[nodiscard]] bool meetsGoal() const { return confirmation.assessment.meetsGoal; }
    [[nodiscard]] double worst() const { return confirmation.utilisation.maxCoeff(); }
};

class RecordsDesign {
public:
    RecordsDesign(const RecordsGoal& goal, Task task)
        : m_goal(goal), m_space(searchSpace(goal)), m_task(std::move(task)),
          m_ones(Eigen::VectorXd::Ones(goal.checks().size())) {}

    /// The answer, or the closest layout where none was found.
    [[nodiscard]] Candidate solve(const std::vector<double>& lastAnswer) {
        const Eigen::VectorXd none = Eigen::VectorXd::Zero(m_space.upper.size());
        if (m_space.upper.isZero(0) || mayNeedNothing()) {
            Candidate bare = confirmed(none);
            if (bare.meetsGoal() || m_space.upper.isZero(0))
                return bare;
        }
        std::optional<Candidate> answer = cheapestNearLast(lastAnswer);
        EqualDampers equal;
        if (!answer) {
            equal = scanEqualDampers(m_goal, m_space, m_task);
            if (!equal.stands)
                return confirmed(equal.c);
            answer = cheapestNear(equal.c, m_task.part(0, 0.7));
        }
        // Forces and accelerations rise and fall with the damping, so there can be a lighter family of layouts, which
        // no descent from a heavy one reaches. The same may hold where no equal dampers meet the goal.
        if (m_goal.checks().back().kind != Assessment::Limit::Goal || (equal.stands && !equal.enough)) {
            std::optional<Candidate> light =
                cheapestNear(m_space.upper.cwiseMin(m_space.typical), m_task.part(0.7, 0.8));
            if (light && (!answer || light->c.sum() < answer->c.sum()))
                answer = std::move(light);
        }
        return answer ? *answer : closestLayout(equal.enough.value_or(equal.c), m_task.part(0.8, 1));
    }

private:
    [[nodiscard]] std::vector<HistoryResult> accurateResults(const Eigen::VectorXd& c) const {
        return m_goal.accurateResults(m_goal.dampers(toList(c)), m_task.quiet());
    }

    [[nodiscard]] double worstOf(const std::vector<HistoryResult>& results) const {
        return m_goal.combined(m_goal.utilisation(results.data())).maxCoeff();
    }

    [[nodiscard]] Candidate confirmed(const Eigen::VectorXd& c, std::vector<HistoryResult> accurate = {}) const {
        return {c, m_goal.confirm(m_goal.dampers(toList(c)), m_task.quiet(), std::move(accurate))};
    }

    [[nodiscard]] Constraints constraintsAt(const Eigen::VectorXd& c, std::vector<double> steps = {}) const {
        if (steps.empty())
            steps = stepsOf(accurateResults(c));
        return {m_goal, std::move(steps), m_space.upper, searchScale(m_space, c), m_task};
    }

    /// A rough look, which spares most designs the fine analysis of a building that is far from its goal.
    [[nodiscard]] bool mayNeedNothing() const {
        const std::vector<HistoryResult> results = timeHistories(
            m_goal.project().building, m_goal.cases(m_goal.dampers({})), {m_goal.detail(), 0.05}, m_task.quiet());
        return worstOf(results) < 1.1;
    }

    /// Dampers too small to matter are what a search leaves of a zero.
    [[nodiscard]] static Eigen::VectorXd withoutCrumbs(const Eigen::VectorXd& c) {
        return (c.array() < 1e-5 * c.maxCoeff()).select(0, c);
    }

    /// Searches, and searches again at the finer analysis's steps for as long as that analysis disagrees.
    [[nodiscard]] std::optional<Candidate> cheapestNear(Eigen::VectorXd c, const Task& task,
                                                        std::vector<double> steps = {}) {
        constexpr int rounds = 5;
        constexpr double agreement = 1e-3;
        constexpr double aim = 1 - agreement; // So that an answer that agrees is within the limit itself.
        std::optional<Candidate> answer;
        Eigen::VectorXd levels = aim * m_ones;
        int confirmations = 0;
        for (int round = 0; round < rounds; ++round) {
            Constraints constraints = constraintsAt(c, steps);
            const SearchEnd end = leastDamping(constraints, m_space, c, levels, round == 0 ? task : task.quiet());
            if (!end.reached) {
                m_nearMisses.push_back(end.c);
                break;
            }
            c = withoutCrumbs(end.c);
            std::vector<HistoryResult> accurate = accurateResults(c);
            if (round == 0 && std::abs(worstOf(accurate) - aim) > 0.7 * agreement) { // The first steps do not suit it.
                steps = stepsOf(accurate);
                continue;
            }
            Candidate candidate = confirmed(c, std::move(accurate));
            const bool first = confirmations++ == 0;
            if (candidate.meetsGoal())
                answer = candidate;
            if (candidate.meetsGoal() && candidate.worst() <= 1 && (!first || candidate.worst() >= aim - 2 * agreement))
                break;
            steps = candidate.confirmation.steps;
            if (!first) // A finer step has not helped: the response is too sensitive to aim at the limit itself.
                levels = levels.cwiseQuotient((candidate.confirmation.utilisation / aim).cwiseMax(1));
        }
        return answer;
    }

    /// Only after a small edit: after a large one the last answer may lead to a poor local optimum.
    [[nodiscard]] std::optional<Candidate> cheapestNearLast(const std::vector<double>& last) {
        if (last.size() != static_cast<std::size_t>(m_space.upper.size()) || !toEigen(last).allFinite())
            return std::nullopt;
        const Eigen::VectorXd start = toEigen(last).cwiseMax(0).cwiseMin(m_space.upper);
        if (start.sum() == 0)
            return std::nullopt;
        const std::vector<HistoryResult> atStart = accurateResults(start);
        if (std::abs(worstOf(atStart) - 1) > 0.15)
            return std::nullopt;
        std::optional<Candidate> answer = cheapestNear(start, m_task.part(0, 0.7), stepsOf(atStart));
        return answer && answer->worst() > 0.99 ? answer : std::nullopt;
    }

    /// Brings the worst response down at any cost, and then the cost.
    [[nodiscard]] Candidate closestLayout(const Eigen::VectorXd& start, const Task& task) {
        Constraints constraints = constraintsAt(start);
        SearchEnd closest = leastUtilisation(constraints, m_space, start, task.part(0, 0.5));
        for (std::size_t i = 0; i < m_nearMisses.size() && !closest.reached; ++i) {
            const double worst = constraints.values(closest.c).maxCoeff();
            if (constraints.values(m_nearMisses[i]).maxCoeff() < 0.998 * worst)
                closest = leastUtilisation(constraints, m_space, m_nearMisses[i], task.quiet());
        }
        if (closest.reached)
            if (std::optional<Candidate> answer = cheapestNear(closest.c, task.part(0.5, 1)))
                return *answer;

        // Out of reach. Shed the damping that brings it no closer, and let no limit that is met be missed for that.
        Candidate reached = confirmed(closest.c);
        if (reached.meetsGoal() || reached.confirmation.assessment.collapsed)
            return reached;
        const Eigen::VectorXd levels = (1.001 * reached.confirmation.utilisation).cwiseMax(1);
        const SearchEnd lean = leastDamping(constraints, m_space, closest.c, levels, task.part(0.5, 1));
        if (!lean.reached)
            return reached;
        Candidate leaner = confirmed(withoutCrumbs(lean.c));
        return leaner.confirmation.assessment.collapsed ? reached : leaner;
    }

    const RecordsGoal& m_goal;
    SearchSpace m_space;
    Task m_task;
    Eigen::VectorXd m_ones;
    std::vector<Eigen::VectorXd> m_nearMisses; ///< Where searches ended short of the goal.
};

DesignResult optimizeForRecords(const Project& project, HazardCache& cache, const DesignOptions& options,
                                const Task& task) {
    const RecordsGoal goal(project, cache, task.part(0, 0.2));
    const auto begun = std::chrono::steady_clock::now();
    const Candidate best = RecordsDesign(goal, task.part(0.2, 1)).solve(options.start);
    DesignResult result{.c = toList(best.c), .totalC = best.c.sum(), .assessment = best.confirmation.assessment};
    result.dampers = goal.dampers(result.c);
    if (!best.meetsGoal()) {
        result.obstacle = obstacleTo(goal, result.c, best.confirmation);
        if (!result.assessment.collapsed)
            result.reachableScale = best.worst();
    } else if (result.totalC == 0) {
        result.status = DesignResult::Status::Optimal;
        result.lowerBound = 0;
    } else {
        result.status = DesignResult::Status::Feasible;
    }
    result.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - begun).count();
    task.progress(1);
    return result;
}

Assessment assessByRecords(const Project& project, const std::vector<Damper>& dampers, HazardCache& cache,
                           const Task& task) {
    return RecordsGoal(project, cache, task.part(0, 0.5)).confirm(dampers, task.part(0.5, 1)).assessment;
}

} // namespace
} // namespace records

DesignMethod recordsMethod() {
    return {Goal::Method::Records, records::optimizeForRecords, records::assessByRecords};
}

} // namespace dashpot
