// The older ITACA format: "label : value" lines, a caption with the quantity and unit, then 14-character fields.
#include "core/io/records/record_format.h"
#include "core/io/text/pattern.h"

namespace dashpot {

std::optional<RawRecord> readItaca(NumberText& text) {
    if (!hasMatch(text.head(), "^event date.*:") || !hasMatch(text.head(), R"(^time increment \(s\) *:)"))
        return std::nullopt;
    LineCursor cursor = text.start();
    const std::vector<TextLine> lines = text.linesThrough(cursor, "^[a-z]+ time (?:series|history)");
    if (lines.empty())
        return std::nullopt;
    const std::string header = text.plain(lines);
    const std::string caption = text.plain(lines.back().text);

    RawChannel channel;
    channel.name = statedText(text, lines, "^orientation *:");
    channel.quantity = statedQuantity(caption);
    channel.unit = statedUnit(caption);
    channel.dt = statedNumber(header, "^time increment.*: *NUMBER");
    channel.count = statedNumber(header, "^number of data.*: *NUMBER");
    channel.peak = statedPeak(header, "^pg[avd] .*: *NUMBER");
    if (channel.peak)
        channel.peak->unit = statedUnit(firstMatch(header, "^pg[avd] .*:")[0]);
    channel.values = text.readToEnd(cursor, {.width = 14}).values;

    RawRecord record{"ITACA"};
    record.channels.push_back(std::move(channel));
    return record;
}

} // namespace dashpot
