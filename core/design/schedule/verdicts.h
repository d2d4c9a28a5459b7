#pragma once

#include "core/design/records/records_goal.h"
#include "core/design/schedule/hardware.h"

namespace dashpot::schedule {

/// The plan in the finer analysis.
[[nodiscard]] ScheduleCheck confirmed(const records::RecordsGoal& goal, const Hardware& hardware, const Plan& plan,
                                      const Task& task);

/// Why the closest plan fails. `triedAll` says that there is no other. `ratingUse` is the least utilisation of the
/// ratings among the plans that met the goal itself, if any did.
[[nodiscard]] std::string obstacleTo(const Hardware& hardware, const Plan& closest, const ScheduleCheck& check,
                                     bool triedAll, std::optional<double> ratingUse);

/// What a reader of this schedule must be told.
[[nodiscard]] std::vector<std::string> warningsOn(const Project& project, const ScheduleCheck& check);

} // namespace dashpot::schedule
