#pragma once

#include "core/io/text/cell_table.h"

// Headings that stand over several rows: a group above, a name, and a unit or a multiplier below.
namespace dashpot {

struct ColumnHeading {
    std::string text;   ///< Its own rows joined, such as "X Stiffness (kN/mm)". Empty: the column has none.
    std::string beside; ///< The group to its left in a row above, which may or may not reach over it.
};

struct TableHeadings {
    std::size_t topRow = 0;   ///< Of CellTable::rows.
    std::size_t firstRow = 0; ///< The first one below the headings.
    std::vector<ColumnHeading> columns;
};

/// What a kind of table knows of its own words.
struct HeadingVocabulary {
    /// How many different things the cells of a row name.
    std::function<std::size_t(const CellRow&)> namesIn;
    /// Whether a folded() cell is the name of an entry, so that its row cannot be one of headings.
    std::function<bool(const std::string&)> namesEntry;
};

/// The first headings that start within a few dozen rows from `from`. Nothing if no row names two things.
[[nodiscard]] std::optional<TableHeadings> findHeadings(const CellTable& table, std::size_t from,
                                                        const HeadingVocabulary& vocabulary);

/// How many of a row's cells are numbers or percentages.
[[nodiscard]] std::size_t numbersInRow(const CellTable& table, std::size_t row);

/// The text of a row that has only one, as a title or a note has even when it is merged. Else empty.
[[nodiscard]] std::string onlyTextOf(const CellRow& row);

/// Throws InputError at the line if a comma or a blank inside a number, as in 6,100 or 3,8, has split it and pushed the
/// row past its last heading.
void requireUnsplitNumbers(const CellTable& table, std::size_t row, const std::vector<std::string>& headings);

} // namespace dashpot
