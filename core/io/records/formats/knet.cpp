// K-NET and KiK-net ASCII: labelled lines up to "Memo.", then the recorder's counts, which carry a large offset.
#include "core/io/records/record_format.h"
#include "core/io/text/pattern.h"
#include "core/model/text.h"

#include <array>
#include <cmath>
#include <numeric>

namespace dashpot {
namespace {

std::string knetField(const std::vector<TextLine>& header, const std::string& label) {
    for (const TextLine& line : header)
        if (const Captures found = firstMatch(titleOf(line.text), "(?i)^" + label + "[ ,;]+(.*)"); !found.empty())
            return found[1];
    return {};
}

/// KiK-net numbers its sensors: 1 to 3 down the borehole, 4 to 6 at the surface.
std::string kikNetDirection(std::size_t sensor) {
    const std::array<const char*, 3> directions{"N-S", "E-W", "U-D"};
    const char* direction = directions[(sensor - 1) % 3];
    return sensor <= 3 ? sentence("{} borehole", direction) : sentence("{} surface", direction);
}

} // namespace

std::optional<RawRecord> readKnet(NumberText& text) {
    if (!hasMatch(text.head(), "^origin time") || !hasMatch(text.head(), "^(?:station code|scale factor)"))
        return std::nullopt;
    LineCursor cursor = text.start();
    const std::vector<TextLine> lines = text.linesThrough(cursor, "^memo");
    if (lines.empty())
        throw incompleteHeader(text, "K-NET", "Memo.");
    const std::string header = text.plain(lines);
    const Captures scale = firstMatch(header, R"(^scale factor[\s,;]*NUMBER *\((.+)\) */ *NUMBER)");
    const double factor = scale.empty() ? 0 : parseNumber(scale[1]).value_or(0) / parseNumber(scale[3]).value_or(0);
    if (!(factor > 0) || !std::isfinite(factor))
        throw incompleteHeader(text, "K-NET", "Scale Factor");

    RawChannel channel;
    const std::string direction = knetField(lines, R"(dir\.)");
    const bool kikNet = hasMatch(direction, "^[1-6]$");
    channel.name =
        knetField(lines, "station code") + ' ' + (kikNet ? kikNetDirection(std::stoul(direction)) : direction);
    channel.unit = parseMotionUnit(scale[2]);
    channel.peak = statedPeak(header, R"(^max\. acc\. *\(gal\)[ \t,;]*NUMBER)");
    if (const auto rate = statedNumber(header, R"(^sampling freq\(hz\)[ \t,;]*NUMBER)")) {
        channel.dt = 1 / *rate;
        if (const auto duration = statedNumber(header, R"(^duration time\(s\)[ \t,;]*NUMBER)"))
            channel.count = std::round(*rate * *duration);
    }
    channel.values = text.readToEnd(cursor).values;
    const double mean =
        std::accumulate(channel.values.begin(), channel.values.end(), 0.0) / static_cast<double>(channel.values.size());
    for (double& value : channel.values)
        value = (value - mean) * factor;

    RawRecord record{kikNet ? "KiK-net" : "K-NET"};
    record.channels.push_back(std::move(channel));
    return record;
}

} // namespace dashpot
