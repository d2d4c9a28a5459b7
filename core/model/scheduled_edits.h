#pragma once

#include "core/model/project.h"

// What is left of a layout's catalogue devices when its dampers are edited.
namespace dashpot {

/// Those of `before`'s devices that `dampers` are still made of. A story, or a line of a story, keeps its devices if
/// its dampers are unchanged, and keeps its models if they were all multiplied by a factor that gives whole counts.
[[nodiscard]] std::vector<DeviceCount> remainingDevices(const Layout& before, const std::vector<Damper>& dampers);

/// Gives each layout of `after` whose edit dropped its devices those that remain.
void keepScheduledDevices(const Project& before, Project& after);

} // namespace dashpot
