#include "core/model/project.h"

#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/frame_model.h"
#include "core/model/plan.h"
#include "core/model/text.h"

#include <algorithm>
#include <set>

namespace dashpot {
namespace {

template <typename Item>
const Item& itemNamed(const std::vector<Item>& items, const std::string& name, const std::string& kind) {
    std::string known;
    for (const Item& item : items) {
        if (item.name == name)
            return item;
        known += (known.empty() ? "\"" : ", \"") + item.name + "\"";
    }
    throw InputError(sentence("{} \"{}\"", kind, name),
                     items.empty() ? sentence("the project has no {}s", kind)
                                   : sentence("there is no such {}; the project has {}", kind, known));
}

template <typename Item>
void validateNames(const std::vector<Item>& items, const std::string& kind, std::size_t limit) {
    if (items.size() > limit)
        throw InputError(sentence("{}s", kind), sentence("{} {}s exceed the limit of {}", items.size(), kind, limit));
    std::set<std::string> names;
    for (std::size_t i = 0; i < items.size(); ++i) {
        const std::string place = sentence("{} {}", kind, i + 1);
        if (items[i].name.empty())
            throw InputError(place, sentence("it needs a name"), "name");
        if (!names.insert(items[i].name).second)
            throw InputError(place, sentence("the name \"{}\" is already in use", items[i].name), "name");
    }
}

void validateMatch(const Project& project, const Hazard& hazard) {
    const auto* record = std::get_if<RecordHazard>(&hazard.source);
    if (!record || !record->match)
        return;
    const std::string& target = record->match->target;
    const auto isTarget = [&](const Hazard& other) { return other.name == target && other.isSpectrum(); };
    if (std::none_of(project.hazards.begin(), project.hazards.end(), isTarget))
        throw InputError(sentence("hazard \"{}\"", hazard.name),
                         sentence("it is scaled to \"{}\", which is not a spectrum of this project", target), "target");
}

void validateLevelHazards(const Project& project, const Goal::Level& level) {
    try {
        for (const std::string& name : level.hazards)
            itemNamed(project.hazards, name, sentence("hazard"));
    } catch (const InputError& error) {
        throw error.within(sentence("level \"{}\"", level.name));
    }
}

} // namespace

const Hazard& hazardNamed(const Project& project, const std::string& name) {
    if (!name.empty())
        return itemNamed(project.hazards, name, sentence("hazard"));
    if (project.hazards.empty())
        throw InputError("hazards", sentence("the project has no earthquake: add a spectrum or a record"));
    return project.hazards.front();
}

const Layout& layoutNamed(const Project& project, const std::string& name) {
    return itemNamed(project.layouts, name, sentence("layout"));
}

std::vector<Damper> baseDampers(const Project& project) {
    if (!project.goal || project.goal->baseLayout.empty())
        return {};
    return layoutNamed(project, project.goal->baseLayout).dampers;
}

std::vector<const Hazard*> goalHazards(const Project& project) {
    Goal goal = project.goal.value_or(Goal{});
    const bool needsSpectra = goal.method == Goal::Method::Spectrum || goal.method == Goal::Method::Records;
    if (needsSpectra && !goal.levels.empty()) {
        goal.hazards.clear();
        for (const Goal::Level& level : goal.levels)
            goal.hazards.insert(goal.hazards.end(), level.hazards.begin(), level.hazards.end());
    }
    std::vector<const Hazard*> chosen;
    for (const Hazard& hazard : project.hazards) {
        const bool named = std::find(goal.hazards.begin(), goal.hazards.end(), hazard.name) != goal.hazards.end();
        const bool usable = !(needsSpectra && hazard.isDoubleImpulse());
        if (named && !usable)
            throw InputError("goal", sentence("this method cannot use the double impulse \"{}\"", hazard.name),
                             "hazards");
        if (usable && (named || goal.hazards.empty()))
            chosen.push_back(&hazard);
    }
    return chosen;
}

bool sameDesignProblem(const Project& a, const Project& b) {
    return a.building == b.building && a.goal == b.goal && a.hazards == b.hazards && baseDampers(a) == baseDampers(b);
}

void validate(const Project& project) {
    const std::size_t storyCount = project.building.stories.size();
    if (storyCount > 0 || !project.frame)
        validate(project.building);
    if (project.frame)
        validate(*project.frame);
    validateNames(project.hazards, sentence("hazard"), limits::hazards);
    validateNames(project.layouts, sentence("layout"), limits::layouts);
    for (const Hazard& hazard : project.hazards) {
        validate(hazard);
        validateMatch(project, hazard);
    }
    for (const Layout& layout : project.layouts)
        validateIn(project.building, layout);
    if (!project.goal)
        return;
    validate(*project.goal, storyCount);
    try {
        for (const std::string& name : project.goal->hazards)
            itemNamed(project.hazards, name, sentence("hazard"));
        for (const Goal::Level& level : project.goal->levels)
            validateLevelHazards(project, level);
        for (const Bay& bay : project.goal->lockedBays)
            std::ignore = lineIndex(project.building, bay.line, "locked_bays");
        std::ignore = baseDampers(project);
    } catch (const InputError& error) {
        throw error.within("goal");
    }
    std::ignore = goalHazards(project);
}

} // namespace dashpot
