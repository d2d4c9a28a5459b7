#include "ui/figures/painting/axis_ticks.h"

#include "ui/figures/table.h"

#include <QLocale>

#include <cmath>

namespace dashpot::ui {
namespace {

constexpr double tickSlack = 1e-9;

/// The least of 1, 2 and 5 times a power of ten that is at least `size`.
double roundStepAbove(double size) {
    const double decade = std::pow(10.0, std::floor(std::log10(size)));
    for (const double factor : {1.0, 2.0, 5.0})
        if (factor * decade >= size * (1 - tickSlack))
            return factor * decade;
    return 10 * decade;
}

/// With the decimals that `step` needs.
QString tickText(const Axis& axis, double value, double step) {
    if (std::abs(value) < step * 1e-6)
        return QStringLiteral("0");
    if (axis.format == Axis::Format::Fraction)
        return valueText(axis, value);
    const double factor = axis.format == Axis::Format::Percent ? 100 : 1;
    const int power = static_cast<int>(std::floor(std::log10(step * factor) + tickSlack));
    const int size = static_cast<int>(std::floor(std::log10(std::abs(value) * factor) + tickSlack));
    static const QLocale english(QLocale::English, QLocale::UnitedStates);
    QString text = english.toString(value * factor, 'f', std::max(0, -power));
    if (power >= 6 || size < -5)
        text = QStringLiteral("%1e%2").arg(value * factor / std::pow(10.0, size)).arg(size);
    return text.replace(u'-', QChar(0x2212));
}

/// Takes ticks in the order offered, as long as each label has room.
class TickChooser {
public:
    TickChooser(const AxisMap& map, const AxisRoom& room, double gap) : m_map(map), m_room(room), m_gap(gap) {}

    [[nodiscard]] bool holds(double value) const {
        const double share = m_map.share(value);
        return share >= -tickSlack && share <= 1 + tickSlack;
    }
    /// False if the label has no room. A value off the axis is passed over.
    bool offer(double value, const QString& label) {
        if (!holds(value))
            return true;
        const double at = m_map.share(value) * m_room.length;
        const double half = (m_room.labelSize(label) + m_gap) / 2;
        for (const Range& other : m_taken)
            if (at - half < other.max && at + half > other.min)
                return false;
        m_taken.push_back({at - half, at + half});
        ticks.push_back({value, label});
        return true;
    }

