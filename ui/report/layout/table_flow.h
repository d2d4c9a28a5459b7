#pragma once

#include "ui/report/layout/page_flow.h"

namespace dashpot::ui {

/// Sets a table under its caption. Over a page's end the heading repeats; columns that find no room follow as a
/// second part, which repeats the first column. `label` is such as "Table 3".
void flowTable(PageFlow& flow, const Table& table, const QString& label, const QString& caption);

/// Adds the caption's lines, the label in bold, without turning the page.
void addCaption(PageFlow& flow, const QString& label, const QString& caption);
[[nodiscard]] double captionHeight(const PageFlow& flow, const QString& label, const QString& caption);

} // namespace dashpot::ui
