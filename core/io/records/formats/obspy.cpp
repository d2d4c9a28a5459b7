// The SLIST and TSPAIR text of ObsPy and IRIS. Each trace has one header line, then values along rows, or a clock time
// and a value a line.
#include "core/io/records/detail/binary_formats.h"
#include "core/io/text/pattern.h"

namespace dashpot {

std::optional<RawRecord> readObsPy(NumberText& text) {
    const std::string heading =
        R"(^timeseries +[^\s,;]+[\s,;]+NUMBER samples[\s,;]+NUMBER sps\b.*(slist|tspair)[\s,;]+\w+[\s,;]*(.*))";
    if (!hasMatch(text.head(), heading) || !text.revises())
        return std::nullopt;
    RawRecord record{hasMatch(text.head(), "tspair") ? "ObsPy TSPAIR" : "ObsPy SLIST"};
    LineCursor cursor = text.start();
    for (auto line = cursor.next(); line; line = cursor.next()) {
        const Captures fields = firstMatch(text.plain(line->text), heading);
        if (fields.empty() && record.channels.empty())
            continue;
        if (fields.empty())
            throw text.notANumber(*line);
        const Captures name = firstMatch(titleOf(line->text), R"( ([^\s,;]+))");
        RawChannel channel{.name = name.empty() ? "" : name[1],
                           .unit = parseScaledMotionUnit(fields[4]),
                           .dt = 1 / parseNumber(fields[2]).value_or(0),
                           .count = parseNumber(fields[1]),
                           .counts = fields[4] == "counts"};
        if (const Captures code = firstMatch(channel.name, "_([A-Z\\d]{3})_[A-Z]?$"); !code.empty() && !channel.unit)
            detail::checkSeedChannel(text, code[1]);
        NumberBlock block = text.readBlock(cursor, {.oneSeries = fields[3] == "slist"});
        channel.values = fields[3] == "slist" ? std::move(block.values)
                                              : std::move(channelsByColumn(text, block, {"", ""})[1].values);
        record.channels.push_back(std::move(channel));
    }
    return record;
}

} // namespace dashpot
