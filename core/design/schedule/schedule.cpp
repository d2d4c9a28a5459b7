#include "core/design/schedule/schedule.h"

#include "core/design/schedule/plan_search.h"
#include "core/design/schedule/verdicts.h"
#include "core/model/error.h"
#include "core/model/goal_edits.h"
#include "core/model/story_edits.h"
#include "core/model/text.h"

#include <algorithm>
#include <chrono>
#include <limits>
#include <set>

namespace dashpot {
namespace schedule {
namespace {

/// The project as the time histories take it.
Project judgedByRecords(const Project& project) {
    Project judged = withMethod(project, Goal::Method::Records);
    const Goal goal = project.goal.value_or(Goal());
    if (goal.method != Goal::Method::Spectrum && goal.method != Goal::Method::Records)
        throw InputError(
            "goal",
            sentence(
                "a schedule needs response limits, so the design method must be time history or response spectrum"),
            "method");
    validate(judged);
    return judged;
}

/// The layout that whole devices are to stand in for: of the goal's type, unless the catalogue has only others.
DesignResult continuousOptimum(Project project, const Hardware& hardware, HazardCache& cache, const Task& task) {
    Goal& goal = project.goal.emplace(Goal(project.goal.value_or(Goal())));
    goal.confidence.reset();
    goal.objective = Goal::Objective::Size;
    const std::vector<CatalogDevice>& catalog = hardware.settings().catalog;
    const auto isOfGoal = [&](std::size_t model) { return catalog[model].type == chosenDevice(goal).type; };
    if (std::ranges::none_of(hardware.models(), isOfGoal))
        project = withDeviceType(project, catalog[hardware.models().front()].type);
    for (std::size_t story = 0; story < project.building.stories.size() && !hardware.settings().bays.empty(); ++story)
        if (hardware.settings().bays.at(story) == 0)
            setLocked(*project.goal, story, true);
    return optimize(project, cache, {}, task);
}

class ScheduleSearch {
public:
    ScheduleSearch(const records::RecordsGoal& goal, const Hardware& hardware, const DesignResult& continuous,
                   const ScheduleOptions& options, const Task& task)
        : m_goal(goal), m_hardware(hardware), m_options(options), m_task(task),
          m_trials(goal, hardware, continuous.dampers, task), m_target{{}, m_trials.storyMotions(continuous.dampers)},
          m_models(hardware.models()), m_mostModels(hardware.settings().maxModels.value_or(m_models.size())) {
        m_target.strength.resize(hardware.stories());
        for (const Damper& damper : addedDampers(continuous.dampers, baseDampers(goal.project()))) {
            const std::size_t story = hardware.placeOf({damper.story, damper.line});
            m_target.strength[story] += deviceStrength(damper, m_target.motions[story]);
        }
    }

    ScheduleResult run() {
        try {
            return runToTheEnd();
        } catch (const Cancelled&) {
            if (!m_options.finish.stop_requested() || !(m_best || m_bestSoFar))
                throw;
        }
        const bool confirmedIsCheaper = m_best && (!m_bestSoFar || m_best->cost <= m_bestSoFar->cost);
        return {.status = DesignResult::Status::Feasible,
                .schedule = confirmedIsCheaper ? *m_best : *m_bestSoFar,
                .analysed = m_trials.all().size(),
                .stopped = true};
    }

private:
    ScheduleResult runToTheEnd() {
        const Plan least = roundedUp(m_hardware, m_target, m_models, 0);
        if (modelsOf(least).size() <= m_mostModels)
            m_trials.analyse({least});
        confirmCheapest();
        ScheduleResult result;
        if (!m_best || m_best->cost > 0) {
            const Plan rounded = roundedUp(m_hardware, m_target, search(m_task.part(0, 0.8)));
            // A descent that ended on a plan which then failed its confirmation must find another way.
            for (int again = 0; !confirmCheapest() && again < 3; ++again)
                search(m_task.quiet());
            if (!m_best && m_mostModels > 1 && m_models.size() > 1)
                searchEachModelAlone();
            if (m_trials[rounded].worst() <= 1)
                result.roundedUpCost = m_trials[rounded].price;
        }
        const bool triedAll = m_options.prove && tryAllCheaper();
        if (m_best) {
            result.status = triedAll ? DesignResult::Status::Optimal : DesignResult::Status::Feasible;
            result.schedule = *m_best;
        } else {
            const Plan plan = closest();
            result.schedule = confirmed(m_goal, m_hardware, plan, m_task.quiet());
            if (result.schedule.passes())
                result.status = DesignResult::Status::Feasible;
            else
                result.obstacle = obstacleTo(m_hardware, plan, result.schedule, triedAll, leastRatingUse());
        }
        result.analysed = m_trials.all().size();
        return result;
    }

