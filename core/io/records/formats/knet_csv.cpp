// K-NET and KiK-net CSV: "#" lines with each value under its label, then the clock time, the time from the start and a
// column for each channel. The values still carry the offsets that the header gives.
#include "core/io/records/record_format.h"
#include "core/io/records/time_column.h"
#include "core/io/text/decoding.h"
#include "core/io/text/pattern.h"

#include <algorithm>
#include <cmath>

namespace dashpot {

std::optional<RawRecord> readKnetCsv(NumberText& text) {
    if (!hasMatch(text.head(), "^#? *(?:k-net|kik-net) csv") || !hasMatch(text.head(), "^#? *offset$") ||
        !text.revises())
        return std::nullopt;
    RawRecord record{hasMatch(text.head(), "^#? *kik-net") ? "KiK-net CSV" : "K-NET CSV"};
    LineCursor cursor = text.start();
    const std::vector<TextLine> lines = text.linesThrough(cursor, "relative ?time");
    if (lines.empty())
        throw incompleteHeader(text, record.format, "RelativeTime");
    const NumberBlock block = text.readToEnd(cursor, {.oneSeries = false});
    std::vector<std::string> headings;
    for (const Captures& cell : allMatches(titleOf(lines.back().text), R"(time \(s\)|[^\s,;]+)"))
        headings.push_back(cell[0]);
    std::vector<RawChannel> columns = channelsByColumn(text, block, headings);
    const auto times = std::find_if(columns.begin(), columns.end(), [](const RawChannel& column) {
        return hasMatch(folded(column.name), "^relative");
    });
    if (times == columns.end() || times + 1 == columns.end())
        throw incompleteHeader(text, record.format, "RelativeTime");
    record.channels.assign(std::make_move_iterator(times + 1), std::make_move_iterator(columns.end()));

    const std::string header = text.plain(lines);
    const Captures offsetLine = firstMatch(header, R"(^#? *offset\n.*\n(.*))");
    const std::vector<Captures> offsets = allMatches(offsetLine.empty() ? "" : offsetLine[1], "NUMBER");
    if (offsets.size() != record.channels.size())
        throw incompleteHeader(text, record.format, "Offset");
    const std::optional<double> rate = statedNumber(header, R"(^#? *samplingfrequency.*\n#? *NUMBER)");
    const std::optional<double> duration = statedNumber(header, R"(^#? *durationtime.*\n#? *NUMBER)");
    for (std::size_t i = 0; i < offsets.size(); ++i) {
        RawChannel& channel = record.channels[i];
        channel.unit = statedUnit(folded(channel.name));
        if (rate && duration)
            channel.count = std::round(*rate * *duration);
        const double offset = parseNumber(offsets[i][1]).value_or(0);
        for (double& value : channel.values)
            value -= offset;
    }
    applyTimes(
        text, times->values, [&](std::size_t row) { return text.lineOf(block, row); }, record.channels);
    return record;
}

} // namespace dashpot
