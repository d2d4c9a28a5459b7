#pragma once

#include "core/model/project.h"

#include <QWidget>

// Each is modal, and changes nothing if it is cancelled.
namespace dashpot::ui {

class Session;

/// Asks for a few numbers, shows the building that they make, and returns it.
[[nodiscard]] std::optional<Building> askForNewBuilding(const Display& display, QWidget* parent);

/// Inherent damping and P-delta, as one undo step.
void editBuildingSettings(Session& session, QWidget* parent);

/// The dampers of the current layout (story, c, exponent, brace, relief, span), as one undo step. Without a current
/// layout it edits a copy of the optimum, which then becomes one.
void editCurrentDampers(Session& session, QWidget* parent);

} // namespace dashpot::ui
