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

constexpr double syntheticStep = 0.01;   ///< s
constexpr double highestFrequency = 30;  ///< Hz
constexpr double goodMisfit = 0.085;     ///< The corrections stop here.
constexpr double acceptedMisfit = 0.135; ///< Above it the phases are drawn again.
constexpr double acceptedMeanMisfit = 0.047;
constexpr int fewestCorrections = 8;
constexpr int mostCorrections = 24;
constexpr std::uint32_t mostDraws = 6;
constexpr std::size_t motionsInRound = 4; ///< Fitted side by side. Each round makes up for the errors of those before.

double synthesisEnvelope(double share) {
    if (share < 0.125)
        return 64 * share * share;
    return share < 0.625 ? 1 : std::pow(0.1, (share - 0.625) / 0.375);
}

/// About one period for each `spacing` of relative change, both ends included.
std::vector<double> periodsBySpacing(double from, double to, double spacing) {
    return logSpacedPeriods(from, to, static_cast<std::size_t>(std::ceil(std::log(to / from) / spacing)) + 1);
}

double largestMisfit(const std::vector<double>& sa, const std::vector<double>& target, std::size_t first,
                     std::size_t end) {
    double misfit = 0;
    for (std::size_t i = first; i < end; ++i)
        misfit = std::max(misfit, std::abs(sa[i] / target[i] - 1));
    return misfit;
}

struct FittedMotion {
    GroundMotion motion;
    std::vector<double> sa;     ///< At the control periods.
    std::vector<double> fineSa; ///< At the periods where the misfit is judged.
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
        const double longest = std::min(8.0, target.periods.to);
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

    [[nodiscard]] FittedMotion fit(std::mt19937_64& random, const std::vector<double>& aim, const Task& task) const {
        GroundMotion motion = firstGuess(random);
        std::vector<double> gain(m_periods.size(), 1.0);
        FittedMotion best;
        for (int correction = 0;; ++correction) {
            setFinalState(motion, m_envelope);
            const std::vector<double> sa = responseSpectrum(motion, m_periods, 0.05, task).sa;
            if (const double misfit = largestMisfit(sa, m_target, m_firstFitted, m_endFitted); misfit < best.misfit)
                best = {motion, sa, {}, misfit};
            if ((best.misfit <= goodMisfit && correction >= fewestCorrections) || correction == mostCorrections)
                return best;
            correct(motion, sa, aim, gain);
        }
    }

    /// The target, leaning a little against the errors of the motions so far, so that the mean fits more closely.
    [[nodiscard]] std::vector<double> aimAfter(std::span<const FittedMotion> earlier) const {
        std::vector<double> aim = m_target;
        for (std::size_t i = m_firstFitted; i < m_endFitted; ++i) {
            double excess = 0;
            for (const FittedMotion& fit : earlier)
                excess += fit.sa[i] / m_target[i] - 1;
            aim[i] *= 1 - std::clamp(excess / 3, -0.05, 0.05);
        }
        return aim;
    }

private:
    [[nodiscard]] double binPeriod(std::size_t bin) const {
        return static_cast<double>(m_length) * syntheticStep / static_cast<double>(bin);
    }

    /// Multiplies each bin by `factors`, which are given at the control periods and held outside them. Waves longer
    /// than any control period are faded out: nothing steers them, and they would rule the ground displacement.
    void applyByPeriod(std::vector<std::complex<double>>& bins, const std::vector<double>& factors) const {
        bins[0] = 0;
        std::size_t above = m_periods.size() - 1;
        for (std::size_t bin = 1; bin < bins.size(); ++bin) {
            const double period = binPeriod(bin);
            while (above > 1 && m_periods[above - 1] > period)
                --above;
            const double share = (period - m_periods[above - 1]) / (m_periods[above] - m_periods[above - 1]);
            const double fade = std::min(1.0, m_periods.back() / period);
            bins[bin] *=
                fade * fade * fade * fade * std::lerp(factors[above - 1], factors[above], std::clamp(share, 0.0, 1.0));
        }
    }

    /// Amplitudes from random vibration theory with a peak factor of 2.7: the power density is 4 h Sa² / (pi w 2.7²).
    [[nodiscard]] GroundMotion firstGuess(std::mt19937_64& random) const {
        const auto length = static_cast<double>(m_length);
        std::vector<std::complex<double>> bins(static_cast<std::size_t>(highestFrequency * length * syntheticStep));
        for (std::size_t bin = 1; bin < bins.size(); ++bin) {
            // The standard fixes the generator's bits, but not its distributions.
            const double phase = 2 * std::numbers::pi * std::ldexp(static_cast<double>(random() >> 11), -53);
            const double amplitude = std::sqrt(0.4 / (std::numbers::pi * static_cast<double>(bin))) / 2.7;
            bins[bin] = std::polar(length / 2 * amplitude * std::min(1.0, binPeriod(bin) / 0.1), phase);
        }
        applyByPeriod(bins, m_target);
        GroundMotion motion{syntheticStep, inverseRealFft(bins, m_length)};
        motion.acceleration.resize(m_envelope.size());
        for (std::size_t i = 0; i < m_envelope.size(); ++i)
            motion.acceleration[i] *= m_envelope[i];
        return motion;
    }

