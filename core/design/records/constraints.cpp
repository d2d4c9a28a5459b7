#include "core/design/records/constraints.h"

#include "core/numerics/vectors.h"

#include <limits>

namespace dashpot::records {

Constraints::Constraints(const RecordsGoal& goal, std::vector<double> steps, const Eigen::VectorXd& upper, double scale,
                         const Task& task)
    : m_goal(goal), m_steps(std::move(steps)), m_scale(scale), m_task(task.quiet()) {
    for (Eigen::Index i = 0; i < upper.size(); ++i)
        if (upper[i] > 0)
            m_freeStories.push_back(i);
}

Eigen::VectorXd Constraints::byRow(const Eigen::VectorXd& byCheck) const {
    return byCheck.replicate(m_goal.takesMean() ? 1 : m_goal.motionCount(), 1);
}

Eigen::VectorXd Constraints::values(const Eigen::VectorXd& c) {
    if (c.size() != m_c.size() || c != m_c) {
        const std::vector<HistoryResult> results = timeHistories(
            m_goal.project().building, m_goal.cases(m_goal.dampers(toList(c)), m_steps), {m_goal.detail()}, m_task);
        m_c = c;
        m_utilisation = m_goal.utilisation(results.data());
        m_lastPeakTimes.clear();
        for (const HistoryResult& result : results) {
            m_lastPeakTimes.push_back(result.lastPeakTime);
            if (result.collapsed)
                m_utilisation.fill(std::numeric_limits<double>::infinity());
        }
    }
    if (m_goal.takesMean())
        return m_goal.combined(m_utilisation);
    return m_utilisation.reshaped();
}

std::vector<std::size_t> Constraints::activeMotions() const {
    constexpr double nearShare = 0.95;
    const Eigen::VectorXd worst = m_utilisation.rowwise().maxCoeff();
    std::vector<std::size_t> active;
    for (std::size_t m = 0; m < m_goal.motionCount(); ++m) {
        const auto own = m_utilisation.col(m).array();
        if (m_goal.takesMean() || (own == worst.array() || own >= nearShare * worst.array().max(1)).any())
            active.push_back(m);
    }
    return active;
}

/// For each of `motions`, one row a check and one column a story.
std::vector<Eigen::MatrixXd> Constraints::slopes(const std::vector<std::size_t>& motions) const {
    constexpr std::size_t casesAtOnce = 512; // Bounds the memory, since each case holds its own dampers.
    std::vector<Eigen::MatrixXd> slopes(motions.size(), Eigen::MatrixXd::Zero(m_utilisation.rows(), m_c.size()));
    const auto nudge = [this](std::size_t story) { return 1e-3 * std::max(m_scale, m_c[story]); };
    const std::size_t perMotion = m_freeStories.size() + 1; // The first is not perturbed.
    const std::size_t count = motions.size() * perMotion;
    std::optional<Eigen::VectorXd> unperturbed;
    for (std::size_t first = 0; first < count; first += casesAtOnce) {
        std::vector<HistoryCase> cases;
        for (std::size_t k = first; k < std::min(count, first + casesAtOnce); ++k) {
            const std::size_t motion = motions[k / perMotion];
            std::vector<double> c = toList(m_c);
            if (k % perMotion > 0)
                c[m_freeStories[k % perMotion - 1]] += nudge(m_freeStories[k % perMotion - 1]);
            const Load& load = m_goal.load(motion);
            const double step = std::clamp(load.motion->dt, 2 * m_steps[motion], 4 * m_steps[motion]);
            // Some steps more, since a nudge may move a peak.
            cases.push_back({m_goal.dampers(c), load, step, m_lastPeakTimes[motion] + 4 * step});
        }
        std::size_t k = first;
        for (const HistoryResult& result : timeHistories(m_goal.project().building, cases, {m_goal.detail()}, m_task)) {
            const Eigen::VectorXd utilisation = m_goal.utilisation(motions[k / perMotion], result.peaks);
            if (k % perMotion == 0) {
                unperturbed = result.collapsed ? std::nullopt : std::optional(utilisation);
            } else if (unperturbed && !result.collapsed) {
                const std::size_t story = m_freeStories[k % perMotion - 1];
                slopes[k / perMotion].col(story) = (utilisation - *unperturbed) / nudge(story);
            }
            ++k;
        }
    }
    return slopes;
}

Eigen::MatrixXd Constraints::jacobian() const {
    const std::vector<std::size_t> active = activeMotions();
    const std::vector<Eigen::MatrixXd> found = slopes(active);
    const Eigen::Index checks = m_utilisation.rows();
    Eigen::MatrixXd governing = Eigen::MatrixXd::Zero(checks, m_c.size());
    if (m_goal.takesMean()) {
        for (const Eigen::MatrixXd& one : found)
            governing += one / static_cast<double>(found.size());
        return governing;
    }
    const Eigen::VectorXd worst = m_utilisation.rowwise().maxCoeff();
    for (std::size_t k = 0; k < active.size(); ++k)
        for (Eigen::Index check = 0; check < checks; ++check)
            if (m_utilisation(check, active[k]) == worst[check] && worst[check] > 0)
                governing.row(check) = found[k].row(check) / worst[check];
    Eigen::MatrixXd all(checks * m_utilisation.cols(), m_c.size());
    for (Eigen::Index m = 0; m < m_utilisation.cols(); ++m)
        all.middleRows(m * checks, checks) = m_utilisation.col(m).asDiagonal() * governing;
    for (std::size_t k = 0; k < active.size(); ++k)
        all.middleRows(active[k] * checks, checks) = found[k];
    return all;
}

} // namespace dashpot::records
