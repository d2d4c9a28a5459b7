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

/// The dampers of the layout of that name (story, c, exponent, brace, relief, span), as one undo step.
void editLayoutDampers(Session& session, const std::string& layoutName, QWidget* parent);

/// The same for the current layout. Without one it edits a copy of the optimum, which then becomes one.
void editCurrentDampers(Session& session, QWidget* parent);

} // namespace dashpot::ui
