#pragma once

class QMenu;
class QWidget;

// Each dialog is modal, makes one undo step, and changes nothing if it is cancelled.
namespace dashpot::ui {

class Session;

/// Asks for the plan's size, and each story's Y properties and eccentricities, and turns the stack into a plan model.
void convertStackToPlan(Session& session, QWidget* parent);

/// The frame lines, and each floor's centre of mass and rotary inertia.
void editPlan(Session& session, QWidget* parent);

/// Adds whichever of the two suits the building.
void addPlanActions(QMenu& menu, Session& session, QWidget* parent);

} // namespace dashpot::ui
