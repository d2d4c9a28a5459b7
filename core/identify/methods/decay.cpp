#include "core/identify/methods/measured_decay.h"
#include "core/identify/methods/methods.h"

// Methods that read a free decay: a measured one, or one that averaging draws out of random vibration.
namespace dashpot::identification {
namespace {

/// One mode's decay, to be read between two of its samples.
struct ModeDecay {
    Signal values;
    double dt = 0;
    std::size_t from = 0;
    std::size_t to = 0;

    [[nodiscard]] double time(std::size_t sample) const { return dt * static_cast<double>(sample); }
    [[nodiscard]] FitCurve curve() const {
        return {FitCurve::Kind::Decay, evenlySpaced(0, time(values.size() - 1), values.size()), values};
    }
};

/// The mean of the stretches that start where the signal is beyond its standard deviation, each turned to start
/// positive. The forced part averages out and the free part stays.
Signal randomDecrementSignature(Samples signal, std::size_t lags) {
    const double level = rms(signal);
    const auto length = static_cast<Index>(lags);
    VectorXd sum = VectorXd::Zero(length);
    for (std::size_t t = 0; t + lags <= signal.size(); ++t)
        if (std::abs(signal[t]) > level)
            sum += std::copysign(1.0, signal[t]) * Eigen::Map<const VectorXd>(&signal[t], length);
    return {sum.begin(), sum.end()};
}

Signal unbiasedAutocorrelation(Samples signal, std::size_t lags) {
    Signal values = autocorrelation(signal, lags);
    for (std::size_t k = 0; k < lags; ++k)
        values[k] /= static_cast<double>(signal.size() - k);
    return values;
}

using Averaging = Signal (*)(Samples, std::size_t);

/// The band-pass filter rounds the start of the decay, and its tail is mostly random error, so one decay time in
/// between is read.
ModeDecay averagedDecay(const Survey& survey, std::size_t mode, Averaging average) {
    const Complex s = survey.pole(mode);
    const double below = survey.gapBelow(mode);
    const double above = survey.gapAbove(mode);
    const double settling = 0.55 * twoPi / std::min(below, above);
    if (-s.real() * settling > 1.3)
        throw Refusal(sentence("the mode at {:.3g} Hz is not resolved: no filter separates it from the adjacent mode",
                               hertzOf(s)));
    const Measurement signals = decimated(survey.outputAlone(), decimationFor(survey.signals.dt, s.imag(), 16));
    const Signal band =
        bandPassed(signals.output, signals.dt,
                   {s.imag() - 0.8 * below, s.imag() - 0.3 * below, s.imag() + 0.3 * above, s.imag() + 0.8 * above});
    const double end = settling + std::max(-1 / s.real(), 2 * twoPi / s.imag());
    ModeDecay decay{.dt = signals.dt,
                    .from = static_cast<std::size_t>(settling / signals.dt),
                    .to = static_cast<std::size_t>(end / signals.dt) + 1};
    decay.values = average(band, 2 * decay.to);
    const double start = decay.values.front();
    for (double& value : decay.values)
        value /= start;
    return decay;
}

Complex fitSingleDecay(const ModeDecay& decay, Complex start, FitCurve& curve, const Task& task) {
    const PoleProblem problem =
        decayProblem(Samples(decay.values).subspan(decay.from, decay.to - decay.from), decay.dt);
    const PoleFit fit = fitPoles(problem, {start}, task);
    const VectorXd fitted = problem.data - fit.residual;
    curve.fitX = evenlySpaced(decay.time(decay.from), decay.time(decay.to - 1), fitted.size());
    curve.fitY.assign(fitted.begin(), fitted.end());
    return fit.poles.front().s;
}

/// Finds each crest and trough from a sinusoid through the samples around it, which averages the noise out. The line
/// through their logarithms gives the decrement, and that through their times the period.
FittedPole readDecrement(const ModeDecay& decay, Complex start, FitCurve& curve) {
    const double omega = start.imag();
    const double halfCycle = std::numbers::pi / omega;
    const auto reach = static_cast<std::size_t>(std::max(1.0, std::round(halfCycle / (3 * decay.dt))));
    Signal number, logarithm, weight;
    curve.fitIsPoints = true;
    for (double time = decay.time(decay.from + reach) + halfCycle / 2;; time += halfCycle) {
        Complex crest;
        for (int pass = 0; pass < 2 && time < decay.time(decay.to - reach - 1); ++pass) {
            const auto first = static_cast<std::size_t>(std::max(0.0, std::round(time / decay.dt) - reach));
            MatrixXd columns(2 * reach + 1, 2);
            for (Index k = 0; k < columns.rows(); ++k) {
                const Complex turn = std::exp(start * (decay.time(first + k) - time));
                columns.row(k) << turn.real(), turn.imag();
            }
            const VectorXd x = regress(columns, Eigen::Map<const VectorXd>(&decay.values[first], columns.rows()));
            crest = x(0) == 0 ? 0 : Complex(x(0), x(1));
            time += crest == 0.0 ? 0 : std::atan(x(1) / x(0)) / omega;
        }
        if (crest == 0.0 || (!weight.empty() && std::norm(crest) < 0.01 * weight.front()))
            break;
        number.push_back(static_cast<double>(number.size()));
        logarithm.push_back(std::log(std::abs(crest)));
        weight.push_back(std::norm(crest));
        curve.fitX.push_back(time);
        curve.fitY.push_back(std::copysign(std::abs(crest), crest.real()));
    }
    if (number.size() < 3)
        throw Refusal(sentence("the decay at {:.3g} Hz is too short: it has fewer than three peaks", hertzOf(start)));
    const double spacing = fitLine(number, curve.fitX, weight)[1];
    return {Complex(fitLine(number, logarithm, weight)[1], std::numbers::pi) / spacing};
}

ModeDecay wholeDecay(Measurement decay) {
    const std::size_t count = decay.output.size();
    return {std::move(decay.output), decay.dt, 0, count};
}

std::string measuredDecayBasis(const Survey& survey) {
    return sentence("the free decay from {:.4g} s on, with the other modes subtracted",
                    survey.options.fromTime.value_or(0) +
                        survey.signals.dt * static_cast<double>(survey.decayStart.value_or(0)));
}

/// `read` gives the pole of an averaged decay.
MethodResult readAveraged(const Survey& survey, std::string basis, Averaging average,
                          const std::function<Complex(const ModeDecay&, Complex, FitCurve&)>& read) {
    const double duration = steadyDuration(survey);
    return readModes(survey, std::move(basis), [&](std::size_t mode, FitCurve& curve) {
        requireSteadyLength(survey.pole(mode), duration);
        const ModeDecay decay = averagedDecay(survey, mode, average);
        curve = decay.curve();
        const Complex s = read(decay, survey.pole(mode), curve);
        // The error grows with the part of the decay that is passed over.
        return withRandomError(s, duration, 1.4 * std::exp(-survey.pole(mode).real() * decay.time(decay.from)));
    });
}

MethodResult fitAveraged(const Survey& survey, std::string basis, Averaging average, const Task& task) {
    return readAveraged(survey, std::move(basis), average, [&](const ModeDecay& decay, Complex s, FitCurve& curve) {
        return fitSingleDecay(decay, s, curve, task);
    });
}

} // namespace

MethodResult logDecrement(const Survey& survey, const Task& task) {
    if (!survey.decayStart)
        return readAveraged(survey, sentence("the peaks of each band-passed mode's random-decrement signature"),
                            randomDecrementSignature, [](const ModeDecay& decay, Complex s, FitCurve& curve) {
                                return readDecrement(decay, s, curve).s;
                            });
    const MeasuredDecay measured(survey, task);
    return readModes(survey, measuredDecayBasis(survey), [&](std::size_t mode, FitCurve& curve) {
        const ModeDecay decay = wholeDecay(measured.isolated(mode));
        curve = decay.curve();
        return readDecrement(decay, survey.pole(mode), curve);
    });
}

MethodResult decayFit(const Survey& survey, const Task& task) {
    if (!survey.decayStart)
        throw Refusal(sentence("this method needs a free decay, and the output does not end in one"));
    const MeasuredDecay measured(survey, task);
    return readModes(survey, measuredDecayBasis(survey), [&](std::size_t mode, FitCurve& curve) {
        curve = wholeDecay(measured.isolated(mode)).curve();
        const VectorXd fitted = measured.fitted(mode);
        curve.fitX = curve.x;
        curve.fitY.assign(fitted.data(), fitted.data() + curve.x.size());
        return measured.pole(mode);
    });
}

MethodResult autocorrelationFit(const Survey& survey, const Task& task) {
    return fitAveraged(survey, sentence("a damped sinusoid fitted to each band-passed mode's autocorrelation"),
                       unbiasedAutocorrelation, task);
}

MethodResult randomDecrement(const Survey& survey, const Task& task) {
    return fitAveraged(survey,
                       sentence("a damped sinusoid fitted to each band-passed mode's random-decrement signature"),
                       randomDecrementSignature, task);
}

} // namespace dashpot::identification
