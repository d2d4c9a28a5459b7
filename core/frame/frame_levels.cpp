#include "core/frame/frame_levels.h"

#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace dashpot {
namespace {

constexpr double sameLevel = 0.01;

void sortNodes(const FrameModel& frame, std::vector<std::size_t>& nodes, double FramePoint::*axis) {
    std::stable_sort(nodes.begin(), nodes.end(), [&](std::size_t a, std::size_t b) {
        return nodePosition(frame, a).*axis < nodePosition(frame, b).*axis;
    });
}

std::vector<FrameLevels::Floor> massFloors(const FrameModel& frame) {
    std::vector<std::size_t> order(frame.nodes.size());
    std::iota(order.begin(), order.end(), 0);
    sortNodes(frame, order, &FramePoint::y);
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
        sortNodes(frame, floor.nodes, &FramePoint::x);
    return floors;
}

class ColumnLines {
public:
    explicit ColumnLines(const FrameModel& frame)
        : m_frame(frame), m_below(frame.nodes.size()), m_carries(frame.nodes.size()) {
        std::vector<double> leastLean(frame.nodes.size(), 0.364); // tan 20°
        for (const FrameMember& member : frame.members) {
            const FramePoint from = nodePosition(frame, member.from);
            const FramePoint to = nodePosition(frame, member.to);
            const auto [foot, top] =
                from.y < to.y ? std::pair(member.from, member.to) : std::pair(member.to, member.from);
            if (const double rise = std::abs(to.y - from.y); std::abs(to.x - from.x) < leastLean[top] * rise) {
                leastLean[top] = std::abs(to.x - from.x) / rise;
                m_below[top] = foot;
            }
        }
        for (const std::optional<std::size_t>& foot : m_below)
            if (foot)
                m_carries[*foot] = true;
    }

    /// Those that end at the height `y` or stop short of it, and reach down to `bottom` or to a support.
    [[nodiscard]] std::vector<FrameLevels::Column> under(double y, double bottom) const {
        const auto isBase = [&](std::size_t node) {
            return heightOf(node) <= bottom + sameLevel || m_frame.nodes[node].support != FrameNode::Support::Free;
        };
        std::vector<FrameLevels::Column> columns;
        for (std::size_t top = 0; top < m_below.size(); ++top) {
            if (!isAt(top, y) && (heightOf(top) > y || m_carries[top]))
                continue;
            std::size_t foot = top;
            while (!isBase(foot) && m_below[foot])
                foot = m_below[foot].value_or(foot);
            if (isBase(foot) && heightOf(top) > heightOf(foot) + sameLevel)
                columns.push_back({foot, top, heightOf(top) - heightOf(foot)});
        }
        return columns;
    }

    /// Of the shortest that ends at the height `y`. 0 where none does.
    [[nodiscard]] double shortestUpTo(double y, double bottom) const {
        double shortest = 0;
        for (const FrameLevels::Column& column : under(y, bottom))
            if (isAt(column.top, y) && (shortest == 0 || column.height < shortest))
                shortest = column.height;
        return shortest;
    }

    [[nodiscard]] bool anyMeets(double y) const {
        for (std::size_t node = 0; node < m_below.size(); ++node)
            if (isAt(node, y) && (m_below[node] || m_carries[node]))
                return true;
        return false;
    }

private:
    [[nodiscard]] double heightOf(std::size_t node) const { return nodePosition(m_frame, node).y; }
    [[nodiscard]] bool isAt(std::size_t node, double y) const { return std::abs(heightOf(node) - y) <= sameLevel; }

    const FrameModel& m_frame;
    std::vector<std::optional<std::size_t>> m_below; ///< By node: the foot of the steepest member under it.
    std::vector<bool> m_carries;                     ///< By node: it is such a foot.
};

/// Gives each floor above `bottom` that no column meets to one that is within a third of its columns' height.
void joinLooseFloors(const ColumnLines& lines, double bottom, std::vector<FrameLevels::Floor>& floors) {
    for (FrameLevels::Floor& loose : floors) {
        if (loose.y <= bottom + sameLevel || lines.anyMeets(loose.y))
            continue;
        double below = bottom;
        for (FrameLevels::Floor& floor : floors) {
            const double height = lines.shortestUpTo(floor.y, below);
            if (std::abs(floor.y - loose.y) < height / 3)
                for (const std::size_t node : std::exchange(loose.nodes, {}))
                    floor.nodes.push_back(node);
            if (height > 0)
                below = floor.y;
        }
    }
    std::erase_if(floors, [](const FrameLevels::Floor& floor) { return floor.nodes.empty(); });
}

} // namespace

FrameLevels frameLevels(const FrameModel& frame) {
    FrameLevels levels{massFloors(frame)};
    if (levels.floors.empty())
        throw InputError("frame", sentence("no node that is free to move laterally has mass"), "mass");
    std::optional<std::size_t> lower;
    double bottom = levels.floors.back().y;
    for (const FrameMember& member : frame.members)
        for (const std::size_t node : {member.from, member.to})
            if (frame.nodes[node].support != FrameNode::Support::Free)
                bottom = std::min(bottom, nodePosition(frame, node).y);
    if (frame.baseBeam) {
        const auto [a, b] = *frame.baseBeam;
        lower = nodePosition(frame, a).x <= nodePosition(frame, b).x ? a : b;
        bottom = nodePosition(frame, *lower).y;
    }
    const ColumnLines lines(frame);
    joinLooseFloors(lines, bottom, levels.floors);
    levels.roofNode = frame.roofNode.value_or(levels.floors.back().nodes.front());
    if (!frame.nodes[levels.roofNode].movesInX())
        throw InputError("frame", sentence("the roof, node {}, is restrained by a support", levels.roofNode + 1),
                         "roof_node");

    for (const FrameLevels::Floor& floor : levels.floors) {
        if (floor.y > bottom + sameLevel)
            levels.stories.push_back(
                {lower, floor.nodes.front(), bottom, floor.y - bottom, lines.under(floor.y, bottom)});
        else if (frame.baseBeam || floor.y < bottom - sameLevel)
            continue;
        lower = floor.nodes.front();
        bottom = floor.y;
    }
    return levels;
}

} // namespace dashpot
