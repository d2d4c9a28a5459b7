#include "core/analysis/one_direction.h"

#include "core/model/error.h"
#include "core/model/plan.h"
#include "core/model/text.h"

namespace dashpot {

std::vector<Damper> dampersAlong(const Building& building, const std::vector<Damper>& dampers, Direction direction) {
    if (!building.isPlan())
        return dampers;
    std::vector<Damper> along;
    for (Damper damper : dampers) {
        if (building.lines[lineIndex(building, damper.line)].direction != direction)
            continue;
        damper.line.clear();
        along.push_back(std::move(damper));
    }
    return along;
}

Project inOneDirection(Project project, Direction direction) {
    if (!project.building.isPlan())
        return project;
    for (Layout& layout : project.layouts)
        layout = {layout.name, dampersAlong(project.building, layout.dampers, direction)};
    if (project.goal) {
        project.goal->lockedBays.clear();
        project.goal->bothOrientations = false;
        project.goal->accidentalEccentricity = 0;
    }
    project.building = directionalStack(project.building, direction);
    return project;
}

std::vector<std::string> oneDirectionWarnings(const Building& building, Direction direction) {
    if (!building.isPlan())
        return {};
    return {sentence("This study needs a stick model, so it is run in the {} direction of the plan: the frames and "
                     "devices of that direction act together, torsion is neglected, and only the first component of a "
                     "record pair is used. The drifts at the edges of the plan may be larger.",
                     direction == Direction::X ? "x" : "y")};
}

void requirePlaneStack(const Building& building, const std::string& what) {
    if (building.isPlan())
        throw InputError("building", sentence("{} needs a stick model, but this is a plan model", what), "lines");
}

} // namespace dashpot
