#pragma once

#include "ui/report/layout/table_flow.h"

// Pieces of WordprocessingML (ECMA-376, transitional), in the styles of word_package.h. Lengths are in page units.
namespace dashpot::ui::word {

inline constexpr double twipsPerUnit = 1440 / pageUnitsPerInch;

/// A length in page units, as a whole number of twips.
[[nodiscard]] QString twipsText(double units);

/// Escaped, and without the characters that XML cannot hold.
[[nodiscard]] QString escaped(QString text);

[[nodiscard]] QString run(const QString& text, bool bold = false, std::optional<QRgb> colour = {});
[[nodiscard]] QString tab();
/// `properties` follow the style, and must be in the schema's order.
[[nodiscard]] QString paragraph(const char* style, const QString& runs, const QString& properties = {});

/// A field is fieldStart(), the runs that show its value until a word processor updates it, and fieldEnd().
[[nodiscard]] QString fieldStart(const QString& instruction);
[[nodiscard]] QString fieldEnd();
[[nodiscard]] QString field(const QString& instruction, std::size_t value);

[[nodiscard]] QString bookmarked(std::size_t id, const QString& name, const QString& runs);

/// The header row repeats on every page, no row is split, and a short table stays on one page.
[[nodiscard]] QString table(const Table& content, const std::vector<ColumnWidth>& columns);
/// A ruled grid without a header, whose rows leave room to write in.
[[nodiscard]] QString form(const std::vector<QStringList>& rows, const std::vector<double>& widths);

/// A run with a picture. `png` and `svg` are relationship ids, and `svg` may be empty.
[[nodiscard]] QString picture(std::size_t id, QSizeF size, const QString& description, const QString& png,
                              const QString& svg);

} // namespace dashpot::ui::word
