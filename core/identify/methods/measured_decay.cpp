#include "core/identify/methods/measured_decay.h"

namespace dashpot::identification {
namespace {

Samples samplesOf(const VectorXd& values) {
    return {values.data(), static_cast<std::size_t>(values.size())};
}

/// Thinned, and cut where the slowest mode has died out.
Measurement usefulDecay(const Survey& survey) {
    Measurement decay = survey.outputAlone();
    const double lasts = std::max(6 / survey.slowestDecay(INFINITY), 4 * twoPi / survey.poles.front().imag());
    decay.output.resize(static_cast<std::size_t>(std::min<double>(decay.output.size(), lasts / decay.dt)));
    return decimated(decay, decimationFor(decay.dt, survey.highestOmega(), 16));
}

} // namespace

MeasuredDecay::MeasuredDecay(const Survey& survey, const Task& task) : m_first(survey.first) {
    const Measurement decay = usefulDecay(survey);
    m_dt = decay.dt;
    std::vector<Complex> poles;
    for (const Complex s : survey.poles)
        if (s.imag() * m_dt < std::numbers::pi)
            poles.push_back(s);

    // A blow also starts higher modes that die too soon to be found. The fit starts once they have.
    const auto halfCycle = static_cast<std::size_t>(std::ceil(std::numbers::pi / (survey.highestOmega() * m_dt)));
    const double longestWait = std::min(1 / -survey.pole(survey.count - 1).real(), decay.duration() / 4);
    for (std::size_t skipped = 0;; skipped += halfCycle) {
        m_problem = decayProblem(Samples(decay.output).subspan(skipped), m_dt);
        m_fit = fitPoles(m_problem, poles, task);
        const Samples residual = samplesOf(m_fit.residual);
        if (skipped >= 5 * halfCycle || static_cast<double>(skipped + halfCycle) * m_dt > longestWait ||
            rms(residual.first(std::min(2 * halfCycle, residual.size()))) < 2 * rms(residual.last(residual.size() / 2)))
            break;
    }
}

VectorXd MeasuredDecay::fitted(std::size_t mode) const {
    return m_problem.columns(pole(mode).s) * m_fit.coefficients[m_first + mode];
}

Measurement MeasuredDecay::isolated(std::size_t mode) const {
    const Complex s = pole(mode).s;
    const VectorXd values = fitted(mode) + m_fit.residual;
    const double lasts = std::max(5 / std::abs(s.real()), 3 * twoPi / std::abs(s)) / m_dt;
    const auto count = static_cast<std::size_t>(std::min<double>(values.size(), lasts));
    if (!(m_fit.coefficients[m_first + mode].norm() > 5 * rms(samplesOf(m_fit.residual).first(count))))
        throw Refusal(sentence("the decay at {:.3g} Hz is lost in the noise", hertzOf(s)));
    return {m_dt, Signal(values.data(), values.data() + count)};
}

double MeasuredDecay::misfit() const {
    // Sensor noise is white, so it drops out of the products of neighbouring samples.
    const Samples residual = samplesOf(m_fit.residual);
    return dot(residual, residual.subspan(1)) / (m_problem.data.array() - m_problem.data.mean()).square().sum();
}

} // namespace dashpot::identification
