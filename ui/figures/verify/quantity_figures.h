#pragma once

#include "core/analysis/quantities/quantity.h"
#include "core/design/motion_groups.h"
#include "ui/figures/story_figures.h"
#include "ui/figures/table.h"

// Any quantity of the core's table, by story, as a figure or as a column.
namespace dashpot::ui {

[[nodiscard]] QString quantityName(const ResponseQuantity& quantity);

/// Whether these peaks hold it, and it says something about this building.
[[nodiscard]] bool hasQuantity(const ResponseQuantity& quantity, const Building& building, const Envelope& peaks);

/// The peaks of one frame line of a plan, with the quantities that only a whole story has. Without a line, all of them.
[[nodiscard]] Envelope peaksOnLine(Envelope peaks, std::optional<std::size_t> line);

/// The assessment as if the group's level were its only one. Nothing if it does not judge the group.
[[nodiscard]] std::optional<Assessment> assessmentOfGroup(const Assessment* assessment, const MotionGroup& group);

/// One profile an envelope, and the limit that `judged`, an assessment of one level, puts on the quantity.
[[nodiscard]] Figure quantityFigure(const ResponseQuantity& quantity, const Project& project,
                                    const std::vector<NamedEnvelope>& envelopes,
                                    const std::optional<Assessment>& judged, const Units& units);

/// Rings the governing story, if this quantity governs `judged`.
void markGoverningValue(Figure& figure, const ResponseQuantity& quantity, const Project& project,
                        const Assessment& judged, const Units& units);

/// A row a story from the lowest, with its number and, if any story has one, its name. Finish it with roofOnTop().
[[nodiscard]] Table storyTable(const QString& title, const Building& building);
[[nodiscard]] Table roofOnTop(Table table);

/// Adds a column for each of these keys that hasQuantity().
void addQuantityColumns(Table& table, const std::vector<std::string>& keys, const Building& building,
                        const Envelope& peaks, const Units& units);

} // namespace dashpot::ui
