#pragma once

#include "core/model/frame_model.h"
#include "core/model/project.h"

namespace dashpot {

/// A story stack that stands for a regular frame.
struct FrameReduction {
    Building building;
    /// Of the lowest sway modes, at most three.
    std::vector<double> framePeriod;
    std::vector<double> stackPeriod;
    /// The first periods agree within 5%, the second within 15%, and the first modes' effective masses within 10%.
    bool close = false;
    std::string summary;               ///< How well the periods match, as a sentence.
    std::vector<std::string> warnings; ///< What the stack leaves out.
};

/// Lumps each floor's mass, and picks the story stiffnesses that reproduce the frame's first sway mode, in period and
/// in shape. A base beam is held in place, and only the stories above it are taken; the periods are still compared
/// with the whole frame's. Throws InputError where the floors do not sway one above the other.
[[nodiscard]] FrameReduction reduceFrame(const FrameModel& frame);

/// The reduction's summary and warnings, where the project's stories have the masses and stiffnesses of its frame's.
[[nodiscard]] std::vector<std::string> reductionWarnings(const Project& project);

/// Makes `building` the project's. Layouts and the goal keep the stories that remain, counted from the ground.
/// Throws InputError for a plan model with dampers on its lines.
void replaceBuilding(Project& project, const Building& building);

} // namespace dashpot
