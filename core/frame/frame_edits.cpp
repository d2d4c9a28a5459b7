#include "core/frame/frame_edits.h"

namespace dashpot {

void removeFrameNode(FrameModel& frame, std::size_t node) {
    const auto renumber = [node](std::size_t& other) { other -= other > node ? 1 : 0; };
    const auto prune = [&](auto& links) {
        std::erase_if(links, [node](const auto& link) { return link.from == node || link.to == node; });
        for (auto& link : links) {
            renumber(link.from);
            renumber(link.to);
        }
    };
    prune(frame.members);
    prune(frame.dampers);
    if (frame.roofNode == node)
        frame.roofNode.reset();
    if (frame.roofNode)
        renumber(*frame.roofNode);
    if (frame.baseBeam && (frame.baseBeam->at(0) == node || frame.baseBeam->at(1) == node))
        frame.baseBeam.reset();
    if (frame.baseBeam)
        for (std::size_t& end : *frame.baseBeam)
            renumber(end);
    frame.nodes.erase(frame.nodes.begin() + static_cast<std::ptrdiff_t>(node));
}

void removeFrameVariable(FrameModel& frame, std::size_t variable) {
    const double value = frame.variables.at(variable).value;
    const auto renumber = [variable](std::optional<std::size_t>& other) {
        if (other && *other > variable)
            --*other;
    };
    for (FrameNode& node : frame.nodes) {
        for (FrameCoordinate* coordinate : {&node.x, &node.y}) {
            if (coordinate->variable == variable)
                *coordinate = {coordinate->base + coordinate->sign * value};
            renumber(coordinate->variable);
        }
    }
    for (FrameMember& member : frame.members) {
        if (member.areaVariable == variable) {
            member.area = value;
            member.areaVariable.reset();
        }
        renumber(member.areaVariable);
    }
    frame.variables.erase(frame.variables.begin() + static_cast<std::ptrdiff_t>(variable));
}

void moveCoordinate(FrameModel& frame, FrameCoordinate& coordinate, double value) {
    if (coordinate.variable)
        frame.variables[*coordinate.variable].value = coordinate.sign * value - coordinate.sign * coordinate.base;
    else
        coordinate.base = value;
}

std::vector<double> variableValues(const FrameModel& frame) {
    std::vector<double> values;
    for (const FrameVariable& variable : frame.variables)
        values.push_back(variable.value);
    return values;
}

FrameModel withVariables(FrameModel frame, const std::vector<double>& values) {
    for (std::size_t i = 0; i < frame.variables.size(); ++i)
        frame.variables[i].value = values.at(i);
    return frame;
}

std::optional<FrameModel> stiffFrame(const FrameModel& frame) {
    FrameModel stiff = frame;
    for (FrameVariable& variable : stiff.variables)
        variable.value = variable.stiff.value_or(variable.value);
    return stiff == frame ? std::nullopt : std::optional(stiff);
}

std::optional<FrameModel> dampedFrame(const FrameModel& frame) {
    FrameModel damped = frame;
    for (FrameDamper& damper : damped.dampers)
        damper.added = damper.added && damper.c == 0;
    return damped == frame ? std::nullopt : std::optional(damped);
}

} // namespace dashpot
