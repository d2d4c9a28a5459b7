#include "core/design/records/detail/layout_search.h"

#include "core/design/layout_cost.h"
#include "core/design/records/detail/least_cost.h"
#include "core/design/records/detail/mirror_lines.h"
#include "core/design/records/detail/resizing.h"
#include "core/numerics/vectors.h"

namespace dashpot::records::detail {
namespace {

/// Up to this many variables times runs, exact differences cost little.
constexpr std::size_t thoroughWork = 64;

class RecordsDesign {
public:
    RecordsDesign(const RecordsGoal& goal, const DesignOptions& options, Task task)
        : m_goal(goal), m_space(searchSpace(goal)), m_task(std::move(task)),
          m_ones(Eigen::VectorXd::Ones(goal.checks().size())) {
        const auto free = static_cast<std::size_t>((m_space.upper.array() > 0).count());
        m_space.thorough = options.thorough || goal.isFirstVersion() || free * goal.motionCount() <= thoroughWork;
        if (!m_space.thorough)
            m_space.firstRadius = std::min(m_space.firstRadius, 0.6);
        if (options.onBetterLayout)
            m_space.onBetter = [&](const Eigen::VectorXd& c) { options.onBetterLayout(goal.dampers(toList(c))); };
    }

    [[nodiscard]] Candidate solve(const DesignOptions& options) {
        const Task whole = m_task;
        const bool bySize = m_goal.goal().objective == Goal::Objective::Size;
        m_task = whole.part(0, bySize ? 1 : 0.4);
        Candidate answer = leastSize(lastAnswer(options));
        return bySize ? symmetric(std::move(answer)) : repriced(std::move(answer), whole.part(0.4, 1));
    }

    [[nodiscard]] std::optional<Candidate> solveNear(const Eigen::VectorXd& start) {
        m_space.firstRadius = 0.4;
        std::optional<Candidate> answer = cheapestNear(start, m_task);
        if (answer && m_goal.goal().objective != Goal::Objective::Size)
            return repriced(std::move(*answer), m_task.quiet());
        return answer;
    }

private:
    [[nodiscard]] std::optional<Eigen::VectorXd> lastAnswer(const DesignOptions& options) const {
        const DesignVariables& variables = m_goal.variables();
        std::optional<Eigen::VectorXd> last;
        if (!options.startLayout.empty())
            last = variables.valuesOf(addedDampers(options.startLayout, baseDampers(m_goal.project())));
        const bool isC = variables.type().sizeKey == "c" && variables.lines() == 1;
        if (!last && isC && options.start.size() == static_cast<std::size_t>(variables.bays()))
            last = toEigen(options.start);
        if (!last || !last->allFinite())
            return std::nullopt;
        return last->cwiseMax(0).cwiseMin(m_space.upper);
    }

    /// The answer, or the closest layout where none was found.
    [[nodiscard]] Candidate leastSize(const std::optional<Eigen::VectorXd>& last) {
        const Eigen::VectorXd none = m_space.equal(0);
        const bool allLocked = m_space.total(m_space.upper) == 0;
        // A rough look spares most designs the fine analysis of a building that is far from its goal.
        if (allLocked || roughUtilisation(m_goal, m_space, {none}, m_task).front() < 1.1) {
            Candidate bare = confirmed(none);
            if (bare.meetsGoal() || allLocked)
                return bare;
        }
        std::optional<Candidate> answer = last ? cheapestNearLast(*last) : std::nullopt;
        EqualDampers equal;
        if (!answer) {
            equal = scanEqualDampers(m_goal, m_space, m_task);
            if (!equal.stands)
                return confirmed(equal.c);
            answer = cheapestNear(equal.c, m_task.part(0, 0.7));
        }
        if (!m_space.thorough && m_space.tuning == 0 && (mayHaveStalled(answer) || (equal.stands && stiffens())))
            answer = cheaperByResizing(std::move(answer), equal.c);
        if (!m_space.thorough && !answer)
            return roughlyClosest(equal);
        for (const Eigen::VectorXd& start : furtherStarts(equal)) {
            std::optional<Candidate> other = cheapestNear(start, m_task.part(0.7, 0.8));
            if (other && (!answer || m_space.total(other->c) < m_space.total(answer->c)))
                answer = std::move(other);
        }
        return answer ? *answer : closestLayout(equal.enough.value_or(equal.c), m_task.part(0.8, 1));
    }

    [[nodiscard]] bool mayHaveStalled(const std::optional<Candidate>& answer) const {
        return m_overrun > 3 ||
               (m_overrun > 0 && (!answer || slackShare(m_goal, answer->c, answer->confirmation.utilisation) > 0.01));
    }

    /// Such devices can meet the limits large and stiff, or small and dissipating, with failures in between.
    [[nodiscard]] bool stiffens() const {
        const std::string& type = m_goal.variables().type().key;
        return type == "hysteretic" || type == "viscoelastic";
    }

