#pragma once

#include "core/design/records/records_goal.h"

namespace dashpot::records {

/// The goal's checks as functions of its variables, each run at a fixed step so that they are smooth.
///
/// There is one row for each group of runs and each check of its level, group after group.
class Constraints {
public:
    /// Variables whose entry in `upper` is 0 get no derivative. `scale` is a typical size.
    Constraints(const RecordsGoal& goal, std::vector<double> steps, const Eigen::VectorXd& upper, double scale,
                const Task& task);

    /// Repeats a value a check for each of the check's rows.
    [[nodiscard]] Eigen::VectorXd byRow(const Eigen::VectorXd& byCheck) const;

    [[nodiscard]] const RecordsGoal& goal() const { return m_goal; }

    /// Response over limit, by row. Infinite after a collapse.
    [[nodiscard]] Eigen::VectorXd values(const Eigen::VectorXd& c);
    /// Saves values() the analysis of `c`, whose results at this object's steps are at hand.
    void take(const Eigen::VectorXd& c, const std::vector<HistoryResult>& results);

    /// Their derivatives at the c of the last values(), by forward differences at two to four times the step: good to
    /// a percent or so, which is enough to steer by.
    ///
    /// Each perturbed history ends at the last peak of the unperturbed one. A motion that comes near to governing no
    /// check is not perturbed: each of its rows takes the relative slopes of the motion that does govern it.
    [[nodiscard]] Eigen::MatrixXd jacobian() const;

    /// Makes the derivatives several times cheaper and rougher: only a few runs are perturbed, and in a large building
    /// several bays at a time.
    void screen() { m_screens = true; }

    /// Makes the objective the sum of each bay's peak device force times its price, in place of the total size.
    void setPrices(Eigen::VectorXd prices);
    [[nodiscard]] bool hasPrices() const { return m_prices.size() > 0; }

    // At the c of the last values().
    [[nodiscard]] Eigen::VectorXd utilisation() const { return m_goal.combined(m_utilisation); }
    /// By bay. Only with prices.
    [[nodiscard]] Eigen::VectorXd forces() const { return m_goal.combined(m_forces); }
    [[nodiscard]] double objective() const;

    struct Derivatives {
        Eigen::MatrixXd rows;
        Eigen::VectorXd objective;
    };
    [[nodiscard]] Derivatives derivatives() const;

private:
    /// Of one run, with one column a variable.
    struct Slopes {
        Eigen::MatrixXd checks;
        Eigen::VectorXd pricedForce;
    };
    using Batch = std::vector<Eigen::Index>; ///< Variables that are perturbed together.

    [[nodiscard]] HistoryOptions::Detail detail() const;
    [[nodiscard]] Eigen::VectorXd forcesIn(const std::vector<Damper>& dampers, const HistoryResult& result) const;
    [[nodiscard]] Eigen::VectorXd stacked(const Eigen::MatrixXd& byGroup) const;
    [[nodiscard]] std::size_t dearestGroup() const;
    [[nodiscard]] std::vector<std::size_t> activeRuns() const;
    [[nodiscard]] std::vector<std::size_t> screenedRuns() const;
    [[nodiscard]] double nudge(Eigen::Index variable) const;
    [[nodiscard]] std::map<std::size_t, Slopes> slopes(const std::vector<std::size_t>& runs) const;
    [[nodiscard]] Slopes slopesOf(std::size_t run, const std::vector<Batch>& batches,
                                  const std::vector<std::vector<Damper>>& layouts, const HistoryResult* results) const;

    const RecordsGoal& m_goal;
    std::vector<double> m_steps;
    std::vector<Eigen::Index> m_free;
    double m_scale;
    Task m_task;
    bool m_screens = false;
    Eigen::VectorXd m_prices;

    Eigen::VectorXd m_c;
    Eigen::MatrixXd m_utilisation; ///< One row a check, one column a run.
    Eigen::MatrixXd m_forces;      ///< One row a bay, one column a run.
    std::vector<double> m_lastPeakTimes;
};

} // namespace dashpot::records
