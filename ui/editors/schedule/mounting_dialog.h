#pragma once

class QWidget;

namespace dashpot::ui {

class Session;

/// Opens the table of each story's brace angle and available bays. Each entry is an undo step.
void editMountingByStory(Session& session, QWidget* parent);

} // namespace dashpot::ui
