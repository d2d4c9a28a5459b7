#include "core/design/pulse/two_stage_placement.h"

#include "core/analysis/one_direction.h"
#include "core/analysis/pulse/pushover.h"
#include "core/laws/backbone.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <numeric>

namespace dashpot {
namespace {

double isolatorTarget(const Goal& goal, std::size_t story) {
    const auto limit = goal.otherLimits.find("isolator");
    if (limit == goal.otherLimits.end() || limit->second.empty())
        throw InputError(sentence("story {}", story + 1),
                         sentence("it is an isolation story, so the double-impulse method needs an isolator_limit"),
                         "isolator_limit");
    return limit->second.at(story);
}

class TwoStagePlacement {
public:
    TwoStagePlacement(const Project& project, const Task& task)
        : m_building(project.building), m_goal(project.goal.value_or(Goal())), m_task(task),
          m_base(baseDampers(project)), m_upper(upperBounds(m_goal, m_building)),
          m_counts(m_upper.size()), m_history{.target = targetDrifts(project)} {}

    PlacementHistory run() {
        settleStep();
        m_history.driftBefore = m_current.peaks.drift;
        m_history.collapsedBefore = m_current.collapsed;
        for (std::size_t placed = 0;; ++placed) {
            if (!m_history.firstStageSteps && withinTargets())
                m_history.firstStageSteps = placed;
            if (placed == m_goal.steps || !placeOne())
                break;
            m_task.progress(static_cast<double>(placed + 1) / static_cast<double>(m_goal.steps));
        }
        return std::move(m_history);
    }

private:
    [[nodiscard]] HistoryCase caseWith(std::optional<std::size_t> trial, std::optional<double> step) const {
        HistoryCase one{m_base, criticalDoubleImpulseLoad(m_goal.velocity), step};
        for (std::size_t i = 0; i < m_counts.size(); ++i)
            if (const std::size_t count = m_counts[i] + (trial == i ? 1 : 0); count > 0)
                one.dampers.push_back({.story = i, .c = m_goal.increment * static_cast<double>(count)});
        return one;
    }

    [[nodiscard]] std::vector<HistoryResult> analyse(const std::vector<HistoryCase>& cases) const {
        return timeHistories(m_building, cases, impulseDriftOptions, m_task.quiet());
    }

    /// Trials are compared at one time step, which is found anew as the damping changes what is needed.
    void settleStep() { m_current = std::move(analyse({caseWith(std::nullopt, std::nullopt)}).front()); }

    [[nodiscard]] bool exceeds(std::size_t story) const {
        return m_current.peaks.drift[story] > m_history.target[story];
    }

    [[nodiscard]] double excess(const HistoryResult& result) const {
        double sum = 0;
        for (std::size_t i = 0; i < m_counts.size(); ++i)
            sum += std::max(0.0, result.peaks.drift[i] - m_history.target[i]);
        return sum;
    }

    [[nodiscard]] bool withinTargets() const { return !m_current.collapsed && excess(m_current) == 0; }

    [[nodiscard]] std::vector<std::size_t> storiesWithRoom(bool onlyExceeding) const {
        std::vector<std::size_t> stories;
        for (std::size_t i = 0; i < m_counts.size(); ++i)
            if (m_goal.increment * static_cast<double>(m_counts[i] + 1) <= m_upper[i] * (1 + 1e-9) &&
                (!onlyExceeding || exceeds(i)))
                stories.push_back(i);
        return stories;
    }

    /// False where no story has room.
    bool placeOne() {
        const bool firstStage = !m_history.firstStageSteps;
        std::vector<std::size_t> stories = storiesWithRoom(firstStage);
        const bool byOwnDrift = firstStage && !stories.empty();
        if (stories.empty())
            stories = storiesWithRoom(false);
        if (stories.empty())
            return false;
        std::vector<HistoryCase> cases;
        for (const std::size_t story : stories)
            cases.push_back(caseWith(story, m_current.step));
        std::vector<HistoryResult> trials = analyse(cases);

        const auto merit = [&](std::size_t k) {
            const std::vector<double>& drift = trials[k].peaks.drift;
            if (trials[k].collapsed)
                return std::pair(false, trials[k].duration);
            if (byOwnDrift)
                return std::pair(true, m_current.peaks.drift[stories[k]] - drift[stories[k]]);
            return std::pair(true, firstStage ? -excess(trials[k]) : -std::accumulate(drift.begin(), drift.end(), 0.0));
        };
        std::size_t best = 0;
        for (std::size_t k = 1; k < trials.size(); ++k)
            if (merit(k) > merit(best))
                best = k;

        ++m_counts[stories[best]];
        m_current = std::move(trials[best]);
        constexpr std::size_t stepsBetweenSettling = 10;
        if ((m_history.steps.size() + 1) % stepsBetweenSettling == 0)
            settleStep();
        m_history.steps.push_back({stories[best], m_current.peaks.drift, m_current.collapsed});
        return true;
    }

    const Building& m_building;
    const Goal m_goal;
    const Task& m_task;
    const std::vector<Damper> m_base;
    const std::vector<double> m_upper;
    std::vector<std::size_t> m_counts;
    PlacementHistory m_history;
    HistoryResult m_current;
};

} // namespace

std::vector<double> targetDrifts(const Project& project) {
    const PerStory limit = project.goal ? project.goal->limit : PerStory();
    requirePlaneStack(project.building, sentence("the double-impulse method"));
    std::vector<double> target;
    for (const Story& story : project.building.stories) {
        if (story.isolator)
            target.push_back(isolatorTarget(project.goal.value_or(Goal()), target.size()));
        else if (!limit.empty())
            target.push_back(limit.at(target.size()));
        else if (story.yieldForce)
            target.push_back(backboneOf(lawOf(story)).yieldDrift);
        else
            throw InputError(
                sentence("story {}", target.size() + 1),
                sentence("it has no yield strength to set its target drift: give it one, or specify a drift limit"),
                "yield_force");
    }
    return target;
}

PlacementHistory placeInTwoStages(const Project& project, const Task& task) {
    return TwoStagePlacement(project, task).run();
}

} // namespace dashpot
