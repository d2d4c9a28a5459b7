#include "ui/figures/table.h"

#include <QLocale>

#include <cmath>

namespace dashpot::ui {
namespace {

int decimalsForDigits(double value, int digits) {
    return value == 0 ? 0 : std::max(0, digits - 1 - static_cast<int>(std::floor(std::log10(std::abs(value)))));
}

bool needsExponent(double value) {
    return value != 0 && (std::abs(value) < 1e-5 || std::abs(value) >= 1e12);
}

QString groupedText(double value, int decimals) {
    static const QLocale english(QLocale::English, QLocale::UnitedStates);
    return english.toString(std::abs(value) < 0.5 * std::pow(10.0, -decimals) ? 0.0 : value, 'f', decimals);
}

} // namespace

QString significantText(double value, int digits) {
    if (!std::isfinite(value))
        return QStringLiteral("–");
    if (needsExponent(value))
        return QString::number(value, 'e', digits - 1);
    return groupedText(value, decimalsForDigits(value, digits));
}

Cell Cell::of(double value, int digits) {
    return std::isfinite(value) ? Cell(significantText(value, digits), value) : none();
}

Cell Cell::whole(std::size_t value) {
    return {QString::number(value), static_cast<double>(value)};
}

Cell Cell::none() {
    return {QStringLiteral("–"), Tone::Muted};
}

QString Column::label() const {
    return unit.isEmpty() ? heading : QStringLiteral("%1 (%2)").arg(heading, unit);
}

Table& Table::addColumn(Column column, std::vector<Cell> cells) {
    rows.resize(std::max(rows.size(), cells.size()));
    for (std::size_t row = 0; row < cells.size(); ++row) {
        rows[row].resize(columns.size());
        rows[row].push_back(std::move(cells[row]));
    }
    columns.push_back(std::move(column));
    return *this;
}

Table& Table::addNumbers(Column column, const std::vector<double>& values, double factor) {
    if (values.empty())
        return *this;
    double largest = 0;
    for (const double value : values)
        if (std::isfinite(value))
            largest = std::max(largest, std::abs(value * factor));
    std::vector<Cell> cells;
    for (const double value : values) {
        const double shown = value * factor;
        const bool plain = std::isfinite(shown) && !needsExponent(largest);
        cells.push_back(plain ? Cell(groupedText(shown, decimalsForDigits(largest, 4)), shown) : Cell::of(shown));
    }
    return addColumn(std::move(column), std::move(cells));
}

Table& Table::addIndex(const QString& heading, std::size_t count) {
    std::vector<Cell> cells;
    for (std::size_t i = 1; i <= count; ++i)
        cells.push_back(Cell::whole(i));
    return addColumn({heading}, std::move(cells));
}

const Cell& Table::at(std::size_t row, std::size_t column) const {
    static const Cell empty;
    return column < rows[row].size() ? rows[row][column] : empty;
}

bool Table::isNumeric(std::size_t column) const {
    for (std::size_t row = 0; row < rows.size(); ++row)
        if (at(row, column).number)
            return true;
    return false;
}

} // namespace dashpot::ui
