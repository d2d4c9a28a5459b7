// From a DesignProblem's time histories to the pass/fail matrix.
#include "core/analysis/history/case_warnings.h"
#include "core/analysis/quantities/quantity.h"
#include "core/design/allowance.h"
#include "core/design/design_problem.h"
#include "core/design/detail/goal_warnings.h"
#include "core/design/detail/level_merging.h"
#include "core/design/records/records_goal.h"
#include "core/model/text.h"
#include "core/numerics/parallel.h"

namespace dashpot {
namespace {

/// Reads one level's row of the matrix out of the results of all the runs.
class LevelReader {
public:
    LevelReader(const DesignProblem& problem, const std::vector<HistoryResult>& results)
        : m_problem(problem), m_results(results), m_byGroup(problem.byGroup(problem.utilisation(results.data()))) {}

    [[nodiscard]] LevelAssessment read(std::size_t index) const {
        const DesignProblem::Level& level = m_problem.levels()[index];
        LevelAssessment row{.name = level.given.name,
                            .statistic = level.takesMean ? Goal::Statistic::Mean : Goal::Statistic::Max};
        for (const std::vector<std::size_t>& group : m_problem.groups())
            if (m_problem.runs()[group.front()].level == index)
                addGroup(row, group);
        row.motions /= m_problem.situations().size();
        row.basisText = row.motions == 1  ? sentence("one ground motion")
                        : level.takesMean ? sentence("the mean of {} ground motions", row.motions)
                                          : sentence("the maximum of {} ground motions", row.motions);
        for (Eigen::Index i = 0; i < level.limits.rows(); ++i)
            addCheck(row, level, i);
        row.limit = detail::limitInMetres(m_problem.project().building, row.criteria);
        for (CriterionCheck& criterion : row.criteria) {
            criterion.passes = !row.collapsed && criterion.ratio <= allowedUtilisation;
            row.utilisation = std::max(row.utilisation, criterion.ratio);
        }
        row.passes = !row.collapsed && row.utilisation <= allowedUtilisation;
        return row;
    }

    /// The first run of the group that governs a check.
    [[nodiscard]] const DesignProblem::Run& governingRun(Eigen::Index check) const {
        std::optional<std::size_t> worst;
        for (std::size_t g = 0; g < m_problem.groups().size(); ++g)
            if (m_problem.runs()[m_problem.groups()[g].front()].level == m_problem.checks()[check].level &&
                (!worst || m_byGroup(check, g) > m_byGroup(check, *worst)))
                worst = g;
        return m_problem.runs()[m_problem.groups()[worst.value_or(0)].front()];
    }

    [[nodiscard]] Eigen::VectorXd byCheck() const { return m_byGroup.rowwise().maxCoeff(); }

private:
    void addGroup(LevelAssessment& row, const std::vector<std::size_t>& group) const {
        std::vector<HistoryResult> peaks;
        std::vector<DamperPeaks> devices(m_results[group.front()].dampers.size());
        for (const std::size_t r : group) {
            peaks.push_back({m_results[r].peaks});
            row.collapsed = row.collapsed || m_results[r].collapsed;
            for (std::size_t i = 0; i < devices.size(); ++i)
                for (const auto member : detail::devicePeakMembers)
                    devices[i].*member += m_results[r].dampers[i].*member / static_cast<double>(group.size());
        }
        detail::raise(row.response, meanPeaks(peaks));
        detail::raise(row.devices, devices);
        row.motions += group.size();
    }

    void addCheck(LevelAssessment& row, const DesignProblem::Level& level, Eigen::Index i) const {
        const DesignProblem::Check& check = m_problem.checks()[level.firstCheck + i];
        const Building& building = m_problem.project().building;
        const bool first = i == 0 || m_problem.checks()[level.firstCheck + i - 1].quantity != check.quantity;
        if (first)
            row.criteria.push_back(detail::emptyCriterion(*check.quantity, building.stories.size()));
        CriterionCheck& criterion = row.criteria.back();
        const DesignProblem::Run& run = governingRun(level.firstCheck + i);
        const double ratio = m_byGroup.row(level.firstCheck + i).maxCoeff();
        const double limit = level.limits(i, static_cast<Eigen::Index>(run.hazard));
        if (ratio >= criterion.ratioByStory[check.story]) {
            criterion.ratioByStory[check.story] = ratio;
            criterion.limitByStory[check.story] = limit;
        }
        if (!first && ratio <= criterion.ratio)
            return;
        const Situation& situation = m_problem.situations()[run.situation];
        criterion.demand = ratio * limit;
        criterion.limit = limit;
        criterion.ratio = ratio;
        criterion.story = check.story;
        criterion.line = building.isPlan() && check.quantity->byLine ? building.lines[check.line].name : std::string();
        criterion.bound = situation.bound;
        criterion.motion = level.takesMean ? std::string() : run.motion;
        criterion.variant = situation.variantText();
    }

