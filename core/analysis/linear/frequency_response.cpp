#include "core/analysis/linear/frequency_response.h"

#include "core/analysis/linear/dynamic_stiffness.h"
#include "core/analysis/linear/equivalent_model.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/numerics/fft.h"
#include "core/numerics/parallel.h"
#include "core/numerics/vectors.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dashpot {
namespace {

using Complex = std::complex<double>;

/// The Laplace transform of a ramp from 1 at t = 0 down to 0 at t = 1.
Complex fallingRamp(Complex z) {
    return std::abs(z) < 1e-3 ? 0.5 - z / 6.0 + z * z / 24.0 : (std::exp(-z) - 1.0 + z) / (z * z);
}

/// The largest absolute value, by a parabola through the samples around it.
double interpolatedPeak(const std::vector<double>& x) {
    const auto at = std::max_element(x.begin(), x.end(), [](double a, double b) { return std::abs(a) < std::abs(b); });
    if (at == x.begin() || at + 1 == x.end())
        return std::abs(*at);
    const double curvature = at[-1] - 2 * at[0] + at[1];
    return std::abs(curvature == 0 ? *at : *at - std::pow(at[1] - at[-1], 2) / (8 * curvature));
}

/// The two motions at the finer of their steps, and padded with zeros to one length.
std::vector<GroundMotion> onOneGrid(const std::vector<GroundMotion>& pair) {
    const double dt = std::min(pair[0].dt, pair[1].dt);
    const auto samples = static_cast<std::size_t>(std::ceil(std::max(pair[0].duration(), pair[1].duration()) / dt)) + 1;
    std::vector<GroundMotion> result(2, {dt, std::vector<double>(samples)});
    for (std::size_t d = 0; d < 2; ++d) {
        const std::vector<double>& given = pair[d].acceleration;
        for (std::size_t j = 0; j < samples; ++j) {
            const double at = static_cast<double>(j) * (dt / pair[d].dt);
            const auto before = static_cast<std::size_t>(at);
            if (at <= static_cast<double>(given.size() - 1))
                result[d].acceleration[j] = std::lerp(given[before], given[std::min(before + 1, given.size() - 1)],
                                                      at - static_cast<double>(before));
        }
    }
    return result;
}

/// Memory grows with frequencies × degrees of freedom and, where damping fills the matrix, time with their cube.
void requireSolvableSize(double frequencies, std::size_t freedoms, bool denseDamping) {
    const auto count = static_cast<double>(freedoms);
    const double most = std::min(1e8 / (count + 8), denseDamping ? 1e11 / std::pow(count, 3) : HUGE_VAL);
    if (!(frequencies < most))
        throw InputError("frequency method",
                         sentence("this record needs {:.0f} frequencies, but the limit is {:.0f} for {} degrees of "
                                  "freedom with this type of damping: use time-history analysis, or trim the record",
                                  frequencies, most, freedoms));
}

/// The motion of each direction in the frequency domain, and the way back from it.
class WindowedTransform {
public:
    /// The motions have one step and one length.
    WindowedTransform(const std::vector<GroundMotion>& motions, const std::vector<double>& omega, bool denseDamping)
        : m_duration(motions.front().duration() + 4 * std::numbers::pi / omega.front()) {
        const GroundMotion& motion = motions.front();
        // The corners between samples excite modes above the record's own Nyquist frequency.
        const double nyquist = std::numbers::pi / motion.dt;
        const double band = std::clamp(4 * omega[std::min<std::size_t>(4, omega.size() - 1)] / nyquist, 1.0, 8.0);
        const double samples = 2 * m_duration / motion.dt;
        requireSolvableSize(samples * band / 2, omega.size(), denseDamping);
        const std::size_t length = fastFftLength(static_cast<std::size_t>(samples) + 2);
        m_period = static_cast<double>(length) * motion.dt;
        m_decay = std::log(1e4) / m_period;
        m_outputLength = fastFftLength(static_cast<std::size_t>(2 * band * static_cast<double>(length)));
        m_bins = static_cast<std::size_t>(band * static_cast<double>(length) / 2);
        for (const GroundMotion& direction : motions)
            m_inputs.push_back(transform(direction, length));
        const double step = m_period / static_cast<double>(m_outputLength);
        for (std::size_t j = 0; static_cast<double>(j) * step <= m_duration; ++j)
            m_unwindow.push_back(std::exp(m_decay * step * static_cast<double>(j)) / step);
    }

