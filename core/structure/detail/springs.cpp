#include "core/structure/detail/builders.h"

#include "core/model/constants.h"
#include "core/model/plan.h"

namespace dashpot::detail {
namespace {

using Role = Structure::Link::Role;

Gauge addFreedom(Structure& structure, const Structure::Freedom& freedom) {
    structure.freedoms.push_back(freedom);
    return {{{static_cast<Eigen::Index>(structure.freedoms.size()) - 1, 1}}};
}

Structure::Bay& addBay(Structure& structure, const Building& building, std::size_t story, std::size_t line,
                       Gauge shearDrift) {
    Structure::Bay& bay = structure.bays.emplace_back();
    bay.story = story;
    bay.line = line;
    bay.height = building.stories[story].height;
    bay.isolator = building.stories[story].isolator;
    bay.law = lawAt(building, story, line);
    if (bay.law)
        bay.backbone = backboneOf(*bay.law);
    bay.driftLink = structure.links.size();
    structure.links.push_back({Role::Shear, std::move(shearDrift)});
    return bay;
}

/// A story that is rigid in bending leaves its floor the rotation of the one below.
void addStackFloors(Structure& structure, const Building& building) {
    const std::vector<Story>& stories = building.stories;
    for (std::size_t i = 0; i < stories.size(); ++i) {
        Structure::Floor& floor = structure.floors.emplace_back();
        floor.mass = stories[i].mass;
        floor.x = addFreedom(structure, {.mass = floor.mass, .influence = {1, 0}, .lastFloor = i});
        if (stories[i].bendingStiffness)
            floor.rotation = addFreedom(structure, {});
    }
    if (const std::optional<Foundation>& base = building.base) {
        structure.foundation = {.mass = base->mass,
                                .x = addFreedom(structure, {.mass = base->mass, .influence = {1, 0}}),
                                .rotation = addFreedom(structure, {.mass = base->inertia})};
    }
    Gauge rotation = structure.foundation ? structure.foundation->rotation : Gauge{};
    for (std::size_t i = 0; i < stories.size(); ++i) {
        if (stories[i].bendingStiffness)
            rotation = structure.floors[i].rotation;
        structure.floors[i].rotation = rotation;
        for (const Gauge::Term& term : rotation.terms)
            structure.freedoms[term.freedom].lastFloor = i;
    }
}

void addStackLinks(Structure& structure, const Building& building) {
    const Structure::Floor ground = structure.foundation.value_or(Structure::Floor{});
    const std::vector<double> loss = pDeltaLoss(building);
    const auto below = [&](std::size_t i) -> const Structure::Floor& {
        return i == 0 ? ground : structure.floors[i - 1];
    };
    const auto drift = [&](std::size_t i) { return combined(structure.floors[i].x, below(i).x, -1); };
    for (std::size_t i = 0; i < loss.size(); ++i) {
        const Gauge rotations = combined(structure.floors[i].rotation, below(i).rotation, 1);
        Structure::Bay& bay =
            addBay(structure, building, i, 0, combined(drift(i), rotations, -building.stories[i].height / 2));
        bay.displacement = structure.floors[i].x;
        bay.gravityStiffness = loss[i];
    }
    for (std::size_t i = 0; i < loss.size(); ++i) {
        const Story& story = building.stories[i];
        if (!structure.floors[i].rotation.terms.empty()) {
            structure.bays[i].driftLink = structure.links.size();
            structure.links.push_back({Role::Drift, drift(i)});
        }
        structure.links[structure.bays[i].driftLink].stiffness = -loss[i];
        if (story.bendingStiffness)
            structure.links.push_back({Role::Bending, combined(structure.floors[i].rotation, below(i).rotation, -1),
                                       *story.bendingStiffness / story.height});
    }
    if (const std::optional<Foundation>& base = building.base) {
        structure.links.push_back({Role::Soil, ground.x, base->swayStiffness, base->swayDamping});
        structure.links.push_back({Role::Soil, ground.rotation, base->rockingStiffness, base->rockingDamping});
    }
}

Gauge storyMotion(const Building& building, const Structure& structure, std::size_t story, Direction direction,
                  PlanPoint at) {
    const Gauge above = floorMotion(building, structure, story, direction, at);
    return story == 0 ? above : combined(above, floorMotion(building, structure, story - 1, direction, at), -1);
}

void addPlanPDelta(Structure& structure, const Building& building) {
    const std::vector<CarriedFloors> carried = carriedFloors(building);
    for (std::size_t i = 0; i < carried.size(); ++i) {
        const double perMass = standardGravity / building.stories[i].height;
        const double loss = perMass * carried[i].mass;
        for (const Direction direction : {Direction::X, Direction::Y})
            structure.links.push_back(
                {Role::PDelta, storyMotion(building, structure, i, direction, carried[i].center), -loss});
        structure.links.push_back(
            {Role::PDelta, combined(structure.floors[i].twist, i == 0 ? Gauge{} : structure.floors[i - 1].twist, -1),
             -perMass * carried[i].inertia});
        const StoryRigidity rigidity = storyRigidity(building, i);
        for (std::size_t line = 0; line < building.lines.size(); ++line) {
            Structure::Bay& bay = structure.bays[structure.bayIndex(i, line)];
            bay.gravityStiffness = loss * bay.initialStiffness() /
                                   (bay.direction == Direction::X ? rigidity.stiffnessX : rigidity.stiffnessY);
        }
    }
}

void addPlan(Structure& structure, const Building& building) {
    for (const FrameLine& line : building.lines)
        structure.lineNames.push_back(line.name);
    for (std::size_t i = 0; i < building.stories.size(); ++i) {
        const Story& story = building.stories[i];
        structure.floors.push_back(
            {.mass = story.mass,
             .x = addFreedom(structure, {.mass = story.mass, .influence = {1, 0}, .lastFloor = i}),
             .y = addFreedom(structure, {.mass = story.mass, .influence = {0, 1}, .lastFloor = i}),
             .twist = addFreedom(structure, {.mass = story.inertia, .lastFloor = i})});
        for (std::size_t index = 0; index < building.lines.size(); ++index) {
            const FrameLine& line = building.lines[index];
            const PlanPoint onLine{line.position, line.position};
            Structure::Bay& bay =
                addBay(structure, building, i, index, storyMotion(building, structure, i, line.direction, onLine));
            bay.direction = line.direction;
            bay.displacement = floorMotion(building, structure, i, line.direction, onLine);
        }
    }
    if (building.pDelta)
        addPlanPDelta(structure, building);
}

} // namespace

Gauge floorMotion(const Building& building, const Structure& structure, std::size_t floor, Direction direction,
                  PlanPoint at) {
    const Structure::Floor& motion = structure.floors[floor];
    const bool alongX = direction == Direction::X;
    return combined(alongX ? motion.x : motion.y, motion.twist,
                    leverArm({{}, direction, alongX ? at.y : at.x}, building.stories[floor].center));
}

Structure undampedStructure(const Building& building) {
    Structure structure{.bayWidth = building.bayWidth, .pDelta = building.pDelta};
    if (building.isPlan()) {
        addPlan(structure, building);
    } else {
        addStackFloors(structure, building);
        addStackLinks(structure, building);
    }
    return structure;
}

} // namespace dashpot::detail
