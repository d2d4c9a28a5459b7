#pragma once

#include "core/design/records/records_goal.h"
#include "core/design/schedule/bundles.h"

namespace dashpot::schedule {

/// What the time histories say of one plan.
struct Trial {
    double price = 0;
    Eigen::VectorXd rows; ///< The utilisation of each of the goal's checks, then of each story's devices.

    [[nodiscard]] double worst() const { return rows.maxCoeff(); }
};

/// Analyses plans, many at a time and each only once, at the steps that suit a layout like the answer.
class Trials {
public:
    /// `goal` and `hardware` must outlive this.
    Trials(const records::RecordsGoal& goal, const Hardware& hardware, const std::vector<Damper>& likeTheAnswer,
           const Task& task);

    void analyse(const std::vector<Plan>& plans);
    /// Of a plan that has been analysed.
    [[nodiscard]] const Trial& operator[](const Plan& plan) const { return m_trials.at(plan); }
    [[nodiscard]] const std::map<Plan, Trial>& all() const { return m_trials; }

    /// Scales the rows of an analysed plan so that its worst is that of a finer analysis.
    void correct(const Plan& plan, double worst);

    /// By story, over all the motions. `dampers` begin with the base layout's.
    [[nodiscard]] std::vector<StoryMotion> storyMotions(std::vector<Damper> dampers) const;

    /// For each of the goal's checks, the story that it is on.
    [[nodiscard]] std::vector<std::size_t> checkedStories() const;

    /// The work that one plan takes, in steps of one story.
    [[nodiscard]] double storySteps() const;

private:
    [[nodiscard]] Trial trialOf(const Plan& plan, std::span<const HistoryResult> results) const;

    const records::RecordsGoal& m_goal;
    const Hardware& m_hardware;
    Task m_task;
    std::vector<double> m_steps;
    std::map<Plan, Trial> m_trials;
};

} // namespace dashpot::schedule
