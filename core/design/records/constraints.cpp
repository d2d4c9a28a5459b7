#include "core/design/records/constraints.h"

#include "core/analysis/quantities/quantity.h"
#include "core/design/records/detail/bay_batches.h"
#include "core/numerics/vectors.h"

#include <limits>

namespace dashpot::records {

Constraints::Constraints(const RecordsGoal& goal, std::vector<double> steps, const Eigen::VectorXd& upper, double scale,
                         const Task& task)
    : m_goal(goal), m_steps(std::move(steps)), m_scale(scale), m_task(task.quiet()) {
    for (Eigen::Index i = 0; i < upper.size(); ++i)
        if (upper[i] > 0)
            m_free.push_back(i);
}

Eigen::VectorXd Constraints::stacked(const Eigen::MatrixXd& byGroup) const {
    std::vector<double> rows;
    for (std::size_t g = 0; g < m_goal.groups().size(); ++g) {
        const DesignProblem::Level& level = m_goal.levelOfGroup(g);
        for (const double value : byGroup.col(g).segment(level.firstCheck, level.limits.rows()))
            rows.push_back(value);
    }
    return toEigen(rows);
}

Eigen::VectorXd Constraints::byRow(const Eigen::VectorXd& byCheck) const {
    return stacked(byCheck.replicate(1, m_goal.groups().size()));
}

void Constraints::setPrices(Eigen::VectorXd prices) {
    if (!hasPrices())
        m_c.resize(0); // The forces were not recorded.
    m_prices = std::move(prices);
}

HistoryOptions::Detail Constraints::detail() const {
    return hasPrices() ? HistoryOptions::Detail::Peaks : m_goal.detail();
}

Eigen::VectorXd Constraints::forcesIn(const std::vector<Damper>& dampers, const HistoryResult& result) const {
    Eigen::VectorXd forces = Eigen::VectorXd::Zero(m_goal.variables().bays());
    for (std::size_t i = m_goal.baseCount(); i < result.dampers.size(); ++i)
        forces[m_goal.variables().bayOf(dampers[i])] = result.dampers[i].force;
    return forces;
}

void Constraints::take(const Eigen::VectorXd& c, const std::vector<HistoryResult>& results) {
    const std::vector<Damper> dampers = m_goal.dampers(toList(c));
    m_c = c;
    m_utilisation = m_goal.utilisation(results.data());
    m_forces.resize(m_goal.variables().bays(), m_utilisation.cols());
    m_lastPeakTimes.clear();
    for (std::size_t r = 0; r < results.size(); ++r) {
        m_forces.col(r) = forcesIn(dampers, results[r]);
        m_lastPeakTimes.push_back(results[r].lastPeakTime);
        if (results[r].collapsed)
            m_utilisation.fill(std::numeric_limits<double>::infinity());
    }
}

Eigen::VectorXd Constraints::values(const Eigen::VectorXd& c) {
    if (c.size() != m_c.size() || c != m_c)
        take(c, m_goal.simulate(m_goal.trials(m_goal.dampers(toList(c)), m_steps), {detail()}, m_task));
    return stacked(m_goal.byGroup(m_utilisation));
}

double Constraints::objective() const {
    return hasPrices() ? m_prices.dot(forces()) : m_c.head(m_goal.variables().bays()).sum();
}

std::size_t Constraints::dearestGroup() const {
    Eigen::Index group = 0;
    (m_prices.transpose() * m_goal.byGroup(m_forces)).maxCoeff(&group);
    return static_cast<std::size_t>(group);
}

std::vector<std::size_t> Constraints::activeRuns() const {
    constexpr double nearShare = 0.95;
    const Eigen::MatrixXd byGroup = m_goal.byGroup(m_utilisation);
    const Eigen::ArrayXd worst = byGroup.rowwise().maxCoeff();
    std::vector<std::size_t> active;
    for (std::size_t g = 0; g < m_goal.groups().size(); ++g) {
        const auto own = byGroup.col(g).array();
        if (((own == worst && own > 0) || own >= nearShare * worst.max(1)).any() ||
            (hasPrices() && g == dearestGroup()))
            active.insert(active.end(), m_goal.groups()[g].begin(), m_goal.groups()[g].end());
    }
    return active;
}

/// The groups that govern the most checks near their limits, and at least one of each level. A check that those hardly
/// load, such as a line across their motion, can take no slope from them, and brings in the group that governs it.
std::vector<std::size_t> Constraints::screenedRuns() const {
    const Eigen::MatrixXd byGroup = m_goal.byGroup(m_utilisation);
    const Eigen::ArrayXd worst = byGroup.rowwise().maxCoeff();
    const double top = worst.maxCoeff();
    std::multimap<double, std::size_t, std::greater<>> byWeight;
    for (std::size_t g = 0; g < m_goal.groups().size(); ++g) {
        const Eigen::ArrayXd own = byGroup.col(g);
        byWeight.emplace((own == worst).select((own / top).pow(12), 1e-6 * own).sum(), g);
    }
    const std::size_t most = detail::mostScreenedRuns(m_goal);
    Eigen::ArrayXd covered = Eigen::ArrayXd::Zero(worst.size());
    std::vector<bool> hasLevel(m_goal.levels().size());
    std::vector<std::size_t> runs;
    for (const auto& [weight, g] : byWeight) {
        const std::vector<std::size_t>& group = m_goal.groups()[g];
        const std::size_t level = m_goal.runs()[group.front()].level;
        const bool matters = runs.size() < most && weight > 0.2;
        const Eigen::ArrayXd own = byGroup.col(g);
        const bool loadsMore = (own == worst && own > 0.3 * top && covered < 0.3 * own).any();
        if (!matters && !loadsMore && hasLevel[level] && !(hasPrices() && g == dearestGroup()))
            continue;
        hasLevel[level] = true;
        covered = covered.max(own);
        const std::size_t count = std::min(group.size(), matters ? most : 1);
        runs.insert(runs.end(), group.begin(), group.begin() + static_cast<std::ptrdiff_t>(count));
    }
    return runs;
}

double Constraints::nudge(Eigen::Index variable) const {
    const DesignVariables& variables = m_goal.variables();
    return 1e-3 * (variable < variables.bays() ? std::max(m_scale, m_c[variable]) : variables.typical());
}

/// `results` are those of `layouts`: the unperturbed one, and then one a batch.
Constraints::Slopes Constraints::slopesOf(std::size_t run, const std::vector<Batch>& batches,
                                          const std::vector<std::vector<Damper>>& layouts,
                                          const HistoryResult* results) const {
    Slopes slopes{Eigen::MatrixXd::Zero(m_utilisation.rows(), m_c.size()), Eigen::VectorXd::Zero(m_c.size())};
    if (results[0].collapsed)
        return slopes;
    const Eigen::VectorXd unperturbed = m_goal.utilisation(run, results[0].peaks);
    const Eigen::VectorXd forces = forcesIn(layouts[0], results[0]);
    Eigen::VectorXd nudges(m_c.size());
    for (Eigen::Index i = 0; i < nudges.size(); ++i)
        nudges[i] = nudge(i);
    Eigen::MatrixXd changes = Eigen::MatrixXd::Zero(unperturbed.size(), static_cast<Eigen::Index>(batches.size()));
    for (std::size_t b = 0; b < batches.size(); ++b) {
        const HistoryResult& result = results[b + 1];
        if (result.collapsed)
            continue;
        changes.col(b) = m_goal.utilisation(run, result.peaks) - unperturbed;
        if (!hasPrices())
            continue;
        // Each bay of a batch is charged its own rise in force, and a share of the fall in the others.
        const Eigen::VectorXd change = m_prices.cwiseProduct(forcesIn(layouts[b + 1], result) - forces);
        const double own = batches[b].size() == 1 ? 0 : change(batches[b]).cwiseAbs().sum();
        for (const Eigen::Index i : batches[b])
            slopes.pricedForce[i] = change.sum() * (own > 0 ? std::abs(change[i]) / own : 1) / nudges[i];
    }
    slopes.checks = detail::slopesFromBatches(m_goal, batches, changes, nudges, results[0].peaks);
    return slopes;
}

std::map<std::size_t, Constraints::Slopes> Constraints::slopes(const std::vector<std::size_t>& runs) const {
    const std::vector<Batch> batches = detail::bayBatches(m_goal, m_free, m_screens);
    std::vector<std::vector<Damper>> layouts{m_goal.dampers(toList(m_c))};
    for (const Batch& batch : batches) {
        std::vector<double> c = toList(m_c);
        for (const Eigen::Index i : batch)
            c[i] += nudge(i);
        layouts.push_back(m_goal.dampers(c));
    }
    const std::size_t runsAtOnce = 512 / layouts.size() + 1; // Bounds the memory: each case holds its own dampers.
    const bool endsAtLastPeak = std::none_of(m_goal.checks().begin(), m_goal.checks().end(), [](const Check& check) {
        return check.quantity->limitKey == "residual" || check.quantity->limitKey == "cumulative_ductility";
    });
    std::map<std::size_t, Slopes> found;
    for (std::size_t first = 0; first < runs.size(); first += runsAtOnce) {
        const std::span some = std::span(runs).subspan(first, std::min(runsAtOnce, runs.size() - first));
        std::vector<DesignProblem::Trial> trials;
        for (const std::size_t run : some) {
            // A coarser step would detune a tuned device.
            const double coarser = m_goal.variables().tuning() > 0 ? 1 : 2;
            const double step =
                std::clamp(m_goal.sampleStep(run), coarser * m_steps[run], coarser * coarser * m_steps[run]);
            for (const std::vector<Damper>& layout : layouts) // Some steps more, since a nudge may move a peak.
                trials.push_back({run, layout, step,
                                  endsAtLastPeak ? std::optional(m_lastPeakTimes[run] + 4 * step) : std::nullopt});
        }
        const std::vector<HistoryResult> results = m_goal.simulate(std::move(trials), {detail()}, m_task);
        for (std::size_t k = 0; k < some.size(); ++k)
            found[some[k]] = slopesOf(some[k], batches, layouts, &results[k * layouts.size()]);
    }
    return found;
}

Constraints::Derivatives Constraints::derivatives() const {
    const std::map<std::size_t, Slopes> found = slopes(m_screens ? screenedRuns() : activeRuns());
    const Eigen::MatrixXd byGroup = m_goal.byGroup(m_utilisation);
    const Eigen::Index checks = byGroup.rows();
    Derivatives all{.objective = Eigen::VectorXd::Zero(m_c.size())};
    all.objective.head(m_goal.variables().bays()).setOnes();

    // Slopes relative to the response: of each group that was perturbed, and for each check of the largest of those.
    std::map<std::size_t, Eigen::MatrixXd> relative;
    Eigen::MatrixXd governing = Eigen::MatrixXd::Zero(checks, m_c.size());
    Eigen::VectorXd largest = Eigen::VectorXd::Zero(checks);
    for (std::size_t g = 0; g < m_goal.groups().size(); ++g) {
        Slopes sum{Eigen::MatrixXd(), Eigen::VectorXd::Zero(m_c.size())};
        Eigen::VectorXd response = Eigen::VectorXd::Zero(checks);
        double pricedForce = 0;
        for (const std::size_t run : m_goal.groups()[g]) {
            const auto own = found.find(run);
            if (own == found.end())
                continue;
            sum.checks = sum.checks.size() == 0 ? own->second.checks : Eigen::MatrixXd(sum.checks + own->second.checks);
            sum.pricedForce += own->second.pricedForce;
            response += m_utilisation.col(run);
            pricedForce += hasPrices() ? m_prices.dot(m_forces.col(run)) : 0;
        }
        if (sum.checks.size() == 0)
            continue;
        const Eigen::MatrixXd& own = relative[g] = response.cwiseMax(1e-100).cwiseInverse().asDiagonal() * sum.checks;
        for (Eigen::Index check = 0; check < checks; ++check)
            if (byGroup(check, g) > largest[check]) {
                largest[check] = byGroup(check, g);
                governing.row(check) = own.row(check);
            }
        if (pricedForce > 0 && g == dearestGroup())
            all.objective = sum.pricedForce * (objective() / pricedForce);
    }

    all.rows.resize(stacked(byGroup).size(), m_c.size());
    Eigen::Index row = 0;
    for (std::size_t g = 0; g < m_goal.groups().size(); ++g) {
        const DesignProblem::Level& level = m_goal.levelOfGroup(g);
        const Eigen::Index count = level.limits.rows();
        const Eigen::MatrixXd& slopes = relative.contains(g) ? relative[g] : governing;
        all.rows.middleRows(row, count) =
            byGroup.col(g).segment(level.firstCheck, count).asDiagonal() * slopes.middleRows(level.firstCheck, count);
        row += count;
    }
    return all;
}

Eigen::MatrixXd Constraints::jacobian() const {
    return derivatives().rows;
}

} // namespace dashpot::records
