#pragma once

#include "core/model/project.h"
#include "core/model/task.h"

// A kept schedule holds its dampers and prices as they were. The building, the catalogue and the braces may move on.
namespace dashpot {

class HazardCache;
struct ScheduleCheck;

struct DeviceCheck {
    /// A device is over its rating, or the devices have changed and now miss the goal.
    bool failed = false;
    std::string warning; ///< That, what has changed, or why they could not be checked. Empty where all is as kept.
};

/// Its devices by checkSchedule(), in the project as it is now.
[[nodiscard]] ScheduleCheck checkKeptSchedule(Project project, const Layout& layout, HazardCache& cache,
                                              const Task& task = {});

/// What `now`, from checkKeptSchedule(), says against the layout.
[[nodiscard]] DeviceCheck deviceCheckOf(const Layout& layout, const ScheduleCheck& now);

/// Both together, with a warning in place of an InputError. A layout without devices passes at once.
[[nodiscard]] DeviceCheck checkDevices(const Project& project, const Layout& layout, HazardCache& cache,
                                       const Task& task = {});

} // namespace dashpot
