// USGS SMC: 11 text lines, 48 integers, 50 reals, comments that start with "|", then 10-character fields.
#include "core/io/records/record_format.h"
#include "core/io/records/time_column.h"
#include "core/io/text/pattern.h"
#include "core/model/text.h"

#include <cmath>

namespace dashpot {
namespace {

constexpr std::size_t smcIntegers = 48;
constexpr std::size_t smcReals = 50;

/// The integers and then the reals. Leaves the cursor before the values.
std::vector<double> readSmcNumbers(const NumberText& text, LineCursor& cursor) {
    std::vector<double> numbers;
    while (numbers.size() < smcIntegers + smcReals) {
        const std::optional<TextLine> line = cursor.next();
        if (!line)
            throw InputError(text.name(), sentence("the file ends inside its header"));
        const auto values = text.numbersOf(line->text, numbers.size() < smcIntegers ? 10 : 15);
        if (!numbers.empty() && !values)
            throw text.notANumber(*line);
        if (values && (!numbers.empty() || values->size() == 8))
            numbers.insert(numbers.end(), values->begin(), values->end());
    }
    for (auto line = cursor.peek(); line && text.plain(line->text).starts_with('|'); line = cursor.peek())
        cursor.next();
    return numbers;
}

} // namespace

std::optional<RawRecord> readUsgsSmc(NumberText& text) {
    const Captures type = firstMatch(
        text.head(), R"(^([0-5]) +(?:(?:un)?corrected accelerogram|velocity|displacement|response spectra|unknown))");
    if (type.empty() || !hasMatch(text.head(), "-32768"))
        return std::nullopt;
    if (type[1] == "5")
        throw InputError(text.name(), sentence("this is a response spectrum, not a record"));
    LineCursor cursor = text.start();
    const std::vector<double> numbers = readSmcNumbers(text, cursor);
    const auto real = [&](std::size_t number) {
        const double value = numbers[smcIntegers + number - 1];
        return std::abs(value) < 1e37 ? std::optional(value) : std::nullopt;
    };

    RawChannel channel;
    const Captures component = firstMatch(text.head(), R"(component *= *(\S+))");
    channel.name = component.empty() ? "" : component[1];
    channel.vertical = numbers[12] == 0 || numbers[12] == 180; // Its angle from upward.
    if (type[1] != "0")                                        // A converted file does not say what it holds.
        channel.unit = parseMotionUnit(type[1] == "3" ? "cm/s" : type[1] == "4" ? "cm" : "cm/s2");
    if (real(30) && real(32))
        channel.peak = StatedPeak{std::max(std::abs(real(30).value_or(0)), std::abs(real(32).value_or(0)))};
    if (type[1] == "1")
        text.warn(sentence("this record is uncorrected (volume 1), so it may need a baseline correction and a filter"));
    NumberBlock block = text.readToEnd(cursor, {.width = 10});
    RawRecord record{"USGS SMC"};
    if (const auto rate = real(2); rate || type[1] != "1") {
        channel.dt = rate ? std::optional(1 / *rate) : std::nullopt;
        channel.count = numbers[16] > 0 ? std::optional(numbers[16]) : std::nullopt;
        channel.values = std::move(block.values);
        record.channels.push_back(std::move(channel));
        return record;
    }
    // Digitised film: times and values in turn, at uneven steps.
    const std::size_t pairsALine = std::max<std::size_t>(block.perLine / 2, 1);
    if (numbers[16] > 0) // It counts the times too.
        channel.count = std::floor(numbers[16] / 2);
    record.channels.push_back(std::move(channel));
    applyDigitisedTimes(
        text, block.values, [&](std::size_t i) { return text.lineOf(block, i / pairsALine); }, record.channels);
    return record;
}

} // namespace dashpot
