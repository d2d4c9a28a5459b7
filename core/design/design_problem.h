#pragma once

#include "core/design/design_variables.h"
#include "core/design/situation.h"

#include <span>

namespace dashpot {

struct ResponseQuantity;

/// A project's goal in time history, ready to be tried. Every search, the schedule, Verify, Compare and the report
/// judge by it.
///
/// A run is one motion of one level in one situation. A check is one limit of one level in one bay. A group is the runs
/// that a level's statistic takes together: all its motions in one situation for the mean, and each run alone for the
/// maximum. Every check must hold for the mean of every group of its level.
class DesignProblem {
public:
    struct Check {
        Assessment::Limit kind = Assessment::Limit::Goal;
        std::size_t story = 0;
        std::size_t line = 0;
        std::size_t level = 0;
        const ResponseQuantity* quantity = nullptr;
    };

    struct Level {
        Goal::Level given;
        bool takesMean = false;
        std::vector<const Hazard*> hazards;
        Eigen::Index firstCheck = 0;
        Eigen::MatrixXd limits; ///< One row for each of its checks, one column a hazard.
    };

    struct Run {
        std::size_t level = 0;
        std::size_t situation = 0;
        std::size_t hazard = 0; ///< In Level::hazards.
        std::size_t draw = 0;   ///< Among that hazard's motions.
        std::string motion;
        Load load;
    };

    struct Confirmation {
        Assessment assessment;
        Eigen::VectorXd utilisation;      ///< By check, over the motions by the goal's statistic.
        std::vector<double> steps;        ///< By run: those of the finer analysis.
        std::vector<DamperPeaks> dampers; ///< Over the runs, the largest.
    };

    /// One run with any dampers, which are given at their nominal properties.
    struct Trial {
        std::size_t run = 0;
        std::vector<Damper> dampers;
        std::optional<double> step;
        std::optional<double> duration;
    };

    /// `project` must have a goal and outlive this. Throws InputError or Cancelled.
    DesignProblem(const Project& project, HazardCache& cache, const Task& task);

    [[nodiscard]] const Project& project() const { return m_project; }
    [[nodiscard]] const Goal& goal() const { return m_goal; }
    [[nodiscard]] const DesignVariables& variables() const { return m_variables; }
    [[nodiscard]] const std::vector<Level>& levels() const { return m_levels; }
    [[nodiscard]] const std::vector<Situation>& situations() const { return m_situations; }
    [[nodiscard]] const std::vector<Run>& runs() const { return m_runs; }
    [[nodiscard]] const std::vector<std::vector<std::size_t>>& groups() const { return m_groups; }
    /// Level by level. In each, the level's own quantity comes first.
    [[nodiscard]] const std::vector<Check>& checks() const { return m_checks; }
    /// Of the first level.
    [[nodiscard]] bool takesMean() const { return m_levels.front().takesMean; }
    /// The number of runs, and the load of one.
    [[nodiscard]] std::size_t motionCount() const { return m_runs.size(); }
    [[nodiscard]] const Load& load(std::size_t run) const { return m_runs[run].load; }
    /// The finer step of the run's records.
    [[nodiscard]] double sampleStep(std::size_t run) const;
    [[nodiscard]] const Level& levelOfGroup(std::size_t group) const {
        return m_levels[m_runs[m_groups[group][0]].level];
    }
    /// How many of dampers() are the base layout's.
    [[nodiscard]] std::size_t baseCount() const { return m_baseDampers.size(); }
    /// The least detail that gives every check.
    [[nodiscard]] HistoryOptions::Detail detail() const;
    /// Whether version 1 of the project file can state it. Such a problem keeps the analyses and the search that gave
    /// its saved answers.
    [[nodiscard]] bool isFirstVersion() const;

    /// The base layout's dampers, and the goal's own with these variables(). For a stack, those are the sizes by story.
    [[nodiscard]] std::vector<Damper> dampers(const std::vector<double>& c) const;

    /// One result a trial, with the quantities that the checks need.
    [[nodiscard]] std::vector<HistoryResult> simulate(std::vector<Trial> trials, HistoryOptions options,
                                                      const Task& task) const;
    /// One a run. Without `steps` the engine chooses them.
    [[nodiscard]] std::vector<Trial> trials(const std::vector<Damper>& dampers,
                                            const std::vector<double>& steps = {}) const;
    /// The same as cases of the project's own building. Throws InputError with accidental eccentricity.
    [[nodiscard]] std::vector<HistoryCase> cases(const std::vector<Damper>& dampers,
                                                 const std::vector<double>& steps = {}) const;

    /// Response over limit, by check, and 0 for the checks of other levels than the run's.
    [[nodiscard]] Eigen::VectorXd utilisation(std::size_t run, const Envelope& peaks) const;
    /// The same with one column for each run, whose results start at `first`.
    [[nodiscard]] Eigen::MatrixXd utilisation(const HistoryResult* first) const;
    /// From one column a run to the mean of each group.
    [[nodiscard]] Eigen::MatrixXd byGroup(const Eigen::MatrixXd& byRun) const;
    /// The largest of those.
    [[nodiscard]] Eigen::VectorXd combined(const Eigen::MatrixXd& byRun) const;

    /// One a run, each at a step at which the checks are good to about 0.1%.
    [[nodiscard]] std::vector<HistoryResult> accurateResults(const std::vector<Damper>& dampers,
                                                             const Task& task) const;
    /// The verdict, at those steps or finer. `accurate` are the dampers' accurateResults(), if those are at hand.
    [[nodiscard]] Confirmation confirm(const std::vector<Damper>& dampers, const Task& task,
                                       std::vector<HistoryResult> accurate = {}) const;

    /// The same limits, with each spectrum's motions replaced by `suites` suites from a pool of freshMotions().
    [[nodiscard]] DesignProblem onFreshMotions(HazardCache& cache, std::size_t pool, std::size_t suites,
                                               const Task& task) const;
    /// Appends the levels of another problem of the same project, each to hold for the mean of its motions.
    void appendMeanLevels(const DesignProblem& other);
    /// Multiplies the limit of each check.
    void scaleLimits(const Eigen::VectorXd& factors);

    /// As Verify's: the error left is about a third of this, and 0.1% in drift moves the total size by about 0.5%.
    static constexpr double accuracy = 0.003;

private:
    void addLevel(const Goal::Level& given, HazardCache& cache, const Task& task);
    void addRuns(std::size_t level, std::size_t hazard, const std::vector<HazardMotion>& motions);
    void addChecks(std::size_t level);
    void formGroups();
    void shareOutBareResponse(const Task& task);
    [[nodiscard]] HistoryCase caseOf(Trial trial) const;
    [[nodiscard]] Assessment assessmentOf(const std::vector<HistoryResult>& results) const;

    const Project& m_project;
    Goal m_goal;
    std::vector<Damper> m_baseDampers;
    DesignVariables m_variables;
    std::vector<Situation> m_situations;
    std::vector<Level> m_levels;
    std::vector<Run> m_runs;
    std::vector<std::vector<std::size_t>> m_groups;
    std::vector<Check> m_checks;
    std::vector<std::string> m_warnings;
    std::string m_statisticWarning;
};

/// The quantity that a level's `limit` is on.
[[nodiscard]] const ResponseQuantity& limitedQuantity(Goal::Quantity quantity);

} // namespace dashpot
