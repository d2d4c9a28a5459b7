#pragma once

#include "core/model/project.h"

namespace dashpot::test {

/// Akehashi and Takewaki's twelve stories, with the goal of 100 increments at 0.84 m/s.
Project twelveStoryProject();

/// Takewaki's six undamped stories, with the goal of sharing 9 MN s/m for mode 1.
Project sixStoryProject();

} // namespace dashpot::test
