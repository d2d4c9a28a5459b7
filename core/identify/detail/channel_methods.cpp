#include "core/identify/methods/cross_spectra.h"
#include "core/identify/methods/methods.h"
#include "core/numerics/eigenvalues.h"
#include "core/numerics/fft.h"

#include <algorithm>

// The methods that read all channels together, and so give mode shapes.
namespace dashpot::identification {
namespace {

/// The channels' spectral density matrix. Its real part is taken, which holds all of a mode whose floors move in phase.
class SpectralMatrix {
public:
    explicit SpectralMatrix(const Survey& survey) : m_spacing(twoPi / survey.signals.duration()) {
        for (const Signal& channel : survey.channels)
            m_lines.push_back(realFft(channel));
    }

    /// The singular values, rising, and their vectors, under a Hann window.
    [[nodiscard]] Eigenpairs decomposedAt(double omega, double halfWidth) const {
        halfWidth = std::max(halfWidth, 2 * m_spacing);
        const auto count = static_cast<Index>(m_lines.size());
        MatrixXd density = MatrixXd::Zero(count, count);
        Eigen::MatrixX2d line(count, 2);
        const auto end = std::min(m_lines[0].size(), static_cast<std::size_t>((omega + halfWidth) / m_spacing) + 1);
        for (auto k = static_cast<std::size_t>(std::max((omega - halfWidth) / m_spacing, 1.0)); k < end; ++k) {
            for (Index channel = 0; channel < count; ++channel)
                line.row(channel) << m_lines[channel][k].real(), m_lines[channel][k].imag();
            density += hann((static_cast<double>(k) * m_spacing - omega) / halfWidth) / halfWidth *
                       line.lazyProduct(line.transpose());
        }
        return symmetricEigenpairs(density);
    }

