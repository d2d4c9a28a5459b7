#include "core/io/records/record_format.h"

#include "core/io/text/decoding.h"
#include "core/io/text/pattern.h"
#include "core/model/text.h"

#include <cmath>

namespace dashpot {

std::optional<double> statedNumber(std::string_view header, const std::string& pattern) {
    const Captures found = firstMatch(header, pattern);
    return found.empty() ? std::nullopt : parseNumber(found[1]);
}

std::optional<StatedPeak> statedPeak(std::string_view header, const std::string& pattern) {
    const Captures found = firstMatch(header, pattern);
    const std::optional<double> value = found.empty() ? std::nullopt : parseNumber(found[1]);
    if (!value)
        return std::nullopt;
    const Captures parts = firstMatch(found[1], R"(^[-+]?\d*\.?(\d*)(?:[ed]([-+]?\d+))?)");
    const double lastDigit = parseNumber(parts[2]).value_or(0) - static_cast<double>(parts[1].size());
    return StatedPeak{std::abs(*value), 0.5 * std::pow(10.0, lastDigit), std::nullopt};
}

std::optional<MotionUnit> statedUnit(std::string_view text) {
    for (const UnitMention& mention : unitsMentioned(text))
        if (mention.value.empty())
            return mention.unit;
    return std::nullopt;
}

std::optional<MotionQuantity> statedQuantity(std::string_view text) {
    const Captures found = firstMatch(text, "(?<![a-z])(?:(acc(?:el|\\b|[_\\d])|加速度)|(vel(?:oc|\\b|[_\\d])|速度)|"
                                            "dis(?:pl|p?\\b|p[_\\d])|変位|位移)");
    if (found.empty())
        return std::nullopt;
    return !found[1].empty()   ? MotionQuantity::Acceleration
           : !found[2].empty() ? MotionQuantity::Velocity
                               : MotionQuantity::Displacement;
}

std::string statedText(const NumberText& text, const std::vector<TextLine>& lines, const std::string& pattern) {
    for (const TextLine& line : lines)
        if (hasMatch(text.plain(line.text), pattern))
            return titleOf(line.text.substr(line.text.find_first_of(":=") + 1));
    return {};
}

void requireFullLines(const NumberText& text, const NumberBlock& block) {
    if (block.oddLine != 0)
        throw InputError(text.place(block.oddLine),
                         sentence("a value is missing or extra: the lines above contain {} each", block.perLine));
}

std::vector<RawChannel> channelsByColumn(const NumberText& text, const NumberBlock& block,
                                         const std::vector<std::string>& names) {
    requireFullLines(text, block);
    if (block.perLine != names.size())
        throw InputError(
            text.place(text.lineOf(block, 0)),
            sentence("it contains {} values, but the header names {} columns", block.perLine, names.size()));
    std::vector<RawChannel> channels;
    for (std::size_t i = 0; i < names.size(); ++i)
        channels.push_back({names[i], block.column(i)});
    return channels;
}

InputError notAnAcceleration(const NumberText& text, const std::string& heading) {
    return {text.name(), sentence("no column contains an acceleration: \"{}\" is another quantity", excerpt(heading))};
}

void warnOfLeftOutColumn(NumberText& text, const std::string& heading) {
    text.warn(sentence("column \"{}\" is not an acceleration, and was ignored", excerpt(heading)));
}

InputError incompleteHeader(const NumberText& text, const std::string& format, const std::string& lacks) {
    return {text.name(), sentence("it starts as a {} file, but its header lacks \"{}\"", format, lacks)};
}

} // namespace dashpot
