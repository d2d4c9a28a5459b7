// CSMIP and USC volume 2. Each channel has a header, then captioned blocks of acceleration, velocity and displacement.
#include "core/io/records/record_format.h"
#include "core/io/text/pattern.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

const char* const csmipCaption = R"(\d points of acc(?:el(?:eration)?)? data equally spaced)";

RawChannel readCsmipChannel(NumberText& text, const std::vector<TextLine>& lines, LineCursor& cursor) {
    const std::string caption = text.plain(lines.back().text);
    const std::string header = text.plain(lines);
    RawChannel channel;
    for (const TextLine& line : lines)
        if (channel.name.empty() && hasMatch(text.plain(line.text), R"(^chan +\d+ *:)"))
            channel.name = titleOf(line.text);
    if (const Captures component = firstMatch(titleOf(lines.front().text), R"((?i)\bcomp +\S+)");
        channel.name.empty() && !component.empty())
        channel.name = component[0];
    channel.quantity = MotionQuantity::Acceleration;
    channel.unit = statedUnit(caption);
    channel.count = statedNumber(caption, "NUMBER points");
    channel.dt = statedNumber(caption, "spaced at *NUMBER");
    channel.peak = statedPeak(header, "peak acceleration *= *NUMBER");
    const std::size_t width = statedFormat(caption).value_or(FortranFormat{10}).width;
    channel.values = text.readBlock(cursor, {.width = width}).values;
    if (const auto next = cursor.peek(); next && !hasMatch(text.plain(next->text), R"(\d points of|^/&)"))
        throw text.notANumber(*next);
    return channel;
}

} // namespace

std::optional<RawRecord> readCsmip(NumberText& text) {
    if (hasMatch(text.head(), R"(\Auncorrected accelerogram)"))
        throw incompleteHeader(text, "CSMIP V1", "UNITS OF UNCOR ACCEL ARE");
    if (hasMatch(text.head(), R"(\Aresponse and fourier)"))
        throw InputError(text.name(), sentence("this volume 3 file contains spectra; use the V2 file of the record"));
    if (!hasMatch(text.head(), "^corrected accelerogram"))
        return std::nullopt;
    RawRecord record{hasMatch(text.head(), R"(\d points of acc data)") ? "USC V2" : "CSMIP V2"};
    for (LineCursor cursor = text.start(); cursor.peek();) {
        const std::vector<TextLine> lines = text.linesThrough(cursor, csmipCaption);
        if (lines.empty() && record.channels.empty())
            throw incompleteHeader(text, record.format, "points of accel data");
        if (lines.empty()) {
            text.warn(sentence("the text from line {} contains no further channel, and was ignored",
                               cursor.peek().value_or(TextLine{}).number));
            break;
        }
        record.channels.push_back(readCsmipChannel(text, lines, cursor));
        for (auto line = cursor.peek(); line; line = cursor.peek()) {
            if (line->text.find_first_of("Cc") < 2) // "Corrected accelerogram" opens the next channel.
                break;
            cursor.next();
        }
    }
    return record;
}

} // namespace dashpot