    /// Confirms the cheapest plan that has passed, for the caller alone: the search's own course does not depend on it.
    void offerBestSoFar() {
        if (!m_options.onBetter && !m_options.finish.stop_possible())
            return;
        const Plan* cheapest = nullptr;
        for (const auto& [plan, trial] : m_trials.all())
            if (trial.worst() <= 0.999 && trial.price < (cheapest ? m_trials[*cheapest].price : m_offeredPrice))
                cheapest = &plan;
        if (!cheapest)
            return;
        m_offeredPrice = 0.97 * m_trials[*cheapest].price; // A confirmation takes as long as many trials.
        ScheduleCheck check = confirmed(m_goal, m_hardware, *cheapest, m_task.quiet());
        if (!check.passes())
            return;
        m_bestSoFar = std::move(check);
        if (m_options.onBetter)
            m_options.onBetter(*m_bestSoFar);
    }

    /// Returns the models that it started with.
    std::vector<std::size_t> search(const Task& task) {
        const std::vector<std::vector<std::size_t>> sets =
            m_mostModels < m_models.size() ? promisingModelSets(m_hardware, m_target, m_mostModels, task)
                                           : std::vector(1, m_models);
        const auto count = static_cast<double>(sets.size());
        double done = 0;
        for (const std::vector<std::size_t>& models : sets) {
            descendWatched(m_trials, m_hardware, m_target, models, task.part(done / count, (done + 1) / count),
                           [this] { offerBestSoFar(); });
            ++done;
        }
        return sets.front();
    }

    /// An oil damper's force hardly falls with the count, so a descent that has mixed in a model past its rating can
    /// stall on it.
    void searchEachModelAlone() {
        for (const std::vector<std::size_t>& one : promisingModelSets(m_hardware, m_target, 1, m_task))
            descendWatched(m_trials, m_hardware, m_target, one, m_task.quiet(), [this] { offerBestSoFar(); });
        confirmCheapest();
    }

    /// Takes the plans that passed or all but passed, from the cheapest up, until the finer analysis passes one.
    /// Returns false if it failed one that had passed.
    bool confirmCheapest() {
        constexpr double allButPassed = 1.01; // Well beyond the error of the trials' steps.
        std::vector<std::tuple<double, double, const Plan*>> order;
        for (const auto& [plan, trial] : m_trials.all())
            if (trial.worst() <= allButPassed && (!m_best || trial.price < m_best->cost))
                order.emplace_back(trial.price, trial.worst(), &plan);
        std::stable_sort(order.begin(), order.end(), [](const auto& a, const auto& b) {
            return std::tie(std::get<0>(a), std::get<1>(a)) < std::tie(std::get<0>(b), std::get<1>(b));
        });
        bool agreed = true;
        for (const auto& [price, worst, plan] : order) {
            if (!m_confirmed.insert(plan).second)
                continue;
            // After a few, only those that did pass are worth the time.
            constexpr std::size_t mostDoubtful = 12;
            if (worst > 1 && ++m_doubtful > mostDoubtful && !m_proving) {
                m_confirmed.erase(plan);
                continue;
            }
            ScheduleCheck check = confirmed(m_goal, m_hardware, *plan, m_task.quiet());
            m_trials.correct(*plan, check.worst);
            if (check.passes()) {
                m_best = std::move(check);
                break;
            }
            agreed = agreed && worst > 1;
        }
        return agreed;
    }

