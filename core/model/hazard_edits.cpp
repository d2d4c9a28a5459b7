#include "core/model/hazard_edits.h"

#include "core/model/error.h"
#include "core/model/frame_model.h"
#include "core/model/goal_edits.h"
#include "core/model/study_edits.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>

namespace dashpot {
namespace {

bool isListed(const std::vector<std::string>& names, const std::string& name) {
    return std::find(names.begin(), names.end(), name) != names.end();
}

bool hasHazardNamed(const Project& project, const std::string& name) {
    return std::any_of(project.hazards.begin(), project.hazards.end(),
                       [&](const Hazard& hazard) { return hazard.name == name; });
}

SpectrumMatch* spectrumMatchOf(Hazard& hazard) {
    auto* record = std::get_if<RecordHazard>(&hazard.source);
    return record && record->match ? &*record->match : nullptr;
}

/// The hazards of the last level, and of those that share them at another scale.
std::vector<std::vector<std::string>*> receivingLists(Goal& goal) {
    std::vector<std::vector<std::string>*> lists;
    for (Goal::Level& level : goal.levels)
        if (level.hazards == goal.levels.back().hazards)
            lists.push_back(&level.hazards);
    return lists;
}

void addToLevels(Goal& goal, const std::vector<std::string>& names, GoalUse use) {
    if (use == GoalUse::Unchanged || names.empty())
        return;
    for (std::vector<std::string>* list : receivingLists(goal)) {
        if (use == GoalUse::AddedAlone)
            list->clear();
        list->insert(list->end(), names.begin(), names.end());
    }
}

void removeFromLevels(Goal& goal, const std::vector<std::string>& names) {
    const auto isRemoved = [&](const std::string& name) { return isListed(names, name); };
    for (const Goal::Level& level : goal.levels)
        if (std::all_of(level.hazards.begin(), level.hazards.end(), isRemoved))
            throw InputError("",
                             sentence("the level \"{}\" would have no earthquake: give it another first", level.name),
                             "hazards");
    for (Goal::Level& level : goal.levels)
        std::erase_if(level.hazards, isRemoved);
}

/// So that a change in the number of motions does not change the statistic.
void keepStatistic(Project& project) {
    if (project.goal &&
        (project.goal->method == Goal::Method::Spectrum || project.goal->method == Goal::Method::Records))
        pinStatistic(project);
}

/// An empty `newName` says that the hazard is gone.
void followHazardName(Project& project, const std::string& name, const std::string& newName) {
    renameHazardInStudies(project, name, newName);
    if (!project.frame || project.frame->hazard != name || newName == name)
        return;
    auto frame = std::make_shared<FrameModel>(*project.frame);
    frame->hazard = newName;
    project.frame = std::move(frame);
}

} // namespace

std::string freeHazardName(const Project& project, const std::string& wanted) {
    std::string name = wanted;
    for (int number = 2; hasHazardNamed(project, name); ++number)
        name = sentence("{} {}", wanted, number);
    return name;
}

void addHazards(Project& project, std::vector<Hazard> hazards, GoalUse use) {
    if (use == GoalUse::AddedToo)
        keepStatistic(project);
    const Goal goal = project.goal.value_or(Goal{});
    std::vector<std::string> covered;
    for (const Hazard& hazard : project.hazards)
        if (use != GoalUse::AddedAlone && goal.levels.empty() && goalCovers(goal, hazard))
            covered.push_back(hazard.name);
    for (Hazard& hazard : hazards) {
        hazard.name = freeHazardName(project, hazard.name);
        if (use != GoalUse::Unchanged && !hazard.isDoubleImpulse())
            covered.push_back(hazard.name);
        project.hazards.push_back(std::move(hazard));
    }
    if (!goal.levels.empty())
        addToLevels(*project.goal, covered, use);
    else if (project.goal && !(use == GoalUse::AddedToo && goal.hazards.empty()))
        project.goal->hazards = std::move(covered);
}

std::string duplicateHazard(Project& project, const std::string& name, const std::string& wanted) {
    const Hazard& original = hazardNamed(project, name);
    const std::ptrdiff_t after = &original - project.hazards.data() + 1;
    Hazard copy = original;
    if (!wanted.empty())
        copy.name = wanted;
    addHazards(project, {std::move(copy)}, GoalUse::Unchanged);
    std::rotate(project.hazards.begin() + after, project.hazards.end() - 1, project.hazards.end());
    return project.hazards[static_cast<std::size_t>(after)].name;
}

void replaceHazard(Project& project, std::string name, Hazard hazard) {
    const auto index = static_cast<std::size_t>(&hazardNamed(project, name) - project.hazards.data());
    const std::string newName = hazard.name;
    if (newName.empty())
        throw InputError("", sentence("it needs a name"), "name");
    if (newName != name && hasHazardNamed(project, newName))
        throw InputError("", sentence("the name \"{}\" is already in use", newName), "name");
    if (project.goal && isGoalsImpulse(project, project.hazards[index]))
        project.goal->velocity = scaledImpulseVelocity(hazard).value_or(project.goal->velocity);
    if (hazard.synthesis.motions != project.hazards[index].synthesis.motions)
        keepStatistic(project);
    project.hazards[index] = std::move(hazard);
    followHazardName(project, name, newName);
    for (Hazard& other : project.hazards)
        if (SpectrumMatch* match = spectrumMatchOf(other); match && match->target == name)
            match->target = newName;
    if (!project.goal)
        return;
    std::replace(project.goal->hazards.begin(), project.goal->hazards.end(), name, newName);
    for (Goal::Level& level : project.goal->levels)
        std::replace(level.hazards.begin(), level.hazards.end(), name, newName);
}

void removeHazards(Project& project, const std::vector<std::string>& names) {
    for (Hazard& hazard : project.hazards)
        if (const SpectrumMatch* match = spectrumMatchOf(hazard);
            match && isListed(names, match->target) && !isListed(names, hazard.name))
            throw InputError(
                "", sentence("\"{}\" cannot be removed while \"{}\" is scaled to it", match->target, hazard.name));
    if (project.goal)
        removeFromLevels(*project.goal, names);
    if (project.goal && std::any_of(names.begin(), names.end(), [&](const std::string& name) {
            return hasHazardNamed(project, name) && goalCovers(*project.goal, hazardNamed(project, name));
        }))
        keepStatistic(project);
    for (const std::string& name : names)
        followHazardName(project, name, {});
    std::erase_if(project.hazards, [&](const Hazard& hazard) { return isListed(names, hazard.name); });
    if (project.goal)
        std::erase_if(project.goal->hazards, [&](const std::string& name) { return isListed(names, name); });
}

void pairRecords(Project& project, const std::string& alongX, const std::string& alongY) {
    Hazard pair = hazardNamed(project, alongX);
    auto* first = std::get_if<RecordHazard>(&pair.source);
    const auto* second = std::get_if<RecordHazard>(&hazardNamed(project, alongY).source);
    if (!first || !second || first->y || second->y || first->motion == second->motion)
        throw InputError("", sentence("a pair is made of two different single records"), "y");
    first->y = {second->file, second->motion};
    replaceHazard(project, alongX, std::move(pair));
    const auto handOver = [&](std::vector<std::string>& names) {
        if (!isListed(names, alongX))
            std::replace(names.begin(), names.end(), alongY, alongX);
    };
    if (project.goal) {
        handOver(project.goal->hazards);
        for (Goal::Level& level : project.goal->levels)
            handOver(level.hazards);
    }
    removeHazards(project, {alongY});
}

void splitPair(Project& project, const std::string& name) {
    Hazard first = hazardNamed(project, name);
    auto* record = std::get_if<RecordHazard>(&first.source);
    if (!record || !record->y)
        throw InputError("", sentence("\"{}\" is not a pair", name), "y");
    Hazard second{name + " y", RecordHazard{record->y->file, record->y->motion, record->processing}};
    record->y.reset();
    replaceHazard(project, name, std::move(first));
    addHazards(project, {std::move(second)}, GoalUse::Unchanged);
}

void coverHazard(Project& project, const std::string& name, bool covered) {
    if (!project.goal)
        return;
    Goal& goal = *project.goal;
    if (!goal.levels.empty()) {
        if (!covered)
            removeFromLevels(goal, {name});
        else if (!goalCovers(goal, hazardNamed(project, name)))
            addToLevels(goal, {name}, GoalUse::AddedToo);
        return;
    }
    std::vector<std::string> names;
    bool all = true;
    for (const Hazard& hazard : project.hazards)
        if (hazard.name == name ? covered : goalCovers(goal, hazard))
            names.push_back(hazard.name);
        else
            all = all && hazard.isDoubleImpulse();
    if (names.empty())
        throw InputError("", sentence("the design criteria need at least one earthquake"), "hazards");
    keepStatistic(project);
    goal.hazards = all ? std::vector<std::string>() : names;
}

bool goalCovers(const Goal& goal, const Hazard& hazard) {
    if (!goal.levels.empty())
        return std::any_of(goal.levels.begin(), goal.levels.end(),
                           [&](const Goal::Level& level) { return isListed(level.hazards, hazard.name); });
    return !hazard.isDoubleImpulse() && (goal.hazards.empty() || isListed(goal.hazards, hazard.name));
}

std::optional<double> scaledImpulseVelocity(const Hazard& hazard) {
    const auto* impulse = std::get_if<DoubleImpulseHazard>(&hazard.source);
    return impulse ? std::optional(impulse->velocity * hazard.scale) : std::nullopt;
}

bool isImpulseOf(const Hazard& hazard, double velocity) {
    const std::optional<double> own = scaledImpulseVelocity(hazard);
    return own && std::abs(*own - velocity) <= 1e-9 * velocity;
}

bool hasImpulseGoal(const Project& project) {
    return project.goal && project.goal->method == Goal::Method::DoubleImpulse;
}

bool isGoalsImpulse(const Project& project, const Hazard& hazard) {
    return project.goal && hasImpulseGoal(project) && isImpulseOf(hazard, project.goal->velocity);
}

} // namespace dashpot
