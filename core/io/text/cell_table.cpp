#include "core/io/text/cell_table.h"

#include "core/io/files.h"
#include "core/io/text/decoding.h"
#include "core/io/text/delimited.h"
#include "core/io/text/missing_answer.h"
#include "core/io/text/pattern.h"
#include "core/io/text/workbook.h"
#include "core/model/constants.h"
#include "core/model/text.h"

#include <QFileInfo>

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
        std::vector<std::string> cells = takeFields(text, delimiter);
        const std::size_t fields = cells.size();
        while (!cells.empty() && cells.back().empty())
            cells.pop_back();
        widest = std::max(widest, cells.size());
        if (!cells.empty())
            rows.push_back({line, std::move(cells), fields});
        if (widest * rows.size() > mostTableCells)
            throw InputError(
                name, sentence("it exceeds the limit of {} million cells per table", mostTableCells / 1'000'000));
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
std::string withGapsAsTabs(const std::string& name, std::string_view text) {
    constexpr std::size_t longest = 1 << 20;
    if (text.size() > longest)
        return {};
    std::string tabbed = withMatchesReplaced(withMatchesReplaced(text, "^ +", ""), " {2,}(?![ (\\[])", "\t");
    const auto valuesIn = [&](std::string_view version, char delimiter) {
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
        for (std::string_view cell : row.cells) {
            cell.remove_suffix(cell.ends_with('%') ? 1 : 0);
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
                    sentence("it is not clear whether \"{}\" is {:g} or {:g}", excerpt(cell), *byPoint, *byComma),
                    "decimal", std::vector<std::string>{"point", "comma"});
        }
    if (points + commas == 0 && doubt)
        throw MissingAnswer(*doubt);
    return commas > points ? DecimalMark::Comma : DecimalMark::Point;
}

/// Takes Excel's "sep=;" off the front of a text, and gives the delimiter that it names.
std::optional<char> takeStatedDelimiter(std::string& text) {
    if (!text.starts_with("sep=") || text.size() <= 5 || text[5] != '\n')
        return std::nullopt;
    const char delimiter = text[4];
    text.erase(0, 5);
    return delimiter;
}

/// Without its decimal mark. `linesAbove` is the number of the file's lines before `text`.
CellTable cellsOfText(const std::string& name, const SheetText& source, std::string_view text,
                      std::optional<char> stated, std::size_t linesAbove) {
    CellTable table{.sheets = source.sheets, .valuesOnly = source.valuesOnly};
    table.delimiter = stated ? *stated : source.sheets.empty() ? delimiterOf(name, text) : '\t';
    const std::string tabbed = table.delimiter == ' ' ? withGapsAsTabs(name, text) : "";
    table.rows = tabbed.empty() ? rowsOfText(name, text, table.delimiter, mostTableCells + 1)
                                : rowsOfText(name, tabbed, '\t', mostTableCells + 1);
    std::size_t widest = 0;
    for (const CellRow& row : table.rows)
        widest = std::max(widest, row.cells.size());
    for (CellRow& row : table.rows) {
        row.cells.resize(widest);
        row.line += linesAbove;
    }
    return table;
}

void settleDecimalMark(const std::string& name, const FileOptions& options, CellTable& table) {
    if (table.rows.empty())
        throw InputError(name, sentence("it is empty"));
    const std::optional<DecimalMark> decimal = options.decimal();
    table.decimal = decimal ? *decimal : decimalMarkOf(name, table.rows, table.delimiter);
}

struct TextSection {
    std::string title;
    std::string_view text;
    std::size_t linesAbove = 0;
};

/// Each starts at the line that names it. What stands before the first such line is a section without a title.
std::vector<TextSection> sectionsOfText(std::string_view text) {
    std::vector<TextSection> sections{{"", text}};
    for (std::size_t at = 0, line = 0; at < text.size(); ++line) {
        const std::size_t end = std::min(text.size(), text.find('\n', at));
        const std::string_view start = text.substr(at, std::min<std::size_t>(end - at, 300));
        if (const std::string_view bare = start.substr(start.starts_with('"') ? 1 : 0);
            bare.starts_with("TABLE:") || bare.starts_with("name=")) {
            sections.back().text.remove_suffix(text.size() - at);
            const std::string words = withMatchesReplaced(bare, R"(^(?:TABLE:|name=)|case=|[",;\t])", " ");
            sections.push_back({excerpt(words), text.substr(at), line});
        }
        at = end + 1;
    }
    std::erase_if(sections, [](const TextSection& section) { return trimmed(section.text).empty(); });
    return sections;
}

} // namespace

std::optional<double> CellTable::number(std::size_t row, std::size_t column) const {
    return parseNumber(rows.at(row).cells.at(column), decimal);
}

