#include "core/io/text/detail/sheet_grid.h"

#include "core/io/text/decoding.h"
#include "core/io/text/pattern.h"
#include "core/io/text/typed_number.h"
#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace dashpot::detail {
namespace {

bool liesBefore(const SheetCell& a, const SheetCell& b) {
    return std::pair(a.row, a.column) < std::pair(b.row, b.column);
}

InputError sheetTooLarge() {
    return {"", sentence("the sheet exceeds the limit of {} MB", limits::fileBytes >> 20)};
}

/// Copies each merged value into the cells that it covers. A row or column without a value of its own only makes its
/// neighbour larger, and stays empty.
void fillMergedCells(SheetGrid& grid) {
    if (grid.merged.empty())
        return;
    std::set<std::size_t> rows;
    std::set<std::size_t> columns;
    for (const SheetCell& cell : grid.cells) {
        rows.insert(rows.end(), cell.row);
        columns.insert(cell.column);
    }
    std::vector<SheetCell> copies;
    std::size_t bytes = 0;
    for (const MergedCells& range : grid.merged) {
        const SheetCell corner{static_cast<std::uint32_t>(range.firstRow),
                               static_cast<std::uint16_t>(range.firstColumn)};
        const auto source = std::lower_bound(grid.cells.begin(), grid.cells.end(), corner, liesBefore);
        if (source == grid.cells.end() || liesBefore(corner, *source) || range.lastColumn < range.firstColumn)
            continue;
        for (auto row = rows.find(corner.row); row != rows.end() && *row <= range.lastRow; ++row)
            for (auto column = columns.find(corner.column); column != columns.end() && *column <= range.lastColumn;
                 ++column) {
                if ((bytes += sizeof(SheetCell) + source->content.size()) > limits::fileBytes)
                    throw sheetTooLarge();
                copies.push_back(*source);
                copies.back().row = static_cast<std::uint32_t>(*row);
                copies.back().column = static_cast<std::uint16_t>(*column);
            }
    }
    // The copies come first, so that they win over a value that is stored under a merged cell.
    std::move(grid.cells.begin(), grid.cells.end(), std::back_inserter(copies));
    std::stable_sort(copies.begin(), copies.end(), liesBefore);
    copies.erase(std::unique(copies.begin(), copies.end(),
                             [](const SheetCell& a, const SheetCell& b) { return !liesBefore(a, b); }),
                 copies.end());
    grid.cells = std::move(copies);
}

std::string listOfFirstFew(const std::set<std::size_t>& numbers) {
    constexpr std::size_t most = 10;
    std::vector<std::size_t> first(numbers.begin(), numbers.end());
    first.resize(std::min(most, first.size()));
    return fmt::format("{}{}", fmt::join(first, ", "), numbers.size() > most ? ", …" : "");
}

void dropHiddenCells(SheetGrid& grid, std::vector<std::string>& notes) {
    std::set<std::size_t> rows;
    std::set<std::size_t> columns;
    std::erase_if(grid.cells, [&](const SheetCell& cell) {
        if (grid.hiddenRows.contains(cell.row))
            rows.insert(cell.row);
        else if (grid.hiddenColumns.contains(cell.column))
            columns.insert(cell.column);
        else
            return false;
        return true;
    });
    if (!rows.empty())
        notes.push_back(sentence("hidden rows were ignored: {}", listOfFirstFew(rows)));
    if (!columns.empty())
        notes.push_back(sentence("hidden columns were ignored: {}", listOfFirstFew(columns)));
}

void applyNumberFormats(SheetGrid& grid, bool percentSigns) {
    const bool anyScaled =
        std::any_of(grid.cells.begin(), grid.cells.end(), [](const SheetCell& cell) { return cell.shownPower != 0; });
    std::set<std::size_t> inPercent; // The columns whose heading says so.
    for (SheetCell& cell : grid.cells) {
        std::string& content = cell.content;
        if (cell.kind == SheetCell::Kind::Text && anyScaled &&
            hasMatch(folded(content.substr(0, 200)), R"((?<![\d.])% *(?:of )?(?:g\b|[)\]]|$)|per ?cent\b)"))
            inPercent.insert(cell.column);
        if (cell.kind != SheetCell::Kind::Number)
            continue;
        const bool percent = cell.shownPower == 2;
        if (cell.shownPower != 0 && (!percent || percentSigns || inPercent.contains(cell.column)))
            content = fmt::format("{:.15g}", parseNumber(content).value_or(0) * std::pow(10.0, cell.shownPower));
        // Among cells that were typed with decimal commas, a stored 1.234 must not pass for over a thousand.
        if (content.size() > 4 && content[content.size() - 4] == '.' && parseNumber(content, DecimalMark::Comma))
            content += '0';
        if (percent && percentSigns)
            content += '%';
    }
}

} // namespace

std::string textOfGrid(SheetGrid grid, const SheetView& view, std::vector<std::string>& notes) {
    if (view.asStored) {
        std::erase_if(grid.cells, [](const SheetCell& cell) { return cell.kind == SheetCell::Kind::UnsavedFormula; });
    } else {
        fillMergedCells(grid);
        if (!view.withHidden)
            dropHiddenCells(grid, notes);
        applyNumberFormats(grid, view.percentSigns);
    }
    std::string text;
    std::size_t row = 1;
    std::size_t column = 1;
    for (const SheetCell& cell : grid.cells) {
        if (cell.row != row)
            column = 1;
        text.append(cell.row - std::exchange(row, cell.row), '\n');
        text.append(cell.column - std::exchange(column, cell.column), '\t').append(cell.content);
        if (text.size() > limits::fileBytes)
            throw sheetTooLarge();
    }
    return text;
}

} // namespace dashpot::detail
