#pragma once

#include "core/model/project.h"

// How a study that needs a plane stack takes a plan model: one direction at a time, with the twist prevented.
namespace dashpot {

/// The dampers on the lines of one direction, as dampers of directionalStack(). A stack keeps all of its own.
[[nodiscard]] std::vector<Damper> dampersAlong(const Building& building, const std::vector<Damper>& dampers,
                                               Direction direction);

/// The project with directionalStack() as its building, and with its layouts to match. A stack's stays as it is.
[[nodiscard]] Project inOneDirection(Project project, Direction direction);

/// What the reader of such a study must be told. Empty for a stack.
[[nodiscard]] std::vector<std::string> oneDirectionWarnings(const Building& building, Direction direction);

/// Throws InputError for a plan model. `what` names the analysis, such as "the transfer function".
void requirePlaneStack(const Building& building, const std::string& what);

} // namespace dashpot
