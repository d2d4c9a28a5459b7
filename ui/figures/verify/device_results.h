#pragma once

#include "core/design/motion_groups.h"
#include "core/devices/device_type.h"
#include "ui/figures/figure.h"
#include "ui/figures/table.h"
#include "ui/widgets/units.h"

// What each device of a layout goes through. All values are horizontal totals of a bay.
namespace dashpot::ui {

/// Indices into `dampers` in the order of every device table: from the roof down.
[[nodiscard]] std::vector<std::size_t> devicesTopDown(const std::vector<Damper>& dampers);

/// A row for each of devicesTopDown(), with its stories and, in a plan, its line.
[[nodiscard]] Table devicePlaceTable(const QString& title, const std::vector<Damper>& dampers);

/// The heading and the factor of one of a device's properties.
[[nodiscard]] QString parameterUnit(const DeviceParameter& parameter, const Damper& damper, const Units& units);
[[nodiscard]] double parameterFactor(const DeviceParameter& parameter, const Damper& damper, const Units& units);

/// Type, size, force, velocity, stroke, energy and, of those that yield, the ductilities, by the group's statistic.
[[nodiscard]] Table devicePeakTable(const Verification& verification, const MotionGroup& group, const Units& units);

/// "Oil damper, story 3, line A"
[[nodiscard]] QString deviceTitle(const Damper& damper);

/// Force against the device's own stroke.
[[nodiscard]] Figure deviceLoopFigure(const Damper& damper, const DeviceHistory& history, const Units& units);

/// The force and the stroke over time, of device `index` of a run that has its histories.
[[nodiscard]] std::array<Figure, 2> deviceHistoryFigures(const HistoryResult& run, std::size_t index,
                                                         const Units& units);

} // namespace dashpot::ui
