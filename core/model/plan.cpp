#include "core/model/plan.h"

#include "core/laws/backbone.h"
#include "core/model/constants.h"
#include "core/model/detail/requirements.h"

#include <algorithm>
#include <set>

namespace dashpot {
namespace {

double restingStiffness(const StoryLaw& law) {
    return law.stiffness + (law.hystereticDamper ? law.hystereticDamper->stiffness : 0);
}

double squared(double value) {
    return value * value;
}

void validateLines(const Building& building) {
    if (building.lines.size() > limits::lines)
        throw InputError("building", sentence("{} lines exceed the limit of {}", building.lines.size(), limits::lines),
                         "lines");
    std::set<std::string> names;
    for (std::size_t i = 0; i < building.lines.size(); ++i) {
        const FrameLine& line = building.lines[i];
        if (line.name.empty())
            throw InputError(sentence("line {}", i + 1), sentence("it needs a name"), "name");
        if (!names.insert(line.name).second)
            throw InputError(sentence("line {}", i + 1), sentence("the name \"{}\" is already in use", line.name),
                             "name");
        requireBetween(line.position, -1e6, 1e6, sentence("line \"{}\"", line.name), "position");
    }
    if (building.planSize)
        for (const double side : {building.planSize->x, building.planSize->y})
            detail::requirePhysical(side, "building", "plan_size");
    if (building.base)
        throw InputError("building", sentence("a plan model cannot have a sway-rocking base"), "base");
}

void refuseMechanism(const Building& building, std::size_t story, const std::string& place) {
    const StoryRigidity rigidity = storyRigidity(building, story);
    if (rigidity.stiffnessX == 0 || rigidity.stiffnessY == 0)
        throw InputError(
            place, sentence("it is a mechanism: no line along {} has a frame", rigidity.stiffnessX == 0 ? "x" : "y"),
            "lines");
    const Story& floor = building.stories[story];
    const double gyrationSquared = floor.inertia / floor.mass;
    if (rigidity.torsionalStiffness <= 1e-9 * gyrationSquared * (rigidity.stiffnessX + rigidity.stiffnessY))
        throw InputError(
            place, sentence("it is a mechanism: its frames all pass through one point, so nothing resists torsion"),
            "lines");
}

} // namespace

std::size_t lineIndex(const Building& building, const std::string& name, const std::string& place) {
    if (!building.isPlan()) {
        if (!name.empty())
            throw InputError(place, sentence("there is no line \"{}\": the building is not a plan model", name),
                             "line");
        return 0;
    }
    for (std::size_t i = 0; i < building.lines.size(); ++i)
        if (building.lines[i].name == name)
            return i;
    std::string known;
    for (const FrameLine& line : building.lines)
        known += (known.empty() ? "\"" : ", \"") + line.name + "\"";
    throw InputError(place,
                     name.empty() ? sentence("in a plan model it needs a line, one of {}", known)
                                  : sentence("there is no line \"{}\"; the plan has {}", name, known),
                     "line");
}

double leverArm(const FrameLine& line, PlanPoint center) {
    return line.direction == Direction::X ? center.y - line.position : line.position - center.x;
}

PlanPoint planSizeOf(const Building& building) {
    const auto extent = [&](Direction direction) {
        std::set<double> positions;
        for (const FrameLine& line : building.lines)
            if (line.direction == direction)
                positions.insert(line.position);
        return positions.empty() ? 0 : *positions.rbegin() - *positions.begin();
    };
    return building.planSize.value_or(PlanPoint{extent(Direction::Y), extent(Direction::X)});
}

StoryRigidity storyRigidity(const Building& building, std::size_t story) {
    std::vector<double> stiffness;
    StoryRigidity rigidity;
    for (const FrameLine& line : building.lines) {
        const std::optional<StoryLaw> law = lawAt(building, story, stiffness.size());
        const double k = stiffness.emplace_back(law ? restingStiffness(*law) : 0);
        (line.direction == Direction::X ? rigidity.stiffnessX : rigidity.stiffnessY) += k;
        (line.direction == Direction::X ? rigidity.center.y : rigidity.center.x) += k * line.position;
    }
    rigidity.center = {rigidity.stiffnessY > 0 ? rigidity.center.x / rigidity.stiffnessY : 0,
                       rigidity.stiffnessX > 0 ? rigidity.center.y / rigidity.stiffnessX : 0};
    for (std::size_t i = 0; i < stiffness.size(); ++i)
        rigidity.torsionalStiffness += stiffness[i] * squared(leverArm(building.lines[i], rigidity.center));
    return rigidity;
}

std::vector<CarriedFloors> carriedFloors(const Building& building) {
    std::vector<CarriedFloors> carried(building.stories.size());
    CarriedFloors sum;
    for (std::size_t i = carried.size(); i-- > 0;) {
        const Story& floor = building.stories[i];
        const PlanPoint offset{floor.center.x - sum.center.x, floor.center.y - sum.center.y};
        const double share = floor.mass / (sum.mass + floor.mass);
        carried[i] = sum = {sum.mass + floor.mass,
                            {sum.center.x + share * offset.x, sum.center.y + share * offset.y},
                            sum.inertia + floor.inertia + sum.mass * share * (squared(offset.x) + squared(offset.y))};
    }
    return carried;
}

Building withShiftedMass(Building building, PlanPoint shift) {
    for (Story& story : building.stories)
        story.center = {story.center.x + shift.x, story.center.y + shift.y};
    return building;
}

StoryLaw scaledLaw(StoryLaw law, double factor) {
    const auto scale = [factor](std::optional<double>& value) {
        if (value)
            *value *= factor;
    };
    law.stiffness *= factor;
    scale(law.yieldForce);
    scale(law.degradation.crackForce);
    scale(law.degradation.residualForce);
    if (law.hystereticDamper) {
        law.hystereticDamper->stiffness *= factor;
        law.hystereticDamper->yieldForce *= factor;
        scale(law.hystereticDamper->ultimateForce);
    }
    return law;
}

void validatePlan(const Building& building) {
    validateLines(building);
    for (std::size_t i = 0; i < building.stories.size(); ++i) {
        const Story& story = building.stories[i];
        const std::string place = sentence("story {}", i + 1);
        detail::requirePhysical(story.inertia, place, "inertia");
        for (const double coordinate : {story.center.x, story.center.y})
            requireBetween(coordinate, -1e6, 1e6, place, "center");
        if (story.bendingStiffness)
            throw InputError(place, sentence("a plan model cannot have a bending_stiffness"), "bending_stiffness");
        if (lawOf(story) != StoryLaw{})
            throw InputError(place, sentence("in a plan model the stiffness and strength belong to the story's lines"),
                             "stiffness");
        for (const auto& [name, law] : story.lines) {
            std::ignore = lineIndex(building, name, place);
            validate(law, sentence("{}, line \"{}\"", place, name));
        }
        refuseMechanism(building, i, place);
    }
}

} // namespace dashpot
