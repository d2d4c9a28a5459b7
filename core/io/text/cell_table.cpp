#include "core/io/text/cell_table.h"

#include "core/io/text/decoding.h"
#include "core/io/text/delimited.h"
#include "core/io/text/missing_answer.h"
#include "core/io/text/pattern.h"
#include "core/io/text/workbook.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>

namespace dashpot {
namespace {

constexpr std::size_t mostTableCells = 2'000'000;

std::vector<CellRow> rowsOfText(const std::string& name, std::string_view text, char delimiter, std::size_t mostRows) {
    std::vector<CellRow> rows;
    std::size_t widest = 0;
    for (std::size_t line = 1; !text.empty() && rows.size() < mostRows;) {
        const std::string_view before = text;
        std::vector<std::string> cells = takeRow(text, delimiter);
        widest = std::max(widest, cells.size());
        if (!cells.empty())
            rows.push_back({line, std::move(cells)});
        if (widest * rows.size() > mostTableCells)
            throw InputError(name,
                             sentence("it is past the limit of {} million cells a table", mostTableCells / 1'000'000));
        line += static_cast<std::size_t>(std::count(before.begin(), before.end() - text.size(), '\n'));
    }
    return rows;
}

bool isNumberEitherWay(const std::string& cell) {
    return parseNumber(cell, DecimalMark::Point) || parseNumber(cell, DecimalMark::Comma);
}

/// What the first rows look like when they are split at one delimiter.
struct TrialSplit {
    std::size_t rowsOfValues = 0;    ///< With several cells, of which one is a number.
    bool commasOnlyInNumbers = true; ///< As in a column of 1,5 and 2,25.
};

TrialSplit trialSplit(const std::string& name, std::string_view text, char delimiter) {
    constexpr std::size_t sample = 200;
    TrialSplit split;
    for (const CellRow& row : rowsOfText(name, text, delimiter, sample)) {
        split.rowsOfValues +=
            row.cells.size() > 1 && std::any_of(row.cells.begin(), row.cells.end(), isNumberEitherWay);
        for (const std::string& cell : row.cells)
            split.commasOnlyInNumbers &= cell.find(',') == std::string::npos || isNumberEitherWay(cell);
    }
    return split;
}

char delimiterOf(const std::string& name, std::string_view text) {
    const TrialSplit byComma = trialSplit(name, text, ',');
    const TrialSplit byBlank = trialSplit(name, text, ' ');
    for (const char delimiter : {'\t', ';'})
        if (const std::size_t rows = trialSplit(name, text, delimiter).rowsOfValues;
            rows > 0 && 2 * rows >= std::max(byComma.rowsOfValues, byBlank.rowsOfValues))
            return delimiter;
    if (!byBlank.commasOnlyInNumbers && byComma.rowsOfValues >= byBlank.rowsOfValues)
        return ',';
    return byBlank.rowsOfValues > 0 ? ' ' : '\t';
}

/// Where values stand two or more blanks apart, one blank may lie inside a heading. Empty if they do not.
std::string withGapsAsTabs(const std::string& name, const std::string& text) {
    constexpr std::size_t longest = 1 << 20;
    if (text.size() > longest)
        return {};
    std::string tabbed = withMatchesReplaced(withMatchesReplaced(text, "^ +", ""), " {2,}(?![ (\\[])", "\t");
    const auto valuesIn = [&](const std::string& version, char delimiter) {
        std::size_t values = 0;
        for (const CellRow& row : rowsOfText(name, version, delimiter, mostTableCells))
            if (const auto count = std::count_if(row.cells.begin(), row.cells.end(), isNumberEitherWay); count > 1)
                values += static_cast<std::size_t>(count);
        return values;
    };
    const bool headingsHaveGaps = hasMatch(tabbed, R"(^[^\d\n]*\t)");
    return headingsHaveGaps && valuesIn(tabbed, '\t') == valuesIn(text, ' ') ? tabbed : std::string();
}

/// The mark by which more cells are numbers. A cell such as 1,234 is one by both, with two values.
DecimalMark decimalMarkOf(const std::string& name, const std::vector<CellRow>& rows, char delimiter) {
    std::size_t points = 0;
    std::size_t commas = 0;
    std::optional<MissingAnswer> doubt;
    for (const CellRow& row : rows)
        for (const std::string& cell : row.cells) {
            const std::optional<double> byPoint = parseNumber(cell, DecimalMark::Point);
            const std::optional<double> byComma = parseNumber(cell, DecimalMark::Comma);
            points += byPoint && !byComma;
            commas += byComma && !byPoint;
            if (doubt || !byPoint || !byComma || byPoint == byComma)
                continue;
            // 1.234 is in doubt only among semicolons, which come from countries that group thousands so.
            if (std::abs(*byPoint) > std::abs(*byComma) || delimiter == ';')
                doubt.emplace(
                    sentence("{}, line {}", name, row.line),
                    sentence("nothing tells whether \"{}\" is {:g} or {:g}", excerpt(cell), *byPoint, *byComma),
                    "decimal", std::vector<std::string>{"point", "comma"});
        }
    if (points + commas == 0 && doubt)
        throw MissingAnswer(*doubt);
    return commas > points ? DecimalMark::Comma : DecimalMark::Point;
}

} // namespace

std::optional<double> CellTable::number(std::size_t row, std::size_t column) const {
    return parseNumber(rows.at(row).cells.at(column), decimal);
}

double CellTable::requireNumber(std::size_t row, std::size_t column) const {
    if (const std::optional<double> value = number(row, column))
        return *value;
    const std::string& cell = rows[row].cells[column];
    throw InputError(sentence("line {}, column {}", rows[row].line, column + 1),
                     cell.empty() ? sentence("the cell is empty") : sentence("\"{}\" is not a number", excerpt(cell)));
}

CellTable readCellTable(const std::string& name, std::string_view bytes, const Parameters& options) {
    const FileOptions said(name, options);
    CellTable table;
    SheetText source = textOrSheet(name, bytes, said, table.warnings);
    table.sheets = std::move(source.sheets);
    std::string& text = source.text;
    char delimiter = '\t';
    if (text.starts_with("sep=") && text.size() > 5 && text[5] == '\n') { // Excel's way to name it.
        delimiter = text[4];
        text.erase(0, 5);
    } else if (table.sheets.empty()) {
        delimiter = delimiterOf(name, text);
    }
    if (std::string tabbed = delimiter == ' ' ? withGapsAsTabs(name, text) : ""; !tabbed.empty()) {
        text = std::move(tabbed);
        delimiter = '\t';
    }
    table.rows = rowsOfText(name, text, delimiter, mostTableCells + 1);
    if (table.rows.empty())
        throw InputError(name, sentence("it is empty"));
    std::size_t widest = 0;
    for (const CellRow& row : table.rows)
        widest = std::max(widest, row.cells.size());
    for (CellRow& row : table.rows)
        row.cells.resize(widest);
    const std::optional<DecimalMark> decimal = said.decimal();
    table.decimal = decimal ? *decimal : decimalMarkOf(name, table.rows, delimiter);
    return table;
}

} // namespace dashpot
