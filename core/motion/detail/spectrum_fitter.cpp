#include "core/motion/detail/spectrum_fitter.h"

#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/fit_measures.h"
#include "core/motion/processing.h"
#include "core/numerics/fft.h"

#include <cmath>
#include <numbers>

namespace dashpot {
namespace {

constexpr double highestFrequency = 30; ///< Hz
constexpr double goodMisfit = 0.085;    ///< The corrections stop here.
constexpr int fewestCorrections = 8;
constexpr int mostCorrections = 24;
constexpr int mostRecordCorrections = 80; ///< A record's phases cannot be drawn again, so it is given longer.

} // namespace

std::vector<double> periodsBySpacing(double from, double to, double spacing) {
    return logSpacedPeriods(from, to, static_cast<std::size_t>(std::ceil(std::log(to / from) / spacing)) + 1);
}

FitJudge::FitJudge(const SynthesisTarget& target, const PeriodRange& fitted, const FitOptions& options)
    : m_periods(periodsBySpacing(fitted.from, fitted.to, 0.004)), m_bank(m_periods, 0.05, options.dt, options.slack) {
    for (const double period : m_periods)
        m_target.push_back(target.sa(period));
}

void FitJudge::judge(FittedMotion& fit, const Task& task) const {
    fit.fineSa = m_bank.sa(fit.motion, task);
    fit.misfit = largestMisfit(fit.fineSa, m_target);
    fit.measures = fitMeasures(fit.fineSa, m_target);
}

void FitJudge::centre(FittedMotion& fit) const {
    double sum = 0;
    for (std::size_t i = 0; i < m_target.size(); ++i)
        sum += fit.fineSa[i] / m_target[i];
    for (std::vector<double>* values : {&fit.motion.acceleration, &fit.sa, &fit.fineSa})
        for (double& value : *values)
            value *= static_cast<double>(m_target.size()) / sum;
    fit.misfit = largestMisfit(fit.fineSa, m_target);
    fit.measures = fitMeasures(fit.fineSa, m_target);
    fit.measures.meanError = 0; // But for rounding.
}

double FitJudge::meanMisfit(std::span<const FittedMotion> fits) const {
    std::vector<double> mean(m_target.size());
    for (const FittedMotion& fit : fits)
        for (std::size_t i = 0; i < mean.size(); ++i)
            mean[i] += fit.fineSa[i] / static_cast<double>(fits.size());
    return largestMisfit(mean, m_target);
}

SpectrumFitter::SpectrumFitter(const SynthesisTarget& target, const PeriodRange& fitted, const FitOptions& options,
                               std::vector<double> envelope)
    : m_dt(options.dt), m_envelopeGain(options.envelopeGain), m_envelope(std::move(envelope)),
      m_length(fastFftLength(2 * (m_envelope.size() - 1))) {
    const double shortest = std::max(0.04, target.periods.from);
    const double longest = std::min(std::max(8.0, 1.5 * fitted.to), target.periods.to);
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
    placeBins();
    m_bank = OscillatorBank(m_periods, 0.05, m_dt, options.slack);
}

FittedMotion SpectrumFitter::fit(GroundMotion motion, const std::vector<double>& aim, const Task& task) const {
    std::vector<double> gain(m_periods.size(), 1.0);
    FittedMotion best;
    for (int correction = 0;; ++correction) {
        setFinalState(motion, m_envelope);
        const std::vector<double> sa = m_bank.sa(motion, task);
        if (const double misfit = largestMisfit(fittedPart(sa), fittedPart(m_target)); misfit < best.misfit)
            best = {motion, sa, {}, misfit};
        if ((best.misfit <= goodMisfit && correction >= fewestCorrections) || correction == mostCorrections)
            return best;
        correct(motion, sa, aim, gain, 2);
    }
}

FittedMotion SpectrumFitter::fitRecord(GroundMotion motion, double velocity, double displacement,
                                       const Task& task) const {
    std::vector<double> gain(m_periods.size(), 1.0);
    FittedMotion best;
    for (int correction = 0; correction <= mostRecordCorrections && best.misfit > 0.06; ++correction) {
        setFinalState(motion, m_envelope, velocity, displacement);
        const std::vector<double> sa = m_bank.sa(motion, task);
        const double variation = fitMeasures(fittedPart(sa), fittedPart(m_target)).variation;
        const double misfit = std::max(largestMisfit(fittedPart(sa), fittedPart(m_target)), 3 * variation);
        if (correction == 0 || misfit < best.misfit)
            best = {motion, sa, {}, misfit};
        correct(motion, sa, m_target, gain, correction < 4 ? 1 : 2);
    }
    return best;
}

std::vector<double> SpectrumFitter::aimAfter(std::span<const FittedMotion> earlier) const {
    std::vector<double> aim = m_target;
    for (std::size_t i = m_firstFitted; i < m_endFitted; ++i) {
        double excess = 0;
        for (const FittedMotion& fit : earlier)
            excess += fit.sa[i] / m_target[i] - 1;
        aim[i] *= 1 - std::clamp(excess / 3, -0.05, 0.05);
    }
    return aim;
}

double SpectrumFitter::binPeriod(std::size_t bin) const {
    return static_cast<double>(m_length) * m_dt / static_cast<double>(bin);
}

std::span<const double> SpectrumFitter::fittedPart(const std::vector<double>& values) const {
    return std::span(values).subspan(m_firstFitted, m_endFitted - m_firstFitted);
}

/// Waves longer than any control period are faded out: nothing steers them, and they would rule the ground
/// displacement.
void SpectrumFitter::placeBins() {
    m_bins.resize(m_length / 2 + 1);
    std::size_t above = m_periods.size() - 1;
    for (std::size_t bin = 1; bin < m_bins.size(); ++bin) {
        const double period = binPeriod(bin);
        while (above > 1 && m_periods[above - 1] > period)
            --above;
        const double share = (period - m_periods[above - 1]) / (m_periods[above] - m_periods[above - 1]);
        const double fade = std::min(1.0, m_periods.back() / period);
        m_bins[bin] = {above, std::clamp(share, 0.0, 1.0), fade * fade * fade * fade};
    }
}

/// Multiplies each bin by `factors`, which are given at the control periods and held outside them.
void SpectrumFitter::applyByPeriod(std::vector<std::complex<double>>& bins, const std::vector<double>& factors) const {
    bins[0] = 0;
    for (std::size_t bin = 1; bin < bins.size(); ++bin) {
        const BinPlace& place = m_bins[bin];
        bins[bin] *= place.fade * std::lerp(factors[place.above - 1], factors[place.above], place.share);
    }
}

/// Amplitudes from random vibration theory with a peak factor of 2.7: the power density is 4 h Sa² / (pi w 2.7²).
GroundMotion SpectrumFitter::firstGuess(std::mt19937_64& random) const {
    const auto length = static_cast<double>(m_length);
    std::vector<std::complex<double>> bins(static_cast<std::size_t>(highestFrequency * length * m_dt));
    for (std::size_t bin = 1; bin < bins.size(); ++bin) {
        // The standard fixes the generator's bits, but not its distributions.
        const double phase = 2 * std::numbers::pi * std::ldexp(static_cast<double>(random() >> 11), -53);
        const double amplitude = std::sqrt(0.4 / (std::numbers::pi * static_cast<double>(bin))) / 2.7;
        bins[bin] = std::polar(length / 2 * amplitude * std::min(1.0, binPeriod(bin) / 0.1), phase);
    }
    applyByPeriod(bins, m_target);
    GroundMotion motion{m_dt, inverseRealFft(bins, m_length)};
    motion.acceleration.resize(m_envelope.size());
    for (std::size_t i = 0; i < m_envelope.size(); ++i)
        motion.acceleration[i] *= m_envelope[i];
    return motion;
}

/// An oscillator averages the amplitudes near its period, so the fine detail of the misfit is corrected `sharpening`
/// times over. The change fades with the envelope, or it would spread into the quiet start and end.
void SpectrumFitter::correct(GroundMotion& motion, const std::vector<double>& sa, const std::vector<double>& aim,
                             std::vector<double>& gain, double sharpening) const {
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
        change[i] = std::clamp(sharpening * aim[i] / sa[i] - (sharpening - 1) * nearby - 1, -0.7, 1.5);
    }
    std::vector<std::complex<double>> bins = realFft(motion.acceleration, m_length);
    applyByPeriod(bins, change);
    const std::vector<double> added = inverseRealFft(bins, m_length);
    for (std::size_t i = 0; i < m_envelope.size(); ++i)
        motion.acceleration[i] += std::min(1.0, m_envelopeGain * m_envelope[i]) * added[i];
}

} // namespace dashpot
