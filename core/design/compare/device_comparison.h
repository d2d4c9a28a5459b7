#pragma once

#include "core/design/design.h"

// The same building designed with each type of device, for the same criteria.
namespace dashpot {

struct DeviceTypeDesign {
    std::string type; ///< A key of deviceTypes().
    Layout layout;    ///< Named after the type. The closest one found, where it fails; no dampers, where it is refused.
    std::optional<DesignResult> result; ///< Absent where the model cannot take the type.
    std::string reason;                 ///< Why it does not meet the criteria. Empty where it does.
    std::optional<double> columnForce;  ///< The largest axial force that the devices add to a column.

    [[nodiscard]] bool meetsGoal() const { return result && result->status != DesignResult::Status::Infeasible; }
};

/// The project with a time-history goal for this type. The goal's own type keeps its shape and bounds. Another takes
/// its default shape, and of the bounds only the locks, since a bound on one type's size means nothing for another.
[[nodiscard]] Project withDeviceType(Project project, const std::string& type);

/// One entry for each of `types`, or else for each type there is. `onDesigned` gets each as it is finished, from any
/// thread but one at a time. Throws InputError for a fault of the project itself, or Cancelled.
[[nodiscard]] std::vector<DeviceTypeDesign>
compareDeviceTypes(const Project& project, HazardCache& cache, const std::vector<std::string>& types = {},
                   const std::function<void(const DeviceTypeDesign&)>& onDesigned = {}, const Task& task = {});

} // namespace dashpot
