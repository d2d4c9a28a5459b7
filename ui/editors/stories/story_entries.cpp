#include "core/model/device_edits.h"
#include "core/model/story_edits.h"
#include "core/model/text.h"
#include "ui/document/session.h"
#include "ui/editors/stories/story_values.h"

#include "core/laws/backbone.h"

#include <algorithm>

namespace dashpot::ui {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();

/// Sets one story's value in a list that is as short as it can be. `others` stands in where the list is empty.
void setStoryValue(PerStory& given, std::size_t story, double value, std::vector<double> others) {
    if (!given.empty())
        for (std::size_t i = 0; i < others.size(); ++i)
            others[i] = given.at(i);
    others.at(story) = value;
    if (std::all_of(others.begin(), others.end(), [&](double other) { return other == value; }))
        others.resize(value == unbounded ? 0 : 1);
    given.values = std::move(others);
}

void enterGoalValue(Project& project, const StoryEntry& entry, const StoryScope& scope) {
    if (!project.goal)
        throw InputError("", sentence("the project has no design criteria"));
    Goal& goal = *project.goal;
    const std::vector<Story>& stories = project.building.stories;
    const double value = entry.value.value_or(0);
    if (entry.field == StoryField::Locked) {
        setBayLockedIn(project.building, goal, {entry.story, scope.line}, value != 0);
    } else if (entry.field == StoryField::Limit && goal.method == Goal::Method::DoubleImpulse) {
        std::vector<double> yieldDrifts; // What no limit means to the double impulse.
        yieldDrifts.reserve(stories.size());
        for (const Story& story : stories)
            yieldDrifts.push_back(story.yieldForce ? backboneOf(lawOf(story)).yieldDrift : value);
        setStoryValue(goal.limit, entry.story, value, yieldDrifts);
    } else if (entry.field == StoryField::Limit) {
        setStoryValue(goal.levels.empty() ? goal.limit : goal.levels.at(scope.level).limit, entry.story, value,
                      std::vector<double>(stories.size(), value));
    } else {
        PerStory& largest = goal.device && addedDeviceType(goal).sizeKey != "c" ? goal.device->sizeMax : goal.cMax;
        setStoryValue(entry.field == StoryField::UpperBound ? largest : goal.ratioMax, entry.story,
                      entry.value.value_or(unbounded), std::vector<double>(stories.size(), unbounded));
    }
}

std::string storyPlace(const StoryEntry& entry) {
    return sentence("story {}", entry.story + 1);
}

void enterLawValue(Building& building, const StoryEntry& entry, const std::string& line) {
    std::optional<StoryLaw> law = lawOnLine(building, entry.story, line);
    if (entry.field == StoryField::Stiffness)
        law = entry.value ? std::optional(law.value_or(StoryLaw())) : std::nullopt;
    if (law)
        setLawValue(*law, entry.field, entry.value, building.stories[entry.story].height, storyPlace(entry));
    else if (entry.value.value_or(0) != 0)
        throw InputError(storyPlace(entry), sentence("the line has no frame in this story until it has a K1"),
                         "stiffness");
    putLaw(building, entry.story, line, law);
}

void enterOwnValue(Building& building, const StoryEntry& entry) {
    Story& story = building.stories.at(entry.story);
    const double value = entry.value.value_or(0);
    if (entry.field == StoryField::Name) {
        story.name = entry.text;
    } else if (entry.field == StoryField::BendingStiffness) {
        story.bendingStiffness = entry.value;
    } else if (entry.field == StoryField::Isolator) {
        story.isolator = value != 0;
        fitRayleighModes(building);
    } else {
        (entry.field == StoryField::Mass ? story.mass : story.height) = value;
    }
}

/// Returns whether `layout` has changed; it is then in the project.
bool applyStoryEntries(Project& project, Layout& layout, std::vector<StoryEntry> entries, const StoryValues& values) {
    // K1 and the height come before the fields that are reckoned from them.
    std::ranges::stable_sort(entries, {}, &StoryEntry::field);
    const std::string& line = values.scope().line;
    const std::vector<Damper> before = layout.dampers;
    for (const StoryEntry& entry : entries)
        if (entry.field == StoryField::Damping)
            setDeviceSize(layout, entry.device ? *entry.device : values.device(entry.story), entry.value.value_or(0));
        else if (belongsToGoal(entry.field))
            enterGoalValue(project, entry, values.scope());
        else if (belongsToLaw(entry.field))
            enterLawValue(project.building, entry, line);
        else
            enterOwnValue(project.building, entry);
    for (const StoryEntry& entry : entries)
        if (const auto law = lawOnLine(project.building, entry.story, line); law && entry.value.value_or(0) != 0)
            if (const auto unused = whyUnused(*law, entry.field, storyPlace(entry)))
                throw InputError(*unused);
    if (layout.dampers == before)
        return false;
    putLayout(project, layout);
    return true;
}

} // namespace

Layout currentOrNewLayout(Session& session) {
    if (const Layout* current = session.currentLayout())
        return *current;
    return {freeLayoutName(session.project(), StoryValues::tr("Manual layout").toStdString()),
            StoryValues(session).optimum()};
}

std::optional<InputError> checkStoryValues(Session& session, const std::vector<StoryEntry>& entries,
                                           const StoryScope& scope) {
    Project project = session.project();
    Layout layout = currentOrNewLayout(session);
    try {
        applyStoryEntries(project, layout, entries, StoryValues(session, scope));
        validate(project);
    } catch (const InputError& error) {
        return error;
    }
    return std::nullopt;
}

std::optional<InputError> enterStoryValues(Session& session, const QString& undoText,
                                           const std::vector<StoryEntry>& entries, std::size_t addedStories,
                                           const StoryScope& scope) {
    const StoryValues values(session, scope);
    Layout layout = currentOrNewLayout(session);
    bool layoutChanged = false;
    auto refusal = session.document().edit(undoText, [&](Project& project) {
        for (std::size_t i = 0; i < addedStories; ++i)
            insertCopyAbove(project, project.building.stories.size() - 1);
        layoutChanged = applyStoryEntries(project, layout, entries, values);
    });
    if (!refusal && layoutChanged)
        session.setCurrentLayout(layout.name);
    return refusal;
}

} // namespace dashpot::ui
