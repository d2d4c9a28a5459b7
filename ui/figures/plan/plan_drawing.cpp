#include "ui/figures/plan/plan_drawing.h"

#include "core/analysis/history/history_result.h"
#include "core/analysis/linear/modes.h"
#include "core/model/goal_edits.h"
#include "core/model/plan.h"
#include "ui/figures/device_measure.h"

namespace dashpot::ui {
namespace {

/// The displacement that a full sway is drawn with.
double drawnSway(const Building& building) {
    const QRectF outline = floorOutline(building);
    return 0.09 * std::max(outline.width(), outline.height());
}

} // namespace

QColor PlanDrawing::deviceColor() const {
    return damperColor.isValid() ? damperColor : QColor(0, 114, 178);
}

std::vector<double> PlanDrawing::deviceShares() const {
    const DampingMeasure measure({{{}, dampers}}, Units());
    std::vector<double> shares(building.stories.size() * building.lines.size());
    for (const Damper& damper : dampers) {
        const auto found = std::ranges::find(building.lines, damper.line, &FrameLine::name);
        if (found != building.lines.end() && damper.story < building.stories.size())
            shares[damper.story * building.lines.size() + (found - building.lines.begin())] += measure.of(damper);
    }
    if (const double largest = shares.empty() ? 0 : std::ranges::max(shares); largest > 0)
        for (double& share : shares)
            share /= largest;
    return shares;
}

PlanDrawing planDrawing(const Building& building, std::vector<Damper> dampers, const std::optional<Goal>& goal) {
    PlanDrawing drawing{building, std::move(dampers)};
    for (std::size_t story = 0; goal && story < building.stories.size(); ++story)
        for (const FrameLine& line : building.lines)
            if (const Bay bay{story, line.name}; isBayLocked(*goal, bay))
                drawing.lockedBays.push_back(bay);
    return drawing;
}

QRectF floorOutline(const Building& building) {
    const PlanPoint size = planSizeOf(building);
    const auto span = [&](Direction across, double PlanPoint::*coordinate) {
        std::vector<double> at;
        for (const FrameLine& line : building.lines)
            if (line.direction == across)
                at.push_back(line.position);
        for (const Story& story : building.stories)
            at.push_back(story.center.*coordinate);
        const auto [low, high] = std::ranges::minmax(at);
        const double length = std::max({high - low, size.*coordinate, 1.0});
        const bool fromOrigin = low >= 0 && high <= size.*coordinate;
        return std::pair(fromOrigin ? 0 : (low + high - length) / 2, length);
    };
    const auto [left, width] = span(Direction::Y, &PlanPoint::x);
    const auto [bottom, depth] = span(Direction::X, &PlanPoint::y);
    return {left, bottom, width, depth};
}

std::vector<FloorMotion> planModePose(const Modes& modes, std::size_t mode, const Building& building) {
    if (!building.isPlan() || mode >= modes.twist.size() || modes.twist[mode].size() != building.stories.size())
        return {};
    const QRectF outline = floorOutline(building);
    const double radius = std::hypot(outline.width(), outline.height()) / 2;
    std::vector<FloorMotion> pose;
    double largest = 0;
    for (std::size_t i = 0; i < building.stories.size(); ++i) {
        const FloorMotion& floor =
            pose.emplace_back(FloorMotion{modes.shape[mode][i], modes.shapeY[mode][i], modes.twist[mode][i]});
        largest = std::max(largest, std::hypot(floor.x, floor.y) + radius * std::abs(floor.twist));
    }
    const double factor = largest > 0 ? drawnSway(building) / largest : 0;
    for (FloorMotion& floor : pose)
        floor = {factor * floor.x, factor * floor.y, factor * floor.twist};
    return pose;
}

std::vector<FloorMotion> planPoseAt(const Histories& histories, std::size_t sample, double fullSway,
                                    const Building& building) {
    const double factor = fullSway > 0 ? drawnSway(building) / fullSway : 0;
    std::vector<FloorMotion> pose;
    for (std::size_t i = 0; i < histories.twist.size(); ++i)
        pose.push_back({factor * histories.displacement[i][sample], factor * histories.displacementY[i][sample],
                        factor * histories.twist[i][sample]});
    return pose;
}

} // namespace dashpot::ui
