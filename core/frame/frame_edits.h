#pragma once

#include "core/model/frame_model.h"

// Edits that keep a frame's references in step.
namespace dashpot {

/// With the members and dampers that end at it. Later nodes move up by one.
void removeFrameNode(FrameModel& frame, std::size_t node);

/// The nodes and members that follow it stay as they are now.
void removeFrameVariable(FrameModel& frame, std::size_t variable);

/// Puts the coordinate at `value`: through its variable where it has one, so that the nodes that share it follow.
void moveCoordinate(FrameModel& frame, FrameCoordinate& coordinate, double value);

[[nodiscard]] std::vector<double> variableValues(const FrameModel& frame);
[[nodiscard]] FrameModel withVariables(FrameModel frame, const std::vector<double>& values);

/// The frame with each variable at its stiff value. Nothing where that is the frame itself.
[[nodiscard]] std::optional<FrameModel> stiffFrame(const FrameModel& frame);

/// The frame with its added dampers acting. Nothing where none has a size.
[[nodiscard]] std::optional<FrameModel> dampedFrame(const FrameModel& frame);

} // namespace dashpot
