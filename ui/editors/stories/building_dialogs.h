#pragma once

#include "core/model/project.h"

#include <QWidget>

class QMenu;

// Each is modal, and changes nothing if it is cancelled.
namespace dashpot::ui {

class Session;

/// Asks for a few numbers, shows the building that they make, and returns it.
[[nodiscard]] std::optional<Building> askForNewBuilding(const Display& display, QWidget* parent);

/// Inherent damping and P-delta, as one undo step.
void editBuildingSettings(Session& session, QWidget* parent);

/// Splits a stack's stiffness into shear and bending, keeping its first period.
void editBending(Session& session, QWidget* parent);

/// The sway and rocking springs under a stack.
void editFoundation(Session& session, QWidget* parent);

/// Adds entries for the three above, and for adding an isolation story.
void addModelActions(QMenu& menu, Session& session, QWidget* parent);

/// The devices of the layout of that name, of any type, as one undo step.
void editLayoutDampers(Session& session, const std::string& layoutName, QWidget* parent);

/// The same for the current layout. Without one it edits a copy of the optimum, which then becomes one. In a plan model
/// it starts on the selected stories of `line`, if one is given.
void editCurrentDampers(Session& session, QWidget* parent, const std::string& line = {});

} // namespace dashpot::ui
