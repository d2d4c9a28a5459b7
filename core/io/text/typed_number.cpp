#include "core/io/text/typed_number.h"

#include "core/io/text/decoding.h"

#include <algorithm>
#include <charconv>

namespace dashpot {
namespace {

bool isDecimalDigit(char c) {
    return c >= '0' && c <= '9';
}

/// The length of an exponent that only Fortran writes at the start of `rest`: "D+03", or "-100" with no letter.
std::size_t fortranExponentLength(std::string_view mantissa, std::string_view rest) {
    const bool lettered = rest[0] == 'D' || rest[0] == 'd';
    std::size_t at = lettered ? 1 : 0;
    at += at < rest.size() && (rest[at] == '-' || rest[at] == '+');
    const std::size_t end = std::min(rest.size(), rest.find_first_not_of("0123456789", at));
    if (end == at || mantissa.find_first_of("eE") != std::string_view::npos)
        return 0;
    const bool nextValue = end < rest.size() && rest[end] == '.';
    const bool bare = mantissa.find('.') != std::string_view::npos && (end - at == 2 || end - at == 3) && !nextValue;
    return lettered || bare ? end : 0;
}

/// Removes the marks between thousands. False if they do not part the digits in threes.
bool removeGrouping(std::string& text, DecimalMark decimal) {
    const std::string_view marks = decimal == DecimalMark::Point ? ", '" : ". '";
    const std::size_t start = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
    std::size_t at = text.find_first_not_of("0123456789", start);
    if (at == std::string::npos || marks.find(text[at]) == std::string_view::npos)
        return true;
    if (at == start || at - start > 3 || text[start] == '0')
        return false;
    for (const char mark = text[at]; at < text.size() && text[at] == mark; at += 3) {
        text.erase(at, 1);
        if (std::min(text.size(), text.find_first_not_of("0123456789", at)) != at + 3 || at > 30)
            return false;
    }
    return true;
}

} // namespace

std::optional<double> takeNumber(std::string_view& text) {
    const bool hasSign = text.starts_with('-') || text.starts_with('+');
    const std::size_t first = hasSign ? 1 : 0;
    if (first >= text.size() || !(isDecimalDigit(text[first]) || text[first] == '.'))
        return std::nullopt;
    const char* begin = text.data() + (text[0] == '+' ? 1 : 0);
    double value = 0;
    const auto [end, fault] = std::from_chars(begin, text.data() + text.size(), value);
    if (fault != std::errc())
        return std::nullopt;
    std::string_view rest = text.substr(static_cast<std::size_t>(end - text.data()));
    if (!rest.empty() && (rest[0] == 'D' || rest[0] == 'd' || rest[0] == '-' || rest[0] == '+')) {
        const std::string_view mantissa(begin, static_cast<std::size_t>(end - begin));
        if (const std::size_t length = fortranExponentLength(mantissa, rest)) {
            const std::size_t letter = rest[0] == 'D' || rest[0] == 'd' ? 1 : 0;
            const std::string usual = std::string(mantissa) + 'e' + std::string(rest.substr(letter, length - letter));
            if (std::from_chars(usual.data(), usual.data() + usual.size(), value).ec != std::errc())
                return std::nullopt;
            rest.remove_prefix(length);
        }
    }
    text = rest;
    return value;
}

std::optional<double> parseNumber(std::string_view text, DecimalMark decimal) {
    std::string plain(trimmed(narrowed(std::string(text))));
    if (!removeGrouping(plain, decimal))
        return std::nullopt;
    if (decimal == DecimalMark::Comma) {
        if (plain.find('.') != std::string::npos)
            return std::nullopt;
        std::replace(plain.begin(), plain.end(), ',', '.');
    }
    // An exponent with no letter is for Fortran's files alone: typed, "1.5-20" is a range.
    const std::size_t sign = plain.find_first_of("+-", 1);
    if (sign != std::string::npos && std::string_view("eEdD").find(plain[sign - 1]) == std::string_view::npos)
        return std::nullopt;
    std::string_view rest = plain;
    const std::optional<double> value = takeNumber(rest);
    return rest.empty() ? value : std::nullopt;
}

} // namespace dashpot
