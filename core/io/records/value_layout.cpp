#include "core/io/records/value_layout.h"

#include "core/io/records/detail/column_headings.h"
#include "core/io/records/time_column.h"
#include "core/io/text/decoding.h"
#include "core/io/text/headed_table.h"
#include "core/io/text/heading_words.h"
#include "core/io/text/missing_answer.h"
#include "core/io/text/pattern.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <numeric>
#include <utility>

namespace dashpot {
namespace {

constexpr std::size_t mostChannels = 1000;

bool countsSamples(const std::vector<double>& values) {
    for (std::size_t i = 0; i < values.size(); ++i)
        if (values[i] != values[0] + static_cast<double>(i))
            return false;
    return values.size() > 1 && (values[0] == 0 || values[0] == 1);
}

/// The mean square of the differences between values `stride` apart. A motion is smoothest in its true order.
double roughness(const std::vector<double>& values, std::size_t stride) {
    double sum = 0;
    for (std::size_t i = stride; i < values.size(); ++i)
        sum += (values[i] - values[i - stride]) * (values[i] - values[i - stride]);
    return sum / static_cast<double>(std::max(values.size(), stride + 1) - stride);
}

/// Whether several values a line, with no times among them, are one series.
bool runsAlongRows(const NumberText& text, const NumberBlock& block, const LayoutHints& hints) {
    if (block.lines == 1 || hints.count == static_cast<double>(block.values.size()))
        return true;
    if (hints.count == static_cast<double>(block.lines) && block.oddLine == 0)
        return false;
    const double along = roughness(block.values, 1);
    const double down = roughness(block.values, block.perLine);
    const bool telling = block.lines >= 20;
    const bool shortLastLine = block.onlyLastIsShort && block.perLine > 2;
    if ((hints.hasFormat || shortLastLine) && !(telling && down < along / 4))
        return true;
    const auto namesChannel = [](const std::string& heading) {
        const std::string plain = folded(heading);
        return statedUnit(plain) || statedQuantity(plain) ||
               hasMatch(plain, R"(^(?:n-?s|e-?w|u-?d|up|[xyz]|a_?[xyz]|h[12n].?|ch(?:an(?:nel)?)? ?\d+)(?![a-z]))");
    };
    if (!hints.headings.empty() &&
        ((telling && down < along / 2) || std::all_of(hints.headings.begin(), hints.headings.end(), namesChannel)))
        return false;
    if (!block.onlyLastIsShort)
        requireFullLines(text, block);
    throw MissingAnswer(
        text.name(),
        sentence("its {} values per line could be one series along the rows, or one channel per column", block.perLine),
        "layout", {"rows", "columns"});
}

/// Turns a few long rows, of which the first holds times, into columns.
bool transposeIfTimesRow(NumberBlock& block) {
    if (block.oddLine != 0 || block.lines < 2 || block.perLine < std::max<std::size_t>(8, 2 * block.lines))
        return false;
    const auto rowEnd = block.values.begin() + static_cast<std::ptrdiff_t>(block.perLine);
    if (!looksLikeTimes({block.values.begin(), rowEnd}) || (block.perLine <= 16 && *rowEnd > *(rowEnd - 1)))
        return false;
    std::vector<double> turned(block.values.size());
    for (std::size_t i = 0; i < turned.size(); ++i)
        turned[i % block.perLine * block.lines + i / block.perLine] = block.values[i];
    block.values = std::move(turned);
    std::swap(block.lines, block.perLine);
    return true;
}

/// Turns several pairs of time and value a line into two columns.
bool splitIfTimePairs(NumberBlock& block) {
    if (block.perLine < 4 || block.perLine % 2 != 0 || block.values.size() % 2 != 0 || block.values.size() < 16)
        return false;
    for (std::size_t i = 2; i < block.values.size(); i += 2)
        if (block.values[i] <= block.values[i - 2])
            return false;
    block.perLine = 2;
    block.lines = block.values.size() / 2;
    block.oddLine = 0;
    return true;
}

/// Whether `integral` changes as `rate` says, whatever their units.
bool isIntegralOf(const std::vector<double>& integral, const std::vector<double>& rate) {
    double product = 0;
    double changes = 0;
    double rates = 0;
    for (std::size_t i = 1; i < rate.size(); ++i) {
        const double change = integral[i] - integral[i - 1];
        const double mean = rate[i] + rate[i - 1];
        product += change * mean;
        changes += change * change;
        rates += mean * mean;
    }
    // Two harmonics a quarter of a cycle apart would pass too, but each is then as rough as the other.
    const auto relativeRoughness = [](const std::vector<double>& values) {
        return roughness(values, 1) / std::inner_product(values.begin(), values.end(), values.begin(), 0.0);
    };
    return rate.size() >= 100 && product > 0.98 * std::sqrt(changes * rates) &&
           relativeRoughness(integral) < 0.7 * relativeRoughness(rate);
}

/// Leaves out columns without headings that are the velocity or displacement of their neighbours.
void dropIntegrals(NumberText& text, std::vector<RawChannel>& channels) {
    std::vector<RawChannel> kept;
    std::vector<bool> integral(channels.size());
    for (std::size_t i = 0; i < channels.size(); ++i)
        integral[i] = !channels[i].quantity && !channels[i].unit &&
                      ((i > 0 && isIntegralOf(channels[i].values, channels[i - 1].values)) ||
                       (i + 1 < channels.size() && isIntegralOf(channels[i].values, channels[i + 1].values)));
    for (std::size_t i = 0; i < channels.size(); ++i)
        if (integral[i])
            text.warn(sentence(
                "\"{}\" is the integral of the adjacent column, so it was ignored as a velocity or displacement",
                channels[i].name));
        else
            kept.push_back(std::move(channels[i]));
    channels = std::move(kept);
}

std::vector<double> inSeconds(std::vector<double> times, const std::string& heading) {
    const double seconds = secondsPerUnit(folded(heading));
    for (double& time : times)
        time *= seconds;
    return times;
}

/// Whether a later column holds the times of those after it, as where records stand side by side.
bool startsNewTimes(const std::vector<double>& column, const std::string& heading) {
    if (headsTimes(heading))
        return looksLikeTimes(column);
    constexpr std::size_t fewest = 20;
    return column.size() >= fewest && !statedUnit(folded(heading)) && !statedQuantity(folded(heading)) &&
           std::adjacent_find(column.begin(), column.end(), std::greater_equal<>()) == column.end();
}

struct LeadingColumns {
    std::size_t count = 0; ///< Of sample numbers and times.
    std::vector<double> times;
};

LeadingColumns leadingColumns(const NumberBlock& block, const std::vector<std::string>& headings) {
    LeadingColumns leading;
    while (leading.times.empty() && leading.count + 1 < block.perLine && leading.count < 2) {
        std::vector<double> column = block.column(leading.count);
        const std::string heading = headings.empty() ? "" : headings[leading.count];
        if (!headsTimes(heading) && countsSamples(column)) {
            ++leading.count;
            continue;
        }
        const bool fewRows = block.lines < 8 && block.perLine > 4; // These may rise by chance.
        if (!headsTimes(heading) && (fewRows || statedQuantity(folded(heading)) || !looksLikeTimes(column)))
            break;
        leading.times = inSeconds(std::move(column), heading);
        ++leading.count;
    }
    return leading;
}

/// Takes out a logger's counters, angles and the like, and every column of times after the first. Its time stamps come
/// first, in seconds.
void tidyLoggerColumns(NumberText& text, NumberBlock& block, std::vector<std::string>& headings) {
    if (headings.size() < 2 || block.oddLine != 0)
        return;
    std::vector<std::size_t> kept;
    std::vector<std::size_t> auxiliary;
    std::optional<std::size_t> stamps;
    bool afterTimes = false;
    for (std::size_t i = 0; i < headings.size(); ++i) {
        const bool times = headsTimes(headings[i]) || detail::timeStampUnit(headings[i]);
        if (!times && detail::columnKind(headings[i]) == detail::ColumnKind::Auxiliary) {
            auxiliary.push_back(i);
            continue;
        }
        if (!(times && afterTimes && looksLikeTimes(block.column(i))))
            kept.push_back(i);
        else if (looksLikeTimes(block.column(kept.back())) && !headsTimes(headings[kept.back()]))
            kept.back() = i;
        afterTimes = times;
    }
    const auto first = std::find_if(kept.begin(), kept.end(), [&](std::size_t i) {
        return headsTimes(headings[i]) || detail::timeStampUnit(headings[i]);
    });
    if (first != kept.end() && !headsTimes(headings[*first]) && looksLikeTimes(block.column(*first)) &&
        (first != kept.begin() || detail::timeStampUnit(headings[*first]) != secondsPerUnit(folded(headings[*first]))))
        stamps = *first;
    if ((kept.size() == headings.size() && !stamps) || !text.revises())
        return;
    if (kept.size() <= (first != kept.end() ? 1U : 0U) && !auxiliary.empty())
        throw notAnAcceleration(text, headings[auxiliary.back()]);
    for (const std::size_t i : auxiliary)
        if (!looksLikeTimes(block.column(i)))
            warnOfLeftOutColumn(text, headings[i]);
    if (stamps) {
        const double seconds = detail::timeStampUnit(headings[*stamps]).value_or(1);
        const double origin = block.values[*stamps];
        for (std::size_t i = *stamps; i < block.values.size(); i += block.perLine) {
            constexpr double wrap = 4294967296; // Of a 32-bit clock.
            const double elapsed = block.values[i] - origin;
            block.values[i] = (elapsed < -wrap / 2 ? elapsed + wrap : elapsed) * seconds;
        }
        headings[*stamps] = "time (s)";
        std::rotate(kept.begin(), first, first + 1);
        std::erase_if(kept, [&](std::size_t i) { return i < *stamps && countsSamples(block.column(i)); });
    }
    std::vector<double> values;
    values.reserve(block.lines * kept.size());
    for (std::size_t row = 0; row < block.lines; ++row)
        for (const std::size_t i : kept)
            values.push_back(block.values[row * block.perLine + i]);
    std::vector<std::string> names;
    for (const std::size_t i : kept)
        names.push_back(headings[i]);
    block.values = std::move(values);
    block.perLine = kept.size();
    headings = std::move(names);
}

/// A column that only rises holds times or sample numbers, unless its heading says that it is a motion.
void dropRisingColumns(NumberText& text, std::vector<RawChannel>& channels) {
    const auto rises = [](const RawChannel& channel) {
        constexpr std::size_t fewest = 20;
        return channel.values.size() >= fewest && !channel.quantity && !channel.unit && looksLikeTimes(channel.values);
    };
    if (std::none_of(channels.begin(), channels.end(), rises) || !text.revises())
        return;
    if (std::all_of(channels.begin(), channels.end(), rises))
        throw InputError(text.name(), sentence("it contains no motion: its values only increase, like times"));
    for (const RawChannel& channel : channels)
        if (rises(channel))
            warnOfLeftOutColumn(text, channel.name);
    std::erase_if(channels, rises);
}

/// The block as far as its lines are alike, so that its columns can be judged before a faulty line is reported.
NumberBlock regularPart(const NumberText& text, const NumberBlock& block) {
    NumberBlock part{.perLine = block.perLine};
    LineCursor cursor = block.start;
    for (auto line = cursor.next(); line && line->number < block.oddLine && part.lines < 1000; line = cursor.next())
        part.lines += text.numbersOf(line->text).has_value();
    const std::size_t size = std::min(block.values.size(), part.lines * part.perLine);
    part.values.assign(block.values.begin(), block.values.begin() + static_cast<std::ptrdiff_t>(size));
    return part;
}

} // namespace

ArrangedValues arrangeValues(NumberText& text, NumberBlock block, const LayoutHints& hints) {
    const std::string asked = text.options().choice("layout", {"rows", "columns"});
    const std::size_t perLine = block.perLine;
    const bool transposed = asked.empty() && transposeIfTimesRow(block);
    const bool paired = asked.empty() && !transposed && splitIfTimePairs(block);
    std::vector<std::string> headings = transposed || paired ? std::vector<std::string>() : hints.headings;
    if (asked != "rows")
        tidyLoggerColumns(text, block, headings);
    const bool tidied = !headings.empty() && headings != hints.headings;
    LeadingColumns leading;
    if (asked != "rows")
        leading =
            block.oddLine == 0 ? leadingColumns(block, headings) : leadingColumns(regularPart(text, block), headings);

    ArrangedValues arranged;
    arranged.alongRows = asked == "rows" || (asked.empty() && block.perLine > 1 && leading.count == 0 && !tidied &&
                                             runsAlongRows(text, block, hints));
    if (arranged.alongRows) {
        arranged.channels.push_back({"", std::move(block.values)});
        return arranged;
    }
    requireFullLines(text, block);
    if (block.perLine > mostChannels)
        throw InputError(text.name(), sentence("it has more than {} columns", mostChannels));
    const auto lineOf = [&](std::size_t i) {
        return text.lineOf(block, transposed ? 0 : paired ? 2 * i / perLine : i);
    };
    std::vector<RawChannel> group; // The channels that share `leading.times`.
    const auto endGroup = [&] {
        dropIntegrals(text, group);
        applyTimes(text, leading.times, lineOf, group);
        std::move(group.begin(), group.end(), std::back_inserter(arranged.channels));
        group.clear();
    };
    for (std::size_t i = leading.count; i < block.perLine; ++i) {
        RawChannel channel{"", block.perLine == 1 ? std::exchange(block.values, {}) : block.column(i)};
        if (const std::string heading = headings.empty() ? "" : headings[i];
            !group.empty() && i + 1 < block.perLine && startsNewTimes(channel.values, heading)) {
            if (headsTimes(heading) || !countsSamples(channel.values)) {
                endGroup();
                leading.times = inSeconds(std::move(channel.values), heading);
            }
            continue;
        }
        if (!headings.empty() && (block.perLine > 1 || tidied)) {
            channel.name = headings[i];
            channel.quantity = statedQuantity(folded(headings[i]));
            channel.unit = statedUnit(folded(headings[i]));
            channel.otherSignal = detail::columnKind(headings[i]) == detail::ColumnKind::OtherSignal;
            detail::applyUnitFactor(text, headings[i], channel);
        }
        if (channel.name.empty() && block.perLine > leading.count + 1)
            channel.name = sentence("Column {}", i + 1);
        group.push_back(std::move(channel));
    }
    block.values = {};
    endGroup();
    dropRisingColumns(text, arranged.channels);
    return arranged;
}

} // namespace dashpot
