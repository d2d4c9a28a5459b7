#pragma once

#include "core/design/compare/comparison.h"
#include "ui/figures/story_figures.h"
#include "ui/figures/table.h"

namespace dashpot::ui {

/// Layouts that were analysed for one project.
struct Comparison {
    std::vector<LayoutAnalysis> layouts;
    bool byGoalsMethod = false; ///< Shows LayoutAnalysis::byGoal even where there is a time history.
    /// The performance level whose responses are shown. Absent: the largest over all. Pass or fail is always on all.
    std::optional<std::size_t> level;

    /// What the tables and figures show of a layout. Null if it has none.
    [[nodiscard]] const Assessment* shown(const LayoutAnalysis& analysis) const;
    /// The same at `level`.
    [[nodiscard]] std::optional<Assessment> shownAtLevel(const LayoutAnalysis& analysis) const;
    /// What that is based on, such as "the mean of 7 time histories".
    [[nodiscard]] QString basisText() const;
    [[nodiscard]] std::vector<NamedDampers> dampers(const Project& project) const;
    /// Of what is shown, each once. One that not every layout raised names those that did.
    [[nodiscard]] std::vector<std::string> warnings() const;
};

/// Each with the style that it has everywhere.
[[nodiscard]] std::vector<NamedDampers> namedDampers(const Project& project, const std::vector<Layout>& layouts);

/// A drift ratio as the display words it. A spreadsheet gets the ratio itself.
[[nodiscard]] Cell driftRatioCell(double ratio, const Units& units);

/// Why those of the layouts that are saved optima do not satisfy the criteria. One that is out of date is left out.
[[nodiscard]] QStringList obstacleSentences(const Project& project, const std::vector<Layout>& layouts);

/// A row for each layout: total size, cost, bays, modal damping, the peak responses by the statistic, and pass or fail.
[[nodiscard]] Table comparisonTable(const Project& project, const Comparison& comparison);

/// The differences in per cent from the layout called `baseline`. Without columns if that is not among them.
[[nodiscard]] Table differenceTable(const Project& project, const Comparison& comparison, const std::string& baseline);

} // namespace dashpot::ui