    /// Equal devices can be several times the optimum, above all where they stiffen their stories, and the few steps of
    /// a screened descent then end far from it.
    [[nodiscard]] std::optional<Candidate> cheaperByResizing(std::optional<Candidate> answer,
                                                             const Eigen::VectorXd& equal) {
        const Eigen::VectorXd from = answer ? answer->c : equal;
        const bool farOff = !answer || stiffens() || isWasteful(*answer);
        Constraints constraints = constraintsAt(from);
        const Eigen::VectorXd start =
            fullyStressed(constraints, m_space, farOff ? m_space.sized(0.25 * from) : from, m_task.part(0.7, 0.85));
        const SearchSpace screened = m_space;
        m_space.firstRadius = 0.1;
        const auto improvesFrom = [&](const Eigen::VectorXd& c, const Task& task) {
            std::optional<Candidate> other = cheapestNear(c, task);
            if (!other || (answer && m_space.total(other->c) >= m_space.total(answer->c)))
                return false;
            answer = std::move(other);
            return true;
        };
        if (!improvesFrom(start, m_task.part(0.85, 1)) && answer && isWasteful(*answer)) {
            m_space.thorough = true; // The screened slopes have found no way.
            if (!improvesFrom(start, m_task.quiet()))
                improvesFrom(from, m_task.quiet());
        }
        m_space = screened;
        return answer;
    }

    [[nodiscard]] bool isWasteful(const Candidate& candidate) const {
        return slackShare(m_goal, candidate.c, candidate.confirmation.utilisation) > 0.1;
    }

    /// Forces and accelerations rise and fall with the damping, so there can be a lighter family of layouts, which no
    /// descent from a heavy one reaches. The same may hold where no equal dampers meet the goal. Devices that stiffen
    /// their story push the drift elsewhere, and so have local optima even under limits on drift.
    [[nodiscard]] std::vector<Eigen::VectorXd> furtherStarts(const EqualDampers& equal) const {
        const bool driftOnly = std::ranges::all_of(m_goal.checks(), followsDrift);
        std::vector<Eigen::VectorXd> starts;
        if (!driftOnly || (m_space.thorough && equal.stands && !equal.enough))
            starts.push_back(m_space.equal(m_space.typical));
        const DesignVariables& variables = m_goal.variables();
        if (!m_space.thorough || !equal.stands || variables.type().key == "viscous" || variables.tuning() > 0)
            return starts;
        const std::vector<double> carried = carriedMass(m_goal.project().building);
        Eigen::VectorXd byShear(variables.bays());
        for (Eigen::Index i = 0; i < byShear.size(); ++i)
            byShear[i] = carried[variables.bay(i).story];
        byShear *= m_space.total(equal.c) / byShear.sum();
        starts.insert(starts.end(), {m_space.sized(byShear), m_space.sized(0.4 * byShear)});
        return starts;
    }

    /// The total is nearly flat between lines that mirror each other, so a search may end with them unequal, and would
    /// give a symmetric building an eccentricity.
    [[nodiscard]] Candidate symmetric(Candidate answer) const {
        const Eigen::VectorXd even = mirrored(m_goal, answer.c);
        if (!answer.meetsGoal() || (even - answer.c).lpNorm<1>() <= 1e-4 * m_space.total(even))
            return answer;
        const std::optional<Candidate> other = enlarged(even);
        return other && m_space.total(other->c) < 1.02 * m_space.total(even) ? *other : answer;
    }

    /// From the least size on to the least force or cost.
    [[nodiscard]] Candidate repriced(Candidate bySize, const Task& task) {
        if (!bySize.meetsGoal() || m_space.total(bySize.c) == 0)
            return bySize;
        PricedStart start{bySize.c, m_space.upper, Eigen::VectorXd::Ones(m_goal.variables().bays())};
        if (m_goal.goal().objective == Goal::Objective::Cost) {
            Constraints constraints = constraintsAt(bySize.c);
            start = gatherIntoBays(constraints, m_space, bySize.c, task.part(0, 0.8));
        }
        m_space.upper = start.upper;
        m_space.firstRadius = 0.4;
        m_prices = start.prices;
        std::optional<Candidate> priced = cheapestNear(start.c, task.part(0.8, 1));
        return priced && objectiveOf(m_goal, *priced) < objectiveOf(m_goal, bySize) ? *priced : bySize;
    }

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
        std::vector<HistoryResult> results;
        if (steps.empty()) {
            const double accuracy = m_space.thorough ? DesignProblem::accuracy : 0.02;
            results =
                m_goal.simulate(m_goal.trials(m_goal.dampers(toList(c))), {m_goal.detail(), accuracy}, m_task.quiet());
            steps = stepsOf(results);
        }
        Constraints constraints(m_goal, std::move(steps), m_space.upper, searchScale(m_space, c), m_task);
        if (!results.empty())
            constraints.take(c, results);
        if (!m_space.thorough)
            constraints.screen();
        if (m_prices.size() > 0)
            constraints.setPrices(m_prices);
        return constraints;
    }

    /// Dampers too small to matter are what a search leaves of a zero.
    [[nodiscard]] Eigen::VectorXd dropNegligible(Eigen::VectorXd c, double share = 1e-5) const {
        auto sizes = c.head(c.size() - m_space.tuning);
        sizes = (sizes.array() < share * sizes.maxCoeff()).select(0, sizes);
        return c;
    }

