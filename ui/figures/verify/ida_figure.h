#pragma once

#include "core/analysis/history/ida.h"
#include "ui/figures/story_figures.h"
#include "ui/figures/table.h"

namespace dashpot::ui {

struct NamedIda {
    QString name; ///< The layout's. It may be empty where there is only one.
    IdaResult result;
    Style style;
};

/// The scale against the largest drift ratio. One layout shows each record and their median, and several show their
/// medians. A curve ends at its first collapse.
[[nodiscard]] Figure idaFigure(const std::vector<NamedIda>& layouts, const Units& units);

/// A row a scale: the median, the largest, and how many records collapse the building.
[[nodiscard]] Table idaTable(const IdaResult& ida, const Units& units);

} // namespace dashpot::ui
