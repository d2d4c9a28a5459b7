#pragma once

#include "core/model/task.h"
#include "ui/figures/figure.h"
#include "ui/figures/table.h"
#include "ui/widgets/units.h"

namespace dashpot {
class HazardCache;
}

namespace dashpot::ui {

/// Hazards that are being imported or edited, and need not be in the project yet.
struct HazardDraft {
    Project project;
    std::vector<Hazard> hazards; ///< At least one.
    std::size_t inFront = 0;     ///< The one whose histories are drawn.
    std::string target;          ///< A spectrum of the project to draw beside them, or empty.
};

struct HazardFigures {
    std::optional<Figure> acceleration; ///< Of a record.
    std::optional<Figure> velocity;
    Figure spectra; ///< At 5% damping; of several records, with their mean.
    QString summary;
    std::vector<std::string> warnings;
    std::optional<Table> table;
    std::vector<Hazard> hazards; ///< What is shown, where it had to be computed.
};

/// Sets `acceleration` and `velocity`.
void addHistories(HazardFigures& figures, const GroundMotion& motion, const Units& units);

/// The hazards as they will be analysed: processed and scaled. Throws InputError, or Cancelled.
[[nodiscard]] HazardFigures hazardFigures(const HazardDraft& draft, HazardCache& cache, const Task& task);

} // namespace dashpot::ui
