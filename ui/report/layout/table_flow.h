#pragma once

#include "ui/report/layout/page_flow.h"

namespace dashpot::ui {

struct ColumnWidth {
    std::size_t index = 0; ///< In the table.
    double width = 0;
    double indent = 0; ///< Words that follow a column of numbers stand off from it.
};

/// The columns as they fit the page: in one part, or in several that each start with the first column. The OK/NG
/// columns and the ratio before them are always in the first part.
[[nodiscard]] std::vector<std::vector<ColumnWidth>> tableParts(const PageFlow& flow, const Table& table);

/// The first column that holds nothing but words such as OK and NG.
[[nodiscard]] std::optional<std::size_t> firstVerdictColumn(const Table& table);

/// With the unit on a line of its own.
[[nodiscard]] QString columnHeading(const Column& column);

/// A short table stays on one page, and a long one has at least five rows on each.
[[nodiscard]] bool mayBreakAfterRow(std::size_t row, std::size_t rows);

/// Sets a table under its caption. Over a page's end the heading repeats; columns that find no room follow as a
/// second part, which repeats the first column. `label` is such as "Table 3".
void flowTable(PageFlow& flow, const Table& table, const QString& label, const QString& caption);

/// Adds the caption's lines, the label in bold, without turning the page.
void addCaption(PageFlow& flow, const QString& label, const QString& caption);
[[nodiscard]] double captionHeight(const PageFlow& flow, const QString& label, const QString& caption);

} // namespace dashpot::ui
