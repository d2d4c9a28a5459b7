#include "core/io/text/table_headings.h"

#include "core/io/text/decoding.h"
#include "core/io/text/heading_words.h"
#include "core/io/text/pattern.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>

namespace dashpot {
namespace {

constexpr std::size_t mostHeadingRows = 4; // Above the names, and again below them.

std::string foldedCell(const std::string& cell) {
    return std::string(trimmed(folded(cell.substr(0, 200))));
}

/// Without the marks of SS7's records, and with any brackets around all of it taken off.
std::string bareCell(const std::string& cell) {
    const std::string unmarked = withMatchesReplaced(narrowed(cell.substr(0, 200)), "^<(?:unit|data|RE)>$", "");
    return withMatchesReplaced(unmarked, R"(^(?:\(([^()]*)\)|\[([^\]]*)\]|<(.*)>|【(.*)】|〔(.*)〕)$)",
                               R"(\1\2\3\4\5)");
}

bool isMultiplierCell(const std::string& cell) {
    const std::string plain = foldedCell(cell);
    return statedMultiplier(plain) && trimmed(withoutMultiplier(plain)).empty();
}

bool isUnitCell(const std::string& cell) {
    const std::string plain(trimmed(withoutMultiplier('(' + foldedCell(bareCell(cell)) + ')')));
    return isMultiplierCell(cell) ||
           hasMatch(plain,
                    R"(^\( *(?:(?:[km]?n|[ck]?m|mm|kgf?|t(?:on(?:ne)?s?)?f?|kips?|k(?=[/-])|lb[sf]?|in|ft|s(?:ec)?|)"
                    R"(rad|usd|eur|jpy|cny|rmb|yen)(?![a-z])|(?:kn|n)[ms](?![a-z])|[-%$€£¥円元吨]|トン))");
}

bool isBracketed(const std::string& cell) {
    return bareCell(cell) != narrowed(cell.substr(0, 200));
}

std::size_t filledCells(const CellRow& row) {
    return static_cast<std::size_t>(
        std::count_if(row.cells.begin(), row.cells.end(), [](const std::string& cell) { return !cell.empty(); }));
}

std::size_t firstFilled(const CellRow& row) {
    return static_cast<std::size_t>(
        std::find_if(row.cells.begin(), row.cells.end(), [](const std::string& cell) { return !cell.empty(); }) -
        row.cells.begin());
}

/// A title starts at the table's left edge, and so does a line such as "Project, Office tower".
bool isGroupRow(const CellTable& table, std::size_t row, std::size_t namesRow, const HeadingVocabulary& vocabulary) {
    const CellRow& cells = table.rows[row];
    const CellRow& below = table.rows[row + 1];
    if (cells.line + 1 != below.line || numbersInRow(table, row) > 0 || table.delimiter == ' ' ||
        hasMatch(cells.cells.front().substr(0, 8), "^(?:TABLE:|name=|#)"))
        return false;
    const std::size_t edge = std::min(firstFilled(below), firstFilled(table.rows[namesRow]));
    if (firstFilled(cells) > edge)
        return true;
    const bool headsTheEdge = firstFilled(cells) < edge || cells.cells[edge] == below.cells[edge] ||
                              vocabulary.namesIn({0, {cells.cells[edge]}}) > 0;
    return onlyTextOf(cells).empty() && headsTheEdge;
}

bool continuesHeadings(const CellTable& table, std::size_t row, const HeadingVocabulary& vocabulary) {
    const std::vector<std::string>& cells = table.rows[row].cells;
    const auto any = [&](const auto& test) { return std::any_of(cells.begin(), cells.end(), test); };
    if (numbersInRow(table, row) > 0 || vocabulary.namesEntry(foldedCell(cells[firstFilled(table.rows[row])])))
        return false;
    if (any([](const std::string& cell) { return cell == "<data>" || (cell != "-" && isUnitCell(cell)); }))
        return true;
    if (!onlyTextOf(table.rows[row]).empty() && firstFilled(table.rows[row]) <= firstFilled(table.rows[row - 1]))
        return false;
    if (any(isBracketed))
        return true;
    return vocabulary.namesIn(table.rows[row]) > 0 || firstFilled(table.rows[row]) > firstFilled(table.rows[row - 1]) ||
           any([](const std::string& cell) { return hasMatch(foldedCell(cell), "^[xy](?:[ -]?dir.*|方向|向)?$"); });
}

/// Where blanks part the cells, a short row of units has lost its places. It is used if only the first is missing.
std::vector<std::string> alignedCells(const CellTable& table, std::size_t row, std::size_t namesRow) {
    std::vector<std::string> cells = table.rows[row].cells;
    if (table.delimiter != ' ' || row == namesRow)
        return cells;
    if (filledCells(table.rows[row]) == 1) { // Units in brackets, which stay with the word before them.
        std::vector<std::string> words;
        for (const Captures& word : allMatches(cells.front().substr(0, 4096), R"([(\[][^)\]]*[)\]]|\S+)"))
            words.push_back(word[0]);
        cells = words;
    }
    std::erase(cells, "");
    if (cells.size() + 1 == filledCells(table.rows[namesRow]))
        cells.insert(cells.begin(), "");
    if (cells.size() != filledCells(table.rows[namesRow]))
        cells.clear();
    cells.resize(table.columns());
    return cells;
}

std::vector<ColumnHeading> joinedHeadings(const std::vector<std::vector<std::string>>& rows) {
    const auto namedBelow = [&](std::size_t row, std::size_t column) {
        return std::any_of(rows.begin() + static_cast<std::ptrdiff_t>(row) + 1, rows.end(), [&](const auto& lower) {
            return !bareCell(lower[column]).empty() && !isUnitCell(lower[column]) && lower[column] != rows[row][column];
        });
    };
    std::vector<ColumnHeading> headings(rows.front().size());
    std::vector<std::string> multipliers(headings.size());
    for (std::size_t row = 0; row < rows.size(); ++row) {
        std::string group;
        for (std::size_t i = 0; i < headings.size(); ++i) {
            const std::string& cell = rows[row][i];
            std::string& text = headings[i].text;
            const auto append = [](std::string& to, const std::string& more) { to += to.empty() ? more : ' ' + more; };
            if (cell.empty() && !group.empty() && text.empty() && namedBelow(row, i)) {
                append(headings[i].beside, group);
                continue;
            }
            group = !cell.empty() && !isUnitCell(cell) && namedBelow(row, i) ? cell.substr(0, 200) : "";
            if (bareCell(cell).empty() || (row > 0 && cell == rows[row - 1][i]) ||
                narrowed(text).ends_with('(' + bareCell(cell) + ')'))
                continue;
            if (isMultiplierCell(cell))
                multipliers[i] = cell;
            else if (!text.empty() && (isUnitCell(cell) || isBracketed(cell)))
                append(text, '(' + bareCell(cell) + ')');
            else
                append(text, cell.substr(0, 200));
        }
    }
    for (std::size_t i = 0; i < headings.size(); ++i)
        if (!multipliers[i].empty())
            headings[i].text += ' ' + multipliers[i];
    return headings;
}

} // namespace

std::optional<TableHeadings> findHeadings(const CellTable& table, std::size_t from,
                                          const HeadingVocabulary& vocabulary) {
    constexpr std::size_t longestTitle = 60;
    std::optional<std::size_t> best;
    std::size_t most = 1;
    for (std::size_t row = from; row < std::min(table.rows.size(), from + longestTitle); ++row) {
        const std::size_t numbers = numbersInRow(table, row);
        if (numbers > 1 && best)
            break;
        if (const std::size_t names = numbers == 0 ? vocabulary.namesIn(table.rows[row]) : 0; names > most) {
            best = row;
            most = names;
        }
    }
    if (!best)
        return std::nullopt;
    TableHeadings headings{*best, *best + 1};
    while (headings.topRow > from && *best - headings.topRow < mostHeadingRows &&
           isGroupRow(table, headings.topRow - 1, *best, vocabulary))
        --headings.topRow;
    while (headings.firstRow < table.rows.size() && headings.firstRow - *best <= mostHeadingRows &&
           continuesHeadings(table, headings.firstRow, vocabulary))
        ++headings.firstRow;
    std::vector<std::vector<std::string>> rows;
    for (std::size_t row = headings.topRow; row < headings.firstRow; ++row)
        rows.push_back(alignedCells(table, row, *best));
    headings.columns = joinedHeadings(rows);
    return headings;
}

std::size_t numbersInRow(const CellTable& table, std::size_t row) {
    std::size_t count = 0;
    for (std::size_t column = 0; column < table.columns(); ++column)
        count += !table.rows[row].cells[column].empty() && (table.number(row, column) || table.percentage(row, column));
    return count;
}

std::string onlyTextOf(const CellRow& row) {
    const std::size_t first = firstFilled(row);
    const bool alone = first < row.cells.size() &&
                       std::all_of(row.cells.begin(), row.cells.end(),
                                   [&](const auto& cell) { return cell.empty() || cell == row.cells[first]; });
    return alone ? row.cells[first] : "";
}

void requireUnsplitNumbers(const CellTable& table, std::size_t row, const std::vector<std::string>& headings) {
    if (table.delimiter != ',' && table.delimiter != ' ')
        return;
    const std::vector<std::string>& cells = table.rows[row].cells;
    std::size_t end = std::min(cells.size(), headings.size());
    while (end > 0 && headings[end - 1].empty())
        --end;
    for (std::size_t i = end; end > 0 && i < cells.size(); ++i)
        if (table.number(row, i) || table.percentage(row, i))
            throw InputError(
                sentence("line {}", table.rows[row].line),
                table.delimiter == ','
                    ? sentence(
                          "\"{}\" lies beyond the last heading, so a comma inside a number, as in 6,100 or 3,8, may "
                          "have split it in two; remove such commas or quote the numbers, or give the column a heading",
                          excerpt(cells[i]))
                    : sentence("\"{}\" lies beyond the last heading, so a space inside a number or a name, as in 6 "
                               "100, may have split it in two; remove such spaces, or give the column a heading",
                               excerpt(cells[i])));
}

} // namespace dashpot
