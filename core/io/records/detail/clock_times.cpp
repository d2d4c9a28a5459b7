#include "core/io/records/detail/clock_times.h"

#include "core/io/text/decoding.h"
#include "core/io/text/delimited.h"
#include "core/io/text/number_text.h"
#include "core/io/text/pattern.h"

#include <algorithm>
#include <cmath>

namespace dashpot::detail {
namespace {

constexpr std::size_t clockSearchLength = 200; ///< Of a line's start.

struct ClockStamp {
    std::size_t begin = 0; ///< Of the date, if there is one.
    std::size_t end = 0;
    std::string_view date;
    double seconds = 0;
    double cycle = 86400; ///< After which the clock starts again.
};

/// Reads a line from a given place. It is called for every sample, so it uses no regular expression.
class ClockScanner {
public:
    ClockScanner(std::string_view line, std::size_t at) : m_line(line), m_at(at) {}

    [[nodiscard]] std::size_t position() const { return m_at; }
    [[nodiscard]] bool isDigit(std::size_t ahead = 0) const {
        return m_at + ahead < m_line.size() && m_line[m_at + ahead] >= '0' && m_line[m_at + ahead] <= '9';
    }
    bool take(std::string_view word) {
        const bool found = m_line.substr(m_at).starts_with(word);
        m_at += found ? word.size() : 0;
        return found;
    }
    bool takeBeforeDigit(char mark) { return isDigit(1) && take({&mark, 1}); }
    double whole() {
        double value = 0;
        for (; isDigit(); ++m_at)
            value = 10 * value + (m_line[m_at] - '0');
        return value;
    }
    double fraction() {
        const std::size_t from = m_at;
        const double digits = whole();
        return digits / std::pow(10.0, static_cast<double>(m_at - from));
    }

private:
    std::string_view m_line;
    std::size_t m_at;
};

/// Where a date such as 2001-02-03, 3.2.2001 or 2/3/01 starts, if one stands just before the time.
std::size_t startOfDate(std::string_view line, std::size_t time) {
    const std::size_t last = line.substr(0, time).find_last_not_of("T_ ,;\t\"");
    if (last == std::string_view::npos)
        return time;
    const std::size_t first = line.find_last_not_of("0123456789-/.", last) + 1;
    const std::string_view word = line.substr(first, last + 1 - first);
    for (const char mark : {'-', '/', '.'})
        if (word.size() >= 6 && std::count(word.begin(), word.end(), mark) == 2)
            return first;
    return time;
}

/// H:MM:SS or MM:SS with any decimals, then AM, PM or a time zone.
std::optional<ClockStamp> clockStampIn(std::string_view line) {
    const bool commaMayBeDecimal =
        line.find(';') != std::string_view::npos || line.find('\t') != std::string_view::npos;
    line = line.substr(0, clockSearchLength);
    const std::size_t colon = line.find(':');
    if (colon == std::string_view::npos || colon == 0)
        return std::nullopt;
    const std::size_t first = line.find_last_not_of("0123456789", colon - 1) + 1;
    ClockScanner scanner(line, first);
    const double leading = scanner.whole();
    if (first == colon || colon - first > 2 || !scanner.isDigit(2) || !scanner.takeBeforeDigit(':'))
        return std::nullopt;
    ClockStamp stamp{.begin = startOfDate(line, first), .seconds = 60 * leading + scanner.whole(), .cycle = 3600};
    stamp.date = line.substr(stamp.begin, first - stamp.begin);
    if (scanner.takeBeforeDigit(':')) {
        stamp.seconds = 60 * stamp.seconds + scanner.whole();
        stamp.cycle = 86400;
    }
    if (scanner.takeBeforeDigit('.') || scanner.takeBeforeDigit(':') ||
        (commaMayBeDecimal && scanner.takeBeforeDigit(',')))
        stamp.seconds += scanner.fraction();
    if (scanner.take(" AM") || scanner.take(" PM")) {
        stamp.seconds = std::fmod(stamp.seconds, 43200) + (line[scanner.position() - 2] == 'P' ? 43200 : 0);
    } else if (!scanner.take("Z") && !scanner.take(" UTC")) {
        ClockScanner zone = scanner;
        if (zone.takeBeforeDigit('+') || zone.takeBeforeDigit('-')) {
            zone.whole();
            if (zone.takeBeforeDigit(':'))
                zone.whole();
            if (!zone.take("."))
                scanner = zone;
        }
    }
    stamp.end = scanner.position();
    return stamp;
}

std::size_t cellsIn(std::string_view text, char delimiter) {
    return static_cast<std::size_t>(std::count(text.begin(), text.end(), delimiter));
}

/// The first of five lines in a row, or of the last three, whose clock times stand beside numbers.
std::optional<TextLine> firstSoundClockLine(std::string_view text, std::vector<TextLine>& above) {
    constexpr std::size_t longestHeader = 300;
    LineCursor cursor(text);
    std::vector<TextLine> run;
    for (auto line = cursor.next(); line && above.size() < longestHeader; line = cursor.next()) {
        const std::optional<ClockStamp> stamp = clockStampIn(line->text);
        const bool holdsValues =
            stamp && !isCommentLine(line->text) &&
            hasMatch(std::string(line->text.substr(0, stamp->begin)) + '@' +
                         std::string(line->text.substr(stamp->end, clockSearchLength)),
                     R"(^[-+.,;"\s\deE]*@"?(?:[,;\s]+"?[-+]?\.?\d|$)|^[^@:=]*[,;\t]"?@"?[,;\t]+"?[-+]?\.?\d)");
        run.push_back(*line);
        if (!holdsValues) {
            above.insert(above.end(), run.begin(), run.end());
            run.clear();
        } else if (run.size() == 5) {
            return run.front();
        }
    }
    return run.size() >= 3 ? std::optional(run.front()) : std::nullopt;
}

