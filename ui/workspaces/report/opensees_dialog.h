#pragma once

class QWidget;

namespace dashpot::ui {

class Session;

/// Asks for a layout, a hazard and a file, and writes the OpenSeesPy script. Modal.
void exportOpenSeesScript(Session& session, QWidget* parent);

} // namespace dashpot::ui
