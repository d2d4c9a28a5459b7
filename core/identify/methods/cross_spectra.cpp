#include "core/identify/methods/cross_spectra.h"

#include "core/identify/methods/methods.h"

#include <algorithm>
#include <numeric>

namespace dashpot::identification {

CrossSpectra::CrossSpectra(const SpectralLines& lines, std::size_t line, double halfWidth) {
    const double centre = lines.omega(line);
    double total = 0;
    for (std::size_t k = lines.lineAt(centre - halfWidth); k < lines.lineAt(centre + halfWidth); ++k) {
        const double weight = hann((lines.omega(k) - centre) / halfWidth);
        total += weight;
        yy += weight * std::norm(lines.output[k]);
        if (!lines.input.empty()) {
            xx += weight * std::norm(lines.input[k]);
            xy += weight * std::conj(lines.input[k]) * lines.output[k];
        }
    }
    xx /= total;
    yy /= total;
    xy /= total;
}

Complex CrossSpectra::transfer(TransferEstimator estimator) const {
    if (estimator == TransferEstimator::H1)
        return xy / xx;
    return estimator == TransferEstimator::H2 ? yy / std::conj(xy) : std::polar(std::sqrt(yy / xx), std::arg(xy));
}

SpectrumOverview spectrumOverview(const Survey& survey) {
    const SpectralLines lines(survey.signals);
    const double lightest = dampingOf(*std::min_element(
        survey.poles.begin(), survey.poles.end(), [](Complex a, Complex b) { return dampingOf(a) < dampingOf(b); }));
    const double share = std::max(0.5 * lightest, 0.002);
    SpectrumOverview overview;
    const std::size_t end = lines.lineAt(2 * survey.highestOmega());
    for (std::size_t k = lines.lineAt(0.3 * survey.pole(0).imag()); k < end;
         k += 1 + static_cast<std::size_t>(static_cast<double>(k) * share / 2)) {
        // Coherence is 1 on a single line whatever the signals, so a few lines are always averaged.
        const CrossSpectra spectra(lines, k, std::max(share * lines.omega(k), 2 * lines.spacing));
        overview.frequency.push_back(lines.omega(k) / twoPi);
        overview.outputPower.push_back(spectra.yy);
        if (lines.input.empty())
            continue;
        overview.h1.push_back(survey.gain * std::abs(spectra.transfer(TransferEstimator::H1)));
        overview.h2.push_back(survey.gain * std::abs(spectra.transfer(TransferEstimator::H2)));
        overview.hr.push_back(survey.gain * std::abs(spectra.transfer(TransferEstimator::HR)));
        overview.coherence.push_back(spectra.coherence());
    }
    const double peak = std::accumulate(overview.outputPower.begin(), overview.outputPower.end(), 0.0,
                                        [](double a, double b) { return std::max(a, b); });
    for (double& power : overview.outputPower)
        power /= peak;
    return overview;
}

FitCurve gainCurve(const Survey& survey, const SpectrumOverview& measured, std::size_t mode,
                   const std::function<Complex(double)>& gain) {
    const double centre = survey.pole(mode).imag();
    const double from = (centre - 0.4 * survey.gapBelow(mode)) / twoPi;
    const double to = (centre + 0.4 * survey.gapAbove(mode)) / twoPi;
    FitCurve curve{.kind = FitCurve::Kind::Amplitude, .fitX = evenlySpaced(from, to, 401)};
    for (std::size_t i = 0; i < measured.frequency.size(); ++i)
        if (measured.frequency[i] >= from && measured.frequency[i] <= to) {
            curve.x.push_back(measured.frequency[i]);
            curve.y.push_back(measured.h1[i]);
        }
    for (const double hertz : curve.fitX)
        curve.fitY.push_back(survey.gain * std::abs(gain(twoPi * hertz)));
    return curve;
}

} // namespace dashpot::identification
