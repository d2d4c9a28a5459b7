// The USGS's older text: blocks of acceleration, velocity and displacement, each of 7 header lines and then 10F8.2.
#include "core/io/records/record_format.h"
#include "core/io/text/pattern.h"

namespace dashpot {

std::optional<RawRecord> readUsgsText(NumberText& text) {
    const std::string sizes = R"(^no\.? of points *=)";
    if (!hasMatch(text.head(), R"(samples/sec *=.*data type *= *(?:ac|vl|dp)\b)") || !hasMatch(text.head(), sizes) ||
        !text.revises())
        return std::nullopt;
    RawRecord record{"USGS text"};
    for (LineCursor cursor = text.start(); const auto first = cursor.peek();) {
        const std::vector<TextLine> lines = text.linesThrough(cursor, sizes);
        const std::string header = text.plain(lines);
        const Captures type = firstMatch(header, R"(data type *= *(ac|vl|dp))");
        constexpr std::size_t longestHeader = 7;
        if (type.empty() || (!record.channels.empty() && lines.size() > longestHeader))
            throw text.notANumber(*first);
        RawChannel channel;
        channel.name = lines.size() < 6 ? "" : titleOf(lines[lines.size() - 6].text);
        channel.quantity = type[1] == "ac"   ? MotionQuantity::Acceleration
                           : type[1] == "vl" ? MotionQuantity::Velocity
                                             : MotionQuantity::Displacement;
        for (const UnitMention& mention : unitsMentioned(text.plain(lines.back().text)))
            if (mention.unit.quantity == channel.quantity)
                channel.unit = mention.unit;
        if (const auto rate = statedNumber(header, "samples/sec *= *NUMBER"))
            channel.dt = 1 / *rate;
        channel.count = statedNumber(header, sizes + " *NUMBER");
        channel.values = text.readBlock(cursor, {.width = 8}).values;
        record.channels.push_back(std::move(channel));
    }
    return record;
}

} // namespace dashpot
