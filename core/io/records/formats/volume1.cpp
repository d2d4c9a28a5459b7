// The uncorrected (volume 1) files of CSMIP, USC, RENADIC and BHRC. A channel has 13 lines of text, 7 of integers and 7
// of reals, then either values at an even step or pairs of time and value.
#include "core/io/records/record_format.h"
#include "core/io/records/time_column.h"
#include "core/io/text/pattern.h"
#include "core/model/constants.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

const char* const volume1Units = "^units (?:of uncor[a-z. ]*)?are ";
const char* const volume1Start = R"(uncorrected accelerogram|^\* *vol1)";

/// Five pairs a line in fields of 7 characters, which may touch and may follow a blank.
void readVolume1Pairs(NumberText& text, LineCursor& cursor, std::vector<RawChannel>& channel) {
    constexpr std::size_t width = 7;
    std::vector<double> numbers;
    std::vector<std::size_t> lineOfPair;
    for (LineCursor ahead = cursor; const auto line = ahead.next(); cursor = ahead) {
        std::string_view fields = line->text.substr(0, line->text.find_last_not_of(' ') + 1);
        fields.remove_prefix(std::min(fields.size() % width, fields.find_first_not_of(' ')));
        const std::optional<std::vector<double>> values = text.numbersOf(fields, width);
        if (!values)
            break;
        if (values->size() % 2 != 0)
            throw InputError(text.place(line->number), sentence("a time or its value is missing"));
        numbers.insert(numbers.end(), values->begin(), values->end());
        lineOfPair.resize(numbers.size() / 2, line->number);
        if (lineOfPair.size() > limits::samples)
            throw tooManySamples(text.name());
    }
    applyDigitisedTimes(
        text, numbers, [&](std::size_t pair) { return lineOfPair[pair]; }, channel);
}

RawChannel readVolume1Channel(NumberText& text, LineCursor& cursor, const std::string& format) {
    std::vector<TextLine> lines = text.linesThrough(cursor, volume1Units);
    if (lines.empty())
        throw incompleteHeader(text, format, "UNITS ARE");
    const Captures unit = firstMatch(text.plain(lines.back().text), R"( and +(\S+?)\.?(?:[\s,;]|$))");
    for (int i = 0; i < 2; ++i)
        if (const auto line = cursor.peek(); line && hasMatch(text.plain(line->text), "[a-z]{2}"))
            lines.push_back(*cursor.next());
    const std::string header = text.plain(lines);
    std::vector<TextLine> numberLines;
    while (numberLines.size() < 14) {
        if (!cursor.peek())
            throw InputError(text.name(), sentence("the file ends inside its header"));
        numberLines.push_back(*cursor.next());
        if (hasMatch(text.plain(numberLines.back().text), "[a-z]{2}"))
            throw text.notANumber(numberLines.back());
    }

    std::vector<RawChannel> one(1);
    RawChannel& channel = one.front();
    for (const TextLine& line : lines)
        if (const Captures name = firstMatch(titleOf(line.text), R"((?i)^chan *\d+ *: *\S+(?: deg\w*)?|^comp +\S+)");
            !name.empty())
            channel.name = name[0];
    channel.quantity = MotionQuantity::Acceleration;
    channel.unit = unit.empty() ? std::nullopt : parseMotionUnit(unit[1]);
    channel.count = statedNumber(header, R"(no\.? of (?:data )?points *= *NUMBER)");
    channel.peak = statedPeak(header, R"(\bmax *= *NUMBER *g(?!/))");
    if (channel.peak)
        channel.peak->unit = parseMotionUnit("g");

    const std::string caption = text.plain(cursor.peek().value_or(TextLine{}).text);
    if (const auto rate = statedNumber(caption, "points at *NUMBER *pts/sec")) {
        cursor.next();
        channel.dt = 1 / *rate;
        channel.count = statedNumber(caption, "^NUMBER");
        if (const Captures own = firstMatch(caption, R"(units of +(\S+))"); !own.empty())
            channel.unit = parseMotionUnit(own[1]);
        channel.values =
            text.readBlock(cursor, {.width = statedFormat(caption).value_or(FortranFormat{9}).width}).values;
    } else if (format == "BHRC V1") {
        const std::optional<double> stated = statedNumber(text.plain(numberLines[8].text), "^NUMBER");
        const std::optional<double> duration = statedNumber(header, "duration *= *NUMBER");
        const std::optional<double> mean =
            duration && channel.count > 0 ? std::optional(*duration / *channel.count) : std::nullopt;
        channel.dt = stated > 0 && (!mean || std::abs(*stated * *mean - 1) < 0.02) ? 1 / *stated : mean;
        channel.values = text.readBlock(cursor, {.width = 13}).values;
    } else {
        readVolume1Pairs(text, cursor, one);
    }
    if (const auto next = cursor.peek(); next && !hasMatch(text.plain(next->text), volume1Start)) {
        if (!hasMatch(text.plain(next->text), "^/&|end of (?:data|file)"))
            throw text.notANumber(*next);
        cursor.next();
    }
    return std::move(channel);
}

} // namespace

std::optional<RawRecord> readVolume1(NumberText& text) {
    const std::string& head = text.head();
    if (!hasMatch(head, volume1Start) || !hasMatch(head, volume1Units) ||
        !hasMatch(head, R"(no\.? of (?:data )?points)") || hasMatch(head, "^corrected accelerogram") || !text.revises())
        return std::nullopt;
    text.warn(sentence("this record is uncorrected (volume 1), so it may need a baseline correction and a filter"));
    RawRecord record{hasMatch(head, R"(^\* *vol1)")                          ? "BHRC V1"
                     : hasMatch(head, "of uncorrected accelerogram data of") ? "USC V1"
                                                                             : "CSMIP V1"};
    for (LineCursor cursor = text.start(); cursor.peek();)
        record.channels.push_back(readVolume1Channel(text, cursor, record.format));
    return record;
}

} // namespace dashpot
