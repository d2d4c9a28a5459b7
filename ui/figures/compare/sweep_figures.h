#pragma once

#include "ui/figures/compare/comparison_tables.h"

namespace dashpot::ui {

/// Several layouts under a growing load. Empty until every layout has been through it.
struct SweepFigures {
    std::vector<Figure> overlaid; ///< Each holds all the layouts.
    std::vector<Figure> paired;   ///< One a layout, on common axes and without a legend.
    QString explanation;          ///< What the lines of `paired` are.
    Table table;                  ///< A row a level, and a column a layout.

    [[nodiscard]] std::vector<Figure> all() const;
};

[[nodiscard]] SweepFigures idaFigures(const Project& project, const Comparison& comparison);
[[nodiscard]] SweepFigures pushoverFigures(const Project& project, const Comparison& comparison);

} // namespace dashpot::ui
