#include "core/model/plan_edits.h"

#include "core/devices/device_type.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <set>

namespace dashpot {
namespace {

bool hasLine(const Building& building, const std::string& name) {
    return std::ranges::find(building.lines, name, &FrameLine::name) != building.lines.end();
}

/// Calls `visit` with each list of things that have a `line`.
template <typename Visit>
void forListsOnLines(Project& project, Visit visit) {
    for (Layout& layout : project.layouts) {
        visit(layout.dampers);
        visit(layout.devices);
    }
    if (project.goal)
        visit(project.goal->lockedBays);
}

} // namespace

void convertToPlan(Project& project, PlanPoint size, const std::vector<PlanStoryEntry>& entries) {
    project.building = planFromStack(project.building, size, entries);
    for (Layout& layout : project.layouts) {
        std::vector<Damper> halves;
        for (const Damper& damper : layout.dampers)
            for (const char* line : {"A", "B"})
                halves.emplace_back(scaledDevice(damper, 0.5)).line = line;
        layout = {layout.name, std::move(halves)};
    }
}

StoryLaw resizedLaw(const StoryLaw& law, double stiffness, std::optional<double> yieldForce) {
    if (!law.yieldForce || !yieldForce)
        return {.stiffness = stiffness, .yieldForce = yieldForce};
    StoryLaw resized = scaledLaw(law, *yieldForce / *law.yieldForce);
    if (resized.degradation.peakDrift)
        *resized.degradation.peakDrift *= resized.stiffness / stiffness;
    resized.stiffness = stiffness;
    resized.yieldForce = yieldForce;
    return resized;
}

std::string addFrameLine(Project& project, Direction direction) {
    Building& building = project.building;
    std::set<double> positions;
    for (const FrameLine& line : building.lines)
        if (line.direction == direction)
            positions.insert(line.position);
    if (positions.empty())
        throw InputError("building", sentence("only a plan model has frame lines"), "lines");
    FrameLine added{{}, direction, *positions.begin() + building.bayWidth};
    double widest = 0;
    for (auto low = positions.begin(), high = std::next(low); high != positions.end(); ++low, ++high)
        if (*high - *low > widest) {
            widest = *high - *low;
            added.position = (*low + *high) / 2;
        }
    for (char i = 0; added.name.empty() || hasLine(building, added.name); ++i)
        added.name = direction == Direction::X ? std::string(1, static_cast<char>('A' + i)) : std::to_string(i + 1);
    building.lines.push_back(added);
    return added.name;
}

void removeFrameLine(Project& project, const std::string& name) {
    Building& building = project.building;
    const std::string removed = name; // `name` may be the line's own.
    building.lines.erase(building.lines.begin() + static_cast<std::ptrdiff_t>(lineIndex(building, removed)));
    for (Story& story : building.stories)
        story.lines.erase(removed);
    forListsOnLines(project,
                    [&](auto& list) { std::erase_if(list, [&](const auto& item) { return item.line == removed; }); });
}

void renameFrameLine(Project& project, const std::string& name, const std::string& newName) {
    Building& building = project.building;
    if (newName == name)
        return;
    if (newName.empty() || hasLine(building, newName))
        throw InputError(sentence("line \"{}\"", name),
                         newName.empty() ? sentence("it needs a name")
                                         : sentence("the name \"{}\" is already in use", newName),
                         "name");
    const std::string old = name;
    building.lines[lineIndex(building, old)].name = newName;
    for (Story& story : building.stories)
        if (auto law = story.lines.extract(old)) {
            law.key() = newName;
            story.lines.insert(std::move(law));
        }
    forListsOnLines(project, [&](auto& list) {
        for (auto& item : list)
            if (item.line == old)
                item.line = newName;
    });
}

} // namespace dashpot
