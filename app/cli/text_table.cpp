#include "app/cli/text_table.h"

#include <QList>
#include <QString>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace dashpot::cli {
namespace {

/// In terminal cells: East Asian characters take two.
std::size_t widthOf(const std::string& text) {
    std::size_t width = 0;
    for (const uint code : QString::fromStdString(text).toUcs4())
        width += code >= 0x2E80 && (code <= 0xFF60 || code > 0xFFDF) ? 2 : 1;
    return width;
}

} // namespace

std::string readable(double value) {
    const double size = std::abs(value);
    if (size == 0)
        return "0";
    if (!(size >= 1e-4 && size < 1e12))
        return fmt::format("{:.3e}", value);
    return fmt::format("{:.{}f}", value, std::max(0, 3 - static_cast<int>(std::floor(std::log10(size)))));
}

TextTable& TextTable::index(const std::string& heading, std::size_t rows) {
    std::vector<std::string> cells;
    for (std::size_t row = 1; row <= rows; ++row)
        cells.push_back(std::to_string(row));
    return column(heading, std::move(cells));
}

TextTable& TextTable::column(const std::string& heading, const std::vector<double>& values, double factor) {
    std::vector<std::string> cells;
    for (const double value : values)
        cells.push_back(readable(value * factor));
    return cells.empty() ? *this : column(heading, std::move(cells));
}

TextTable& TextTable::column(const std::string& heading, std::vector<std::string> cells) {
    cells.insert(cells.begin(), heading);
    m_columns.push_back(std::move(cells));
    return *this;
}

std::string TextTable::text() const {
    std::vector<std::string> lines;
    for (const auto& cells : m_columns)
        lines.resize(std::max(lines.size(), cells.size()));
    for (const auto& cells : m_columns) {
        std::size_t width = 0;
        for (const std::string& cell : cells)
            width = std::max(width, widthOf(cell));
        for (std::size_t row = 0; row < lines.size(); ++row) {
            const std::string cell = row < cells.size() ? cells[row] : "";
            lines[row] += std::string(width + 2 - widthOf(cell), ' ') + cell;
        }
    }
    std::string text;
    for (const std::string& line : lines)
        text += line + '\n';
    return text;
}

} // namespace dashpot::cli
