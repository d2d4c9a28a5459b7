#pragma once

class QWidget;

namespace dashpot::ui {

class Session;

/// Shows a layout as link properties, and writes them or the scaled motions for ETABS and SAP2000. Modal.
void exportToFrameProgram(Session& session, QWidget* parent);

} // namespace dashpot::ui
