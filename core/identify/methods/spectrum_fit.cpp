#include "core/identify/methods/cross_spectra.h"
#include "core/identify/methods/methods.h"

#include <algorithm>

// The curve fit in the frequency domain: to the transfer function, to the transform of a decay, or to a power spectrum.
namespace dashpot::identification {
namespace {

/// One mode's power spectrum under random excitation: peak × (1 + tilt x) / (1 + x²) + floor, where x is the distance
/// from resonance in half-widths. The tilt takes up the slope of the excitation and the neighbours' interference.
struct PowerPeak {
    enum Parameter { LogSigma, Omega, LogHeight, Tilt, Floor, Count };
    VectorXd values = VectorXd::Zero(Count);

    [[nodiscard]] double at(double omega) const {
        const double x = (omega - values(Omega)) / std::exp(values(LogSigma));
        return std::exp(values(LogHeight)) * ((1 + values(Tilt) * x) / (1 + x * x) + values(Floor));
    }
    [[nodiscard]] VectorXd at(const VectorXd& omega) const {
        return omega.unaryExpr([this](double value) { return at(value); });
    }
    /// Whittle's negative log-likelihood: each line of a raw spectrum is exponential about the true one.
    [[nodiscard]] double cost(const VectorXd& omega, const VectorXd& power) const {
        const Eigen::ArrayXd model = at(omega);
        return model.minCoeff() > 0 ? (model.log() + power.array() / model).sum() : INFINITY;
    }
    /// The slopes of the logarithm.
    [[nodiscard]] MatrixXd slopes(const VectorXd& omega) const {
        const VectorXd base = at(omega);
        MatrixXd result(omega.size(), Index{Count});
        for (Index k = 0; k < Count; ++k) {
            PowerPeak moved = *this;
            const double step = 1e-6 * (k == Omega ? std::exp(values(LogSigma)) : 1);
            moved.values(k) += step;
            result.col(k) = (moved.at(omega) - base).cwiseQuotient(base) / step;
        }
        return result;
    }
};

/// By Fisher's scoring, with step halving.
PowerPeak likeliestPeak(const VectorXd& omega, const VectorXd& power, Complex start) {
    PowerPeak peak;
    peak.values << std::log(-start.real()), start.imag(), 0, 0, 0.005;
    peak.values(PowerPeak::LogHeight) = std::log(power.cwiseQuotient(peak.at(omega)).mean());
    for (int iteration = 0; iteration < 50; ++iteration) {
        const double cost = peak.cost(omega, power);
        VectorXd step = regress(peak.slopes(omega), power.cwiseQuotient(peak.at(omega)).array() - 1);
        int halvings = 0;
        for (; halvings < 12 && !(PowerPeak{peak.values + step}.cost(omega, power) < cost - 1e-4); ++halvings)
            step /= 2;
        if (halvings == 12)
            break;
        peak.values += step;
    }
    return peak;
}

FittedPole fitPowerPeak(const SpectralLines& lines, const Survey& survey, std::size_t mode, double steadyShare,
                        FitCurve& curve) {
    const Complex near = survey.pole(mode);
    const double sigma = -near.real();
    const std::size_t from = lines.lineAt(near.imag() - std::min(20 * sigma, 0.45 * survey.gapBelow(mode)));
    const std::size_t to = lines.lineAt(near.imag() + std::min(20 * sigma, 0.45 * survey.gapAbove(mode)));
    if (to < from + 20)
        throw Refusal(sentence("the record is too short to resolve the peak at {:.3g} Hz", hertzOf(near)));
    VectorXd omega(to - from);
    VectorXd power(to - from);
    for (std::size_t k = from; k < to; ++k) {
        omega(k - from) = lines.omega(k);
        power(k - from) = std::norm(lines.output[k]);
    }
    const PowerPeak peak = likeliestPeak(omega, power, near);
    const Complex s(-std::exp(peak.values(PowerPeak::LogSigma)), peak.values(PowerPeak::Omega));

    curve.kind = FitCurve::Kind::Power;
    for (std::size_t k = from; k < to; k += (to - from) / 400 + 1) {
        curve.x.push_back(lines.omega(k) / twoPi);
        curve.y.push_back(CrossSpectra(lines, k, std::max(0.3 * sigma, 2 * lines.spacing)).yy / peak.at(s.imag()));
        curve.fitY.push_back(peak.at(lines.omega(k)) / peak.at(s.imag()));
    }
    curve.fitX = curve.x;
    const Eigen::Vector2d scale(s.real(), 1);
    const Eigen::Matrix2d covariance = inverseGram(gramOf(peak.slopes(omega))).topLeftCorner<2, 2>() / steadyShare;
    return {s, Eigen::Matrix2d(scale.asDiagonal() * covariance * scale.asDiagonal())};
}

MethodResult fitAmbientSpectrum(const Survey& survey) {
    const double duration = steadyDuration(survey);
    const SpectralLines lines(survey.signals);
    return readModes(survey, sentence("a maximum-likelihood fit of a resonance peak to the raw power spectrum"),
                     [&](std::size_t mode, FitCurve& curve) {
                         requireSteadyLength(survey.pole(mode), duration);
                         return fitPowerPeak(lines, survey, mode, duration / survey.signals.duration(), curve);
                     });
}

MethodResult fitDecaySpectrum(const Survey& survey, const Task& task) {
    const SpectralLines lines(survey.outputAlone());
    const LineFit fit(lines, survey, task);
    return readModes(survey, sentence("all modes fitted to the transform of the free decay"),
                     [&](std::size_t mode, FitCurve& curve) {
                         const double centre = survey.pole(mode).imag();
                         const double unit = std::norm(fit.transient(centre));
                         curve.kind = FitCurve::Kind::Power;
                         for (std::size_t k = lines.lineAt(centre - 0.4 * survey.gapBelow(mode));
                              k < lines.lineAt(std::min(centre + 0.4 * survey.gapAbove(mode), fit.to())); ++k) {
                             curve.x.push_back(lines.omega(k) / twoPi);
                             curve.y.push_back(std::norm(lines.output[k]) / unit);
                             curve.fitY.push_back(std::norm(fit.transient(lines.omega(k))) / unit);
                         }
                         curve.fitX = curve.x;
                         return fit.pole(mode);
                     });
}

MethodResult fitTransferFunction(const Survey& survey, const Task& task) {
    const LineFit fit(SpectralLines(survey.signals), survey, task);
    const SpectrumOverview measured = spectrumOverview(survey);
    return readModes(survey,
                     sentence("all modes fitted to the transfer function from {:.3g} to {:.3g} Hz", fit.from() / twoPi,
                              fit.to() / twoPi),
                     [&](std::size_t mode, FitCurve& curve) {
                         curve = gainCurve(survey, measured, mode, [&](double omega) { return fit.transfer(omega); });
                         return fit.pole(mode);
                     });
}

} // namespace

MethodResult spectrumFit(const Survey& survey, const Task& task) {
    if (!survey.signals.hasInput())
        return survey.decayStart ? fitDecaySpectrum(survey, task) : fitAmbientSpectrum(survey);
    // A short record has few lines around its lowest modes, and a band that takes in the next ones has more.
    const std::size_t most = std::min(survey.count + 3, survey.poles.size() - survey.first);
    for (Survey wider = survey;; ++wider.count) {
        try {
            MethodResult result = fitTransferFunction(wider, task);
            result.modes.resize(survey.count);
            if (wider.count == most || std::all_of(result.modes.begin(), result.modes.end(),
                                                   [](const ModeReading& mode) { return mode.estimate.has_value(); }))
                return result;
        } catch (const Refusal&) {
            if (wider.count == most)
                throw;
        }
    }
}

} // namespace dashpot::identification
