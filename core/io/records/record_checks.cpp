#include "core/io/records/record_checks.h"

#include "core/io/records/time_column.h"
#include "core/io/text/missing_answer.h"
#include "core/model/constants.h"
#include "core/model/text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace dashpot {
namespace {

// The strongest ground motions on record reach about 4 g.
constexpr double doubtfulPeak = 3 * standardGravity;
constexpr double absurdPeak = 10 * standardGravity;
constexpr double faintPeak = 0.002 * standardGravity; ///< Where a record in g lands when it is read as gal.

double largestMagnitude(const std::vector<double>& values) {
    const auto [least, most] = std::minmax_element(values.begin(), values.end());
    return std::max(-*least, *most);
}

bool agreesWith(const StatedPeak& stated, double peak) {
    return std::abs(stated.value - peak) <= 0.01 * peak + 1.01 * stated.rounding;
}

/// The unit of a quoted peak is the values' own if they reach just that number.
std::optional<MotionUnit> unitOfFile(const RawChannel& raw, double peak) {
    if (!raw.unit && raw.possibleUnits.empty() && raw.peak && raw.peak->rounding < 0.02 * peak &&
        agreesWith(*raw.peak, peak))
        return raw.peak->unit;
    return raw.unit;
}

MotionUnit settleUnit(NumberText& text, const RawChannel& raw, double peak, const std::string& label) {
    const std::optional<MotionUnit> asked = text.options().unit();
    const std::optional<MotionUnit> own = unitOfFile(raw, peak);
    const std::optional<MotionQuantity> quantity = raw.quantity ? raw.quantity
                                                   : own        ? std::optional(own->quantity)
                                                                : std::nullopt;
    std::vector<std::string> choices = quantity ? motionUnitNames(*quantity) : motionUnitNames();
    choices.insert(choices.begin(), raw.possibleUnits.begin(), raw.possibleUnits.end());
    if (asked) {
        if (quantity && asked->quantity != *quantity)
            throw InputError(text.name(),
                             sentence("{} is {} according to the header, but {} is a unit of {}", label,
                                      quantityName(*quantity), asked->name, quantityName(asked->quantity)),
                             "unit");
        if (own && own->toSi != asked->toSi)
            text.warn(sentence("the file states {}, but it was read in {} as specified", own->name, asked->name));
        return *asked;
    }
    if (!own && raw.counts)
        throw MissingAnswer(text.name(),
                            sentence("its values are raw recorder counts (they peak at {:.4g}), so the unit is the "
                                     "value of one count, such as \"2.5e-6 m/s2\"",
                                     peak),
                            "unit", choices);
    if (!own)
        throw MissingAnswer(
            text.name(), sentence("the file does not clearly state the unit of its values (they peak at {:.4g})", peak),
            "unit", choices);
    if (own->quantity != quantity)
        throw MissingAnswer(text.name(),
                            sentence("the file describes {} as {}, but gives its unit as {}", label,
                                     quantityName(quantity.value_or(own->quantity)), own->name),
                            "unit", choices);
    if (own->quantity == MotionQuantity::Acceleration && peak * own->toSi > absurdPeak)
        throw MissingAnswer(
            text.name(),
            sentence("in {}, as the file states, it would peak at {:.4g} g, which is not plausible for an earthquake",
                     own->name, peak * own->toSi / standardGravity),
            "unit", choices);
    return *own;
}

double settleStep(NumberText& text, const RawChannel& raw) {
    const std::optional<double> asked = askedStep(text);
    if (asked && raw.dt && std::abs(*raw.dt / *asked - 1) > 1e-4)
        text.warn(sentence("the file's time step is {:g} s, but {:g} s was used as specified", *raw.dt, *asked));
    if (!asked && !raw.dt)
        throw MissingAnswer(text.name(), sentence("the file does not state its time step in s"), "dt");
    const double dt = asked.value_or(raw.dt.value_or(0));
    if (!asked && !(dt >= shortestStep && dt < 1))
        throw MissingAnswer(text.name(), sentence("its time step reads as {:g} s, which is not plausible", dt), "dt");
    if (dt > 0.1)
        text.warn(sentence("a time step of {:g} s is too long to describe an earthquake", dt));
    return dt;
}

void compareWithHeader(NumberText& text, const RawChannel& raw, const MotionUnit& unit, const std::string& label) {
    if (raw.count && *raw.count != static_cast<double>(raw.values.size()))
        text.warn(sentence("the header gives a count of {:.0f} samples, but {} has {}; all of them were used",
                           *raw.count, label, raw.values.size()));
    if (!raw.peak || (raw.peak->unit && raw.peak->unit->quantity != unit.quantity))
        return;
    const MotionUnit statedIn = raw.peak->unit.value_or(raw.unit.value_or(unit));
    const double factor = raw.peak->unit ? raw.unit.value_or(unit).toSi / statedIn.toSi : 1;
    const double peak = largestMagnitude(raw.values) * factor;
    if (agreesWith(*raw.peak, peak))
        return;
    if (agreesWith(*raw.peak, *std::max_element(raw.values.begin(), raw.values.end()) * factor))
        text.warn(sentence("the header's peak of {:.5g} is only the largest positive value; {} reaches -{:.5g} {}",
                           raw.peak->value, label, peak, statedIn.name));
    else
        text.warn(sentence("the header gives a peak of {:.5g}, but {} peaks at {:.5g} {}", raw.peak->value, label, peak,
                           statedIn.name));
}

/// A velocity has its energy below about 1 Hz, yet its rate of change is much richer than it is.
bool looksLikeVelocity(const RecordChannel& channel) {
    const std::vector<double>& x = channel.values;
    std::array<double, 3> squares{};
    for (std::size_t i = 2; i < x.size(); ++i) {
        const double slope = x[i] - x[i - 1];
        const double bend = slope - (x[i - 1] - x[i - 2]);
        squares = {squares[0] + x[i] * x[i], squares[1] + slope * slope, squares[2] + bend * bend};
    }
    const double frequency = std::sqrt(squares[1] / squares[0]) / (2 * std::numbers::pi * channel.dt);
    const double frequencyOfRate = std::sqrt(squares[2] / squares[1]) / (2 * std::numbers::pi * channel.dt);
    return x.size() >= 500 && frequency < 1.1 && frequencyOfRate > 2.5 * frequency;
}

/// `declared`: the file itself says that it holds acceleration.
void checkAcceleration(NumberText& text, const RecordChannel& channel, bool declared, const std::string& label) {
    const double peak = largestMagnitude(channel.values);
    const auto [least, most] = std::minmax_element(channel.values.begin(), channel.values.end());
    if (peak > doubtfulPeak)
        text.warn(sentence("in {}, {} peaks at {:.4g} g, which is exceptionally high for an earthquake; check the unit",
                           channel.unit, label, peak / standardGravity));
    if (peak < faintPeak && text.options().unit())
        text.warn(
            sentence("in {}, {} peaks at only {:.2g} g; check the unit", channel.unit, label, peak / standardGravity));
    if (channel.values.size() >= 20 && (*least >= 0 || *most <= 0))
        text.warn(sentence(
            "{} never changes sign, unlike a ground acceleration; it may be a spectrum or have an offset", label));
    else if (!declared && looksLikeVelocity(channel))
        text.warn(sentence("{} is as smooth as a velocity or displacement, and the file does not state its quantity; "
                           "check that it is an acceleration",
                           label));
}

} // namespace

