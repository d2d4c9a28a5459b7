#include "core/model/frame_model.h"

#include "core/model/error.h"
#include "core/model/text.h"

#include <set>

namespace dashpot {
namespace {

constexpr double farthestCoordinate = 1e5;

double coordinateValue(const FrameModel& frame, const FrameCoordinate& coordinate) {
    return coordinate.base + (coordinate.variable ? coordinate.sign * frame.variables[*coordinate.variable].value : 0);
}

void requireFrameNode(const FrameModel& frame, std::size_t node, const std::string& place, const std::string& field) {
    if (node >= frame.nodes.size())
        throw InputError(place, sentence("there is no node {}; the frame has {}", node + 1, frame.nodes.size()), field);
}

void requireTwoNodes(const FrameModel& frame, std::size_t from, std::size_t to, const std::string& place) {
    requireFrameNode(frame, from, place, "nodes");
    requireFrameNode(frame, to, place, "nodes");
    if (from == to)
        throw InputError(place, sentence("both ends are node {}, so it has zero length", from + 1), "nodes");
}

void requireVariableType(const FrameModel& frame, std::optional<std::size_t> variable, FrameVariable::Type type,
                         const std::string& place) {
    if (variable && (*variable >= frame.variables.size() || frame.variables[*variable].type != type))
        throw InputError(place, sentence("a coordinate needs an offset variable, and a section an area variable"));
}

void requireFrameSize(std::size_t count, std::size_t limit, const std::string& field) {
    if (count > limit)
        throw InputError(field, sentence("{} exceed the limit of {}", count, limit), field);
}

void validateFrameVariables(const FrameModel& frame) {
    std::set<std::string> names;
    for (std::size_t i = 0; i < frame.variables.size(); ++i) {
        const FrameVariable& variable = frame.variables[i];
        const std::string place = sentence("variable {}", i + 1);
        if (variable.name.empty() || variable.name.starts_with('-'))
            throw InputError(place, sentence("it needs a name that does not start with a minus sign"), "name");
        if (!names.insert(variable.name).second)
            throw InputError(place, sentence("the name \"{}\" is already in use", variable.name), "name");
        const auto require = [&](double value, const char* field) {
            if (variable.type == FrameVariable::Type::Area)
                requirePositive(value, place, field);
            requireBetween(value, -farthestCoordinate, farthestCoordinate, place, field);
        };
        require(variable.value, "value");
        require(variable.lower, "lower");
        require(variable.upper, "upper");
        require(variable.stiff.value_or(variable.value), "stiff");
        if (variable.lower > variable.upper)
            throw InputError(place, sentence("its lower bound is above its upper bound"), "lower");
    }
}

void validateFrameParts(const FrameModel& frame) {
    for (std::size_t i = 0; i < frame.nodes.size(); ++i) {
        const FrameNode& node = frame.nodes[i];
        const std::string place = sentence("node {}", i + 1);
        requireBetween(node.x.base, -farthestCoordinate, farthestCoordinate, place, "x");
        requireBetween(node.y.base, -farthestCoordinate, farthestCoordinate, place, "y");
        requireVariableType(frame, node.x.variable, FrameVariable::Type::Offset, place);
        requireVariableType(frame, node.y.variable, FrameVariable::Type::Offset, place);
        requireNonNegative(node.mass, place, "mass");
        if (node.mass != 0)
            requireBetween(node.mass, 1e-9, 1e12, place, "mass");
    }
    for (std::size_t i = 0; i < frame.members.size(); ++i) {
        const FrameMember& member = frame.members[i];
        const std::string place = sentence("member {}", i + 1);
        requireTwoNodes(frame, member.from, member.to, place);
        requireVariableType(frame, member.areaVariable, FrameVariable::Type::Area, place);
        requireBetween(member.modulus, 1, 1e18, place, "modulus");
        requireBetween(memberArea(frame, i), 1e-12, farthestCoordinate, place, "area");
        requireBetween(member.inertia, member.type == FrameMember::Type::Beam ? 1e-18 : 0, 1e9, place, "inertia");
    }
    for (std::size_t i = 0; i < frame.dampers.size(); ++i) {
        const std::string place = sentence("damper {}", i + 1);
        requireTwoNodes(frame, frame.dampers[i].from, frame.dampers[i].to, place);
        requireBetween(frame.dampers[i].c, 0, 1e15, place, "c");
    }
}

void validateFrameSettings(const FrameModel& frame) {
    requireBetween(frame.dampingRatio, 0, 1, "damping", "ratio");
    if (frame.roofNode)
        requireFrameNode(frame, *frame.roofNode, "roof_node", "roof_node");
    if (frame.baseBeam)
        requireTwoNodes(frame, frame.baseBeam->at(0), frame.baseBeam->at(1), "base_beam");
    requirePositive(static_cast<double>(frame.roofModes.value_or(1)), "", "roof_modes");
    requirePositive(frame.search.periodCap.value_or(1), "search", "period_cap");
    requirePositive(frame.search.stressLimit.value_or(1), "search", "stress_limit");
    requireBetween(static_cast<double>(frame.search.starts), 1, limits::frameStarts, "search", "starts");
    requirePositive(frame.damperGoal.limit.value_or(1), "damper_goal", "limit");
    requirePositive(frame.damperGoal.limitFraction, "damper_goal", "limit_fraction");
    requireNonNegative(frame.damperGoal.cMax.value_or(0), "damper_goal", "c_max");
}

} // namespace

FramePoint nodePosition(const FrameModel& frame, std::size_t node) {
    return {coordinateValue(frame, frame.nodes[node].x), coordinateValue(frame, frame.nodes[node].y)};
}

double memberArea(const FrameModel& frame, std::size_t member) {
    const FrameMember& given = frame.members[member];
    return given.areaVariable ? frame.variables[*given.areaVariable].value : given.area;
}

std::string nodePairText(std::size_t from, std::size_t to) {
    return std::to_string(from + 1) + "–" + std::to_string(to + 1);
}

std::string offsetText(const FrameModel& frame, const FrameCoordinate& coordinate) {
    return coordinate.variable ? (coordinate.sign < 0 ? "-" : "") + frame.variables[*coordinate.variable].name : "";
}

void setOffsetText(const FrameModel& frame, FrameCoordinate& coordinate, const std::string& text) {
    const bool reversed = text.starts_with('-');
    coordinate = {.base = coordinate.base, .sign = reversed ? -1.0 : 1.0};
    if (!text.empty())
        coordinate.variable = variableNamed(frame, text.substr(reversed ? 1 : 0), FrameVariable::Type::Offset);
}

std::size_t variableNamed(const FrameModel& frame, const std::string& name, FrameVariable::Type type) {
    for (std::size_t i = 0; i < frame.variables.size(); ++i)
        if (frame.variables[i].name == name && frame.variables[i].type == type)
            return i;
    throw InputError("", type == FrameVariable::Type::Area ? sentence("there is no area variable \"{}\"", name)
                                                           : sentence("there is no offset variable \"{}\"", name));
}

void validate(const FrameModel& frame) {
    try {
        requireFrameSize(frame.nodes.size(), limits::frameNodes, "nodes");
        requireFrameSize(frame.members.size(), limits::frameMembers, "members");
        requireFrameSize(frame.dampers.size(), limits::frameMembers, "dampers");
        requireFrameSize(frame.variables.size(), limits::frameVariables, "variables");
        validateFrameVariables(frame);
        validateFrameParts(frame);
        validateFrameSettings(frame);
    } catch (const InputError& error) {
        throw error.within("frame");
    }
}

} // namespace dashpot
