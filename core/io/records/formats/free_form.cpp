// Numbers under any header or none: plain columns and rows, CSV, Japanese fixed-width waves, Chinese "$" text, SHAKE.
#include "core/io/records/detail/column_headings.h"
#include "core/io/records/header_facts.h"
#include "core/io/records/time_column.h"
#include "core/io/records/value_layout.h"
#include "core/io/spectra/spectrum_table.h"
#include "core/io/text/decoding.h"
#include "core/io/text/pattern.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace dashpot {
namespace {

/// Whether the lines end with their own numbers, 1, 2, 3, after values that have decimal points.
bool endsWithCardNumbers(const NumberText& text, LineCursor body) {
    double previous = 0;
    for (int i = 0; i < 3; ++i) {
        const std::optional<TextLine> line = body.next();
        if (!line)
            return i > 1;
        const std::optional<double> card =
            statedNumber(text.plain(line->text), R"(^(?:[^.,;\t]*\.){4}[^,;\t]* (\d+)$)");
        if (!card || (i == 0 ? *card > 1 : *card != previous + 1))
            return false;
        previous = *card;
    }
    return true;
}

/// Moves a first line or two to the header if they give the count of what follows, and perhaps the step.
void takeCountLines(const NumberText& text, FreeHeader& header, NumberBlock& block) {
    constexpr std::size_t fewest = 10;
    if (block.perLine > 2 || block.lines < fewest + 2)
        return;
    const auto isCount = [&](std::size_t i, std::size_t lines) {
        return block.values[i] == static_cast<double>(block.lines - lines) ||
               block.values[i] == static_cast<double>(block.values.size() - lines * block.perLine);
    };
    const auto isStep = [&](std::size_t i) { return block.values[i] > 0 && block.values[i] <= 0.1; };
    const std::size_t pairLines = 2 / block.perLine;
    const bool pair = (isCount(0, pairLines) && isStep(1)) || (isStep(0) && isCount(1, pairLines));
    const std::size_t lines = pair ? pairLines : block.perLine == 1 && isCount(0, 1) ? 1 : 0;
    for (std::size_t i = 0; i < lines; ++i) {
        header.lines.push_back(header.body.next().value_or(TextLine{}));
        header.doubtful.push_back(header.lines.back());
    }
    if (lines > 0 && text.numbersOf(header.lines.back().text)) {
        block.values.erase(block.values.begin(),
                           block.values.begin() + static_cast<std::ptrdiff_t>(lines * block.perLine));
        block.lines -= lines;
        block.start = header.body;
    }
}

/// Fortran reads "1234" under F7.2 as 12.34.
void applyImpliedDecimals(NumberText& text, const FortranFormat& format, NumberBlock& block) {
    LineCursor cursor = block.start;
    while (const auto line = cursor.next())
        if (line->text.find_first_of(".,eE") != std::string_view::npos)
            return;
    text.warn(sentence("its values have no decimal points, so their last {} digits were taken as decimals, according "
                       "to its Fortran format",
                       format.decimals));
    for (double& value : block.values)
        value /= std::pow(10.0, format.decimals);
}

void refuseSpectrum(const NumberText& text, const std::vector<std::string>& headings) {
    if (announcesSpectrum(text, headings))
        throw InputError(text.name(), sentence("this is a response spectrum, not a record"));
}

std::string freeFormName(const FreeHeader& header, const HeaderFacts& facts, bool alongRows, bool cardNumbers) {
    if (!header.lines.empty() && trimmed(header.lines.front().text).starts_with('$'))
        return "Chinese $ text";
    if (cardNumbers)
        return "SHAKE";
    if (alongRows)
        return facts.format ? "Fixed-width wave" : "Plain rows";
    return "Plain columns";
}

void applyFacts(NumberText& text, const HeaderFacts& facts, bool alone, RawChannel& channel) {
    const RawChannel& stated = facts.stated;
    if (!channel.unit && channel.possibleUnits.empty()) {
        channel.possibleUnits = stated.possibleUnits;
        if (stated.unit && channel.quantity.value_or(stated.unit->quantity) == stated.unit->quantity)
            channel.unit = stated.unit;
    }
    if (channel.dt && stated.dt && !facts.stepUnlabelled && std::abs(*stated.dt / *channel.dt - 1) > 0.005)
        text.warn(
            sentence("the header gives a time step of {:g} s, but the times increase by {:g} s; the times were used",
                     *stated.dt, *channel.dt));
    if (!channel.dt && stated.dt && facts.stepUnlabelled && !askedStep(text))
        text.warn(sentence("the unlabelled {:g} in the header was taken as the time step in s", *stated.dt));
    if (!channel.dt)
        channel.dt = stated.dt;
    channel.count = stated.count;
    if (alone)
        channel.peak = stated.peak;
    const std::optional<MotionUnit> unit = text.options().unit() ? text.options().unit() : channel.unit;
    if (!channel.quantity && facts.named && unit && unit->quantity != *facts.named)
        text.warn(sentence("the header mentions {}, but the values were read as {} in {}", quantityName(*facts.named),
                           quantityName(unit->quantity), unit->name));
}

} // namespace

