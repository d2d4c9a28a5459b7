#pragma once

#include "core/model/project.h"
#include "ui/figures/table.h"

// The design criteria in words. The project must have a goal.
namespace dashpot::ui {

/// Whether the goal limits the response to records or spectra, and so has levels, bounds and a device type.
[[nodiscard]] bool hasEarthquakeCriteria(const Project& project);

/// Whether a record of the criteria is scaled to this spectrum.
[[nodiscard]] bool isTargetOfRecords(const Project& project, const Hazard& hazard);

/// What the design aims at, and under which device properties, in a sentence or two. The objective of an
/// earthquake design is told only if the reported layout is `optimised` for it. May be empty.
[[nodiscard]] QString goalSentence(const Project& project, bool optimised);

/// A row a level: its earthquakes, statistic and limits. Only where hasEarthquakeCriteria().
[[nodiscard]] Table criteriaTable(const Project& project);

/// The cost formula with its prices, for forces in the display's unit.
[[nodiscard]] QString costModelText(const Project& project);

} // namespace dashpot::ui
