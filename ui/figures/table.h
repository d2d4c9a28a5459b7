#pragma once

#include <QStringList>

#include <optional>
#include <vector>

// A table of results as a plain value, for a TableView, the report, CSV and .xlsx. Every string is plain text.
namespace dashpot::ui {

struct Cell {
    enum class Tone { Plain, Strong, Good, Bad, Muted };
    QString text;
    std::optional<double> number; ///< What a spreadsheet gets in place of `text`, in the column's unit.
    Tone tone = Tone::Plain;

    Cell() = default;
    /// Words. They stay words in a spreadsheet, whatever they look like.
    Cell(QString words, Tone shade = Tone::Plain) : text(std::move(words)), tone(shade) {}
    /// A number with its own wording, such as 0.005 as "1/200".
    Cell(QString shown, double value, Tone shade = Tone::Plain) : text(std::move(shown)), number(value), tone(shade) {}

    /// To `digits` significant digits, with thousands grouped. A dash if it is not finite.
    [[nodiscard]] static Cell of(double value, int digits = 4);
    [[nodiscard]] static Cell whole(std::size_t value);
    /// A dash: the quantity does not apply.
    [[nodiscard]] static Cell none();
    bool operator==(const Cell&) const = default;
};

struct Column {
    QString heading;
    QString unit;
    QString toolTip;

    /// "Drift (mm)".
    [[nodiscard]] QString label() const;
    bool operator==(const Column&) const = default;
};

struct Table {
    QString title;
    std::vector<Column> columns;
    std::vector<std::vector<Cell>> rows; ///< A row may be shorter than `columns`.

    /// Appends a column with these cells, adding rows as needed.
    Table& addColumn(Column column, std::vector<Cell> cells);
    /// The values times `factor`, all with the decimals that give the largest four digits. None adds no column.
    Table& addNumbers(Column column, const std::vector<double>& values, double factor = 1);
    /// A column that counts from 1.
    Table& addIndex(const QString& heading, std::size_t count);

    /// An empty cell where the row is short.
    [[nodiscard]] const Cell& at(std::size_t row, std::size_t column) const;
    /// Whether the column holds any number, and so is aligned to the right.
    [[nodiscard]] bool isNumeric(std::size_t column) const;
    bool operator==(const Table&) const = default;
};

/// To `digits` significant digits, with thousands grouped, and with an exponent only for extreme sizes.
[[nodiscard]] QString significantText(double value, int digits = 4);

} // namespace dashpot::ui