RawRecord readFreeForm(NumberText& text) {
    refuseSpectrum(text, {});
    FreeHeader header = findFreeHeader(text);
    const std::optional<FortranFormat> format = statedFormat(text.plain(header.lines));
    const bool cardNumbers = endsWithCardNumbers(text, header.body);
    const bool oneSeries = text.options().text("layout") == "rows";
    NumberBlock block = text.readToEnd(header.body, {format ? format->width : 0, cardNumbers, oneSeries});
    if (!text.options().wholeNumber("skip_lines", 0, std::numeric_limits<int>::max()))
        takeCountLines(text, header, block);
    if (format && format->decimals > 0)
        applyImpliedDecimals(text, *format, block);

    LayoutHints hints{columnHeadings(header.lines, block.perLine), format || cardNumbers};
    refuseSpectrum(text, hints.headings);
    const std::string headerText = text.plain(header.lines);
    hints.count = readHeaderFacts(headerText, block.values.size()).stated.count;
    const bool oneColumn = block.perLine == 1;
    ArrangedValues arranged = arrangeValues(text, std::move(block), hints);

    std::vector<RawChannel>& channels = arranged.channels;
    const HeaderFacts facts = readHeaderFacts(headerText, channels.front().values.size());
    const bool headingsHaveUnits =
        std::any_of(channels.begin(), channels.end(), [](const RawChannel& channel) { return channel.unit; });
    if (!format && (facts.stepUnlabelled || !facts.labelsAboveValues))
        for (const TextLine& line : header.doubtful)
            text.warn(doubtfulLineWarning(line));
    if (facts.scaleFactor.value_or(1) != 1)
        text.warn(sentence("the header names a scale factor of {:g}, which was not applied", *facts.scaleFactor));
    HeaderFacts shared = facts;
    if (headingsHaveUnits) // One column's unit says nothing of the next.
        shared.stated.unit.reset();
    else
        for (const TextLine& line : header.lines)
            if (hasMatch(text.plain(line.text), R"(\bunits?\b|单位|単位|^\W*(?:acc|加速度))") ||
                (oneColumn && &line == &header.lines.back()))
                detail::applyUnitFactor(text, text.plain(line.text), shared.stated);
    for (RawChannel& channel : channels) {
        if (channel.name.empty() && !header.lines.empty() && !text.numbersOf(header.lines.front().text))
            channel.name = excerpt(titleOf(header.lines.front().text));
        if (oneColumn && !hints.headings.empty() && hasMatch(folded(hints.headings[0]), R"(^\S+(?: *[(\[].*)?$)"))
            channel.quantity = statedQuantity(folded(hints.headings[0]));
        applyFacts(text, shared, channels.size() == 1, channel);
    }
    return {freeFormName(header, facts, arranged.alongRows, cardNumbers), std::move(channels)};
}

} // namespace dashpot
