// COSMOS 1.2, volumes 1 and 2. Each series has text lines, integer and real headers, comments, a caption and its
// values.
#include "core/io/records/record_format.h"
#include "core/io/text/pattern.h"
#include "core/model/text.h"

#include <cmath>

namespace dashpot {
namespace {

const char* const cosmosFirstLine = R"(\(format v\d+\.\d+ with +\d+ text lines)";

std::size_t cosmosWidth(const NumberText& text, const TextLine& caption) {
    return statedFormat(text.plain(caption.text)).value_or(FortranFormat{}).width;
}

RawChannel readCosmosSeries(NumberText& text, LineCursor& cursor) {
    const std::vector<TextLine> lines = text.linesThrough(cursor, "real.header values follow");
    if (lines.empty())
        throw incompleteHeader(text, "COSMOS", "Real-header values follow");
    const std::vector<double> reals = text.readBlock(cursor, {.width = cosmosWidth(text, lines.back())}).values;
    const std::vector<TextLine> comments = text.linesThrough(cursor, R"(^\d+ .*pts.*units *=)");
    if (comments.empty())
        throw incompleteHeader(text, "COSMOS", "pts, units=");
    const std::string caption = text.plain(comments.back().text);
    if (hasMatch(caption, "units *= *counts"))
        throw InputError(text.name(), sentence("this volume 0 file contains raw recorder counts; use volume 1 or 2"));

    const double unknown = statedNumber(text.plain(lines), "unknown/unspecified:.*, *NUMBER").value_or(-999);
    const auto real = [&](std::size_t number) {
        return number <= reals.size() && reals[number - 1] != unknown ? std::optional(reals[number - 1]) : std::nullopt;
    };
    RawChannel channel;
    for (const TextLine& line : lines)
        if (const Captures name = firstMatch(titleOf(line.text), R"((?i)^sta chan[^(]*[^( ])"); !name.empty())
            channel.name = name[0];
    channel.quantity = statedQuantity(caption);
    if (const Captures unit = firstMatch(caption, R"(units *= *([^(,]+))"); !unit.empty())
        channel.unit = parseMotionUnit(unit[1]);
    channel.count = statedNumber(caption, "^NUMBER");
    if (const auto milliseconds = real(62)) // Value 34 is the recorder's step, before any resampling.
        channel.dt = *milliseconds / 1000;
    if (const auto peak = real(64))
        channel.peak = StatedPeak{std::abs(*peak), 1e-6};
    channel.values = text.readBlock(cursor, {.width = cosmosWidth(text, comments.back())}).values;
    if (const auto next = cursor.peek(); next && !hasMatch(text.plain(next->text), cosmosFirstLine)) {
        if (!hasMatch(text.plain(next->text), "^end.of.data|^/&"))
            throw text.notANumber(*next);
        cursor.next();
    }
    return channel;
}

} // namespace

std::optional<RawRecord> readCosmos(NumberText& text) {
    if (!hasMatch(text.head(), cosmosFirstLine))
        return std::nullopt;
    if (hasMatch(text.head(), R"(\Aresponse spectr)"))
        throw InputError(text.name(), sentence("this volume 3 file contains spectra; use the V2 file of the record"));
    const bool uncorrected = hasMatch(text.head(), std::string("^uncor.*") + cosmosFirstLine);
    if (uncorrected)
        text.warn(sentence("this record is uncorrected (volume 1), so it may need a baseline correction and a filter"));
    RawRecord record{uncorrected ? "COSMOS V1" : "COSMOS V2"};
    for (LineCursor cursor = text.start(); cursor.peek();)
        record.channels.push_back(readCosmosSeries(text, cursor));
    return record;
}

} // namespace dashpot
