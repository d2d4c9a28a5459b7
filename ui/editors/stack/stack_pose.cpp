#include "ui/editors/stack/stack_pose.h"

#include "core/analysis/history/history_result.h"
#include "core/analysis/linear/modes.h"
#include "core/model/plan.h"

namespace dashpot::ui {
namespace {

template <typename Value>
Value entryOrNone(const std::vector<Value>& list, std::size_t index) {
    return index < list.size() ? list[index] : Value();
}

} // namespace

void setPose(StackDrawing& drawing, StackPose pose, double factor) {
    for (std::vector<double>* list : {&pose.sway, &pose.rotation, &pose.strokes})
        for (double& value : *list)
            value *= factor;
    drawing.sway = std::move(pose.sway);
    drawing.rotation = std::move(pose.rotation);
    drawing.strokes = std::move(pose.strokes);
    drawing.baseSway = factor * pose.baseSway;
    drawing.baseRotation = factor * pose.baseRotation;
}

void poseAt(StackDrawing& drawing, const Histories& histories, std::size_t sample, double fullSway) {
    StackPose pose{.baseSway = entryOrNone(histories.baseDisplacement, sample),
                   .baseRotation = entryOrNone(histories.baseRotation, sample)};
    for (const std::vector<double>& floor : histories.displacement)
        pose.sway.push_back(entryOrNone(floor, sample));
    for (const std::vector<double>& floor : histories.rotation)
        pose.rotation.push_back(entryOrNone(floor, sample));
    for (const DeviceHistory& device : histories.devices)
        pose.strokes.push_back(entryOrNone(device.stroke, sample));
    setPose(drawing, std::move(pose), fullSway > 0 ? 1 / fullSway : 0);
}

StackPose modePose(const Modes& modes, std::size_t mode, const Building& building, const std::string& line) {
    StackPose pose{entryOrNone(modes.shape, mode), entryOrNone(modes.rotation, mode), entryOrNone(modes.baseSway, mode),
                   entryOrNone(modes.baseRotation, mode), entryOrNone(modes.deviceStroke, mode)};
    if (pose.sway.size() != building.stories.size() || building.isPlan() == modes.twist.empty())
        return {};
    if (!building.isPlan())
        return pose;
    const FrameLine& frame = building.lines[lineIndex(building, line)];
    StackPose ofLine{frame.direction == Direction::X ? modes.shape[mode] : modes.shapeY[mode]};
    for (std::size_t floor = 0; floor < ofLine.sway.size(); ++floor)
        ofLine.sway[floor] += leverArm(frame, building.stories[floor].center) * modes.twist[mode][floor];
    return ofLine;
}

} // namespace dashpot::ui