RecordChannel settleChannel(NumberText& text, RawChannel raw, const std::string& label) {
    if (raw.values.size() < 2)
        throw InputError(text.name(),
                         sentence("a record needs at least two samples, but {} has {}", label, raw.values.size()));
    if (raw.values.size() > limits::samples)
        throw tooManySamples(text.name());
    const double peak = largestMagnitude(raw.values);
    if (std::any_of(raw.values.begin(), raw.values.end(), [](double value) { return std::isnan(value); }))
        throw InputError(text.name(), sentence("{} contains a value that is not a number", label));
    if (!std::all_of(raw.values.begin(), raw.values.end(), [](double value) { return std::abs(value) < 1e30; }))
        throw InputError(text.name(),
                         sentence("{} contains a value of {:.3g}, which cannot be a measurement", label, peak));
    const MotionUnit unit = settleUnit(text, raw, peak, label);
    const double dt = settleStep(text, raw);
    compareWithHeader(text, raw, unit, label);

    RecordChannel channel{std::move(raw.name),   unit.quantity, unit.name,   dt,
                          std::move(raw.values), raw.start,     raw.vertical};
    for (double& value : channel.values)
        value *= unit.toSi;
    if (peak == 0)
        text.warn(sentence("every value of {} is zero", label));
    else if (unit.quantity == MotionQuantity::Acceleration)
        checkAcceleration(text, channel, raw.quantity || raw.unit, label);
    return channel;
}

} // namespace dashpot
