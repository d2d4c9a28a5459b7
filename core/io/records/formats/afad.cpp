// AFAD (Türkiye) text: "LABEL : value" lines, the components' names, then a column each, in gal.
#include "core/io/records/record_format.h"
#include "core/io/text/pattern.h"

namespace dashpot {

std::optional<RawRecord> readAfad(NumberText& text) {
    if (!hasMatch(text.head(), "strong ground motion records of t"))
        return std::nullopt;
    LineCursor cursor = text.start();
    const std::vector<TextLine> lines = text.linesThrough(cursor, R"(^n-s[\s,;]+e-w[\s,;]+u-d$)");
    if (lines.empty())
        throw incompleteHeader(text, "AFAD", "N-S E-W U-D");
    const std::string header = text.plain(lines);
    const Captures peaks = firstMatch(header, "^.*pga values.*");
    const std::string peakLine = peaks.empty() ? "" : peaks[0];

    const NumberBlock block = text.readToEnd(cursor, {.oneSeries = false});
    RawRecord record{"AFAD", channelsByColumn(text, block, {"N-S", "E-W", "U-D"})};
    for (RawChannel& channel : record.channels) {
        channel.unit = statedUnit(peakLine);
        channel.dt = statedNumber(header, "^sampling interval.*: *NUMBER");
        channel.count = statedNumber(header, "^number of data.*: *NUMBER");
        channel.peak = statedPeak(peakLine, R"((?i)\()" + channel.name + R"(\) *NUMBER)");
    }
    return record;
}

} // namespace dashpot
