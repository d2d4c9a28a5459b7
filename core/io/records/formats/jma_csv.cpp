// Japan Meteorological Agency CSV: "KEY= value" lines, the components' names, then a column each.
#include "core/io/records/record_format.h"
#include "core/io/text/pattern.h"

namespace dashpot {

std::optional<RawRecord> readJmaCsv(NumberText& text) {
    if (!hasMatch(text.head(), "^site code *=") || !hasMatch(text.head(), "^sampling rate *="))
        return std::nullopt;
    LineCursor cursor = text.start();
    const std::vector<TextLine> lines = text.linesThrough(cursor, R"(^(?:(?:ns|ew|ud)[\s,;]*){3}$)");
    if (lines.empty())
        return std::nullopt;
    std::vector<std::string> names;
    for (const Captures& name : allMatches(titleOf(lines.back().text), "[A-Za-z]{2}"))
        names.push_back(name[0]);
    const std::optional<double> rate = statedNumber(text.plain(lines), "^sampling rate *= *NUMBER");
    const std::optional<MotionUnit> unit = statedUnit(text.plain("unit " + statedText(text, lines, "^unit *=")));

    RawRecord record{"JMA CSV", channelsByColumn(text, text.readToEnd(cursor, {.oneSeries = false}), names)};
    for (RawChannel& channel : record.channels) {
        channel.unit = unit;
        if (rate)
            channel.dt = 1 / *rate;
    }
    return record;
}

} // namespace dashpot
