#include "core/motion/synthesis.h"

#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/processing.h"
#include "core/motion/response_spectrum.h"
#include "core/numerics/fft.h"
#include "core/numerics/parallel.h"

#include <atomic>
#include <cmath>
#include <numbers>
#include <random>

namespace dashpot {
namespace {

constexpr double syntheticStep = 0.01;  ///< s
constexpr double highestFrequency = 30; ///< Hz
constexpr double goodMisfit = 0.06;     ///< The corrections stop here.
constexpr double acceptedMisfit = 0.10; ///< Above it the phases are drawn again.
constexpr int mostCorrections = 30;
constexpr std::uint32_t mostDraws = 6;

double synthesisEnvelope(double share) {
    if (share < 0.125)
        return 64 * share * share;
    return share < 0.625 ? 1 : std::pow(0.1, (share - 0.625) / 0.375);
}

/// About one period for each `spacing` of relative change, both ends included.
std::vector<double> periodsBySpacing(double from, double to, double spacing) {
    return logSpacedPeriods(from, to, static_cast<std::size_t>(std::ceil(std::log(to / from) / spacing)) + 1);
}

struct FittedMotion {
    GroundMotion motion;
    std::vector<double> sa; ///< At the control periods.
    double misfit = std::numeric_limits<double>::infinity();
};

/// The control periods and the envelope that all motions for one target share.
///
/// Outside the fitted range a few more periods steer the motion toward the target, within limits: no motion can follow
/// a curve that falls below its own PGA.
class SpectrumFitter {
public:
    SpectrumFitter(const SynthesisTarget& target, const PeriodRange& fitted, double duration) {
        const double shortest = std::max(0.04, target.periods.from);
        const double longest = std::min(10.0, target.periods.to);
        if (shortest < fitted.from) {
            m_periods = periodsBySpacing(shortest, fitted.from, 0.1);
            m_periods.pop_back();
        }
        m_firstFitted = m_periods.size();
        for (const double period : periodsBySpacing(fitted.from, fitted.to, 0.02))
            m_periods.push_back(period);
        m_endFitted = m_periods.size();
        if (longest > fitted.to) {
            const std::vector<double> beyond = periodsBySpacing(fitted.to, longest, 0.1);
            m_periods.insert(m_periods.end(), beyond.begin() + 1, beyond.end());
        }
        for (const double period : m_periods) {
            m_target.push_back(target.sa(period));
            if (fitted.contains(period) && !(m_target.back() > 0))
                throw InputError(sentence("synthetic motions"),
                                 sentence("the spectrum is 0 at {:.3g} s, which no motion can fit", period), "points");
        }
        const auto steps = static_cast<std::size_t>(std::lround(duration / syntheticStep));
        for (std::size_t i = 0; i <= steps; ++i)
            m_envelope.push_back(synthesisEnvelope(static_cast<double>(i) / static_cast<double>(steps)));
        m_length = fastFftLength(2 * steps);
    }

    [[nodiscard]] FittedMotion fit(std::mt19937_64& random, const Task& task) const {
        GroundMotion motion = firstGuess(random);
        std::vector<double> gain(m_periods.size(), 1.0);
        FittedMotion best;
        for (int correction = 0;; ++correction) {
            setFinalState(motion, m_envelope);
            const std::vector<double> sa = responseSpectrum(motion, m_periods, 0.05, task).sa;
            if (const double misfit = misfitOf(sa); misfit < best.misfit)
                best = {motion, sa, misfit};
            if (best.misfit <= goodMisfit || correction == mostCorrections)
                return best;
            correct(motion, sa, gain);
        }
    }

    [[nodiscard]] double misfitOf(const std::vector<double>& sa) const {
        double misfit = 0;
        for (std::size_t i = m_firstFitted; i < m_endFitted; ++i)
            misfit = std::max(misfit, std::abs(sa[i] / m_target[i] - 1));
        return misfit;
    }

private:
    [[nodiscard]] double binPeriod(std::size_t bin) const {
        return static_cast<double>(m_length) * syntheticStep / static_cast<double>(bin);
    }

    /// Multiplies each bin by `factors`, which are given at the control periods and held outside them.
    void applyByPeriod(std::vector<std::complex<double>>& bins, const std::vector<double>& factors) const {
        bins[0] = 0;
        std::size_t above = m_periods.size() - 1;
        for (std::size_t bin = 1; bin < bins.size(); ++bin) {
            const double period = binPeriod(bin);
            while (above > 1 && m_periods[above - 1] > period)
                --above;
            const double share = (period - m_periods[above - 1]) / (m_periods[above] - m_periods[above - 1]);
            bins[bin] *= std::lerp(factors[above - 1], factors[above], std::clamp(share, 0.0, 1.0));
        }
    }