    std::vector<Tick> ticks;

private:
    const AxisMap& m_map;
    const AxisRoom& m_room;
    double m_gap;
    std::vector<Range> m_taken;
};

/// Every multiple of `step`, or nothing if their labels would touch.
std::optional<std::vector<Tick>> evenTicks(const Axis& axis, const AxisMap& map, const AxisRoom& room, double step,
                                           double gap, int power = 0) {
    const double unit = std::pow(10.0, power);
    TickChooser chooser(map, room, gap);
    const double first = std::ceil(map.range.min / step - tickSlack);
    const int count = static_cast<int>(std::floor(map.range.max / step + tickSlack) - first) + 1;
    for (int i = 0; i < count; ++i)
        if (const double value = (first + i) * step; !chooser.offer(value, tickText(axis, value / unit, step / unit)))
            return std::nullopt;
    return chooser.ticks;
}

/// One label gives no scale. Tries every multiple of ever finer steps, then every second one and so on, for two.
void addSecondTick(const Axis& axis, const AxisRoom& room, AxisTicks& result) {
    const Range range = result.map.range;
    const double unit = std::pow(10.0, result.power);
    for (const double part : {0.4, 0.2, 0.1, 0.04})
        for (int stride = 1; stride * part < 1; ++stride) {
            const double step = roundStepAbove(part * range.span());
            if (result.ticks.size() > 1 || (axis.scale == Axis::Scale::Count && step < 1))
                return;
            TickChooser chooser(result.map, room, 8);
            bool fits = true;
            for (double count = std::ceil(range.min / step); fits && count * step <= range.max; count += stride)
                fits = chooser.offer(count * step, tickText(axis, count * step / unit, step / unit));
            if (fits && chooser.ticks.size() > result.ticks.size())
                result.ticks = std::move(chooser.ticks);
        }
}

Range wantedRange(const Axis& axis, Range data) {
    if (data.empty())
        data = {0, axis.format == Axis::Format::Number ? 1 : 0.01};
    if (axis.fromZero)
        data.take(0);
    if (axis.symmetric)
        data = {std::min(data.min, -data.max), std::max(data.max, -data.min)};
    data = {axis.min.value_or(data.min), axis.max.value_or(data.max)};
    const double size = std::max(std::abs(data.min), std::abs(data.max));
    if (size < 1e-200)
        return {axis.symmetric ? -1.0 : 0.0, 1};
    if (data.span() <= 1e-6 * size)
        return axis.min ? Range{data.min, data.min + size} : Range{data.max - 0.1 * size, data.max + 0.1 * size};
    return data;
}

Range roundedOut(const Axis& axis, Range wanted, double step) {
    return {axis.min ? wanted.min : std::floor(wanted.min / step + tickSlack) * step,
            axis.max ? wanted.max : std::ceil(wanted.max / step - tickSlack) * step};
}

/// A multiple of 3 where numbers in full would be long for their room, else 0.
int labelPower(const Axis& axis, Range range, const AxisRoom& room) {
    const double largest = std::max(-range.min, range.max);
    const double longest = room.vertical || room.length > 320 ? 1e6 : 1e5;
    if (axis.scale != Axis::Scale::Linear || axis.format != Axis::Format::Number || axis.label().isEmpty() ||
        (largest < longest && largest > 1e-4))
        return 0;
    return 3 * static_cast<int>(std::floor(std::log10(largest / 2) / 3));
}

AxisTicks linearTicks(const Axis& axis, Range data, const AxisRoom& room) {
    const Range wanted = wantedRange(axis, data);
    const double pitch = room.vertical ? 30 : 42;
    double step = roundStepAbove(wanted.span() / std::clamp(room.length / pitch, 2.0, 10.0));
    if (axis.scale == Axis::Scale::Count)
        step = std::max(step, 1.0);
    AxisTicks result{.power = labelPower(axis, wanted, room)};
    for (int attempt = 0; attempt < 6; ++attempt, step = roundStepAbove(step * 1.5)) {
        // End on a tick, unless that would leave much of the plot empty.
        result.map.range = roundedOut(axis, wanted, step);
        if (result.map.range.span() > 1.22 * wanted.span())
            result.map.range = roundedOut(axis, wanted, step / 4);
        if (auto ticks = evenTicks(axis, result.map, room, step, 8, result.power)) {
            result.ticks = std::move(*ticks);
            break;
        }
    }
    addSecondTick(axis, room, result);
    return result;
}

/// Evenly spaced denominators, for a range that a zoom has left between the usual ones.
std::vector<Tick> closeFractionTicks(const AxisMap& map, const AxisRoom& room) {
    const double sign = map.range.max < 0 ? -1 : 1;
    const auto [first, last] = std::minmax({sign / map.range.min, sign / map.range.max});
    const double step = roundStepAbove((last - first) / std::clamp(room.length / 70, 5.0, 8.0));
    TickChooser chooser(map, room, 9);
    for (double count = std::ceil(first / step); count * step <= last; ++count)
        chooser.offer(sign / (count * step), (sign < 0 ? QStringLiteral("−1/") : QStringLiteral("1/")) +
                                                 tickText({}, count * step, step).remove(u','));
    return chooser.ticks;
}

/// Round denominators, as engineers quote drift, are not evenly spaced.
AxisTicks fractionTicks(const Axis& axis, Range data, const AxisRoom& room) {
    const Range wanted = wantedRange(axis, data);
    AxisTicks result{{roundedOut(axis, wanted, roundStepAbove(wanted.span() / 16))}};
    TickChooser chooser(result.map, room, room.vertical ? 8 : 9);
    chooser.offer(0, QStringLiteral("0"));
    const double largest = std::max(-result.map.range.min, result.map.range.max);
    const int first = static_cast<int>(std::floor(-std::log10(largest)));
    for (const double factor : {1.0, 2.0, 5.0, 4.0, 3.0, 1.5, 7.5, 2.5, 6.0, 1.2})
        for (int power = first; power <= first + 1; ++power) {
            const double denominator = factor * std::pow(10.0, power);
            if (denominator != std::floor(denominator) || denominator * largest > 7)
                continue;
            for (const double value : {1 / denominator, -1 / denominator})
                chooser.offer(value, valueText(axis, value));
        }
    result.ticks = std::move(chooser.ticks);
    if (result.ticks.size() < 3 && result.map.range.min * result.map.range.max > 0)
        if (auto close = closeFractionTicks(result.map, room); close.size() > result.ticks.size())
            result.ticks = std::move(close);
    return result;
}

AxisTicks logTicks(const Axis& axis, Range data, const AxisRoom& room) {
    if (data.empty())
        data = {1, 10};
    Range range{1 / roundStepAbove(1 / data.min), roundStepAbove(data.max)};
    if (axis.min.value_or(0) > 0)
        range.min = *axis.min;
    if (axis.max.value_or(0) > 0)
        range.max = *axis.max;
    if (range.max <= range.min * (1 + 1e-6))
        range.max = range.min * 10;
    AxisTicks result{{range, true}};
    // Over so short a range the scale is nearly linear, and few of its round values fall within it.
    if (range.max < 3 * range.min) {
        for (double step = roundStepAbove(range.span() / 8); result.ticks.empty() && step < range.max;
             step = roundStepAbove(step * 1.5))
            result.ticks = evenTicks(axis, result.map, room, step, 10).value_or(std::vector<Tick>{});
        addSecondTick(axis, room, result);
        return result;
    }
    TickChooser chooser(result.map, room, 10);
    const int first = static_cast<int>(std::floor(std::log10(range.min)));
    const int last = static_cast<int>(std::ceil(std::log10(range.max)));
    const double decades = std::log10(range.max) - std::log10(range.min);
    std::vector<Tick> grid;
    for (const double factor : {1, 2, 5, 3, 7, 4, 6, 8, 9})
        for (int power = first; power <= last; ++power) {
            const double decade = std::pow(10.0, power);
            const double value = factor * decade;
            const bool named = factor == 1 || decades < 1 || (decades < 3.1 && (factor == 2 || factor == 5));
            const bool shown = named && chooser.offer(value, tickText(axis, value, decade));
            if (!shown && chooser.holds(value) && room.length > 45 * decades)
                grid.push_back({value, {}});
        }
    result.ticks = std::move(chooser.ticks);
    result.ticks.insert(result.ticks.end(), grid.begin(), grid.end());
    return result;
}

AxisTicks storyTicks(const Axis& axis, Range data, const AxisRoom& room) {
    const double count = axis.count > 0 ? static_cast<double>(axis.count) : std::max(1.0, std::floor(data.max));
    const double ground = axis.scale == Axis::Scale::Story ? 0.5 : 0;
    AxisTicks result{{{ground, ground + count}}};
    for (double step = roundStepAbove(std::max(1.0, count / 30));; step = roundStepAbove(step * 1.5)) {
        const auto ticks = evenTicks(axis, result.map, room, step, room.vertical ? 1 : 8);
        if (!ticks && step <= count)
            continue;
        TickChooser chooser(result.map, room, 0);
        for (const Tick& tick : ticks.value_or(std::vector<Tick>{}))
            chooser.offer(tick.value, tick.label);
        if (axis.scale == Axis::Scale::Story && step > 2)
            chooser.offer(1, QStringLiteral("1"));
        result.ticks = std::move(chooser.ticks);
        return result;
    }
}

AxisTicks categoryTicks(const Axis& axis, const AxisRoom& room) {
    const double count = static_cast<double>(std::max<qsizetype>(1, axis.categories.size()));
    AxisTicks result{{{-0.5, count - 0.5}, false, room.vertical}};
    TickChooser chooser(result.map, room, -3);
    for (qsizetype i = 0; i < axis.categories.size(); ++i)
        chooser.offer(static_cast<double>(i), axis.categories[i].simplified());
    result.ticks = std::move(chooser.ticks);
    return result;
}

} // namespace

double AxisMap::share(double value) const {
    if (log)
        return (std::log(value) - std::log(range.min)) / (std::log(range.max) - std::log(range.min));
    return (reversed ? range.max - value : value - range.min) / range.span();
}

double AxisMap::value(double share) const {
    if (log)
        return std::exp(std::lerp(std::log(range.min), std::log(range.max), share));
    return std::lerp(range.min, range.max, reversed ? 1 - share : share);
}

bool isPlottable(const Axis& axis, double value) {
    constexpr double largest = 1e200;
    return std::abs(value) < largest && (axis.scale != Axis::Scale::Log || value > 1 / largest);
}

AxisTicks chooseTicks(const Axis& axis, Range data, const AxisRoom& room) {
    switch (axis.scale) {
    case Axis::Scale::Log:
        return logTicks(axis, data, room);
    case Axis::Scale::Story:
    case Axis::Scale::Floor:
        return storyTicks(axis, data, room);
    case Axis::Scale::Category:
        return categoryTicks(axis, room);
    case Axis::Scale::Linear:
    case Axis::Scale::Count:
        break;
    }
    if (axis.format != Axis::Format::Fraction)
        return linearTicks(axis, data, room);
    Axis plain = axis;
    plain.format = Axis::Format::Number;
    return wantedRange(axis, data).max < 1 ? fractionTicks(axis, data, room) : linearTicks(plain, data, room);
}

QString axisTitle(Axis axis, const AxisTicks& ticks) {
    if (ticks.power == 0)
        return axis.label();
    QString factor = ticks.power < 0 ? QStringLiteral("10⁻") : QStringLiteral("10");
    for (const QChar digit : QString::number(std::abs(ticks.power)))
        factor += QStringLiteral("⁰¹²³⁴⁵⁶⁷⁸⁹").at(digit.digitValue());
    axis.unit = axis.unit.isEmpty() ? u'×' + factor : factor + u' ' + axis.unit;
    return axis.label();
}

QString valueText(const Axis& axis, double value) {
    if (axis.scale == Axis::Scale::Category)
        return axis.categories.value(qRound(value));
    if (axis.format == Axis::Format::Fraction && value != 0) {
        const double denominator = 1 / std::abs(value);
        const QString text =
            denominator < 10 ? QString::number(denominator, 'g', 2) : QString::number(denominator, 'f', 0);
        return (value < 0 ? QStringLiteral("−1/") : QStringLiteral("1/")) + text;
    }
    if (axis.format == Axis::Format::Percent)
        return significantText(100 * value, 3) + u'%';
    return value == std::floor(value) ? significantText(value, 1) : significantText(value);
}

} // namespace dashpot::ui
