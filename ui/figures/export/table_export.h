#pragma once

#include "ui/figures/figure.h"
#include "ui/figures/table.h"

#include <string>

namespace dashpot::ui {

/// Rows of fields, quoted where they need it. Numbers have full precision. Words that a spreadsheet would take for a
/// formula (they start with =, +, - or @) get a leading apostrophe.
[[nodiscard]] QString delimitedText(const Table& table, QChar separator);

/// UTF-8 with a byte-order mark and CRLF, which Excel needs to read Japanese.
[[nodiscard]] std::string csvBytes(const Table& table);

/// One sheet. Words are stored as strings, exactly as typed. Throws InputError past Excel's limits.
[[nodiscard]] std::string xlsxBytes(const Table& table);

/// Writes .csv or .xlsx, by the path's ending, whole or not at all. Throws InputError naming the cause.
void exportTable(const Table& table, const QString& path);

/// Every point of the figure, unthinned. Series with the same stories or x values share that column.
[[nodiscard]] Table figureData(const Figure& figure);

} // namespace dashpot::ui
