#pragma once

#include "core/model/project.h"
#include "ui/widgets/check_list.h"

namespace dashpot::ui {

/// Fills the list with the project's layouts in Compare's order, each with its line. Those on show are ticked.
void showLayouts(CheckList& list, const Project& project, const std::vector<std::string>& hidden);

} // namespace dashpot::ui