    /// Amplitudes from random vibration theory with a peak factor of 2.7: the power density is 4 h Sa² / (pi w 2.7²).
    [[nodiscard]] GroundMotion firstGuess(std::mt19937_64& random) const {
        const auto length = static_cast<double>(m_length);
        std::vector<std::complex<double>> bins(static_cast<std::size_t>(highestFrequency * length * syntheticStep));
        for (std::size_t bin = 1; bin < bins.size(); ++bin) {
            // The standard fixes the generator's bits, but not its distributions.
            const double phase = 2 * std::numbers::pi * std::ldexp(static_cast<double>(random() >> 11), -53);
            const double outside = std::max({1.0, binPeriod(bin) / m_periods.back(), 0.1 / binPeriod(bin)});
            const double amplitude = std::sqrt(0.4 / (std::numbers::pi * static_cast<double>(bin))) / 2.7;
            bins[bin] = std::polar(length / 2 * amplitude / std::pow(outside, binPeriod(bin) > 0.1 ? 4 : 1), phase);
        }
        applyByPeriod(bins, m_target);
        GroundMotion motion{syntheticStep, inverseRealFft(bins, m_length)};
        motion.acceleration.resize(m_envelope.size());
        for (std::size_t i = 0; i < m_envelope.size(); ++i)
            motion.acceleration[i] *= m_envelope[i];
        return motion;
    }

    /// The change is put under the envelope too, or it would spread into the quiet start and end.
    void correct(GroundMotion& motion, const std::vector<double>& sa, std::vector<double>& gain) const {
        std::vector<double> change(sa.size());
        for (std::size_t i = 0; i < sa.size(); ++i) {
            double ratio = m_target[i] / sa[i];
            if (i < m_firstFitted || i >= m_endFitted)
                ratio = std::clamp(ratio, 0.2 / gain[i], 3 / gain[i]);
            gain[i] *= ratio;
            change[i] = ratio - 1;
        }
        std::vector<std::complex<double>> bins = realFft(motion.acceleration, m_length);
        applyByPeriod(bins, change);
        const std::vector<double> added = inverseRealFft(bins, m_length);
        for (std::size_t i = 0; i < m_envelope.size(); ++i)
            motion.acceleration[i] += m_envelope[i] * added[i];
    }

    std::vector<double> m_periods;
    std::vector<double> m_target;
    std::size_t m_firstFitted = 0;
    std::size_t m_endFitted = 0;
    std::vector<double> m_envelope;
    std::size_t m_length = 0; ///< Of the transforms.
};

FittedMotion bestOfDraws(const SpectrumFitter& fitter, std::uint64_t seed, std::size_t index, const Task& task) {
    FittedMotion best;
    for (std::uint32_t draw = 0; draw < mostDraws && best.misfit > acceptedMisfit; ++draw) {
        std::seed_seq sequence{static_cast<std::uint32_t>(seed), static_cast<std::uint32_t>(seed >> 32),
                               static_cast<std::uint32_t>(index), draw};
        std::mt19937_64 random(sequence);
        if (FittedMotion drawn = fitter.fit(random, task); drawn.misfit < best.misfit)
            best = std::move(drawn);
    }
    return best;
}

} // namespace

SyntheticMotions synthesize(const SynthesisTarget& target, const Synthesis& settings, const Task& task) {
    SyntheticMotions result;
    result.fitted = {std::max({0.1, target.plateauStart / 2, target.periods.from}), std::min(5.0, target.periods.to)};
    if (!(result.fitted.from < result.fitted.to))
        throw InputError(sentence("synthetic motions"),
                         sentence("they are fitted between {:g} and 5 s, and the spectrum covers only {:g} to {:g} s",
                                  std::max(0.1, target.plateauStart / 2), target.periods.from, target.periods.to),
                         "points");
    const SpectrumFitter fitter(target, result.fitted, settings.duration);
    const auto count = static_cast<double>(settings.motions);
    std::vector<FittedMotion> fits(settings.motions);
    std::atomic<std::size_t> done = 0;
    parallelFor(fits.size(), [&](std::size_t i) {
        fits[i] = bestOfDraws(fitter, settings.seed, i, task);
        task.progress(static_cast<double>(++done) / count);
    });
    std::vector<double> mean;
    for (FittedMotion& fit : fits) {
        mean.resize(fit.sa.size());
        for (std::size_t i = 0; i < mean.size(); ++i)
            mean[i] += fit.sa[i] / count;
        result.motions.push_back(std::move(fit.motion));
        result.misfit.push_back(fit.misfit);
    }
    result.meanMisfit = mean.empty() ? 0 : fitter.misfitOf(mean);
    return result;
}

} // namespace dashpot
