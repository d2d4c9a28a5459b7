#include "core/model/story_edits.h"
#include "core/model/text.h"
#include "ui/document/session.h"
#include "ui/editors/stories/story_values.h"
#include "ui/widgets/number_field.h"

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

void enterGoalValue(Project& project, const StoryEntry& entry) {
    if (!project.goal)
        throw InputError("", sentence("the project has no goal"));
    Goal& goal = *project.goal;
    const std::vector<Story>& stories = project.building.stories;
    if (entry.field == StoryField::Locked) {
        setLocked(goal, entry.story, entry.value.value_or(0) != 0);
    } else if (entry.field == StoryField::Limit) {
        const double limit = entry.value.value_or(0);
        std::vector<double> yieldDrifts; // What no limit means to the double impulse.
        for (const Story& story : stories)
            yieldDrifts.push_back(story.yieldForce ? *story.yieldForce / story.stiffness : limit);
        setStoryValue(goal.limit, entry.story, limit, yieldDrifts);
    } else {
        setStoryValue(entry.field == StoryField::UpperBound ? goal.cMax : goal.ratioMax, entry.story,
                      entry.value.value_or(unbounded), std::vector<double>(stories.size(), unbounded));
    }
}

void enterHystereticValue(Story& story, const StoryEntry& entry) {
    std::optional<HystereticDamper>& damper = story.hystereticDamper;
    const bool isStiffness = entry.field == StoryField::HystereticStiffness;
    if (isStiffness || entry.field == StoryField::HystereticYieldForce) {
        const double yieldDrift = story.height / 500;
        if (!entry.value)
            damper.reset();
        else if (damper)
            (isStiffness ? damper->stiffness : damper->yieldForce) = *entry.value;
        else if (isStiffness)
            damper = HystereticDamper{*entry.value, *entry.value * yieldDrift};
        else
            damper = HystereticDamper{*entry.value / yieldDrift, *entry.value};
    } else if (damper && entry.field == StoryField::HystereticSecondSlope) {
        damper->secondSlopeRatio = entry.value.value_or(0);
    } else if (damper) {
        damper->ultimateForce = entry.value;
    } else if (entry.value.value_or(0) != 0) {
        throw InputError(sentence("story {}", entry.story + 1),
                         sentence("give the hysteretic damper a stiffness or a yield force first"));
    }
}

void enterBuildingValue(Story& story, const StoryEntry& entry) {
    const double value = entry.value.value_or(0);
    switch (entry.field) {
    case StoryField::Mass:
        story.mass = value;
        break;
    case StoryField::Stiffness:
        story.stiffness = value;
        break;
    case StoryField::Height:
        story.height = value;
        break;
    case StoryField::YieldForce:
        story.yieldForce = entry.value;
        break;
    case StoryField::PostYieldRatio:
        story.postYieldRatio = value;
        break;
    case StoryField::SlipShare:
        story.slipShare = value;
        break;
    default:
        enterHystereticValue(story, entry);
    }
}

/// A damper added by hand has the brace that the optimum would give it.
Damper handDamperPattern(const Project& project, std::size_t story, double exponent) {
    Damper pattern;
    if (project.goal) {
        std::vector<double> c(story + 1);
        c.back() = 1;
        pattern = goalDampers(*project.goal, c).front();
    }
    pattern.exponent = exponent;
    return pattern;
}

} // namespace

Layout currentOrNewLayout(Session& session) {
    if (const Layout* current = session.currentLayout())
        return *current;
    return {freeLayoutName(session.project(), StoryValues::tr("By hand").toStdString()),
            StoryValues(session).optimum()};
}

std::optional<InputError> enterStoryValues(Session& session, const QString& undoText,
                                           const std::vector<StoryEntry>& entries, std::size_t addedStories) {
    const StoryValues values(session);
    Layout layout = currentOrNewLayout(session);
    bool layoutChanged = false;
    auto refusal = session.document().edit(undoText, [&](Project& project) {
        const std::vector<Story>& stories = project.building.stories;
        for (std::size_t i = 0; i < addedStories; ++i)
            insertStory(project, stories.size(), Story(stories.back()));
        const std::vector<Damper> before = layout.dampers;
        for (const StoryEntry& entry : entries)
            if (entry.field == StoryField::Damping)
                setStoryDamping(layout, entry.story, entry.value.value_or(0),
                                handDamperPattern(project, entry.story, values.exponent(entry.story).value_or(1)));
            else if (belongsToGoal(entry.field))
                enterGoalValue(project, entry);
            else
                enterBuildingValue(project.building.stories.at(entry.story), entry);
        layoutChanged = layout.dampers != before;
        if (layoutChanged)
            putLayout(project, layout);
    });
    if (!refusal && layoutChanged)
        session.setCurrentLayout(layout.name);
    return refusal;
}

} // namespace dashpot::ui
