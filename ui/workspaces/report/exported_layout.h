#pragma once

#include "core/model/project.h"
#include "core/model/task.h"

#include <functional>

namespace dashpot::ui {

class NameBox;
class Session;

/// Lists the optimum and the saved layouts, with the report's own chosen.
void offerLayouts(NameBox& box, const Project& project);

/// Gives the chosen layout on any thread. It waits for the optimum if that is not yet known.
[[nodiscard]] std::function<Layout(const Task&)> chosenLayout(const NameBox& box, Session& session);

} // namespace dashpot::ui
