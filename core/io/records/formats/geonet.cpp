// GeoNet (New Zealand) V1A and V2A. Each component has 16 text lines, 10 lines of numbers, and then its acceleration,
// velocity and displacement with nothing between them.
#include "core/io/records/record_format.h"
#include "core/io/text/pattern.h"
#include "core/model/text.h"

#include <algorithm>

namespace dashpot {
namespace {

RawChannel readGeoNetComponent(NumberText& text, LineCursor& cursor) {
    constexpr std::size_t width = 8;
    constexpr std::size_t headerValues = 100;
    constexpr std::size_t accelerationCount = 33; // Then come the counts of velocity and displacement.
    std::vector<TextLine> lines = text.linesThrough(cursor, "^component ");
    if (lines.empty())
        throw incompleteHeader(text, "GeoNet", "Component");
    RawChannel channel;
    const Captures name = firstMatch(titleOf(lines.back().text), R"( (\S+))");
    channel.name = name.empty() ? "" : name[1];
    for (int i = 0; i < 3; ++i)
        if (const auto line = cursor.peek(); line && !text.numbersOf(line->text, width)) {
            lines.push_back(*line);
            cursor.next();
        }
    const std::string header = text.plain(lines);
    channel.quantity = MotionQuantity::Acceleration;
    const Captures peak = firstMatch(header, R"(^acceleration: *peak *NUMBER *(\S+))");
    channel.unit = parseMotionUnit(peak.empty() ? "mm/s2" : peak[2]);
    channel.peak = statedPeak(header, "^acceleration: *peak *NUMBER");
    channel.count = statedNumber(header, "^number of points *NUMBER");
    channel.dt = statedNumber(header, "(?:data at|at intervals of) *NUMBER *s");

    std::vector<double> values = text.readBlock(cursor, {.width = width, .oneSeries = false}).values;
    if (const auto next = cursor.peek(); next && !hasMatch(text.plain(next->text), "corrected accelerogram"))
        throw text.notANumber(*next);
    if (values.size() <= headerValues)
        throw InputError(text.name(), sentence("there are no values after the header"));
    if (constexpr std::size_t step = 65; !channel.dt && values[step] > 0)
        channel.dt = values[step];
    const auto body = static_cast<double>(values.size() - headerValues);
    const double count = values[accelerationCount];
    const double stated = count + values[accelerationCount + 1] + values[accelerationCount + 2];
    if (body != stated)
        text.warn(sentence("the header of {} specifies {:.0f} values of acceleration, velocity and displacement, but "
                           "there are {:.0f}; check where the acceleration ends",
                           channel.name, stated, body));
    const auto first = values.begin() + headerValues;
    channel.values.assign(first, first + static_cast<std::ptrdiff_t>(std::clamp(count, 0.0, body)));
    return channel;
}

} // namespace

std::optional<RawRecord> readGeoNet(NumberText& text) {
    if (!hasMatch(text.head(), R"(^(?:un)?corrected accelerogram.*(?:gns|\nsite ))"))
        return std::nullopt;
    const bool uncorrected = hasMatch(text.head(), "^uncorrected accelerogram");
    if (uncorrected)
        text.warn(sentence("this record is uncorrected (volume 1), so it may need a baseline correction and a filter"));
    RawRecord record{uncorrected ? "GeoNet V1A" : "GeoNet V2A"};
    for (LineCursor cursor = text.start(); cursor.peek();)
        record.channels.push_back(readGeoNetComponent(text, cursor));
    return record;
}

} // namespace dashpot
