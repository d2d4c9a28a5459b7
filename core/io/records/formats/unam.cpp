// UNAM's ASA 2.0 (Mexico): "label : /a/b/c" lines with a value for each channel, then a column for each, without times.
#include "core/io/records/record_format.h"
#include "core/io/text/decoding.h"
#include "core/io/text/pattern.h"

namespace dashpot {
namespace {

/// Channels 1 to 6 stand on one line and 7 to 12 on another, under the same label.
std::vector<std::string> unamFields(const NumberText& text, const std::vector<TextLine>& lines,
                                    const std::string& label) {
    std::vector<std::string> fields;
    for (const TextLine& line : lines)
        if (hasMatch(text.plain(line.text), "^" + label + ".*:"))
            for (const Captures& field : allMatches(statedText(text, {line}, label), "/([^/]*)"))
                fields.emplace_back(trimmed(field[1]));
    return fields;
}

} // namespace

std::optional<RawRecord> readUnam(NumberText& text) {
    if (!hasMatch(text.head(), "archivo est.ndar de aceleraci") || !text.revises())
        return std::nullopt;
    RawRecord record{"UNAM ASA"};
    LineCursor cursor = text.start();
    const std::vector<TextLine> lines = text.linesThrough(cursor, "^datos de aceleraci");
    if (lines.empty() || text.linesThrough(cursor, "^-{5}").empty() || text.linesThrough(cursor, "^-{5}").empty())
        throw incompleteHeader(text, record.format, "DATOS DE ACELERACION");
    const std::vector<std::string> names = unamFields(text, lines, "orientaci");
    if (names.empty())
        throw incompleteHeader(text, record.format, "ORIENTACION");
    record.channels = channelsByColumn(text, text.readToEnd(cursor, {.width = 10, .oneSeries = false}), names);

    const Captures unit = firstMatch(statedText(text, lines, "^unidades de los datos"), "^[^(]+");
    const std::vector<std::string> steps = unamFields(text, lines, "intervalo de muestreo");
    const std::vector<std::string> rates = unamFields(text, lines, R"(vel\. de muestreo)");
    const std::vector<std::string> counts = unamFields(text, lines, R"(n.m\. total de muestras)");
    const std::vector<std::string> peaks = unamFields(text, lines, R"(acel\. m.x\. *\(gal\))");
    for (std::size_t i = 0; i < names.size(); ++i) {
        const auto own = [&](const std::vector<std::string>& fields) {
            return text.plain(i < fields.size() ? fields[i] : "");
        };
        RawChannel& channel = record.channels[i];
        channel.quantity = MotionQuantity::Acceleration;
        channel.unit = unit.empty() ? std::nullopt : parseMotionUnit(unit[0]);
        channel.dt = statedNumber(own(steps), "NUMBER");
        // The interval is rounded where the rate is not, as at 256 samples a second.
        if (const auto rate = statedNumber(own(rates), "NUMBER");
            rate > 0 && (!channel.dt || std::abs(*channel.dt * *rate - 1) < 0.03))
            channel.dt = 1 / *rate;
        channel.count = statedNumber(own(counts), "NUMBER");
        channel.peak = statedPeak(own(peaks), "NUMBER");
        if (channel.peak)
            channel.peak->unit = parseMotionUnit("gal");
    }
    return record;
}

} // namespace dashpot
