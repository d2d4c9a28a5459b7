#include "core/io/text/headed_table.h"

#include "core/io/text/decoding.h"
#include "core/io/text/delimited.h"
#include "core/io/text/number_text.h"
#include "core/io/text/pattern.h"
#include "core/model/text.h"

#include <algorithm>

namespace dashpot {
namespace {

using Cells = std::vector<std::string>;

constexpr std::size_t sampledLines = 60;
constexpr std::size_t longestHeadingLine = 1 << 14;

bool readsAsNumber(const std::string& cell) {
    return parseNumber(cell, DecimalMark::Point) || parseNumber(cell, DecimalMark::Comma);
}

Cells cellsOfLine(std::string_view line, char delimiter) {
    return takeRow(line, delimiter);
}

struct HeadedTable {
    TextLine headingLine;
    char delimiter = ',';
    Cells headings;
    std::size_t axis = 0;
    std::vector<std::pair<std::size_t, Cells>> rows; ///< The first that hold a number, with their line numbers.

    [[nodiscard]] std::size_t numbersIn(std::size_t column) const {
        return static_cast<std::size_t>(std::count_if(
            rows.begin(), rows.end(), [&](const auto& row) { return readsAsNumber(row.second[column]); }));
    }
    [[nodiscard]] bool countsRows(std::size_t column) const {
        const double first = parseNumber(rows.front().second[column]).value_or(-1);
        for (std::size_t i = 0; i < rows.size(); ++i)
            if (parseNumber(rows[i].second[column]) != first + static_cast<double>(i))
                return false;
        return first == 0 || first == 1;
    }
};

/// The table under this line, if it is one of headings and the rows below have no more cells.
std::optional<HeadedTable> tableUnder(const TextLine& line, char delimiter, LineCursor below, bool stamped) {
    HeadedTable table{line, delimiter, cellsOfLine(line.text, delimiter)};
    const Cells& headings = table.headings;
    if (headings.size() < 2 || std::any_of(headings.begin(), headings.end(), readsAsNumber))
        return std::nullopt;
    const auto axis = std::find_if(headings.begin(), headings.end(), [&](const std::string& cell) {
        if (stamped)
            return headings.size() > 2 &&
                   hasMatch(folded(cell), R"(^(?:sample ?time ?fine|time[ _]?stamp[a-z_ ]*|millis|micros)$)");
        return headsTimes(titleOf(cell)) || !axisOfHeading(folded(titleOf(cell))).empty();
    });
    if (axis == headings.end())
        return std::nullopt;
    table.axis = static_cast<std::size_t>(axis - headings.begin());
    for (std::size_t seen = 0; const auto next = below.next(); ++seen) {
        Cells cells = cellsOfLine(next->text.substr(0, longestHeadingLine), delimiter);
        const bool holdsNumber = std::any_of(cells.begin(), cells.end(), readsAsNumber);
        if (seen == sampledLines || (!holdsNumber && (seen > 2 || !table.rows.empty())))
            break;
        if (!holdsNumber || isCommentLine(next->text))
            continue;
        if (cells.size() > headings.size())
            return std::nullopt;
        cells.resize(headings.size());
        table.rows.emplace_back(next->number, std::move(cells));
    }
    return table.rows.size() < 2 ? std::nullopt : std::optional(std::move(table));
}

std::optional<HeadedTable> findHeadedTable(std::string_view text, bool stamped) {
    LineCursor cursor(text);
    for (std::size_t seen = 0; seen < sampledLines; ++seen) {
        const std::optional<TextLine> line = cursor.next();
        if (!line)
            break;
        for (const char delimiter : {'\t', ';', ','})
            if (line->text.size() < longestHeadingLine && line->text.find(delimiter) != std::string_view::npos)
                if (std::optional<HeadedTable> table = tableUnder(*line, delimiter, cursor, stamped))
                    return table;
    }
    return std::nullopt;
}

/// From the headings to the first line below the values that holds no digit.
std::string withColumns(std::string_view text, const HeadedTable& table, const std::vector<std::size_t>& columns) {
    const auto start = static_cast<std::size_t>(table.headingLine.text.data() - text.data());
    std::string result(text.substr(0, start));
    text.remove_prefix(start);
    for (std::size_t number = table.headingLine.number; !text.empty(); ++number) {
        const std::string_view line = text.substr(0, text.find('\n'));
        const bool holdsDigit = line.find_first_of("0123456789") != std::string_view::npos;
        if (number > table.rows.front().first && !holdsDigit && LineCursor(line).next() && !isCommentLine(line))
            break;
        if (number > table.headingLine.number && isCommentLine(line)) {
            result += line;
        } else {
            const Cells cells = cellsOfLine(line, table.delimiter);
            for (const std::size_t column : columns)
                result.append(column < cells.size() ? cells[column] : "") += '\t';
        }
        result += '\n';
        text.remove_prefix(std::min(text.size(), line.size() + 1));
    }
    return result.append(text);
}

bool tidyFoundTable(const std::string& name, std::string& text, std::vector<std::string>& warnings, bool stamped) {
    const std::optional<HeadedTable> table = findHeadedTable(text, stamped);
    const auto isLoneValue = [](const auto& row) {
        return std::all_of(row.second.begin() + 1, row.second.end(),
                           [](const std::string& cell) { return cell.empty(); });
    };
    if (!table ||
        std::all_of(table->rows.begin(), table->rows.end(), isLoneValue)) // Under a line such as "50 Hz, gal".
        return false;
    std::vector<std::size_t> columns;
    bool untidy = false;
    for (std::size_t i = 0; i < table->headings.size(); ++i) {
        const bool filled = table->numbersIn(i) > 0;
        if (const auto& [line, cells] = table->rows.front(); filled && !readsAsNumber(cells[i]))
            throw InputError(sentence("{}, line {}", name, line),
                             cells[i].empty() ? sentence("a value is missing")
                                              : sentence("\"{}\" is not a number", excerpt(cells[i])));
        if (!filled && !table->headings[i].empty())
            warnings.push_back(sentence("{}: column {} (\"{}\") contains no numbers in its first rows, and was ignored",
                                        name, i + 1, excerpt(table->headings[i])));
        untidy |= !filled || (i == table->axis && !columns.empty());
        if (filled && !(i < table->axis && table->countsRows(i)))
            columns.insert(i == table->axis ? columns.begin() : columns.end(), i);
    }
    if (untidy)
        text = withColumns(text, *table, columns);
    return untidy;
}

} // namespace

bool headsTimes(const std::string& heading) {
    return hasMatch(folded(heading),
                    R"(^(?:(?:t|time|sec|secs|seconds?|s|zeit|temps|tiempo|tempo|時間|時刻|时间|経過時間))"
                    R"((?:[ _/]*[(\[]? *(?:in )?(?:m?s|m?secs?|seconds?|秒) *[)\]]?)?|.*[(\[]m?s(?:ec)?[)\]])$)");
}

std::string axisOfHeading(const std::string& heading) {
    if (hasMatch(heading,
                 R"(^(?:natural |固有)?(?:period|per\b|周期|tn?(?: *[(\[/,] *s.*)?$|t_?\d *[(\[] *s(?:ec)?\b))"))
        return "period";
    return hasMatch(heading,
                    R"(^(?:natural |固有)?(?:(?:circular |angular )?freq|(?:円|角)?振動数|周波数|频率|fn?$|omega|ω))"
                    R"(|\bk?hz\b|^(?:w|f)n? *[(\[]rad/s)")
               ? "frequency"
               : "";
}

void tidyHeadedTable(const std::string& name, std::string& text, std::vector<std::string>& warnings) {
    tidyFoundTable(name, text, warnings, false);
}

bool tidyStampedTable(const std::string& name, std::string& text, std::vector<std::string>& warnings) {
    return !findHeadedTable(text, false) && tidyFoundTable(name, text, warnings, true);
}

} // namespace dashpot
