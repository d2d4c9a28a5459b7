#pragma once

#include "ui/editors/stack/stack_drawing.h"

namespace dashpot {
struct Histories;
struct Modes;
} // namespace dashpot

namespace dashpot::ui {

/// A displaced shape at any one scale. A list that is empty stands for no such motion.
struct StackPose {
    std::vector<double> sway;     ///< By floor.
    std::vector<double> rotation; ///< By floor, positive in the direction of sway.
    double baseSway = 0;
    double baseRotation = 0;
    std::vector<double> strokes; ///< By device. Only a tuned mass's is drawn.
    bool operator==(const StackPose&) const = default;
};

/// Gives the drawing the pose times `factor`.
void setPose(StackDrawing& drawing, StackPose pose, double factor);

/// Gives the drawing the shape of a run at one sample. A displacement of `fullSway` is drawn as a sway of 1.
void poseAt(StackDrawing& drawing, const Histories& histories, std::size_t sample, double fullSway);

/// The shape of a stack in one mode, or of the frame line of a plan with that name. Empty where the modes lack it, or
/// are those of another building.
[[nodiscard]] StackPose modePose(const Modes& modes, std::size_t mode, const Building& building,
                                 const std::string& line);

} // namespace dashpot::ui
