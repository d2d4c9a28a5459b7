// The Engineering Strong-Motion database's ASCII (DYNA 1.2), which ITACA and AFAD now write too: "KEY: value" lines,
// then one value a line.
#include "core/io/records/record_format.h"
#include "core/io/text/pattern.h"
#include "core/model/text.h"

namespace dashpot {

std::optional<RawRecord> readEsm(NumberText& text) {
    if (!hasMatch(text.head(), "^event_name *:") || !hasMatch(text.head(), "^(?:ndata|sampling_interval_s) *:"))
        return std::nullopt;
    LineCursor cursor = text.start();
    std::vector<TextLine> lines = text.linesThrough(cursor, "^event_name *:");
    constexpr std::size_t longestHeader = 200;
    for (auto line = cursor.peek(); line && lines.size() < longestHeader; line = cursor.peek()) {
        if (line->text.find(':') == std::string_view::npos)
            break;
        lines.push_back(*line);
        cursor.next();
    }
    const std::string header = text.plain(lines);
    const std::string type = text.plain(statedText(text, lines, "^data_type *:"));
    if (hasMatch(type, "spectr"))
        throw InputError(text.name(), sentence("this is a response spectrum, not a record"));

    RawChannel channel;
    channel.name = statedText(text, lines, "^stream *:");
    channel.quantity = statedQuantity(type);
    channel.unit = parseMotionUnit(statedText(text, lines, "^units *:"));
    channel.dt = statedNumber(header, "^sampling_interval_s *:[ \t,;]*NUMBER");
    channel.count = statedNumber(header, "^ndata *:[ \t,;]*NUMBER");
    channel.peak = statedPeak(header, R"(^pg[avd]_cm[/s^2]* *:[ \t,;]*NUMBER)");
    if (const Captures unit = firstMatch(header, R"(^pg[avd]_(cm[/s^2]*) *:)"); channel.peak && !unit.empty())
        channel.peak->unit = parseMotionUnit(unit[1]);
    NumberBlock block = text.readToEnd(cursor);
    requireFullLines(text, block);
    channel.values = std::move(block.values);

    RawRecord record{"ESM"};
    record.channels.push_back(std::move(channel));
    return record;
}

} // namespace dashpot
