#include "core/io/stories/building_replacement.h"

#include "core/io/stories/story_import.h"
#include "core/model/plan.h"
#include "core/model/story_edits.h"
#include "core/model/text.h"

#include <algorithm>
#include <utility>

namespace dashpot {
namespace {

/// Returns whether there was anything to clear.
template <typename Value>
bool cleared(Value& value) {
    return std::exchange(value, Value{}) != Value{};
}

void resetBounds(Goal& goal, std::vector<std::string>& notes) {
    bool bounds = cleared(goal.cMax);
    bounds |= cleared(goal.ratioMax);
    bounds |= goal.device && cleared(goal.device->sizeMax);
    if (bounds)
        notes.push_back(sentence("The previous building's upper bounds on the dampers are removed."));
    bool locks = cleared(goal.lockedStories);
    locks |= cleared(goal.lockedBays);
    if (locks)
        notes.push_back(sentence("The locked stories are unlocked."));
    bool limits = cleared(goal.forceLimit);
    limits |= cleared(goal.shearLimit);
    for (Goal::Level& level : goal.levels)
        limits |= level.limits.erase("force") + level.limits.erase("shear") > 0;
    if (limits)
        notes.push_back(sentence("The limits on damper force and story shear are removed."));
}

double totalCriticalDamping(const Building& building) {
    double total = 0;
    for (const Story& story : building.stories)
        total += criticalDamping(story);
    return total;
}

} // namespace

std::vector<std::string> replaceBuilding(Project& project, const Building& building, bool keepBounds) {
    std::vector<std::string> notes;
    Project changed = project;
    Building& own = changed.building;
    if (own.lines != building.lines) {
        if (!changed.layouts.empty())
            notes.push_back(sentence("The layouts are removed, since the frame lines change."));
        while (!changed.layouts.empty())
            removeLayout(changed, std::string(changed.layouts.back().name));
        if (changed.goal)
            changed.goal->lockedBays.clear();
    }
    if (changed.goal && !keepBounds) {
        Goal& goal = *changed.goal;
        resetBounds(goal, notes);
        if (!own.stories.empty() &&
            (goal.method == Goal::Method::Transfer || goal.method == Goal::Method::DoubleImpulse)) {
            const double factor = totalCriticalDamping(building) / totalCriticalDamping(own);
            goal.budget *= factor;
            goal.increment *= factor;
            notes.push_back(
                sentence("The total damping to be placed is multiplied by {:.3g}, to suit the new building.", factor));
        }
    }
    if (changed.goal && !building.isPlan()) {
        changed.goal->bothOrientations = false;
        changed.goal->accidentalEccentricity = 0;
    }
    if ((!keepBounds || building.isPlan()) && cleared(own.base))
        notes.push_back(sentence("The foundation springs are removed."));
    // The story edits keep everything that is given by story in step with their number.
    const auto placeholders = [&](std::size_t count) {
        return std::vector<Story>(count, own.isPlan() ? own.stories.front()
                                                      : directionalStack(building, Direction::X).stories.front());
    };
    replaceStories(changed, placeholders(building.stories.size()));
    own.stories = building.stories;
    own.lines = building.lines;
    own.planSize = building.planSize;
    fitRayleighModes(own);
    validate(changed);
    if (!changed.layouts.empty())
        notes.push_back(sentence("The layouts keep their dampers in the stories that remain."));
    project = std::move(changed);
    return notes;
}

} // namespace dashpot
