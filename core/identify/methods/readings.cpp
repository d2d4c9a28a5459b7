#include "core/identify/methods/methods.h"

#include <algorithm>

namespace dashpot::identification {
namespace {

ModeEstimate credibleEstimate(const FittedPole& pole, Complex surveyed, double duration) {
    const ModeEstimate estimate = estimateOf(pole);
    const double offset = std::abs(estimate.frequency / hertzOf(surveyed) - 1);
    if (!(offset < 0.03 + dampingOf(surveyed)) || !(estimate.dampingRatio < 0.7))
        throw Refusal(sentence("the fit failed: it diverged from the peak at {:.3g} Hz", hertzOf(surveyed)));
    requireSomeDamping(pole.s, duration);
    if (!(estimate.dampingError.value_or(0) < 0.6 * estimate.dampingRatio))
        throw Refusal(sentence("the fit failed: its damping at {:.3g} Hz is smaller than its own uncertainty",
                               estimate.frequency));
    return estimate;
}

} // namespace

void requireFourCycles(Complex s, double duration) {
    if (hertzOf(s) * duration < 4)
        throw Refusal(sentence(
            "the record is too short for the mode at {:.3g} Hz: it contains {:.1f} cycles, and at least 4 are required",
            hertzOf(s), hertzOf(s) * duration));
}

void requireSomeDamping(Complex s, double duration) {
    if (-s.real() * duration < 0.1)
        throw Refusal(sentence("the motion at {:.3g} Hz shows no damping: the record is too short for it to decay, or "
                               "it is forced",
                               hertzOf(s)));
}

MethodResult readModes(const Survey& survey, std::string basis,
                       const std::function<FittedPole(std::size_t, FitCurve&)>& read) {
    MethodResult result{.modes = std::vector<ModeReading>(survey.count), .basis = std::move(basis)};
    const double duration = survey.signals.duration();
    for (std::size_t mode = 0; mode < survey.count; ++mode) {
        ModeReading& reading = result.modes[mode];
        const Complex s = survey.pole(mode);
        try {
            requireFourCycles(s, duration);
            if (!survey.outputShows(mode))
                throw Refusal(sentence("the output channel hardly moves in the mode at {:.3g} Hz", hertzOf(s)));
            const FittedPole pole = read(mode, reading.curve);
            const ModeEstimate estimate = credibleEstimate(pole, s, duration);
            const double offset = pole.s.imag() - s.imag();
            if (-offset > survey.gapBelow(mode) / 2 || offset > survey.gapAbove(mode) / 2)
                throw Refusal(sentence("the peak at {:.3g} Hz is not resolved: the fit converged to the adjacent peak",
                                       hertzOf(s)));
            reading.estimate = estimate;
        } catch (const Refusal& refusal) {
            reading.refusal = refusal.what();
        }
    }
    return result;
}

double steadyDuration(const Survey& survey) {
    if (survey.decayStart)
        throw Refusal(sentence("this method needs stationary random vibration, and the output is a free decay"));
    const double share = steadyShareOf(survey.signals.output);
    const double duration = share * survey.signals.duration();
    if (share < 0.5)
        throw Refusal(sentence("the record is too short or too non-stationary for this method, which needs stationary "
                               "random vibration: the motion is strong for only {:.3g} s",
                               duration));
    return duration;
}

void requireSteadyLength(Complex s, double duration) {
    const double needed = std::max(15 / -s.real(), 60 / hertzOf(s));
    if (duration < needed)
        throw Refusal(sentence("the record is too short for the mode at {:.3g} Hz: output-only identification needs "
                               "about {:.0f} s of stationary vibration, and the record has {:.0f} s",
                               hertzOf(s), needed, duration));
}

FittedPole withRandomError(Complex s, double duration, double factor) {
    return {s, Eigen::Matrix2d::Identity() * factor * factor * std::abs(s.real()) / duration};
}

Complex readHalfPower(FitCurve& curve, Complex s) {
    const Signal& x = curve.x;
    const Signal& y = curve.y;
    const double reach = std::max(-2 * s.real(), 0.005 * s.imag()) / twoPi;
    std::size_t top = x.size();
    for (std::size_t i = 0; i < x.size(); ++i)
        if (std::abs(x[i] - s.imag() / twoPi) <= reach && (top == x.size() || y[i] > y[top]))
            top = i;
    const auto crossing = [&](std::ptrdiff_t step) {
        for (std::size_t i = top + step; top < x.size() && i < x.size() && y[i] <= y[top]; i += step)
            if (y[i] < y[top] / 2)
                return std::lerp(x[i], x[i - step], (y[top] / 2 - y[i]) / (y[i - step] - y[i]));
        throw Refusal(sentence("the peak at {:.3g} Hz is not resolved: it does not fall to half power before it "
                               "reaches the adjacent peak or the noise",
                               hertzOf(s)));
    };
    const double lower = crossing(-1);
    const double upper = crossing(1);
    curve.fitX = {lower, x[top], upper};
    curve.fitY = {y[top] / 2, y[top], y[top] / 2};
    curve.fitIsPoints = true;
    return std::numbers::pi * Complex(lower - upper, lower + upper);
}

} // namespace dashpot::identification
