#include "core/frame/frame_levels.h"

#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <numeric>

namespace dashpot {
namespace {

constexpr double sameLevel = 0.01;

std::vector<FrameLevels::Floor> massFloors(const FrameModel& frame) {
    std::vector<std::size_t> order(frame.nodes.size());
    std::iota(order.begin(), order.end(), 0);
    const auto sortBy = [&](std::vector<std::size_t>& nodes, double FramePoint::*axis) {
        std::stable_sort(nodes.begin(), nodes.end(), [&](std::size_t a, std::size_t b) {
            return nodePosition(frame, a).*axis < nodePosition(frame, b).*axis;
        });
    };
    sortBy(order, &FramePoint::y);
    std::vector<FrameLevels::Floor> floors;
    for (const std::size_t node : order) {
        if (frame.nodes[node].mass <= 0 || !frame.nodes[node].movesInX())
            continue;
        const double y = nodePosition(frame, node).y;
        if (floors.empty() || y > floors.back().y + sameLevel)
            floors.push_back({y});
        floors.back().nodes.push_back(node);
    }
    for (FrameLevels::Floor& floor : floors)
        sortBy(floor.nodes, &FramePoint::x);
    return floors;
}

} // namespace

FrameLevels frameLevels(const FrameModel& frame) {
    FrameLevels levels{massFloors(frame)};
    if (levels.floors.empty())
        throw InputError("frame", sentence("no node that can move sideways has mass"), "mass");
    levels.roofNode = frame.roofNode.value_or(levels.floors.back().nodes.front());
    if (!frame.nodes[levels.roofNode].movesInX())
        throw InputError("frame", sentence("the roof, node {}, is held by a support", levels.roofNode + 1),
                         "roof_node");

    std::optional<std::size_t> lower;
    double bottom = levels.floors.back().y;
    for (std::size_t node = 0; node < frame.nodes.size(); ++node)
        if (frame.nodes[node].support != FrameNode::Support::Free)
            bottom = std::min(bottom, nodePosition(frame, node).y);
    if (frame.baseBeam) {
        const auto [a, b] = *frame.baseBeam;
        lower = nodePosition(frame, a).x <= nodePosition(frame, b).x ? a : b;
        bottom = nodePosition(frame, *lower).y;
    }
    for (const FrameLevels::Floor& floor : levels.floors) {
        if (floor.y > bottom + sameLevel)
            levels.stories.push_back({lower, floor.nodes.front(), bottom, floor.y - bottom});
        else if (frame.baseBeam || floor.y < bottom - sameLevel)
            continue;
        lower = floor.nodes.front();
        bottom = floor.y;
    }
    return levels;
}

} // namespace dashpot