    /// A descent may stall at a corner just outside the limits. All its devices made a little larger often pass.
    [[nodiscard]] std::optional<Candidate> enlarged(Eigen::VectorXd c) const {
        for (int attempt = 0; attempt < 4; ++attempt) {
            Candidate candidate = confirmed(dropNegligible(c));
            if (candidate.meetsGoal())
                return candidate;
            if (candidate.confirmation.assessment.collapsed || candidate.worst() > 1.03)
                break;
            c.head(c.size() - m_space.tuning) *= 1 + 5 * (attempt + 1) * (candidate.worst() - 0.999);
            c = c.cwiseMin(m_space.upper);
        }
        return std::nullopt;
    }

    /// Searches at coarse steps, and goes on with each limit moved by what the verdict's steps add to its response.
    [[nodiscard]] std::optional<Candidate> screenedNear(Eigen::VectorXd c, const Task& task) {
        constexpr int rounds = 5;
        constexpr double aim = 0.996;
        Constraints constraints = constraintsAt(c);
        SearchSpace space = m_space;
        Eigen::VectorXd levels = aim * m_ones;
        std::optional<Candidate> answer;
        for (int round = 0; round < rounds; ++round) {
            SearchEnd end = leastDamping(constraints, space, c, levels, round == 0 ? task : task.quiet());
            m_overrun = std::max(m_overrun, end.overrun);
            if (!end.reached && space.tuning == 0)
                end = enlargedWhereExceeded(constraints, space, end.c, levels);
            if (!end.reached) {
                m_nearMisses.push_back(end.c);
                return answer ? answer : enlarged(end.c);
            }
            c = round < 2 ? dropNegligible(end.c, 5e-3) : dropNegligible(end.c); // The aim leaves room for that.
            Candidate candidate = confirmed(c);
            if (candidate.meetsGoal())
                answer = candidate;
            if (candidate.meetsGoal() && (round > 0 || candidate.worst() > 0.985))
                break;
            std::ignore = constraints.values(c);
            const Eigen::ArrayXd coarse = constraints.utilisation().cwiseMax(1e-9);
            levels = (aim - 0.002 * round) * coarse / candidate.confirmation.utilisation.array().max(1e-9);
            space.firstRadius = std::max(0.03, 8 * std::abs(candidate.worst() - aim));
        }
        return answer;
    }

    /// A descent that cannot meet the limits misses them as little as it can, which spares a search of its own.
    [[nodiscard]] Candidate roughlyClosest(const EqualDampers& equal) {
        if (equal.enough)
            if (std::optional<Candidate> answer = cheapestNear(*equal.enough, m_task.part(0.7, 1)))
                return *answer;
        return confirmed(equal.enough ? *equal.enough : m_nearMisses.empty() ? equal.c : m_nearMisses.back());
    }

    /// Searches, and searches again at the finer analysis's steps for as long as that analysis disagrees.
    [[nodiscard]] std::optional<Candidate> cheapestNear(Eigen::VectorXd c, const Task& task,
                                                        std::vector<double> steps = {}) {
        if (!m_space.thorough)
            return screenedNear(std::move(c), task);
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
                return answer || m_goal.isFirstVersion() ? answer : enlarged(end.c);
            }
            c = dropNegligible(end.c);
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
    [[nodiscard]] std::optional<Candidate> cheapestNearLast(const Eigen::VectorXd& start) {
        if (m_space.total(start) == 0)
            return std::nullopt;
        if (!m_space.thorough)
            return std::abs(roughUtilisation(m_goal, m_space, {start}, m_task).front() - 1) > 0.15
                       ? std::nullopt
                       : cheapestNear(start, m_task.part(0, 0.7));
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
        Candidate leaner = confirmed(dropNegligible(lean.c));
        return leaner.confirmation.assessment.collapsed ? reached : leaner;
    }

    const RecordsGoal& m_goal;
    SearchSpace m_space;
    Task m_task;
    Eigen::VectorXd m_ones;
    Eigen::VectorXd m_prices;                  ///< Empty while the objective is the total size.
    std::vector<Eigen::VectorXd> m_nearMisses; ///< Where searches ended short of the goal.
    int m_overrun = 0;                         ///< The largest of the screened descents.
};

} // namespace

double objectiveOf(const RecordsGoal& goal, const Candidate& candidate) {
    const Layout layout{{}, goal.dampers(toList(candidate.c))};
    return dashpot::objectiveOf(goal.project(), candidate.c.head(goal.variables().bays()).sum(),
                                costOf(goal.project(), layout, candidate.confirmation.assessment));
}

Candidate searchLayout(const RecordsGoal& goal, const DesignOptions& options, const Task& task) {
    return RecordsDesign(goal, options, task).solve(options);
}

std::optional<Candidate> searchLayoutNear(const RecordsGoal& goal, const Eigen::VectorXd& start,
                                          const DesignOptions& options, const Task& task) {
    return RecordsDesign(goal, options, task).solveNear(start);
}

} // namespace dashpot::records::detail
