#include "core/model/story_edits.h"

#include "core/model/compare_settings.h"
#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/goal_edits.h"
#include "core/model/schedule_settings.h"
#include "core/model/study_edits.h"
#include "core/model/text.h"

#include <algorithm>
#include <numbers>

namespace dashpot {
namespace {

void requireRoomFor(const Project& project, std::size_t added) {
    if (project.building.stories.size() + added > limits::stories)
        throw InputError("building", sentence("it would exceed the limit of {} stories", limits::stories), "stories");
}

void requireStoryBelow(std::size_t story, std::size_t count) {
    if (story >= count)
        throw InputError("building", sentence("there is no story {}", story + 1), "stories");
}

/// Highest first, so that editing one leaves the indices of the rest as they are.
void sortStoriesDownward(std::vector<std::size_t>& stories, const Project& project) {
    std::sort(stories.rbegin(), stories.rend());
    stories.erase(std::unique(stories.begin(), stories.end()), stories.end());
    if (!stories.empty())
        requireStoryBelow(stories.front(), project.building.stories.size());
}

template <typename Item>
void copyToStoryAbove(std::vector<Item>& items, std::size_t story) {
    for (std::size_t i = 0; i < items.size(); ++i) {
        Item copy = items[i];
        if (copy.story != story)
            continue;
        if constexpr (std::is_same_v<Item, Damper>) {
            if (copy.lowestStory() != story)
                continue;
            copy.fromFloor.reset();
        }
        ++copy.story;
        items.push_back(copy);
    }
    std::stable_sort(items.begin(), items.end(), [](const Item& a, const Item& b) { return a.story < b.story; });
}

void removeStoryFrom(Layout& layout, std::size_t at) {
    std::erase_if(layout.dampers, [&](const Damper& one) { return one.story == at && one.lowestStory() == at; });
    std::erase_if(layout.devices, [&](const DeviceCount& one) { return one.story == at; });
    for (Damper& damper : layout.dampers) {
        if (damper.fromFloor && *damper.fromFloor > at)
            --*damper.fromFloor;
        damper.story -= damper.story >= at;
    }
    for (DeviceCount& device : layout.devices)
        device.story -= device.story > at;
}

/// A name belongs to one story, so a copy goes without.
Story unnamedCopy(Story story) {
    story.name.clear();
    return story;
}

/// The names are copies, since a caller's may be the very ones that change.
void followName(Project& project, std::string name, std::string newName) {
    followLayoutName(project, name, newName);
    renameLayoutInStudies(project, name, newName);
    if (project.goal && project.goal->baseLayout == name)
        project.goal->baseLayout = newName;
}

void requireLayoutName(const std::string& name) {
    if (name.empty())
        throw InputError("layout", sentence("it needs a name"), "name");
}

} // namespace

void insertStory(Project& project, std::size_t at, const Story& story) {
    std::vector<Story>& stories = project.building.stories;
    requireStoryBelow(at, stories.size() + 1);
    requireRoomFor(project, 1);
    stories.insert(stories.begin() + static_cast<std::ptrdiff_t>(at), story);
    insertStoryInStudies(project, at);
    insertStoryInSchedule(project, at);
    for (Layout& layout : project.layouts) {
        for (Damper& damper : layout.dampers) {
            if (damper.fromFloor && *damper.fromFloor >= at)
                ++*damper.fromFloor;
            damper.story += damper.story >= at;
        }
        for (DeviceCount& device : layout.devices)
            device.story += device.story >= at;
    }
    if (project.goal)
        insertStoryInGoal(*project.goal, at);
}

void duplicateStories(Project& project, std::vector<std::size_t> stories) {
    sortStoriesDownward(stories, project);
    requireRoomFor(project, stories.size());
    for (const std::size_t story : stories) {
        insertStory(project, story + 1, unnamedCopy(project.building.stories[story]));
        for (Layout& layout : project.layouts) {
            copyToStoryAbove(layout.dampers, story);
            copyToStoryAbove(layout.devices, story);
        }
        if (!project.goal)
            continue;
        setLocked(*project.goal, story + 1, isLocked(*project.goal, story));
        copyToStoryAbove(project.goal->lockedBays, story);
    }
}

void removeStories(Project& project, std::vector<std::size_t> stories) {
    sortStoriesDownward(stories, project);
    if (stories.size() == project.building.stories.size())
        throw InputError("building", sentence("at least one story must remain"), "stories");
    for (const std::size_t story : stories) {
        project.building.stories.erase(project.building.stories.begin() + static_cast<std::ptrdiff_t>(story));
        for (Layout& layout : project.layouts)
            removeStoryFrom(layout, story);
        if (project.goal)
            removeStoryFromGoal(*project.goal, story);
        removeStoryInStudies(project, story);
        removeStoryFromSchedule(project, story);
    }
    if (project.goal)
        project.goal->mode = std::min(project.goal->mode, project.building.stories.size() - 1);
    fitRayleighModes(project.building);
}

void insertCopyAbove(Project& project, std::size_t story) {
    requireStoryBelow(story, project.building.stories.size());
    insertStory(project, story + 1, unnamedCopy(project.building.stories[story]));
}

void addIsolationStory(Project& project) {
    const Building& building = project.building;
    requireStoryBelow(0, building.stories.size());
    if (building.isPlan())
        throw InputError("building", sentence("in a plan model, insert a story and give each line its bearings"));
    constexpr double omega = 2 * std::numbers::pi / 4;
    Story story{.mass = building.stories.front().mass, .height = 1.5, .postYieldRatio = 0.1, .isolator = true};
    const double mass = story.mass + carriedMass(building).front();
    story.stiffness = mass * omega * omega / story.postYieldRatio;
    story.yieldForce = 0.04 * mass * standardGravity;
    insertStory(project, 0, story);
}

void fitRayleighModes(Building& building) {
    InherentDamping& damping = building.damping;
    if (damping.type != InherentDamping::Type::Rayleigh)
        return;
    const std::size_t last = std::max<std::size_t>(fixedBaseModeCount(building), 1) - 1;
    const bool differed = damping.modes[0] != damping.modes[1];
    for (std::size_t& mode : damping.modes)
        mode = std::min(mode, last);
    if (differed && damping.modes[0] == damping.modes[1] && last > 0)
        --damping.modes[0];
}

std::string freeLayoutName(const Project& project, const std::string& wanted) {
    std::string name = wanted;
    for (int number = 2; findLayoutNamed(project, name); ++number)
        name = sentence("{} {}", wanted, number);
    return name;
}

void putLayout(Project& project, Layout layout) {
    requireLayoutName(layout.name);
    if (const Layout* old = findLayoutNamed(project, layout.name))
        project.layouts[old - project.layouts.data()] = std::move(layout);
    else if (project.layouts.size() < limits::layouts)
        project.layouts.push_back(std::move(layout));
    else
        throw InputError("layouts", sentence("one more would exceed the limit of {}", limits::layouts));
}

void renameLayout(Project& project, const std::string& name, const std::string& newName) {
    const auto index = &layoutNamed(project, name) - project.layouts.data();
    requireLayoutName(newName);
    if (newName != name && findLayoutNamed(project, newName))
        throw InputError("layout", sentence("the name \"{}\" is already in use", newName), "name");
    followName(project, name, newName);
    project.layouts[index].name = newName;
}

void removeLayout(Project& project, const std::string& name) {
    const auto index = &layoutNamed(project, name) - project.layouts.data();
    followName(project, name, {});
    project.layouts.erase(project.layouts.begin() + index);
}

void setStoryDamping(Layout& layout, std::size_t story, double c, const Damper& pattern) {
    requireNonNegative(c, sentence("story {}", story + 1), "c");
    std::vector<Damper>& dampers = layout.dampers;
    const auto resized = [&](const Damper& damper) {
        return damper.story == story && damper.isViscous() && damper.line == pattern.line;
    };
    double old = 0;
    for (const Damper& damper : dampers)
        old += resized(damper) ? damper.c : 0;
    if (c == old)
        return;
    layout.devices.clear();
    if (old > 0 && c > 0) {
        for (Damper& damper : dampers)
            if (resized(damper))
                damper.c = c * (damper.c / old);
        return;
    }
    std::erase_if(dampers, resized);
    if (c == 0)
        return;
    Damper added = pattern;
    added.story = story;
    added.c = c;
    added.fromFloor.reset();
    dampers.insert(std::find_if(dampers.begin(), dampers.end(), [&](const Damper& one) { return one.story > story; }),
                   added);
}

bool isLocked(const Goal& goal, std::size_t story) {
    return std::find(goal.lockedStories.begin(), goal.lockedStories.end(), story) != goal.lockedStories.end();
}

void setLocked(Goal& goal, std::size_t story, bool locked) {
    if (isLocked(goal, story) == locked)
        return;
    if (locked)
        goal.lockedStories.push_back(story);
    else
        std::erase(goal.lockedStories, story);
    std::sort(goal.lockedStories.begin(), goal.lockedStories.end());
}

void setBayLockedIn(const Building& building, Goal& goal, const Bay& bay, bool locked) {
    if (!building.isPlan()) {
        setLocked(goal, bay.story, locked);
        return;
    }
    if (isBayLocked(goal, bay) == locked)
        return;
    if (isLocked(goal, bay.story))
        for (const FrameLine& line : building.lines)
            setBayLocked(goal, {bay.story, line.name}, true);
    setLocked(goal, bay.story, false);
    setBayLocked(goal, bay, locked);
}

} // namespace dashpot
