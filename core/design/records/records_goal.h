#pragma once

#include "core/analysis/history/history.h"
#include "core/design/design.h"

#include <Eigen/Core>

#include <span>

namespace dashpot::records {

/// One limit in one story.
struct Check {
    Assessment::Limit kind = Assessment::Limit::Goal;
    std::size_t story = 0;
};

struct Confirmation {
    Assessment assessment;
    Eigen::VectorXd utilisation;      ///< By check, over the motions by the goal's statistic.
    std::vector<double> steps;        ///< By motion: those of the finer analysis.
    std::vector<DamperPeaks> dampers; ///< Over the motions, the largest.
};

[[nodiscard]] std::vector<double> stepsOf(const std::vector<HistoryResult>& results);

/// Damper by damper, the largest peaks of results that have the same dampers.
[[nodiscard]] std::vector<DamperPeaks> maxDamperPeaks(std::span<const HistoryResult> results);

/// A project's `records` goal, ready to be tried: its motions, and its limits as numbers.
class RecordsGoal {
public:
    /// `project` must have a goal and outlive this. Throws InputError or Cancelled.
    RecordsGoal(const Project& project, HazardCache& cache, const Task& task);

    [[nodiscard]] const Project& project() const { return m_project; }
    [[nodiscard]] const Goal& goal() const { return m_goal; }
    [[nodiscard]] bool takesMean() const { return m_takesMean; }
    [[nodiscard]] std::size_t motionCount() const { return m_loads.size(); }
    [[nodiscard]] const Load& load(std::size_t motion) const { return m_loads[motion]; }
    /// The goal's own quantity in every story comes first.
    [[nodiscard]] const std::vector<Check>& checks() const { return m_checks; }
    /// The least detail that gives every check.
    [[nodiscard]] HistoryOptions::Detail detail() const;

    /// The base layout's dampers, and the goal's own with these coefficients.
    [[nodiscard]] std::vector<Damper> dampers(const std::vector<double>& c) const;
    /// One a motion. Without `steps` the engine chooses them.
    [[nodiscard]] std::vector<HistoryCase> cases(const std::vector<Damper>& dampers,
                                                 const std::vector<double>& steps = {}) const;

    /// Response over limit, by check.
    [[nodiscard]] Eigen::VectorXd utilisation(std::size_t motion, const Envelope& peaks) const;
    /// The same with one column for each motion, whose results start at `first`.
    [[nodiscard]] Eigen::MatrixXd utilisation(const HistoryResult* first) const;
    /// Over those columns, by the goal's statistic.
    [[nodiscard]] Eigen::VectorXd combined(const Eigen::MatrixXd& byMotion) const;

    /// One a motion, each at a step at which the checks are good to about 0.1%.
    [[nodiscard]] std::vector<HistoryResult> accurateResults(const std::vector<Damper>& dampers,
                                                             const Task& task) const;
    /// Judges the dampers at half those steps or less. `accurate` are their accurateResults(), if those are at hand.
    [[nodiscard]] Confirmation confirm(const std::vector<Damper>& dampers, const Task& task,
                                       std::vector<HistoryResult> accurate = {}) const;

private:
    void gatherMotions(HazardCache& cache, const Task& task);
    void setLimits(const Task& task);
    [[nodiscard]] Eigen::MatrixXd bareResponse(const Task& task) const;
    [[nodiscard]] double response(const Check& check, const Envelope& peaks) const;
    [[nodiscard]] Assessment assessmentOf(const std::vector<HistoryResult>& results) const;

    const Project& m_project;
    Goal m_goal;
    std::vector<Damper> m_baseDampers;
    std::vector<Load> m_loads;
    std::vector<std::string> m_motionNames;
    std::vector<const Hazard*> m_hazards; ///< By motion.
    bool m_takesMean = false;
    std::vector<Check> m_checks;
    Eigen::MatrixXd m_limits; ///< One row a check, one column a motion.
    std::vector<std::string> m_warnings;
};

} // namespace dashpot::records
