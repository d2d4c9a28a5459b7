#include "core/identify/methods/measured_decay.h"
#include "core/identify/methods/methods.h"
#include "core/numerics/fft.h"

#include <algorithm>

// The half-power width of the output's power spectrum, estimated in four ways.
namespace dashpot::identification {
namespace {

/// A spectrum around one mode, as a function of rad/s.
struct PeakSpectrum {
    std::function<double(double)> power;
    std::function<double(double)> kernel; ///< What smoothed it, against the offset in rad/s. Empty: nothing.
};

/// Half the half-power width of a resonance peak of half-width `sigma` after smoothing by `kernel`.
double smoothedHalfWidth(double sigma, const Signal& offsets, const Signal& weights) {
    const auto height = [&](double at) {
        double sum = 0;
        for (std::size_t i = 0; i < offsets.size(); ++i)
            sum += weights[i] / (sigma * sigma + (at - offsets[i]) * (at - offsets[i]));
        return sum;
    };
    const double half = height(0) / 2;
    double width = sigma + offsets.back();
    for (double step = width / 2; step > 1e-4 * sigma; step /= 2)
        width += height(width) > half ? step : -step;
    return width;
}

/// Smoothing widens a peak by a known amount. This is the half-width that smooths to `measured`.
double unsmoothedHalfWidth(double measured, const std::function<double(double)>& kernel, double hertz) {
    const Signal offsets = evenlySpaced(-5 * measured, 5 * measured, 201);
    Signal weights;
    for (const double offset : offsets)
        weights.push_back(kernel(offset));
    double sigma = measured / 2;
    for (double step = sigma / 2; step > 1e-3 * measured; step /= 2)
        sigma += smoothedHalfWidth(sigma, offsets, weights) < measured ? step : -step;
    if (sigma < 0.15 * measured)
        throw Refusal(sentence("the peak at {:.3g} Hz is not resolved: it is hardly wider than the smoothing", hertz));
    return sigma;
}

/// `scatter` is the method's random error over the Cramér-Rao bound, as the identification benchmark measures it.
MethodResult readPowerPeaks(const Survey& survey, std::string basis, double scatter,
                            const std::function<PeakSpectrum(std::size_t)>& spectrumNear) {
    const double duration = survey.decayStart ? survey.outputAlone().duration() : steadyDuration(survey);
    return readModes(survey, std::move(basis), [&](std::size_t mode, FitCurve& curve) {
        const Complex near = survey.pole(mode);
        if (!survey.decayStart)
            requireSteadyLength(near, duration);
        else if (-near.real() * duration < 3.5)
            throw Refusal(sentence("the record is too short for a spectrum: the decay at {:.3g} Hz is cut off before "
                                   "it has died out",
                                   hertzOf(near)));
        const PeakSpectrum spectrum = spectrumNear(mode);
        curve.kind = FitCurve::Kind::Power;
        curve.x = evenlySpaced((near.imag() - std::min(-10 * near.real(), 0.6 * survey.gapBelow(mode))) / twoPi,
                               (near.imag() + std::min(-10 * near.real(), 0.6 * survey.gapAbove(mode))) / twoPi, 401);
        const double unit = spectrum.power(near.imag());
        for (const double hertz : curve.x)
            curve.y.push_back(spectrum.power(twoPi * hertz) / unit);
        Complex s = readHalfPower(curve, near);
        if (spectrum.kernel)
            s.real(-unsmoothedHalfWidth(-s.real(), spectrum.kernel, hertzOf(near)));
        return survey.decayStart ? FittedPole{s} : withRandomError(s, duration, scatter);
    });
}

/// The half-width of the smoothing in rad/s. A raw spectrum of random vibration is too ragged to read, and smoothing
/// a little wider than the peak leaves the least scatter. A decay needs hardly any.
double smoothingFor(const Survey& survey, std::size_t mode) {
    const double gap = std::min(survey.gapBelow(mode), survey.gapAbove(mode));
    return std::min(-survey.pole(mode).real() * (survey.decayStart ? 0.5 : 3.0), gap / 4);
}

/// The signal in which each mode's peak is read. The modes of a decay are in step, so their spectra interfere and
/// skew each other's peaks; the other modes are therefore taken out.
std::function<Measurement(std::size_t)> signalByMode(const Survey& survey, const Task& task) {
    if (survey.decayStart)
        return [decay = MeasuredDecay(survey, task)](std::size_t mode) { return decay.isolated(mode); };
    return [&survey](std::size_t mode) {
        return decimated(survey.outputAlone(), decimationFor(survey.signals.dt, survey.pole(mode).imag(), 8));
    };
}

/// One step of Levinson's recursion.
void raiseOrder(Signal& polynomial, double reflection) {
    polynomial.push_back(0);
    const Signal before = polynomial;
    for (std::size_t k = 1; k < polynomial.size(); ++k)
        polynomial[k] += reflection * before[before.size() - 1 - k];
}

Signal yuleWalkerReflections(Samples signal, std::size_t order) {
    const Signal correlation = autocorrelation(signal, order + 1);
    Signal polynomial{1};
    Signal reflections;
    for (double error = correlation[0] * (1 + 1e-12); reflections.size() < order;) {
        double sum = 0;
        for (std::size_t k = 0; k < polynomial.size(); ++k)
            sum += polynomial[k] * correlation[polynomial.size() - k];
        reflections.push_back(-sum / error);
        error *= 1 - reflections.back() * reflections.back();
        raiseOrder(polynomial, reflections.back());
    }
    return reflections;
}

Signal burgReflections(Samples signal, std::size_t order) {
    Signal forward(signal.begin(), signal.end());
    Signal backward = forward;
    Signal reflections;
    for (std::size_t m = 1; m <= order; ++m) {
        const std::span<double> ahead = std::span(forward).subspan(m);
        const std::span<double> behind = std::span(backward).first(ahead.size());
        const double reflection = -2 * dot(ahead, behind) / (dot(ahead, ahead) + dot(behind, behind));
        for (std::size_t t = 0; t < ahead.size(); ++t) {
            const double before = ahead[t];
            ahead[t] += reflection * behind[t];
            behind[t] += reflection * before;
        }
        reflections.push_back(reflection);
    }
    return reflections;
}

std::size_t akaikeOrder(const Signal& reflections, std::size_t samples) {
    std::size_t best = 0;
    double criterion = 0;
    double least = 0;
    for (std::size_t m = 0; m < reflections.size(); ++m) {
        criterion += static_cast<double>(samples) * std::log(1 - reflections[m] * reflections[m]) + 2;
        if (criterion < least) {
            least = criterion;
            best = m + 1;
        }
    }
    return best;
}

MethodResult maximumEntropy(const Survey& survey, Signal (*reflectionsOf)(Samples, std::size_t)) {
    steadyDuration(survey);
    const Measurement signals = decimated(survey.outputAlone(), survey.decimation(4));
    const std::size_t samples = signals.output.size();
    const std::size_t most = survey.options.order.value_or(std::min<std::size_t>(samples / 10, 60));
    if (most < 2 || samples < 3 * most)
        throw Refusal(sentence("the record is too short for a maximum-entropy spectrum"));
    Signal reflections = reflectionsOf(signals.output, most);
    if (!survey.options.order)
        reflections.resize(akaikeOrder(reflections, samples));
    Signal polynomial{1};
    for (const double reflection : reflections)
        raiseOrder(polynomial, reflection);
    const auto power = [&](double omega) {
        return 1 / std::norm(polynomialAt(polynomial, std::polar(1.0, -omega * signals.dt)));
    };
    return readPowerPeaks(
        survey, sentence("the maximum-entropy spectrum of order {} at {:.3g} s", reflections.size(), signals.dt), 1.4,
        [&](std::size_t) { return PeakSpectrum{power}; });
}

} // namespace

MethodResult halfPower(const Survey& survey, const Task& task) {
    if (survey.signals.hasInput())
        return transferHalfPower(survey, task);
    const auto signalOf = signalByMode(survey, task);
    const std::string basis =
        sentence("the smoothed FFT spectrum, corrected for the bandwidth that the smoothing adds");
    return readPowerPeaks(survey, basis, 1.7, [&](std::size_t mode) {
        const Measurement signals = signalOf(mode);
        const std::size_t length = fastFftLength((survey.decayStart ? 16 : 2) * signals.output.size());
        const double spacing = twoPi / (static_cast<double>(length) * signals.dt);
        const double width = std::max(smoothingFor(survey, mode), 2 * spacing);
        const auto kernel = [width](double offset) { return hann(offset / width); };
        const auto power = [lines = realFft(signals.output, length), spacing, width, kernel](double omega) {
            double sum = 0;
            auto k = static_cast<std::size_t>(std::max(1.0, (omega - width) / spacing));
            for (; k < lines.size() && static_cast<double>(k) * spacing < omega + width; ++k)
                sum += kernel(static_cast<double>(k) * spacing - omega) * std::norm(lines[k]);
            return sum;
        };
        return PeakSpectrum{power, kernel};
    });
}

MethodResult blackmanTukey(const Survey& survey, const Task& task) {
    const auto signalOf = signalByMode(survey, task);
    const std::string basis = sentence("the transform of the autocorrelation with a Hann lag window, corrected for the "
                                       "bandwidth that the window adds");
    return readPowerPeaks(survey, basis, 1.7, [&](std::size_t mode) {
        const Measurement signals = signalOf(mode);
        const double longest = twoPi / smoothingFor(survey, mode);
        Signal windowed = autocorrelation(signals.output, static_cast<std::size_t>(longest / signals.dt) + 1);
        for (std::size_t k = 0; k < windowed.size(); ++k)
            windowed[k] *= (k == 0 ? 1 : 2) * hann(static_cast<double>(k) * signals.dt / longest);
        const auto power = [windowed, dt = signals.dt](double at) {
            return polynomialAt(windowed, std::polar(1.0, -at * dt)).real();
        };
        const auto kernel = [longest](double offset) {
            const auto sinc = [](double x) { return std::abs(x) < 1e-9 ? 1 : std::sin(x) / x; };
            const double x = offset * longest;
            return sinc(x) + (sinc(x - std::numbers::pi) + sinc(x + std::numbers::pi)) / 2;
        };
        return PeakSpectrum{power, kernel};
    });
}

MethodResult yuleWalker(const Survey& survey, const Task&) {
    return maximumEntropy(survey, yuleWalkerReflections);
}

MethodResult burg(const Survey& survey, const Task&) {
    return maximumEntropy(survey, burgReflections);
}

} // namespace dashpot::identification
