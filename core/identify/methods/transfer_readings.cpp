#include "core/identify/methods/cross_spectra.h"
#include "core/identify/methods/methods.h"
#include "core/numerics/fft.h"

#include <algorithm>

// Single-mode readings of the measured transfer function. Each assumes H = r / (i omega - s) near the peak, so the
// neighbouring modes and the record's end effects, as the curve fit finds them, are first taken out of the output.
namespace dashpot::identification {
namespace {

struct ModeTransfer {
    Signal omega;
    std::vector<Complex> h;
    Signal inputPower;
    Complex near;    ///< Where the peak is, roughly.
    Complex residue; ///< Its direction is that of H at resonance.

    /// The points within `widths` half-widths of the peak.
    [[nodiscard]] ModeTransfer within(double widths) const {
        ModeTransfer part{.near = near, .residue = residue};
        for (std::size_t i = 0; i < omega.size(); ++i)
            if (std::abs(omega[i] - near.imag()) <= -widths * near.real()) {
                part.omega.push_back(omega[i]);
                part.h.push_back(h[i]);
                part.inputPower.push_back(inputPower[i]);
            }
        if (part.omega.size() < 4)
            throw Refusal(sentence("the record is too short to resolve the peak at {:.3g} Hz: only {} spectral lines "
                                   "fall on it",
                                   hertzOf(near), part.omega.size()));
        return part;
    }
};

/// A response that starts and ends at rest may be padded with zeros, which puts more lines on each peak.
std::size_t paddedLength(const Survey& survey) {
    const Samples output = survey.signals.output;
    if (!survey.signals.fromRest || rms(output.last(output.size() / 16)) > 0.06 * rms(output))
        return 0;
    return fastFftLength(8 * output.size());
}

ModeTransfer isolateMode(SpectralLines lines, const LineFit& fit, const Survey& survey, std::size_t mode,
                         TransferEstimator estimator, bool padded) {
    ModeTransfer transfer{.near = fit.pole(mode).s, .residue = survey.gain * fit.residue(mode)};
    const double sigma = -transfer.near.real();
    if (!(sigma > 0))
        throw Refusal(sentence("the fit failed: the peak at {:.3g} Hz shows no damping", hertzOf(survey.pole(mode))));
    for (std::size_t k = lines.lineAt(fit.from()); k < lines.lineAt(fit.to()); ++k) {
        const double omega = lines.omega(k);
        const Complex others = fit.transfer(omega) - fit.residue(mode) / (Complex(0, omega) - transfer.near);
        lines.output[k] -= others * lines.input[k] + (padded ? 0 : fit.transient(omega));
    }
    // Smoothing over a fifth of the half-width widens the peak by under 1%.
    const double smoothing = std::max(0.2 * sigma, 0.5 * lines.spacing);
    const auto stride = static_cast<std::size_t>(std::max(1.0, 0.25 * smoothing / lines.spacing));
    const std::size_t end = lines.lineAt(std::min(transfer.near.imag() + 4 * sigma, fit.to() - smoothing));
    const double usualInput = CrossSpectra(lines, lines.lineAt(transfer.near.imag()), 4 * sigma + 2 * lines.spacing).xx;
    for (std::size_t k = lines.lineAt(std::max(transfer.near.imag() - 4 * sigma, fit.from() + smoothing)); k < end;
         k += stride) {
        const CrossSpectra spectra(lines, k, smoothing);
        if (spectra.xx < 0.05 * usualInput) // In a notch of the input's spectrum, the ratio is mostly noise.
            continue;
        transfer.omega.push_back(lines.omega(k));
        transfer.h.push_back(survey.gain * spectra.transfer(estimator));
        transfer.inputPower.push_back(spectra.xx);
    }
    return transfer;
}

MethodResult readTransfer(const Survey& survey, TransferEstimator estimator, const Task& task,
                          Complex (*read)(const ModeTransfer&, FitCurve&)) {
    const SpectralLines plain(survey.signals);
    const LineFit fit(plain, survey, task);
    const std::size_t length = paddedLength(survey);
    const SpectralLines lines = length > 0 ? SpectralLines(survey.signals, length) : plain;
    const char* name = estimator == TransferEstimator::H1 ? "H1" : estimator == TransferEstimator::H2 ? "H2" : "HR";
    return readModes(survey, sentence("{}, with the adjacent modes subtracted", name),
                     [&](std::size_t mode, FitCurve& curve) {
                         return FittedPole{read(isolateMode(lines, fit, survey, mode, estimator, length > 0), curve)};
                     });
}

Complex readPowerWidth(const ModeTransfer& transfer, FitCurve& curve) {
    curve.kind = FitCurve::Kind::Power;
    const double unit = std::norm(transfer.residue / transfer.near.real());
    for (std::size_t i = 0; i < transfer.omega.size(); ++i) {
        curve.x.push_back(transfer.omega[i] / twoPi);
        curve.y.push_back(std::norm(transfer.h[i]) / unit);
    }
    return readHalfPower(curve, transfer.within(1).near);
}

Complex readAmplitudeWidth(const ModeTransfer& transfer, FitCurve& curve) {
    FitCurve power;
    const Complex s = readPowerWidth(transfer, power);
    curve = std::move(power);
    curve.kind = FitCurve::Kind::Amplitude;
    for (Signal* values : {&curve.y, &curve.fitY})
        for (double& value : *values)
            value = std::sqrt(value) * std::abs(transfer.residue / transfer.near.real());
    return s;
}

/// The tangent of the lag behind the resonant phase is (omega - omega_d) / sigma. Its line has the slope that the
/// phase has at resonance, and is straight across the whole peak.
Complex poleFromLag(const Signal& omega, const Signal& lag, Signal weights) {
    Signal tangent;
    for (std::size_t i = 0; i < lag.size(); ++i) {
        tangent.push_back(std::tan(lag[i]));
        weights[i] *= std::pow(std::cos(lag[i]), 6);
    }
    const auto line = fitLine(omega, tangent, weights);
    return {-1 / line[1], -line[0] / line[1]};
}

Complex readPhaseSlope(const ModeTransfer& transfer, FitCurve& curve) {
    constexpr double degrees = 360 / twoPi;
    curve.kind = FitCurve::Kind::Phase;
    for (std::size_t i = 0; i < transfer.omega.size(); ++i) {
        curve.x.push_back(transfer.omega[i] / twoPi);
        curve.y.push_back(90 - degrees * std::arg(transfer.h[i] / transfer.residue));
    }
    const ModeTransfer peak = transfer.within(1);
    Signal lag;
    for (const Complex h : peak.h)
        lag.push_back(-std::arg(h / peak.residue));
    const Complex s = poleFromLag(peak.omega, lag, peak.inputPower);
    curve.fitX = {(s.imag() + s.real()) / twoPi, (s.imag() - s.real()) / twoPi};
    curve.fitY = {90 - degrees, 90 + degrees};
    return s;
}

void addPoint(Signal& x, Signal& y, Complex point) {
    x.push_back(point.real());
    y.push_back(point.imag());
}

/// Fits a circle; the angle that H turns through about its centre is twice the lag.
Complex readCircle(const ModeTransfer& transfer, FitCurve& curve) {
    curve.kind = FitCurve::Kind::Nyquist;
    for (const Complex h : transfer.h)
        addPoint(curve.x, curve.y, h);
    const ModeTransfer peak = transfer.within(2);
    MatrixXd columns(peak.h.size(), 3);
    VectorXd squares(peak.h.size());
    for (Index i = 0; i < columns.rows(); ++i) {
        const double weight = std::sqrt(peak.inputPower[i]);
        columns.row(i) << 2 * weight * peak.h[i].real(), 2 * weight * peak.h[i].imag(), weight;
        squares(i) = weight * std::norm(peak.h[i]);
    }
    const VectorXd circle = regress(columns, squares);
    const Complex centre(circle(0), circle(1));
    for (const double angle : evenlySpaced(0, twoPi, 121))
        addPoint(curve.fitX, curve.fitY, centre + std::sqrt(circle(2) + std::norm(centre)) * std::polar(1.0, angle));
    Signal lag;
    for (const Complex h : peak.h)
        lag.push_back(-std::arg((h - centre) / centre) / 2);
    return poleFromLag(peak.omega, lag, peak.inputPower);
}

/// 1 / H = (i omega - s) / r is a straight line, run through at a steady rate.
Complex readInverseLine(const ModeTransfer& transfer, FitCurve& curve) {
    curve.kind = FitCurve::Kind::InverseNyquist;
    const ModeTransfer peak = transfer.within(2);
    Signal weights;
    for (std::size_t i = 0; i < peak.h.size(); ++i) {
        addPoint(curve.x, curve.y, 1.0 / peak.h[i]);
        weights.push_back(peak.inputPower[i] * std::pow(std::norm(peak.h[i]), 2));
    }
    const auto real = fitLine(peak.omega, curve.x, weights);
    const auto imaginary = fitLine(peak.omega, curve.y, weights);
    const Complex intercept(real[0], imaginary[0]);
    const Complex slope(real[1], imaginary[1]);
    for (const double omega : {peak.omega.front(), peak.omega.back()})
        addPoint(curve.fitX, curve.fitY, intercept + slope * omega);
    return Complex(0, -1) * intercept / slope;
}

} // namespace

MethodResult transferHalfPower(const Survey& survey, const Task& task) {
    return readTransfer(survey, TransferEstimator::HR, task, readPowerWidth);
}

MethodResult amplitudeWidth(const Survey& survey, const Task& task) {
    return readTransfer(survey, survey.options.estimator, task, readAmplitudeWidth);
}

MethodResult phaseSlope(const Survey& survey, const Task& task) {
    return readTransfer(survey, survey.options.estimator, task, readPhaseSlope);
}

MethodResult nyquistCircle(const Survey& survey, const Task& task) {
    return readTransfer(survey, survey.options.estimator, task, readCircle);
}

MethodResult inverseNyquist(const Survey& survey, const Task& task) {
    return readTransfer(survey, survey.options.estimator, task, readInverseLine);
}

} // namespace dashpot::identification