    /// The first singular vector at the mode's peak, or the second where a close mode has the first.
    [[nodiscard]] VectorXd shapeOf(const Survey& survey, std::size_t mode) const {
        const Complex s = survey.pole(mode);
        const MatrixXd vectors = decomposedAt(s.imag(), -1.5 * s.real()).vectors.rowwise().reverse();
        const SubspaceMode* known = survey.subspaceMode(mode);
        const auto likeness = [&](Index k) { return assurance(vectors.col(k).cast<Complex>(), known->shape); };
        return vectors.col(known && vectors.cols() > 1 && likeness(1) > likeness(0) ? 1 : 0);
    }

private:
    double m_spacing;
    std::vector<std::vector<Complex>> m_lines;
};

/// In the channels' own units, with +1 at the one that moves most.
std::vector<double> reportedShape(const Survey& survey, VectorXd shape) {
    shape = shape.cwiseProduct(survey.channelScales);
    Index largest = 0;
    shape.cwiseAbs().maxCoeff(&largest);
    shape /= double{shape(largest)};
    return {shape.begin(), shape.end()};
}

/// The survey of one mode's coordinate, from which close modes of another shape are gone.
Survey modalSurvey(const Survey& survey, std::size_t mode, const VectorXd& shape) {
    Survey modal{.signals = survey.signals, .options = survey.options, .count = 1, .decayStart = survey.decayStart};
    modal.signals.output = weightedSum(survey.channels, shape.normalized());
    for (std::size_t k = 0; k < survey.poles.size(); ++k) {
        const std::optional<SubspaceMode>& other = survey.subspace[k];
        if (k == survey.first + mode)
            modal.first = modal.poles.size();
        else if (other && std::abs(other->s.imag() / survey.pole(mode).imag() - 1) < 0.2 &&
                 assurance(other->shape, shape.cast<Complex>()) < 0.1)
            continue;
        modal.poles.push_back(survey.poles[k]);
    }
    if (survey.signals.hasInput() || survey.decayStart) // Their fit takes all modes at once.
        modal.count = std::min(survey.count - mode, modal.poles.size() - modal.first);
    return modal;
}

/// The smoothed power of a modal survey's output around its mode, over its highest value there.
FitCurve modalPower(const Survey& modal) {
    const SpectralLines lines(modal.outputAlone(), fastFftLength(4 * modal.signals.output.size()));
    const Complex s = modal.pole(0);
    const double reach = std::max(-12 * s.real(), 20 * lines.spacing);
    FitCurve curve{.kind = FitCurve::Kind::Power};
    const std::size_t from = lines.lineAt(s.imag() - std::min(reach, 0.5 * modal.gapBelow(0)));
    const std::size_t to = lines.lineAt(s.imag() + std::min(reach, 0.5 * modal.gapAbove(0)));
    for (std::size_t k = from; k < to; k += (to - from) / 400 + 1) {
        curve.x.push_back(lines.omega(k) / twoPi);
        curve.y.push_back(CrossSpectra(lines, k, std::max(-0.7 * s.real(), 4 * lines.spacing)).yy);
    }
    const double top = curve.y.empty() ? 1 : *std::max_element(curve.y.begin(), curve.y.end());
    for (double& power : curve.y)
        power /= top;
    return curve;
}

/// Unmeasured random forces leave a scatter that only a longer record lessens. Unlike the other methods, these two
/// give a mode's frequency and shape even where that scatter swamps its damping.
ModeEstimate estimateWithScatter(const Survey& survey, Complex s, double factor) {
    requireSomeDamping(s, survey.signals.duration());
    const double duration = steadyShareOf(survey.signals.output) * survey.signals.duration();
    return estimateOf(withRandomError(s, duration, factor));
}

MethodResult readEachMode(const Survey& survey, std::string basis,
                          const std::function<void(std::size_t, ModeReading&)>& read) {
    MethodResult result{.modes = std::vector<ModeReading>(survey.count), .basis = std::move(basis)};
    for (std::size_t mode = 0; mode < survey.count; ++mode)
        try {
            requireFourCycles(survey.pole(mode), survey.signals.duration());
            if (!survey.tones.empty() && !survey.tonesRemoved)
                throw Refusal(sentence("the motion at {:.3g} Hz is a steady tone", survey.tones.front()));
            read(mode, result.modes[mode]);
        } catch (const Refusal& refusal) {
            result.modes[mode].refusal = refusal.what();
        }
    return result;
}

} // namespace

MethodResult stochasticSubspace(const Survey& survey, const Task&) {
    const std::string basis = sentence("the stable poles of state-space models of {} channel(s), with the resonance "
                                       "drawn over the spectrum of the modal coordinate",
                                       survey.channels.size());
    return readEachMode(survey, basis, [&](std::size_t mode, ModeReading& reading) {
        const SubspaceMode* found = survey.subspaceMode(mode);
        if (!found)
            throw Refusal(sentence("there is no stable pole at the peak at {:.3g} Hz", hertzOf(survey.pole(mode))));
        const VectorXd shape = realShape(found->shape);
        FitCurve& curve = reading.curve = modalPower(modalSurvey(survey, mode, shape));
        curve.fitX = curve.x;
        for (const double hertz : curve.x)
            curve.fitY.push_back(1 / (1 + std::pow((twoPi * hertz - found->s.imag()) / found->s.real(), 2)));
        const double height = dot(curve.y, curve.fitY) / dot(curve.fitY, curve.fitY);
        for (double& power : curve.fitY)
            power *= height;
        reading.estimate = estimateWithScatter(survey, found->s, 1.3);
        if (survey.signals.hasInput() || survey.decayStart) {
            const Eigen::Vector2d spread(found->spread.real(), found->spread.imag());
            reading.estimate = spread.isZero(0)
                                   ? estimateOf({found->s})
                                   : estimateOf({found->s, Eigen::Matrix2d(spread.cwiseAbs2().asDiagonal())});
        }
        reading.shape = reportedShape(survey, shape);
    });
}

// Brincker, Zhang and Andersen (2001) give the shape; the damping is read as in Zhang, Wang and Tamura (2010).
MethodResult frequencyDomainDecomposition(const Survey& survey, const Task& task) {
    const SpectralMatrix density(survey);
    const std::string basis = sentence("the singular vector of the spectral matrix of {} channel(s), and a curve fit "
                                       "to the modal coordinate, or its half-power bandwidth in a short record",
                                       survey.channels.size());
    return readEachMode(survey, basis, [&](std::size_t mode, ModeReading& reading) {
        const VectorXd shape = density.shapeOf(survey, mode);
        const Survey modal = modalSurvey(survey, mode, shape);
        try {
            reading = spectrumFit(modal, task).modes.front();
        } catch (const Refusal&) {
            reading = {};
        }
        if (!reading.estimate) {
            reading = {.curve = modalPower(modal)};
            // Smoothing over a few lines widens the peak, and of a narrower one it leaves only an upper bound.
            const double widening = 4.5 / survey.signals.duration();
            const Complex s = readHalfPower(reading.curve, modal.pole(0) - widening);
            const double sigma =
                std::sqrt(std::max(s.real() * s.real() - widening * widening, 0.1 * widening * widening));
            reading.estimate = estimateWithScatter(survey, {-sigma, s.imag()}, 2);
        }
        reading.shape = reportedShape(survey, shape);
    });
}

std::vector<Signal> singularValueSpectra(const Survey& survey, Samples hertz) {
    const SpectralMatrix density(survey);
    std::vector<Signal> spectra(std::min<std::size_t>(survey.channels.size(), 3));
    double highest = 0;
    for (const double frequency : hertz) {
        const VectorXd values = density.decomposedAt(twoPi * frequency, 0.015 * twoPi * frequency).values.reverse();
        highest = std::max(highest, values(0));
        for (std::size_t k = 0; k < spectra.size(); ++k)
            spectra[k].push_back(values(k));
    }
    for (Signal& spectrum : spectra)
        for (double& value : spectrum)
            value = std::max(value / highest, 1e-9);
    return spectra;
}

} // namespace dashpot::identification
