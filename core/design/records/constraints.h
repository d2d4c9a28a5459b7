#pragma once

#include "core/design/records/records_goal.h"

namespace dashpot::records {

/// The goal's checks as functions of the added c, each motion at a fixed step so that they are smooth in c.
///
/// With the maximum there is one row for each check and motion (motion after motion); with the mean, one a check.
class Constraints {
public:
    /// Stories whose entry in `upper` is 0 get no derivative. `scale` is a typical c.
    Constraints(const RecordsGoal& goal, std::vector<double> steps, const Eigen::VectorXd& upper, double scale,
                const Task& task);

    /// Repeats a value a check for each of the check's rows.
    [[nodiscard]] Eigen::VectorXd byRow(const Eigen::VectorXd& byCheck) const;

    [[nodiscard]] const RecordsGoal& goal() const { return m_goal; }

    /// Response over limit, by row. Infinite after a collapse.
    [[nodiscard]] Eigen::VectorXd values(const Eigen::VectorXd& c);

    /// Their derivatives at the c of the last values(), by forward differences at two to four times the step: good to
    /// a percent or so, which is enough to steer by.
    ///
    /// Each perturbed history ends at the last peak of the unperturbed one. A motion that comes near to governing no
    /// check is not perturbed: each of its rows takes the relative slopes of the motion that does govern it.
    [[nodiscard]] Eigen::MatrixXd jacobian() const;

private:
    [[nodiscard]] std::vector<std::size_t> activeMotions() const;
    [[nodiscard]] std::vector<Eigen::MatrixXd> slopes(const std::vector<std::size_t>& motions) const;

    const RecordsGoal& m_goal;
    std::vector<double> m_steps;
    std::vector<std::size_t> m_freeStories;
    double m_scale;
    Task m_task;

    Eigen::VectorXd m_c;
    Eigen::MatrixXd m_utilisation; ///< One row a check, one column a motion.
    std::vector<double> m_lastPeakTimes;
};

} // namespace dashpot::records
