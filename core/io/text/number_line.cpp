#include "core/io/text/number_line.h"

#include "core/io/text/decoding.h"
#include "core/io/text/lines.h"

namespace dashpot {
namespace {

constexpr std::string_view decimalDigits = "0123456789";
constexpr std::size_t nowhere = std::string_view::npos;

bool digitAt(std::string_view text, std::size_t at) {
    return at < text.size() && text[at] >= '0' && text[at] <= '9';
}

std::size_t digitsFrom(std::string_view text, std::size_t at) {
    return std::min(text.size(), text.find_first_not_of(decimalDigits, at)) - at;
}

/// How many values speak for each meaning of the comma.
struct CommaVotes {
    std::size_t separator = 0;
    std::size_t decimal = 0;
    std::size_t thousands = 0;
    std::size_t unclear = 0;
    std::size_t points = 0;    ///< Values with a point and no comma.
    std::size_t groupings = 0; ///< Those of them, such as 1.040, whose point may stand between thousands.
    std::size_t quotedLines = 0;
    std::size_t delimitedLines = 0; ///< By tabs or semicolons.

    /// `delimited`: the line has tabs, semicolons or quotes. `alone`: the value is all that its line holds.
    void add(std::string_view value, bool delimited, bool alone) {
        const std::size_t comma = value.find(',');
        const bool hasPoint = value.find('.') != nowhere;
        groupings += comma == nowhere && hasPoint && delimited && parseNumber(value, DecimalMark::Comma);
        if (comma == nowhere)
            points += hasPoint;
        else if (hasPoint || comma != value.rfind(','))
            ++(delimited && parseNumber(value, DecimalMark::Point)   ? thousands
               : delimited && parseNumber(value, DecimalMark::Comma) ? decimal
                                                                     : separator);
        else if (!digitAt(value, comma + 1) || value.find_first_of("eEdD") < comma)
            ++separator;
        else if (parseNumber(value, DecimalMark::Point))
            ++unclear;
        else {
            const bool zeroFirst = value[comma + 1] == '0' && digitAt(value, comma + 2);
            const bool minusZero = value.starts_with("-0,") || value.starts_with("-,");
            ++(delimited || !alone || zeroFirst || minusZero ? decimal : unclear);
        }
    }

