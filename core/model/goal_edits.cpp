#include "core/model/goal_edits.h"

#include "core/devices/device_type.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>

namespace dashpot {

Goal::Statistic statisticOf(const Project& project, const Goal::Level& level) {
    if (level.statistic || !project.goal || !project.goal->levels.empty())
        return level.statistic.value_or(Goal::Statistic::Max);
    constexpr std::size_t fewestForMean = 7;
    std::size_t motions = 0;
    for (const Hazard* hazard : levelHazards(project, level))
        motions += hazard->isSpectrum() ? hazard->synthesis.motions : 1;
    return motions >= fewestForMean ? Goal::Statistic::Mean : Goal::Statistic::Max;
}

void pinStatistic(Project& project) {
    if (!project.goal || !project.goal->levels.empty())
        return;
    const Goal::Level level = levelsOf(*project.goal).front();
    if (!levelHazards(project, level).empty())
        project.goal->statistic = statisticOf(project, level);
}

std::vector<const Hazard*> levelHazards(const Project& project, const Goal::Level& level) {
    std::vector<const Hazard*> chosen;
    for (const Hazard& hazard : project.hazards)
        if (!hazard.isDoubleImpulse() &&
            (level.hazards.empty() || std::count(level.hazards.begin(), level.hazards.end(), hazard.name) > 0))
            chosen.push_back(&hazard);
    return chosen;
}

void setLevels(Goal& goal, std::vector<Goal::Level> levels) {
    const bool single = levels.size() == 1 && levels.front().name.empty() && levels.front().scale == 1;
    Goal::Level own = single ? levels.front() : Goal::Level();
    for (const auto& [key, limit] : {std::pair{"acceleration", &goal.accelerationLimit},
                                     std::pair{"force", &goal.forceLimit}, std::pair{"shear", &goal.shearLimit}}) {
        *limit = own.limits[key];
        own.limits.erase(key);
    }
    goal.hazards = own.hazards;
    goal.statistic = own.statistic;
    goal.quantity = own.quantity;
    goal.limit = own.limit;
    goal.limitFraction = own.limitFraction;
    goal.otherLimits = own.limits;
    goal.unknownLimits.insert(goal.unknownLimits.end(), own.unknownLimits.begin(), own.unknownLimits.end());
    goal.levels = single ? std::vector<Goal::Level>() : std::move(levels);
}

Project atLevel(Project project, const Goal::Level& level) {
    if (!project.goal)
        throw InputError(
            "goal", sentence("the project has no design criteria: specify the limits that the retrofit must satisfy"));
    Goal::Level own = level;
    own.statistic = statisticOf(project, level);
    own.name.clear();
    own.scale = 1;
    // A record that is scaled to a spectrum would take the factor twice, so the level gets copies of its own.
    if (level.scale != 1) {
        std::vector<Hazard> scaled;
        for (const Hazard* hazard : levelHazards(project, level))
            scaled.push_back(*hazard);
        own.hazards.clear();
        for (Hazard& hazard : scaled) {
            hazard.name = fmt::format("{} × {:g}", hazard.name, level.scale);
            hazard.scale *= level.scale;
            own.hazards.push_back(hazard.name);
            std::erase_if(project.hazards, [&](const Hazard& other) { return other.name == hazard.name; });
            project.hazards.push_back(std::move(hazard));
        }
    }
    setLevels(*project.goal, {own});
    return project;
}

DeviceChoice chosenDevice(const Goal& goal) {
    DeviceChoice choice = goal.device.value_or(DeviceChoice());
    if (choice.type == "viscous")
        choice.shape.try_emplace("exponent", PerStory{{goal.exponent}});
    for (const DeviceType& type : deviceTypes())
        if (type.key == choice.type && !goal.braceStiffness.empty() &&
            std::ranges::count(type.shape, "brace_stiffness", &ShapeParameter::key) > 0)
            choice.shape.try_emplace("brace_stiffness", goal.braceStiffness);
    return choice;
}

bool isBayLocked(const Goal& goal, const Bay& bay) {
    return std::count(goal.lockedStories.begin(), goal.lockedStories.end(), bay.story) > 0 ||
           std::count(goal.lockedBays.begin(), goal.lockedBays.end(), bay) > 0;
}

void setBayLocked(Goal& goal, const Bay& bay, bool locked) {
    std::erase(goal.lockedBays, bay);
    if (locked)
        goal.lockedBays.push_back(bay);
    std::sort(goal.lockedBays.begin(), goal.lockedBays.end(),
              [](const Bay& a, const Bay& b) { return std::tie(a.story, a.line) < std::tie(b.story, b.line); });
}

std::vector<std::vector<double>*> goalListsByStory(Goal& goal) {
    std::vector<std::vector<double>*> lists;
    const auto take = [&lists](PerStory& given) {
        if (given.values.size() > 1)
            lists.push_back(&given.values);
    };
    const auto takeAll = [&take](std::map<std::string, PerStory>& byKey) {
        for (auto& entry : byKey)
            take(entry.second);
    };
    for (PerStory* given : {&goal.cMax, &goal.ratioMax, &goal.limit, &goal.braceStiffness, &goal.accelerationLimit,
                            &goal.forceLimit, &goal.shearLimit})
        take(*given);
    takeAll(goal.otherLimits);
    for (Goal::Level& level : goal.levels) {
        take(level.limit);
        takeAll(level.limits);
    }
    if (goal.device) {
        take(goal.device->sizeMax);
        takeAll(goal.device->shape);
    }
    return lists;
}

void insertStoryInGoal(Goal& goal, std::size_t at) {
    for (std::vector<double>* list : goalListsByStory(goal))
        list->insert(list->begin() + static_cast<std::ptrdiff_t>(at), double{list->at(at == 0 ? 0 : at - 1)});
    for (std::size_t& locked : goal.lockedStories)
        locked += locked >= at;
    for (Bay& bay : goal.lockedBays)
        bay.story += bay.story >= at;
    if (goal.device && goal.device->story && *goal.device->story >= at)
        ++*goal.device->story;
}

void removeStoryFromGoal(Goal& goal, std::size_t at) {
    for (std::vector<double>* list : goalListsByStory(goal))
        list->erase(list->begin() + static_cast<std::ptrdiff_t>(at));
    std::erase(goal.lockedStories, at);
    for (std::size_t& story : goal.lockedStories)
        story -= story > at;
    std::erase_if(goal.lockedBays, [at](const Bay& bay) { return bay.story == at; });
    for (Bay& bay : goal.lockedBays)
        bay.story -= bay.story > at;
    if (goal.device && goal.device->story && *goal.device->story >= std::max<std::size_t>(at, 1))
        --*goal.device->story;
}

} // namespace dashpot
