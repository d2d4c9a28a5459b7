#include "core/io/text/free_header.h"

#include "core/io/text/decoding.h"
#include "core/io/text/delimited.h"
#include "core/io/text/pattern.h"
#include "core/model/text.h"

#include <algorithm>

namespace dashpot {
namespace {

constexpr std::size_t longestFreeHeader = 2000;
constexpr std::size_t mostNumericHeaderLines = 8;

struct SampledLine {
    TextLine line;
    std::vector<double> numbers; ///< Empty: the line holds text.
};

/// The lines up to a run of numbers that is too long for a header.
std::vector<SampledLine> sampleLines(const NumberText& text) {
    const std::size_t width = statedFormat(text.head()).value_or(FortranFormat{}).width;
    std::vector<SampledLine> lines;
    LineCursor cursor = text.start();
    std::size_t numeric = 0;
    for (auto line = cursor.next(); line && numeric < 3 * mostNumericHeaderLines && lines.size() < longestFreeHeader;
         line = cursor.next()) {
        lines.push_back({*line, text.numbersOf(line->text, width).value_or(std::vector<double>())});
        numeric += !lines.back().numbers.empty();
    }
    return lines;
}

/// The index of the first line of values, or the number of lines.
std::size_t firstValueLine(const NumberText& text, const std::vector<SampledLine>& lines) {
    const auto nextNumeric = [&](std::size_t from) {
        while (from < lines.size() && lines[from].numbers.empty())
            ++from;
        return from;
    };
    std::size_t first = nextNumeric(0);
    for (std::size_t i = first; i < lines.size() && i <= first + mostNumericHeaderLines; ++i) {
        if (!lines[i].numbers.empty())
            continue;
        const std::size_t next = nextNumeric(i);
        if (next == lines.size() || holdsFailedValue(lines[i].line.text))
            break;
        const auto likeNext = [&](const SampledLine& line) {
            return line.numbers.size() == lines[next].numbers.size();
        };
        const auto isFormat = [&](const SampledLine& line) { return statedFormat(text.plain(line.line.text)); };
        const auto at = [&](std::size_t index) { return lines.begin() + static_cast<std::ptrdiff_t>(index); };
        if (std::any_of(at(first), at(i), likeNext) && std::none_of(at(i), at(next), isFormat))
            break;
        i = first = next;
    }
    // Leading lines with fewer or more numbers than a steady body, which may end with a short line.
    std::size_t end = first;
    while (end < lines.size() && !lines[end].numbers.empty())
        ++end;
    if (end - first < 5)
        return first;
    const std::size_t usual = lines[end - 2].numbers.size();
    std::size_t steady = first;
    while (lines[steady].numbers.size() != usual)
        ++steady;
    for (std::size_t i = steady; i + 1 < end; ++i)
        if (lines[i].numbers.size() != usual)
            return first;
    return steady - first <= mostNumericHeaderLines && end - steady >= 4 ? steady : first;
}

/// Whether a line just above the values is more likely a spoilt line of them than a title.
bool isSpoiltValues(const NumberText& text, const TextLine& line, const std::vector<double>& below) {
    if (holdsFailedValue(line.text))
        return true;
    const std::string plain = text.plain(line.text);
    if (below.size() > 1 && hasMatch(plain, R"(^[-+.,\de ]+(?:[;\t][-+.,\de ]+)+$)"))
        return true;
    const std::vector<Captures> words = allMatches(plain, R"([^\s,;]+)");
    if (words.size() != below.size() || statedFormat(plain))
        return false;
    if (words.size() == 1)
        return hasMatch(plain, R"(^[-+]?\d{0,3}\.\d\S{0,12}$)") && !hasMatch(plain, R"(\d(?:s|sec|g|gal|hz)$)");
    const auto numbers =
        std::count_if(words.begin(), words.end(), [](const Captures& word) { return parseNumber(word[0]); });
    const std::optional<double> first = parseNumber(words[0][0]);
    return words.size() == 2 ? first && *first < below[0]
                             : first && static_cast<std::size_t>(numbers) + 1 == words.size();
}

std::vector<std::string> headingCells(std::string_view line, std::size_t columns) {
    const std::string bare = withMatchesReplaced(line.substr(0, 1 << 16), R"(^ *(?:[#$%!]|//)+ *|^;(?=[^;]*$))", "");
    const std::string wideGaps = withMatchesReplaced(trimmed(bare), " {2,}", "\t");
    for (auto [row, delimiter] : std::initializer_list<std::pair<std::string_view, char>>{
             {bare, '\t'}, {bare, ';'}, {bare, ','}, {wideGaps, '\t'}, {bare, ' '}}) {
        std::vector<std::string> cells = takeRow(row, delimiter);
        while (cells.size() > columns && cells.front().empty())
            cells.erase(cells.begin());
        if (cells.size() == columns) {
            std::transform(cells.begin(), cells.end(), cells.begin(), titleOf);
            return cells;
        }
    }
    return {};
}

} // namespace

FreeHeader findFreeHeader(const NumberText& text) {
    FreeHeader header{.body = text.start()};
    if (const auto skipped = text.options().wholeNumber("skip_lines", 0, longestFreeHeader)) {
        LineCursor cursor = text.start();
        for (auto line = cursor.next(); line && line->number <= *skipped; line = cursor.next())
            header.lines.push_back(*line);
        header.body.skipThrough(*skipped);
        return header;
    }
    const std::vector<SampledLine> lines = sampleLines(text);
    const std::size_t first = firstValueLine(text, lines);
    if (first == lines.size() && !lines.empty() &&
        hasMatch(text.plain(lines.back().line.text), R"(\d:\d\d:\d\d[.,\dz"]*[ ,;\t]+[-+"]?\.?\d)"))
        throw InputError(text.name(), sentence("its clock times could not be read: give them in seconds, or delete "
                                               "their column and give the time step"));
    if (first == lines.size())
        throw InputError(text.name(), sentence("it is in no known format, and contains no lines of numbers"));
    if (first > 0 && lines[first - 1].numbers.empty() &&
        isSpoiltValues(text, lines[first - 1].line, lines[first].numbers))
        throw text.notANumber(lines[first - 1].line);
    for (std::size_t i = 0; i < first; ++i) {
        header.lines.push_back(lines[i].line);
        if (!lines[i].numbers.empty())
            header.doubtful.push_back(lines[i].line);
    }
    header.body.skipThrough(lines[first].line.number - 1);
    return header;
}

std::string doubtfulLineWarning(const TextLine& line) {
    return sentence("line {} (\"{}\") was taken as part of the header, not as values", line.number, excerpt(line.text));
}

std::vector<std::string> columnHeadings(const std::vector<TextLine>& header, std::size_t columns) {
    const auto isUnit = [](const std::string& cell) {
        const std::string bare = withMatchesReplaced(folded(cell), R"([\[\]()])", "");
        return parseMotionUnit(bare) || hasMatch(bare, "^(?:m?s|m?sec|seconds?|hz|秒|-|)$");
    };
    for (const TextLine& line : header) // Taiwan's weather bureau lists them higher up.
        if (const Captures listed = firstMatch(line.text.substr(0, 400), "(?i)^#? *data ?sequence *:(.+)");
            !listed.empty())
            return headingCells(withMatchesReplaced(trimmed(listed[1]), "[;, ]+", ","), columns);
    std::vector<std::string> units;
    std::size_t tried = 0;
    for (auto line = header.rbegin(); line != header.rend() && tried < 2; ++line) {
        if (!hasMatch(line->text.substr(0, 400), R"([^-=_*#\s,;])")) // A rule under the headings.
            continue;
        std::vector<std::string> cells = headingCells(line->text, columns);
        if (tried++ == 0 && !cells.empty() && std::all_of(cells.begin(), cells.end(), isUnit)) {
            units = std::move(cells);
            continue;
        }
        if (units.empty())
            return cells;
        for (std::size_t i = 0; i < cells.size(); ++i)
            units[i] = cells[i] + (units[i].find_first_of("([") == 0 ? ' ' + units[i] : " (" + units[i] + ')');
        break;
    }
    return units;
}

std::optional<FortranFormat> statedFormat(std::string_view header) {
    const Captures found = firstMatch(
        header,
        R"((?:\( *(?:1p,?)?\d{0,2}\(?|(?<![a-z\d.])\d{1,2}(?=f\d+\.\d))(?:[fegd](\d{1,2})\.(\d{1,2})|i(\d{1,2}) *\)))");
    if (found.empty())
        return std::nullopt;
    return FortranFormat{std::stoul(found[1] + found[3]), found[2].empty() ? 0 : std::stoi(found[2])};
}

} // namespace dashpot