    void addLine(std::string_view line) {
        const bool quoted = line.find('"') != nowhere;
        const bool delimited = line.find_first_of(";\t") != nowhere;
        quotedLines += quoted;
        delimitedLines += delimited;
        bool inQuotes = false;
        for (std::size_t start = 0, at = 0; at <= line.size(); ++at) {
            const char c = at < line.size() ? line[at] : ' ';
            const bool touching = c == '-' && at > start && digitAt(line, at - 1);
            if (c == ',' ? !quoted || inQuotes || delimited : !LineCursor::isFiller(c) && !touching)
                continue;
            add(line.substr(start, at - start), quoted || delimited, at - start == line.size());
            inQuotes ^= c == '"';
            start = touching ? at : at + 1;
        }
    }
};

/// The line with a decimal point and no marks between thousands. A mark that fits neither becomes "?".
std::string withDecimalPoints(std::string_view line, NumberStyle style) {
    const char grouping = style.comma == NumberStyle::Comma::Decimal ? '.' : ',';
    std::string plain(line);
    char* const begin = plain.data();
    char* end = begin;
    bool inQuotes = false;
    for (std::size_t i = 0; i < line.size(); ++i) {
        const char c = line[i];
        inQuotes ^= c == '"';
        if (c == ',' && style.quotedCells && !inQuotes)
            *end++ = ' ';
        else if (c != grouping)
            *end++ = c == ',' ? '.' : c;
        else if (i == 0 || !digitAt(line, i - 1) || digitsFrom(line, i + 1) != 3 ||
                 (line[i - 1] == '0' && (i == 1 || !digitAt(line, i - 2))))
            *end++ = '?';
    }
    plain.resize(static_cast<std::size_t>(end - begin));
    return plain;
}

bool appendSeparated(std::string_view line, std::size_t most, std::vector<double>& values) {
    while (values.size() <= most) {
        while (!line.empty() && LineCursor::isFiller(line.front()))
            line.remove_prefix(1);
        if (line.empty())
            break;
        const std::string_view before = line;
        const std::optional<double> value = takeNumber(line);
        if (!value)
            return false;
        if (!line.empty() && !LineCursor::isFiller(line.front())) {
            const bool hadPoint = before.substr(0, before.size() - line.size()).find('.') != nowhere;
            if (!hadPoint || (line.front() != '-' && line.front() != '+')) // A date is not three values.
                return false;
        }
        values.push_back(*value);
    }
    return true;
}

bool appendFields(std::string_view line, std::size_t width, std::size_t most, std::vector<double>& values) {
    if (width == 0 || line.size() % width != 0)
        return false;
    for (std::size_t at = 0; at < line.size() && values.size() <= most; at += width) {
        std::string_view field = line.substr(at, width);
        field.remove_prefix(std::min(width, field.find_first_not_of(' ')));
        const std::optional<double> value = takeNumber(field);
        if (!value || !field.empty())
            return false;
        values.push_back(*value);
    }
    return true;
}

/// The distance between the decimal points, if it is the same all along the line. Else 0.
std::size_t widthByPoints(std::string_view line) {
    constexpr std::size_t narrowest = 6;
    const std::size_t first = line.find('.');
    const std::size_t second = first == nowhere ? nowhere : line.find('.', first + 1);
    if (second == nowhere || second - first < narrowest || first >= second - first)
        return 0;
    for (std::size_t at = first; at < line.size(); at += second - first)
        if (line[at] != '.')
            return 0;
    return second - first;
}

} // namespace

std::optional<NumberStyle> detectNumberStyle(std::string_view text, std::optional<DecimalMark> decimal) {
    using Comma = NumberStyle::Comma;
    if (text.find(',') == nowhere)
        return NumberStyle{decimal == DecimalMark::Comma ? Comma::Decimal : Comma::Separator};
    constexpr std::size_t enough = 2000;
    CommaVotes votes;
    LineCursor lines(text);
    for (auto line = lines.next(); line && votes.separator + votes.decimal + votes.points < enough; line = lines.next())
        if (const std::string_view start = trimmed(line->text.substr(0, 4096));
            start.find_first_not_of("0123456789+-.,;eEdD \t\"") == nowhere)
            votes.addLine(start);
    const bool quoted = votes.quotedLines > votes.delimitedLines;
    if (decimal ? decimal == DecimalMark::Comma : votes.decimal > votes.separator + votes.points - votes.groupings)
        return NumberStyle{Comma::Decimal, quoted};
    if (votes.separator > votes.thousands)
        return quoted && votes.points > 0 ? NumberStyle{Comma::Thousands, true} : NumberStyle{};
    if (!decimal && votes.unclear > votes.points + votes.thousands)
        return std::nullopt;
    const bool delimited = votes.quotedLines + votes.delimitedLines > 0;
    const bool commasInValues = votes.thousands + votes.unclear + votes.decimal > 0 && (delimited || votes.points > 0);
    return commasInValues ? NumberStyle{Comma::Thousands, quoted} : NumberStyle{};
}

bool appendNumbers(std::string_view line, NumberStyle style, std::size_t width, std::size_t most,
                   std::vector<double>& values) {
    std::string rewritten;
    if (style.comma != NumberStyle::Comma::Separator)
        line = rewritten = withDecimalPoints(line, style);
    const std::size_t before = values.size();
    const auto kept = [&](bool read) {
        if (!read)
            values.resize(before);
        return read;
    };
    const std::string_view fields = line.substr(0, line.find_last_not_of(' ') + 1);
    // Whole numbers that touch look like one long number, so there the width comes first.
    if (width > 0 && line.find('.') == nowhere && kept(appendFields(fields, width, most, values)))
        return true;
    return kept(appendSeparated(line, most, values)) || kept(appendFields(fields, width, most, values)) ||
           kept(appendFields(fields, widthByPoints(fields), most, values));
}

} // namespace dashpot