std::optional<double> CellTable::percentage(std::size_t row, std::size_t column) const {
    const std::string cell = narrowed(rows.at(row).cells.at(column));
    const std::optional<double> shown =
        cell.ends_with('%') ? parseNumber(cell.substr(0, cell.size() - 1), decimal) : std::nullopt;
    return shown ? std::optional(*shown / 100) : std::nullopt;
}

double CellTable::requireNumber(std::size_t row, std::size_t column) const {
    if (const std::optional<double> value = number(row, column))
        return *value;
    throw InputError(sentence("line {}, column {}", rows[row].line, column + 1), whyNoNumber(row, column));
}

std::string CellTable::whyNoNumber(std::size_t row, std::size_t column) const {
    const std::string& cell = rows.at(row).cells.at(column);
    if (cell.starts_with('='))
        return sentence(
            "the formula \"{}\" has no saved value; open the file in a spreadsheet program and save it again",
            excerpt(cell));
    if (!cell.empty())
        return sentence("\"{}\" is not a number", excerpt(cell));
    return valuesOnly ? sentence("the cell is empty, or contains a formula or is merged, which cannot be read from "
                                 ".xls; save the workbook as .xlsx")
                      : sentence("the cell is empty");
}

CellTable readCellTable(const std::string& name, std::string_view bytes, const Parameters& options) {
    const FileOptions said(name, options);
    if (!readsAsVersion1(said))
        requireShortLines(name, bytes);
    CellTable table;
    forEachSheet(name, bytes, said, [&](SheetText source) {
        const std::optional<char> delimiter = takeStatedDelimiter(source.text);
        table = cellsOfText(name, source, source.text, delimiter, 0);
        table.warnings = warningsOfSheet(name, source, said.text("sheet").empty());
        return false;
    });
    settleDecimalMark(name, said, table);
    return table;
}

std::vector<CellTable> readCellTables(const std::string& name, std::string_view bytes, const Parameters& options,
                                      const std::function<bool(const CellTable&)>& wanted,
                                      std::vector<std::string>& leftOut) {
    constexpr std::size_t mostSections = 5000;
    const FileOptions said(name, options);
    requireShortLines(name, bytes);
    std::vector<CellTable> tables;
    std::size_t cells = 0;
    forEachSheet(name, bytes, said, [&](SheetText source) {
        const std::optional<char> delimiter = takeStatedDelimiter(source.text);
        const std::vector<TextSection> sections = sectionsOfText(source.text);
        if (sections.size() > mostSections)
            throw InputError(name, sentence("it exceeds the limit of {} tables", mostSections));
        const bool alone = sections.size() == 1 && (source.sheets.size() < 2 || !said.text("sheet").empty());
        if (sections.empty() && source.sheets.size() < 2)
            throw InputError(name, sentence("it is empty"));
        for (const TextSection& section : sections) {
            const std::string title = section.title.empty() ? source.sheet : section.title;
            // The start of a table tells what it is, and a frame program's other tables may be very large.
            constexpr std::size_t sample = 1 << 14;
            CellTable table = cellsOfText(name, source, section.text.substr(0, alone ? 0 : sample), delimiter, 0);
            table.title = title;
            if (!alone && (table.rows.empty() || !wanted(table))) {
                if (!title.empty())
                    leftOut.push_back(title);
                continue;
            }
            table = cellsOfText(name, source, section.text, delimiter, section.linesAbove);
            table.title = title;
            table.warnings = warningsOfSheet(alone || title.empty() ? name : name + ", " + title, source, false);
            if ((cells += table.rows.size() * table.columns()) > 2 * mostTableCells)
                throw InputError(name, sentence("its tables exceed the limit of {} million cells in total",
                                                2 * mostTableCells / 1'000'000));
            settleDecimalMark(name, said, table);
            tables.push_back(std::move(table));
        }
        return true;
    });
    return tables;
}

void requireShortLines(const std::string& name, std::string_view bytes) {
    if (startsAsWorkbook(bytes))
        return;
    // From each line end, the last one within reach is the next to look at.
    while (bytes.size() > longestTableLine) {
        const std::size_t end = bytes.find_last_of("\r\n", longestTableLine);
        if (end == std::string_view::npos)
            throw InputError(name, sentence("it has a line that exceeds the limit of {} MB", longestTableLine >> 20));
        bytes.remove_prefix(end + 1);
    }
}

std::string readTableFile(const QString& path) {
    if (QFile file(path); QFileInfo(path).isFile() && static_cast<std::size_t>(file.size()) <= limits::fileBytes &&
                          file.open(QIODevice::ReadOnly))
        requireShortLines(QFileInfo(path).fileName().toStdString(), file.read(3 * longestTableLine).toStdString());
    return readFile(path);
}

} // namespace dashpot
