#pragma once

#include "core/motion/prepared_hazard.h"
#include "ui/figures/table.h"
#include "ui/widgets/units.h"

// They make the motions, so call them in a worker.
namespace dashpot::ui {

using PreparedHazards = std::vector<std::shared_ptr<const PreparedHazard>>;

/// A row for each record among the hazards: its total scale factor, which includes `scale`, and its peaks as analysed.
[[nodiscard]] Table recordTable(const PreparedHazards& hazards, double scale, const Units& units,
                                const Task& task = {});

/// A row for each synthetic motion and each spectrally matched record: its phases and the three measures of its fit.
[[nodiscard]] Table fitTable(const PreparedHazards& hazards, const Task& task = {});

} // namespace dashpot::ui