    /// One row a frequency, one column a freedom.
    [[nodiscard]] Eigen::MatrixXcd response(const LinearModel& model, const std::vector<LinearDamper>& dampers,
                                            const Task& task) const {
        constexpr std::size_t batch = 256;
        const DynamicStiffness stiffness(model, dampers);
        std::vector<Eigen::VectorXcd> loads{(-model.mass * model.influence).cast<Complex>()};
        if (m_inputs.size() > 1)
            loads.emplace_back((-model.mass * model.influenceY).cast<Complex>());
        Eigen::MatrixXcd u(m_bins, model.influence.size());
        parallelFor((m_bins + batch - 1) / batch, [&](std::size_t part) {
            for (std::size_t k = part * batch; k < std::min(m_bins, (part + 1) * batch); ++k) {
                task.throwIfStopped();
                Eigen::VectorXcd load = m_inputs[0][k] * loads[0];
                if (loads.size() > 1)
                    load += m_inputs[1][k] * loads[1];
                u.row(k) = stiffness.response(laplaceVariable(k), load);
            }
        });
        return u;
    }

    [[nodiscard]] std::vector<double> peaks(const Eigen::MatrixXcd& u, const std::vector<Gauge>& gauges,
                                            const Task& task) const {
        std::vector<double> result(gauges.size());
        parallelFor(gauges.size(), [&](std::size_t i) {
            task.throwIfStopped();
            std::vector<Complex> spectrum(m_bins);
            for (std::size_t k = 0; k < spectrum.size(); ++k)
                spectrum[k] = reading(gauges[i], u.row(k));
            std::vector<double> history = inverseRealFft(spectrum, m_outputLength);
            history.resize(m_unwindow.size());
            for (std::size_t j = 0; j < history.size(); ++j)
                history[j] *= m_unwindow[j];
            result[i] = interpolatedPeak(history);
        });
        return result;
    }

private:
    [[nodiscard]] Complex laplaceVariable(std::size_t bin) const {
        return {m_decay, 2 * std::numbers::pi * static_cast<double>(bin) / m_period};
    }

    /// The motion is a sum of triangles, one a sample, without the outer halves of the first and the last.
    [[nodiscard]] std::vector<Complex> transform(const GroundMotion& motion, std::size_t length) const {
        std::vector<Complex> input;
        std::vector<double> windowed = motion.acceleration;
        for (std::size_t j = 0; j < windowed.size(); ++j)
            windowed[j] *= std::exp(-m_decay * motion.dt * static_cast<double>(j));
        const std::vector<Complex> sums = realFft(windowed, length);
        for (std::size_t k = 0; k < m_bins; ++k) {
            const std::size_t image = k % length;
            const Complex sum = image <= length / 2 ? sums[image] : std::conj(sums[length - image]);
            const Complex s = laplaceVariable(k);
            const Complex last = motion.acceleration.back() * std::exp(-s * motion.duration());
            input.push_back(motion.dt * (fallingRamp(-s * motion.dt) * (sum - motion.acceleration.front()) +
                                         fallingRamp(s * motion.dt) * (sum - last)));
        }
        return input;
    }

    double m_duration; ///< Over which peaks are sought.
    double m_period = 0;
    double m_decay = 0;
    std::size_t m_outputLength = 0;
    std::size_t m_bins = 0;
    std::vector<std::vector<Complex>> m_inputs;
    std::vector<double> m_unwindow;
};

} // namespace

FrequencyResponse pairFrequencyResponse(const Building& building, const std::vector<Damper>& dampers,
                                        const GroundMotion& alongX, const GroundMotion* alongY, const Task& task) {
    const LayoutModel bare = layoutModel(building);
    std::vector<GroundMotion> motions{alongX};
    if (alongY && building.isPlan())
        motions.push_back(*alongY);
    for (const GroundMotion& motion : motions) {
        requirePositive(motion.dt, "ground motion", "dt");
        if (motion.acceleration.empty())
            throw InputError("ground motion", sentence("it has no samples"));
    }
    const WindowedTransform transform(motions.size() == 1 ? motions : onOneGrid(motions), toList(bare.modal->omega),
                                      building.damping.type == InherentDamping::Type::Modal);
    const LinearAnalysis analyse = [&](const LayoutModel& model, const std::vector<Gauge>& gauges) {
        return transform.peaks(transform.response(*model.linear, model.dashpots, task), gauges, task);
    };
    const EquivalentModel equivalent = equivalentModel(building, dampers, analyse, 2e-4);
    const Eigen::MatrixXcd u = transform.response(*equivalent.model.linear, equivalent.model.dashpots, task);
    const GaugePeaks peaks = [&](const std::vector<Gauge>& gauges) { return transform.peaks(u, gauges, task); };
    return {linearEnvelope(*bare.structure, peaks), equivalent.warnings};
}

FrequencyResponse frequencyResponse(const Building& building, const std::vector<Damper>& dampers,
                                    const GroundMotion& motion, const Task& task) {
    if (building.isPlan())
        throw InputError("frequency method", sentence("a plan model needs the motions of both directions"));
    return pairFrequencyResponse(building, dampers, motion, nullptr, task);
}

} // namespace dashpot
