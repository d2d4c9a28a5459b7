#include "core/design/schedule/band_probes.h"

#include <algorithm>

namespace dashpot::schedule {

BandProbes::BandProbes(Trials& trials, const Hardware& hardware, const Plan& plan,
                       const std::vector<BundleChoice>& choices, const std::vector<StoryMotion>& motions)
    : m_trials(trials), m_plan(plan), m_choices(choices), m_motions(motions),
      m_checkedStories(trials.checkedStories()) {
    constexpr std::size_t mostBands = 16;
    const std::size_t levels = hardware.bay(plan.size() - 1).story + 1;
    m_lines = plan.size() / levels;
    m_bandsInALine = std::clamp<std::size_t>(mostBands / m_lines, 1, levels);
    m_plans.assign(2 * m_lines * m_bandsInALine, plan);
    std::vector<double> power(m_plans.size());
    for (std::size_t story = 0; story < plan.size(); ++story) {
        const double present = choices[story].strength(plan[story]);
        for (std::size_t stronger = 0; stronger < 2; ++stronger) {
            const std::size_t probe = 2 * bandOf(story) + stronger;
            const Bundle bundle = choices[story].cheapestOf(stronger ? 1.15 * present + 1e-9 : 0.7 * present);
            const double change = powerChange(story, bundle);
            if (stronger ? change <= 0 : change >= 0)
                continue;
            m_plans[probe][story] = bundle;
            power[probe] += change;
        }
    }
    trials.analyse(m_plans);
    m_slopes.resize(m_plans.size());
    for (std::size_t probe = 0; probe < m_plans.size(); ++probe)
        if (power[probe] != 0)
            m_slopes[probe] = (trials[m_plans[probe]].rows - trials[plan].rows) / power[probe];
    separateOwnEffects(power);
}

void BandProbes::separateOwnEffects(const std::vector<double>& power) {
    const std::vector<Eigen::VectorXd> whole = m_slopes;
    m_ownSlopes.assign(whole.size(), Eigen::VectorXd::Zero(static_cast<Eigen::Index>(m_checkedStories.size())));
    for (Eigen::Index row = 0; row < m_ownSlopes.front().size(); ++row) {
        const std::size_t story = m_checkedStories[row];
        const std::size_t band = bandOf(story);
        for (const std::size_t probe : {2 * band, 2 * band + 1}) {
            double sum = 0;
            int count = 0;
            for (const std::size_t other : {probe - 2, probe + 2}) {
                if (other >= whole.size() || other / 2 / m_bandsInALine != band / m_bandsInALine ||
                    whole[other].size() == 0)
                    continue;
                sum += whole[other][row];
                ++count;
            }
            const double own = powerChange(story, m_plans[probe][story]);
            if (count == 0 || own == 0)
                continue;
            m_slopes[probe][row] = sum / count;
            m_ownSlopes[probe][row] = (whole[probe][row] - sum / count) * power[probe] / own;
        }
    }
}

std::size_t BandProbes::bandOf(std::size_t story) const {
    return story % m_lines * m_bandsInALine + story / m_lines * m_bandsInALine / (m_plan.size() / m_lines);
}

double BandProbes::powerChange(std::size_t story, const Bundle& bundle) const {
    const double velocity = std::max(m_motions[story].velocity, 1e-6);
    return (m_choices[story].strength(bundle) - m_choices[story].strength(m_plan[story])) * velocity * velocity;
}

Eigen::VectorXd BandProbes::change(std::size_t story, const Bundle& bundle) const {
    const Eigen::VectorXd& rows = m_trials[m_plan].rows;
    const double power = powerChange(story, bundle);
    std::size_t probe = 2 * bandOf(story) + (power > 0 ? 1 : 0);
    if (m_slopes[probe].size() == 0)
        probe ^= 1;
    Eigen::VectorXd change = Eigen::VectorXd::Zero(rows.size());
    if (m_slopes[probe].size() > 0)
        change = m_slopes[probe] * power;
    for (Eigen::Index row = 0; row < m_ownSlopes[probe].size(); ++row)
        if (m_checkedStories[row] == story)
            change[row] += m_ownSlopes[probe][row] * power;
    // A probe changes the models too, so it says nothing of the ratings. The story's own follow from its motion.
    const auto stories = static_cast<Eigen::Index>(m_plan.size());
    change.tail(stories).setZero();
    const Eigen::Index own = rows.size() - stories + static_cast<Eigen::Index>(story);
    const double expected = m_choices[story].ratingUse(m_plan[story]);
    change[own] = m_choices[story].ratingUse(bundle) * (expected > 0 ? rows[own] / expected : 1) - rows[own];
    return change;
}

} // namespace dashpot::schedule
