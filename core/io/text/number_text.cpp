#include "core/io/text/number_text.h"

#include "core/io/text/decoding.h"
#include "core/io/text/headed_table.h"
#include "core/io/text/missing_answer.h"
#include "core/io/text/pattern.h"
#include "core/io/text/workbook.h"
#include "core/model/constants.h"
#include "core/model/text.h"

#include <algorithm>
#include <utility>

namespace dashpot {
namespace {

constexpr std::size_t longestHeaderLine = 400;

std::string_view withoutCardNumber(std::string_view line) {
    line = line.substr(0, line.find_last_not_of(' ') + 1);
    const std::size_t blank = line.find_last_not_of("0123456789");
    return blank != std::string_view::npos && line[blank] == ' ' ? line.substr(0, blank) : line;
}

struct BlockSize {
    std::size_t lines = 0;
    std::size_t words =
        0; ///< Runs of characters between blanks, tabs or semicolons, each of which holds a value or more.
};

/// Counts the lines of values that follow without keeping them, so that an oversized record costs no memory.
BlockSize sizeOfBlock(LineCursor cursor, bool countWords) {
    BlockSize size;
    for (auto line = cursor.next(); line && size.lines <= limits::samples; line = cursor.next(), ++size.lines) {
        const char first = *std::find_if_not(line->text.begin(), line->text.end(), LineCursor::isFiller);
        if (first != '-' && first != '+' && first != '.' && (first < '0' || first > '9'))
            break;
        bool inWord = false;
        for (const char c : countWords ? line->text : std::string_view())
            if (c != ',')
                size.words += !std::exchange(inWord, !LineCursor::isFiller(c)) && !LineCursor::isFiller(c);
    }
    return size;
}

} // namespace

std::vector<double> NumberBlock::column(std::size_t index) const {
    std::vector<double> result;
    result.reserve(lines);
    for (std::size_t i = index; i < values.size(); i += perLine)
        result.push_back(values[i]);
    return result;
}

NumberText::NumberText(const ImportedFile& file) : NumberText(file, ReaderRules::First, false, nullptr) {}

NumberText::NumberText(const ImportedFile& file, ReaderRules rules, bool binary, bool (*rewrite)(std::string&))
    : m_name(file.name), m_options(file.name, file.options), m_rules(rules) {
    if (binary)
        return;
    if (rules == ReaderRules::Current)
        requireShortRecordLines(file);
    const std::string_view bytes = file.bytes ? std::string_view(*file.bytes) : std::string_view();
    m_text = narrowed(textOrSheet(file.name, bytes, m_options, m_warnings).text);
    m_revised = rules == ReaderRules::Current && rewrite && rewrite(m_text);
    if (!file.options.contains("skip_lines")) {
        if (rules == ReaderRules::Current && tidyStampedTable(file.name, m_text, m_warnings))
            m_revised = true;
        else
            tidyHeadedTable(file.name, m_text, m_warnings);
    }
    if (!start().next())
        throw InputError(m_name, sentence("the file is empty"));
    const std::optional<NumberStyle> style = detectNumberStyle(m_text, m_options.decimal());
    if (!style)
        throw MissingAnswer(m_name, sentence("it is not clear whether its commas are decimal marks"), "decimal",
                            {"point", "comma"});
    m_style = *style;
    constexpr std::size_t headLines = 80;
    LineCursor cursor = start();
    std::vector<TextLine> lines;
    for (auto line = cursor.next(); line && lines.size() < headLines; line = cursor.next())
        lines.push_back(*line);
    m_head = plain(lines);
}

std::string NumberText::plain(std::string_view line) const {
    std::string text = folded(line.substr(0, longestHeaderLine));
    std::erase(text, '"');
    text.erase(text.find_last_not_of(" \t,;") + 1);
    text.erase(0, text.find_first_not_of(" \t"));
    if (m_style.comma == NumberStyle::Comma::Decimal)
        return withMatchesReplaced(text, R"((?<=[\d =-]),(?=\d))", ".");
    return text;
}

std::string NumberText::plain(const std::vector<TextLine>& lines) const {
    std::string text;
    for (const TextLine& line : lines)
        text += plain(line.text) + '\n';
    return text;
}

std::vector<TextLine> NumberText::linesThrough(LineCursor& cursor, const std::string& pattern) const {
    constexpr std::size_t longestHeader = 500;
    LineCursor ahead = cursor;
    std::vector<TextLine> lines;
    for (auto line = ahead.next(); line && lines.size() < longestHeader; line = ahead.next()) {
        lines.push_back(*line);
        if (hasMatch(plain(line->text), pattern)) {
            cursor = ahead;
            return lines;
        }
    }
    return {};
}

std::optional<std::vector<double>> NumberText::numbersOf(std::string_view line, std::size_t width) const {
    constexpr std::size_t most = 10'000;
    std::vector<double> values;
    if (!appendNumbers(line, m_style, width, most, values) &&
        (width == 0 || !appendNumbers(withoutCardNumber(line), m_style, width, most, values)))
        return std::nullopt;
    return values;
}

NumberBlock NumberText::readBlock(LineCursor& cursor, BlockLayout layout) const {
    constexpr std::size_t mostValues = 5 * limits::samples;
    const std::size_t most = layout.oneSeries ? limits::samples : mostValues;
    const BlockSize expected = sizeOfBlock(cursor, m_text.size() > 2 * most);
    if (expected.lines > limits::samples || expected.words > most + (layout.cardNumbers ? expected.lines : 0))
        throw tooManySamples(m_name);
    NumberBlock block{.start = cursor};
    for (LineCursor ahead = cursor; const auto line = ahead.next(); cursor = ahead) {
        const std::size_t before = block.values.size();
        const std::string_view text = layout.cardNumbers ? withoutCardNumber(line->text) : line->text;
        if (!appendNumbers(text, m_style, layout.width, most, block.values)) {
            if (isCommentLine(line->text))
                continue;
            break;
        }
        const std::size_t count = block.values.size() - before;
        if (block.values.size() > most || ++block.lines > limits::samples)
            throw tooManySamples(m_name);
        block.onlyLastIsShort = block.oddLine == 0 && count < block.perLine;
        if (block.lines == 1) {
            block.perLine = count;
            block.values.reserve(std::min({count * expected.lines, most + 1, m_text.size() / 2}));
        } else if (count != block.perLine && block.oddLine == 0) {
            block.oddLine = line->number;
        }
    }
    return block;
}

NumberBlock NumberText::readToEnd(LineCursor cursor, BlockLayout layout) {
    NumberBlock block = readBlock(cursor, layout);
    if (const std::optional<TextLine> closing = cursor.next()) {
        bool valuesGoOn = holdsFailedValue(closing->text) || hasMatch(plain(closing->text), R"(^[-+]?\.?\d)");
        for (auto line = cursor.next(); line && !valuesGoOn; line = cursor.next())
            valuesGoOn = numbersOf(line->text).has_value();
        if (valuesGoOn)
            throw notANumber(*closing);
        warn(sentence("the text after the values, from line {} (\"{}\"), was ignored", closing->number,
                      excerpt(closing->text)));
    }
    if (block.values.empty())
        throw InputError(m_name, sentence("there are no values after the header"));
    return block;
}

std::size_t NumberText::lineOf(const NumberBlock& block, std::size_t row) const {
    LineCursor cursor = block.start;
    while (const auto line = cursor.next())
        if (!isCommentLine(line->text) && row-- == 0)
            return line->number;
    return 0;
}

std::string NumberText::place(std::size_t line) const {
    return sentence("{}, line {}", m_name, line);
}

InputError NumberText::notANumber(const TextLine& line) const {
    std::string shown(line.text);
    const char* cell = m_style.comma == NumberStyle::Comma::Separator ? R"([^\s,;"]+)" : R"([^\s;"]+)";
    for (const Captures& word : allMatches(line.text.substr(0, 4096), cell))
        if (!numbersOf(word[0])) {
            shown = word[0];
            break;
        }
    return {place(line.number), sentence("\"{}\" is not a number", excerpt(shown))};
}

void NumberText::warn(const std::string& cause) {
    constexpr std::size_t most = 100;
    const std::string warning = m_name + ": " + cause;
    if (m_warnings.size() < most && std::find(m_warnings.begin(), m_warnings.end(), warning) == m_warnings.end())
        m_warnings.push_back(warning);
}

void requireShortRecordLines(const ImportedFile& file) {
    constexpr std::size_t longestLine = std::size_t{32} << 20;
    std::string_view rest =
        file.bytes && !startsAsWorkbook(*file.bytes) ? std::string_view(*file.bytes) : std::string_view();
    while (rest.size() > longestLine) {
        const std::size_t end = rest.substr(0, longestLine + 1).find_last_of("\n\r");
        if (end == std::string_view::npos)
            throw InputError(file.name, sentence("a line exceeds the limit of {} MB; write fewer values per line",
                                                 longestLine >> 20));
        rest.remove_prefix(end + 1);
    }
}

InputError tooManySamples(const std::string& name) {
    return {name, sentence("it exceeds the limit of {} million samples per record", limits::samples / 1'000'000)};
}

bool isCommentLine(std::string_view line) {
    line.remove_prefix(std::min(line.size(), line.find_first_not_of(" \t\"")));
    if (line.starts_with('#'))
        return !holdsFailedValue(line);
    return line.starts_with("//") || line.find_first_of("%$!") == 0;
}

bool holdsFailedValue(std::string_view line) {
    static const std::string failed = R"((?:[-+]?(?:nan|inf(?:inity)?|1\.#[a-z]+\d*)|#?n/?a|null|#[a-z/0]+[!?]))";
    const std::string start(line.substr(0, longestHeaderLine));
    const std::string others = withMatchesReplaced(start, "(?i)(?<![a-z])" + failed + R"((?![a-z])|\*{3,})", " ");
    const bool ruleOfStars = start.find_first_not_of("* \t") == std::string::npos && trimmed(start).size() > 16;
    return others != start && !ruleOfStars && !hasMatch(others, R"([^-+.,;"\s\deEdD])");
}

std::string titleOf(std::string_view line) {
    const std::string start(line.substr(0, longestHeaderLine));
    return withMatchesReplaced(withMatchesReplaced(start, R"(^[\s#$;%!,]+|"|<[/a-z]+>|[\s,;"]+$)", ""),
                               R"([\s\x00-\x1f]+)", " ");
}

} // namespace dashpot
