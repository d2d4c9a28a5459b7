#pragma once

#include "core/model/project.h"

#include <QString>

namespace dashpot::ui {

/// The project's goal in a sentence or two. The project must have one.
[[nodiscard]] QString goalSentence(const Project& project);

/// "5% in every mode", "proportional to stiffness, with 2% in mode 1".
[[nodiscard]] QString inherentDampingText(const InherentDamping& damping);

} // namespace dashpot::ui