    /// An oscillator averages the amplitudes near its period, so the fine detail of the misfit is corrected twice over.
    /// The change fades with the envelope, or it would spread into the quiet start and end.
    void correct(GroundMotion& motion, const std::vector<double>& sa, const std::vector<double>& aim,
                 std::vector<double>& gain) const {
        std::vector<double> change(sa.size());
        for (std::size_t i = 0; i < sa.size(); ++i) {
            if (i < m_firstFitted || i >= m_endFitted) {
                change[i] = std::clamp(aim[i] / sa[i], 0.2 / gain[i], 3 / gain[i]) - 1;
                gain[i] *= 1 + change[i];
                continue;
            }
            const std::size_t reach = std::min({std::size_t{4}, i - m_firstFitted, m_endFitted - 1 - i});
            double nearby = 0;
            for (std::size_t j = i - reach; j <= i + reach; ++j)
                nearby += aim[j] / sa[j] / static_cast<double>(2 * reach + 1);
            change[i] = std::clamp(2 * aim[i] / sa[i] - nearby - 1, -0.7, 1.5);
        }
        std::vector<std::complex<double>> bins = realFft(motion.acceleration, m_length);
        applyByPeriod(bins, change);
        const std::vector<double> added = inverseRealFft(bins, m_length);
        for (std::size_t i = 0; i < m_envelope.size(); ++i)
            motion.acceleration[i] += std::min(1.0, 3 * m_envelope[i]) * added[i];
    }

    std::vector<double> m_periods;
    std::vector<double> m_target;
    std::size_t m_firstFitted = 0;
    std::size_t m_endFitted = 0;
    std::vector<double> m_envelope;
    std::size_t m_length = 0; ///< Of the transforms.
};

/// Draws motions, and judges them between the control periods too.
class MotionDrawer {
public:
    MotionDrawer(const SynthesisTarget& target, const PeriodRange& fitted, const Synthesis& settings, Task task)
        : m_fitter(target, fitted, settings.duration), m_seed(settings.seed), m_task(std::move(task)),
          m_periods(periodsBySpacing(fitted.from, fitted.to, 0.004)) {
        for (const double period : m_periods)
            m_target.push_back(target.sa(period));
    }

    /// Motion number `index`, leaning against the errors of `others`.
    [[nodiscard]] FittedMotion draw(std::size_t index, std::span<const FittedMotion> others) const {
        const std::vector<double> aim = m_fitter.aimAfter(others);
        FittedMotion best;
        for (std::uint32_t draw = 0; draw < mostDraws && best.misfit > acceptedMisfit; ++draw) {
            std::seed_seq sequence{static_cast<std::uint32_t>(m_seed), static_cast<std::uint32_t>(m_seed >> 32),
                                   static_cast<std::uint32_t>(index), draw};
            std::mt19937_64 random(sequence);
            FittedMotion drawn = m_fitter.fit(random, aim, m_task);
            drawn.fineSa = responseSpectrum(drawn.motion, m_periods, 0.05, m_task).sa;
            drawn.misfit = largestMisfit(drawn.fineSa, m_target, 0, m_target.size());
            if (draw == 0 || drawn.misfit < best.misfit)
                best = std::move(drawn);
        }
        return best;
    }

    [[nodiscard]] double meanMisfit(std::span<const FittedMotion> fits) const {
        std::vector<double> mean(m_target.size());
        for (const FittedMotion& fit : fits)
            for (std::size_t i = 0; i < mean.size(); ++i)
                mean[i] += fit.fineSa[i] / static_cast<double>(fits.size());
        return largestMisfit(mean, m_target, 0, mean.size());
    }

    /// While the mean fits badly, one motion after another is drawn again, and the new one kept if it helps.
    void improveMean(std::vector<FittedMotion>& fits) const {
        for (std::size_t turn = 0; turn < motionsInRound && meanMisfit(fits) > acceptedMeanMisfit; ++turn) {
            std::vector<FittedMotion> trial = fits;
            trial.erase(trial.begin() + static_cast<std::ptrdiff_t>(turn));
            FittedMotion drawn = draw(fits.size() + turn, trial);
            const bool acceptable = drawn.misfit <= std::max(acceptedMisfit, fits[turn].misfit);
            trial.insert(trial.begin() + static_cast<std::ptrdiff_t>(turn), std::move(drawn));
            if (acceptable && meanMisfit(trial) < meanMisfit(fits))
                fits = std::move(trial);
        }
    }

private:
    SpectrumFitter m_fitter;
    std::uint64_t m_seed;
    Task m_task;
    std::vector<double> m_periods;
    std::vector<double> m_target;
};

} // namespace

SyntheticMotions synthesize(const SynthesisTarget& target, const Synthesis& settings, const Task& task) {
    SyntheticMotions result;
    result.fitted = {std::max({0.1, target.plateauStart / 2, target.periods.from}), std::min(5.0, target.periods.to)};
    if (!(result.fitted.from < result.fitted.to))
        throw InputError(sentence("synthetic motions"),
                         sentence("they are fitted between {:g} and 5 s, and the spectrum covers only {:g} to {:g} s",
                                  std::max(0.1, target.plateauStart / 2), target.periods.from, target.periods.to),
                         "points");
    const MotionDrawer drawer(target, result.fitted, settings, task);
    std::vector<FittedMotion> fits(settings.motions);
    std::atomic<std::size_t> done = 0;
    for (std::size_t first = 0; first < fits.size(); first += motionsInRound)
        parallelFor(std::min(motionsInRound, fits.size() - first), [&](std::size_t i) {
            fits[first + i] = drawer.draw(first + i, {fits.data(), first});
            task.progress(static_cast<double>(++done) / static_cast<double>(fits.size()));
        });
    if (fits.size() >= motionsForMean)
        drawer.improveMean(fits);
    result.meanMisfit = drawer.meanMisfit(fits);
    for (FittedMotion& fit : fits) {
        result.motions.push_back(std::move(fit.motion));
        result.misfit.push_back(fit.misfit);
    }
    return result;
}

} // namespace dashpot
