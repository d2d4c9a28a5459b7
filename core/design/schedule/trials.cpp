#include "core/design/schedule/trials.h"

#include <algorithm>

namespace dashpot::schedule {

constexpr double collapsedUse = 1e6; // Far worse than any plan that stands.

Trials::Trials(const records::RecordsGoal& goal, const Hardware& hardware, const std::vector<Damper>& likeTheAnswer,
               const Task& task)
    : m_goal(goal), m_hardware(hardware), m_task(task.quiet()),
      m_steps(records::stepsOf(goal.accurateResults(likeTheAnswer, m_task))) {}

void Trials::analyse(const std::vector<Plan>& plans) {
    const std::size_t motions = m_goal.motionCount();
    const std::size_t plansAtOnce = 512 / motions + 1; // Bounds the memory.
    for (auto next = plans.begin(); next != plans.end();) {
        std::vector<const Plan*> batch;
        for (; next != plans.end() && batch.size() < plansAtOnce; ++next)
            if (m_trials.try_emplace(*next).second)
                batch.push_back(&*next);
        // Motion after motion, so that the lanes of a vector share their load.
        std::vector<DesignProblem::Trial> cases(batch.size() * motions);
        for (std::size_t k = 0; k < batch.size(); ++k) {
            std::vector<DesignProblem::Trial> own = m_goal.trials(m_hardware.dampers(*batch[k]), m_steps);
            for (std::size_t m = 0; m < motions; ++m)
                cases[m * batch.size() + k] = std::move(own[m]);
        }
        std::vector<HistoryResult> results = m_goal.simulate(std::move(cases), {}, m_task);
        for (std::size_t k = 0; k < batch.size(); ++k) {
            std::vector<HistoryResult> own;
            for (std::size_t m = 0; m < motions; ++m)
                own.push_back(std::move(results[m * batch.size() + k]));
            m_trials[*batch[k]] = trialOf(*batch[k], own);
        }
    }
}

Trial Trials::trialOf(const Plan& plan, std::span<const HistoryResult> results) const {
    const Eigen::VectorXd checks = m_goal.combined(m_goal.utilisation(results.data()));
    Trial trial{m_hardware.price(plan), Eigen::VectorXd::Zero(checks.size() + static_cast<Eigen::Index>(plan.size()))};
    trial.rows.head(checks.size()) = checks;
    for (const ScheduleLine& line : m_hardware.lines(plan, records::maxDamperPeaks(results))) {
        double& row =
            trial.rows[checks.size() + static_cast<Eigen::Index>(m_hardware.placeOf({line.story, line.line}))];
        row = std::max(row, line.utilisation);
    }
    bool breaksMinimum = false;
    for (std::size_t story = 0; story < plan.size(); ++story)
        breaksMinimum = breaksMinimum || !m_hardware.hasEnough(story, plan[story]);
    if (breaksMinimum ||
        std::any_of(results.begin(), results.end(), [](const HistoryResult& result) { return result.collapsed; }))
        trial.rows.fill(collapsedUse);
    return trial;
}

void Trials::correct(const Plan& plan, double worst) {
    Trial& trial = m_trials.at(plan);
    trial.rows *= std::min(worst, collapsedUse) / std::max(trial.worst(), 1e-30);
}

std::vector<StoryMotion> Trials::storyMotions(std::vector<Damper> dampers) const {
    const std::size_t base = baseDampers(m_goal.project()).size();
    std::vector<bool> hasDamper(m_hardware.stories());
    const auto placeOf = [&](const Damper& damper) { return m_hardware.placeOf({damper.story, damper.line}); };
    for (std::size_t i = base; i < dampers.size(); ++i)
        hasDamper[placeOf(dampers[i])] = true;
    for (std::size_t story = 0; story < hasDamper.size(); ++story)
        if (!hasDamper[story])
            // Without force, it only takes the story's own motion.
            dampers.push_back({.story = m_hardware.bay(story).story, .line = m_hardware.bay(story).line});
    const std::vector<DamperPeaks> peaks =
        records::maxDamperPeaks(m_goal.simulate(m_goal.trials(dampers, m_steps), {}, m_task));
    std::vector<StoryMotion> motions(hasDamper.size());
    for (std::size_t i = base; i < dampers.size(); ++i) {
        StoryMotion& motion = motions[placeOf(dampers[i])];
        motion = {std::max(motion.velocity, peaks[i].velocity), std::max(motion.stroke, peaks[i].stroke)};
    }
    return motions;
}

std::vector<std::size_t> Trials::checkedStories() const {
    std::vector<std::size_t> stories;
    for (const DesignProblem::Check& check : m_goal.checks())
        stories.push_back(check.story * m_goal.variables().lines() + check.line);
    return stories;
}

double Trials::storySteps() const {
    double steps = 0;
    for (std::size_t m = 0; m < m_steps.size(); ++m) {
        const Load& load = m_goal.load(m);
        steps += (load.motion ? load.motion : load.motionY)->duration() / m_steps[m];
    }
    return steps * static_cast<double>(m_hardware.stories());
}

} // namespace dashpot::schedule
