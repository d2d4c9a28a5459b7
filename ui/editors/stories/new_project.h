#pragma once

#include "core/model/project.h"

class QWidget;

namespace dashpot::ui {

struct NewProjectChoice {
    Building building;
    Display display;
    bool importsStories = false; ///< The user goes on to replace the building's stories by a table's.
};

/// Asks for the units and a few numbers, and shows the building that they make. Nothing if it is cancelled.
[[nodiscard]] std::optional<NewProjectChoice> askForNewProject(const Display& display, QWidget* parent);

} // namespace dashpot::ui