/// The same, or a line just above it whose time is written alike but whose value is spoilt, and which is no header.
std::optional<TextLine> firstClockLine(std::string_view text, std::vector<TextLine>& above) {
    std::optional<TextLine> first = firstSoundClockLine(text, above);
    const auto shapeOf = [](std::string_view line) {
        const std::optional<ClockStamp> stamp = clockStampIn(line);
        return stamp ? withMatchesReplaced(line.substr(0, stamp->end), R"(\d+)", "0") : std::string();
    };
    for (; first && !above.empty() && shapeOf(above.back().text) == shapeOf(first->text); above.pop_back())
        first = above.back();
    return first;
}

/// The text above the values, with one heading for the cells of the date and the time.
std::string withTimeHeading(std::string header, std::vector<TextLine> above, std::string_view values,
                            const char* textStart) {
    const ClockStamp stamp = *clockStampIn(values);
    const std::size_t mark = std::min(values.find_first_of(";\t"), values.size());
    const char delimiter = mark < values.size() ? values[mark] : ',';
    const std::size_t column = cellsIn(values.substr(0, stamp.begin), delimiter);
    const std::size_t merged = cellsIn(stamp.date, delimiter);
    const bool partedByBlanks = values.find(delimiter) == std::string_view::npos;
    const std::size_t filled = takeRow(values, delimiter).size();
    for (bool units = true; units && !above.empty(); above.pop_back()) {
        std::string_view line = above.back().text;
        const auto at = static_cast<std::size_t>(line.data() - textStart);
        const std::size_t length = line.size();
        if (partedByBlanks) {
            header.replace(at, length, withMatchesReplaced(line, R"((?i)\bdate +(?=time))", ""));
            break;
        }
        std::vector<std::string> cells = takeRow(line, delimiter);
        const std::size_t columns = cells.size();
        if (columns < std::max<std::size_t>(filled, 2) || column + merged >= columns || parseNumber(cells.back()))
            break;
        units =
            above.size() > 1 && hasMatch(folded(cells[column + merged]), R"(^[-(\[ ]*(?:[hmsyd]+[:./ -]?)*[)\]]?$)");
        std::string rewritten;
        for (std::size_t i = 0; i < columns; i += i == column ? merged + 1 : 1)
            rewritten += (i != column ? '"' + cells[i] + '"' : units ? "s" : "time (s)") + delimiter;
        header.replace(at, length, rewritten);
    }
    return header;
}

} // namespace

bool replaceClockTimes(std::string& text) {
    std::vector<TextLine> above;
    const std::optional<TextLine> first = firstClockLine(text, above);
    if (!first)
        return false;
    const auto start = static_cast<std::size_t>(first->text.data() - text.data());
    std::string result = withTimeHeading(text.substr(0, start), above, first->text, text.data());
    result.reserve(text.size());
    const bool startsWithDigit = ClockScanner(first->text, 0).isDigit();
    ClockStamp previous = *clockStampIn(first->text);
    double origin = previous.seconds;
    for (std::string_view rest = std::string_view(text).substr(start); !rest.empty();) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(rest.size(), line.size() + 1));
        const std::optional<ClockStamp> stamp = clockStampIn(line);
        if (!stamp || isCommentLine(line) || (startsWithDigit && line.front() >= 'A')) {
            result.append(line) += '\n';
            continue;
        }
        if (stamp->seconds < previous.seconds - stamp->cycle / 2 || stamp->date != previous.date)
            origin -= stamp->cycle;
        previous = *stamp;
        // Microseconds with an exponent need no decimal mark, so they suit a file with either.
        result.append(line.substr(0, stamp->begin))
            .append(std::to_string(std::llround(std::clamp(1e6 * (stamp->seconds - origin), -1e18, 1e18))) + "e-6")
            .append(line.substr(stamp->end)) += '\n';
    }
    text = std::move(result);
    return true;
}

} // namespace dashpot::detail
