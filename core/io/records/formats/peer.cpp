// PEER AT2, VT2 and DT2: a title, the event and station, the quantity and unit, the count and step; then rows of
// values.
#include "core/io/records/record_format.h"
#include "core/io/text/pattern.h"

namespace dashpot {

std::optional<RawRecord> readPeer(NumberText& text) {
    const std::string countLine = R"(^[#\s]*npts\s*=[\s,]*\d+[\s,;]*dt\s*=|\d[\s,;]+npts[\s,;]*dt\b)";
    if (!hasMatch(text.head(), countLine))
        return std::nullopt;
    LineCursor cursor = text.start();
    const std::vector<TextLine> header = text.linesThrough(cursor, countLine);
    if (header.size() < 2 || !cursor.peek())
        return std::nullopt;
    const std::string sizes = text.plain(header.back().text);
    const std::string caption = text.plain(header[header.size() - 2].text);
    if (!hasMatch(caption, "time (?:series|history)|units of"))
        return std::nullopt;

    RawChannel channel;
    channel.name = header.size() > 2 ? titleOf(header[header.size() - 3].text) : "";
    channel.quantity = statedQuantity(caption);
    channel.unit = statedUnit(caption);
    const bool labelled = hasMatch(sizes, R"(npts\s*=)");
    channel.count = statedNumber(sizes, labelled ? R"(npts\s*=[\s,]*NUMBER)" : "NUMBER");
    channel.dt = statedNumber(sizes, labelled ? R"(dt\s*=[\s,]*NUMBER)" : R"(\d[\s,;]+NUMBER)");
    if (channel.quantity == MotionQuantity::Acceleration)
        channel.peak = statedPeak(caption, R"(pga\s*=\s*NUMBER\s*g\b)");
    channel.values = text.readToEnd(cursor).values;

    RawRecord record{channel.quantity == MotionQuantity::Velocity       ? "PEER VT2"
                     : channel.quantity == MotionQuantity::Displacement ? "PEER DT2"
                                                                        : "PEER AT2"};
    record.channels.push_back(std::move(channel));
    return record;
}

} // namespace dashpot
