#pragma once

#include "core/devices/device_type.h"

// Edits of the devices of a layout, for every type in the device table.
namespace dashpot {

/// Whether both are of one type, in the same story and on the same frame line.
[[nodiscard]] bool sharesBayAndType(const Damper& a, const Damper& b);

/// The sum of the sizes of the devices that share the bay and the type of `pattern`.
[[nodiscard]] double deviceSizeIn(const std::vector<Damper>& dampers, const Damper& pattern);

/// Makes that sum `size`. The devices keep their shares and their shape, such as a yield drift or a tuning; a viscous
/// damper keeps its brace. A bay without any gets one like `pattern`, and 0 removes them. A layout that changes is no
/// longer a schedule, and loses its catalogue devices.
void setDeviceSize(Layout& layout, const Damper& pattern, double size);

/// A valid device of a modest size for the story, to be edited by hand. It has the shape that the goal gives its type,
/// and one that needs tuning is tuned near the first period. In a plan model, an empty `line` means the first.
[[nodiscard]] Damper startingDevice(const Building& building, const std::optional<Goal>& goal, const DeviceType& type,
                                    std::size_t story, const std::string& line = {});

/// The type that the goal's method adds.
[[nodiscard]] const DeviceType& addedDeviceType(const std::optional<Goal>& goal);

} // namespace dashpot
