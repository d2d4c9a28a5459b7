#pragma once

#include <string>
#include <vector>

// Columns under headings, one of which is of times, periods or frequencies: a record or spectrum from a spreadsheet.
namespace dashpot {

/// Whether a heading is that of times.
[[nodiscard]] bool headsTimes(const std::string& heading);

/// "period", "frequency" or empty, for a folded() heading.
[[nodiscard]] std::string axisOfHeading(const std::string& heading);

/// If the text holds such a table, puts that column first and takes out those without numbers, with a warning. Every
/// line keeps its number. Throws InputError for a spoilt first row, which would otherwise pass for part of the header.
void tidyHeadedTable(const std::string& name, std::string& text, std::vector<std::string>& warnings);

/// The same for a logger's table of three or more columns, whose times are headed "timestamp" or the like. False if it
/// left the text as it was.
bool tidyStampedTable(const std::string& name, std::string& text, std::vector<std::string>& warnings);

} // namespace dashpot