    const DesignProblem& m_problem;
    const std::vector<HistoryResult>& m_results;
    Eigen::MatrixXd m_byGroup;
};

/// Every peak is good to the engine's usual accuracy, and each check near its limit to that of a design. Only the runs
/// that could decide the verdict are taken further, since a force needs a far finer step than a drift does.
std::vector<HistoryResult> settledResults(const DesignProblem& problem, const std::vector<Damper>& dampers,
                                          const HistoryOptions& options, const Task& task) {
    constexpr double near = 0.95;
    constexpr int mostHalvings = 4;
    std::vector<HistoryResult> results = problem.simulate(problem.trials(dampers), options, task);
    Eigen::MatrixXd byRun = problem.utilisation(results.data());
    const Eigen::MatrixXd byGroup = problem.byGroup(byRun);
    const Eigen::VectorXd isNear = (byGroup.rowwise().maxCoeff().array() >= near).cast<double>();
    const auto hasMoved = [&](std::size_t run, const Envelope& peaks) {
        const Eigen::VectorXd change = problem.utilisation(run, peaks) - byRun.col(run);
        return change.cwiseProduct(isNear).cwiseAbs().maxCoeff() > DesignProblem::accuracy;
    };
    // The engine says only how much the worst drift changed with the step. The step before shows it for each check.
    std::vector<DesignProblem::Trial> doubtful;
    for (std::size_t g = 0; g < problem.groups().size(); ++g)
        if (const double worst = byGroup.col(g).maxCoeff(); worst >= near && worst <= 1 / near)
            for (const std::size_t r : problem.groups()[g])
                if (problem.detail() != HistoryOptions::Detail::Drift ||
                    results[r].stepChange > DesignProblem::accuracy)
                    doubtful.push_back({r, dampers, 2 * results[r].step});
    const std::vector<HistoryResult> coarser = problem.simulate(doubtful, {problem.detail()}, task.quiet());
    std::vector<DesignProblem::Trial> open;
    for (std::size_t k = 0; k < doubtful.size(); ++k)
        if (const std::size_t r = doubtful[k].run; hasMoved(r, coarser[k].peaks))
            open.push_back({r, dampers, results[r].step / 2});
    for (int halving = 0; halving < mostHalvings && !open.empty(); ++halving) {
        std::vector<HistoryResult> finer = problem.simulate(open, options, task.quiet());
        std::vector<DesignProblem::Trial> stillOpen;
        for (std::size_t k = 0; k < open.size(); ++k) {
            const std::size_t r = open[k].run;
            if (hasMoved(r, finer[k].peaks))
                stillOpen.push_back({r, dampers, finer[k].step / 2});
            byRun.col(r) = problem.utilisation(r, finer[k].peaks);
            finer[k].stepChange = results[r].stepChange;
            finer[k].forceChange = results[r].forceChange;
            results[r] = std::move(finer[k]);
        }
        open = std::move(stillOpen);
    }
    return results;
}

} // namespace

DesignProblem::Confirmation DesignProblem::confirm(const std::vector<Damper>& dampers, const Task& task,
                                                   std::vector<HistoryResult> accurate) const {
    const HistoryOptions reported{.quantities = {"column_force"}};
    std::vector<HistoryResult> results;
    Confirmation confirmation;
    if (isFirstVersion()) {
        if (accurate.empty())
            accurate = accurateResults(dampers, task.part(0, 0.3));
        confirmation.steps = records::stepsOf(accurate);
        for (double& step : confirmation.steps)
            step /= 2;
        // Forces and accelerations are reported even where no limit is on them, and may need a finer step than drifts.
        std::vector<HistoryResult> usual;
        parallelFor(detail() == HistoryOptions::Detail::Drift ? 2 : 1, [&](std::size_t part) {
            if (part == 0)
                results = simulate(trials(dampers, confirmation.steps), reported, task.part(0.3, 1));
            else
                usual = simulate(trials(dampers), reported, task.quiet());
        });
        for (std::size_t r = 0; r < m_runs.size(); ++r) {
            if (r < usual.size() && usual[r].step < results[r].step)
                results[r] = std::move(usual[r]);
            results[r].stepChange = accurate[r].stepChange;
        }
    } else {
        results = settledResults(*this, dampers, reported, task);
        confirmation.steps = records::stepsOf(results);
    }
    confirmation.assessment = assessmentOf(results);
    confirmation.utilisation = combined(utilisation(results.data()));
    confirmation.dampers = confirmation.assessment.devices;
    return confirmation;
}

Assessment DesignProblem::assessmentOf(const std::vector<HistoryResult>& results) const {
    const LevelReader reader(*this, results);
    Assessment assessment{.basis = Assessment::Basis::TimeHistory,
                          .warnings = m_warnings,
                          .devices = records::maxDamperPeaks(results),
                          .statisticWarning = m_statisticWarning};
    if (!m_statisticWarning.empty())
        assessment.warnings.insert(assessment.warnings.begin(), m_statisticWarning);
    for (std::size_t level = 0; level < m_levels.size(); ++level)
        assessment.levels.push_back(reader.read(level));
    detail::summarizeLevels(assessment, m_situations.back().bound != PropertyBound::Nominal);

    detail::noteUnknownLimits(goal(), assessment);

    Eigen::Index governing = 0;
    reader.byCheck().maxCoeff(&governing);
    assessment.governingLimit = m_checks[governing].kind;
    if (const Run& run = reader.governingRun(governing); !m_levels[run.level].takesMean)
        assessment.governingHazard = m_levels[run.level].hazards[run.hazard]->name;

    const auto nameOf = [this](std::size_t r) { return m_situations[m_runs[r].situation].nameOf(m_runs[r].motion); };
    std::ranges::move(caseWarnings(m_project.building, results, nameOf), std::back_inserter(assessment.warnings));
    for (std::size_t r = 0; r < m_runs.size(); ++r) {
        const Run& run = m_runs[r];
        if (!results[r].collapsed || assessment.collapsed)
            continue;
        assessment.collapsed = true;
        assessment.governingLevel = run.level;
        assessment.governingStory = storyOfMaxDriftRatio(m_project.building, results[r].peaks.drift);
        assessment.governingLimit = Assessment::Limit::Goal;
        assessment.governingHazard = m_levels[run.level].hazards[run.hazard]->name;
    }
    return assessment;
}

} // namespace dashpot