    /// Returns whether they were few enough.
    bool tryAllCheaper() {
        const bool linear =
            std::ranges::all_of(m_models, [this](std::size_t model) { return m_hardware.unit(0, model).isLinear(); });
        const double affordableStorySteps = linear ? 1e9 : 2e8; // A few seconds.
        const double most = std::clamp(affordableStorySteps / m_trials.storySteps(), 200.0, 50'000.0);
        const std::optional<std::vector<Plan>> plans =
            plansCheaperThan(m_hardware, m_best ? m_best->cost : std::numeric_limits<double>::infinity(),
                             static_cast<std::size_t>(most));
        if (!plans)
            return false;
        m_trials.analyse(*plans);
        m_proving = true;
        confirmCheapest();
        return true;
    }

    /// Among the plans that meet the goal's own limits.
    [[nodiscard]] std::optional<double> leastRatingUse() const {
        std::optional<double> least;
        for (const auto& [plan, trial] : m_trials.all()) {
            const double use = trial.rows.tail(plan.size()).maxCoeff();
            if (trial.rows.head(m_goal.checks().size()).maxCoeff() <= 1)
                least = std::min(least.value_or(use), use);
        }
        return least;
    }

    /// The cheapest of those that miss by about the least.
    [[nodiscard]] Plan closest() const {
        double least = std::numeric_limits<double>::infinity();
        for (const auto& [plan, trial] : m_trials.all())
            least = std::min(least, trial.worst());
        const auto rank = [least](const auto& entry) {
            return std::pair(entry.second.worst() > 1.002 * least, entry.second.price);
        };
        return std::min_element(m_trials.all().begin(), m_trials.all().end(),
                                [&](const auto& a, const auto& b) { return rank(a) < rank(b); })
            ->first;
    }

    const records::RecordsGoal& m_goal;
    const Hardware& m_hardware;
    const ScheduleOptions& m_options;
    Task m_task;
    Trials m_trials;
    Target m_target;
    std::vector<std::size_t> m_models;
    std::size_t m_mostModels;
    std::set<const Plan*> m_confirmed;
    std::size_t m_doubtful = 0;
    bool m_proving = false;
    std::optional<ScheduleCheck> m_best;
    std::optional<ScheduleCheck> m_bestSoFar;
    double m_offeredPrice = std::numeric_limits<double>::infinity();
};

} // namespace
} // namespace schedule

std::string bayText(const Bay& bay) {
    return bay.line.empty() ? sentence("story {}", bay.story + 1)
                            : sentence("story {}, line {}", bay.story + 1, bay.line);
}

std::size_t ScheduleCheck::deviceCount() const {
    std::size_t count = 0;
    for (const ScheduleLine& line : lines)
        count += line.count;
    return count;
}

Layout ScheduleCheck::layout(std::string name) const {
    Layout layout{std::move(name), dampers};
    for (const ScheduleLine& line : lines)
        layout.devices.push_back({line.story, line.device.model, line.count, line.device.price, line.line});
    return layout;
}

std::vector<std::string> catalogWarnings(const Project& project) {
    std::vector<std::string> warnings;
    if (std::ranges::any_of(scheduleSettings(project).catalog, isGeneric))
        warnings.push_back(sentence("The devices and prices of the generic catalogue are fictitious: import a "
                                    "supplier's catalogue before ordering."));
    return warnings;
}

ScheduleResult findSchedule(const Project& project, HazardCache& cache, const ScheduleOptions& options,
                            const Task& task) {
    const Project judged = schedule::judgedByRecords(project);
    const schedule::Hardware hardware(judged);
    hardware.requireRoomForMinimum();
    std::stop_source either;
    const std::stop_callback onCancel(task.stop, [&] { either.request_stop(); });
    const std::stop_callback onFinish(options.finish, [&] { either.request_stop(); });
    const Task work{either.get_token(), task.onProgress};
    const records::RecordsGoal goal(judged, cache, work.part(0, 0.1));
    const auto begun = std::chrono::steady_clock::now();
    const DesignResult continuous = schedule::continuousOptimum(judged, hardware, cache, work.part(0.1, 0.2));
    ScheduleResult result = schedule::ScheduleSearch(goal, hardware, continuous, options, work.part(0.2, 1)).run();
    result.warnings = schedule::warningsOn(judged, result.schedule);
    if (result.stopped)
        result.warnings.push_back(
            sentence("The search was stopped early, so a less expensive schedule is likely to exist."));
    result.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - begun).count();
    task.progress(1);
    return result;
}

ScheduleCheck checkSchedule(const Project& project, const std::vector<DeviceCount>& devices, HazardCache& cache,
                            const Task& task) {
    return checkScheduleWith(project, devices, {}, cache, task);
}

ScheduleCheck checkScheduleWith(const Project& project, const std::vector<DeviceCount>& devices,
                                const std::vector<Damper>& unscheduled, HazardCache& cache, const Task& task) {
    const Project judged = schedule::judgedByRecords(project);
    const schedule::Hardware hardware(judged, unscheduled);
    validateIn(judged.building, Layout{"schedule", {}, devices});
    const std::vector<CatalogDevice>& catalog = hardware.settings().catalog;
    schedule::Plan plan(hardware.stories());
    for (const DeviceCount& device : devices) {
        const auto found = std::find_if(catalog.begin(), catalog.end(),
                                        [&](const CatalogDevice& listed) { return listed.model == device.model; });
        if (found == catalog.end())
            throw InputError("schedule", sentence("the catalogue has no model \"{}\"", device.model), "model");
        if (device.count > 0)
            plan[hardware.placeOf({device.story, device.line})][found - catalog.begin()] += device.count;
    }
    return schedule::confirmed(records::RecordsGoal(judged, cache, task.part(0, 0.5)), hardware, plan,
                               task.part(0.5, 1));
}

} // namespace dashpot
