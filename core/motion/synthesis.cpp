#include "core/motion/synthesis.h"

#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/detail/spectrum_fitter.h"
#include "core/motion/fit_measures.h"
#include "core/motion/spectral_matching.h"
#include "core/numerics/parallel.h"

#include <atomic>
#include <cmath>

namespace dashpot {
namespace {

constexpr double syntheticStep = 0.01;   ///< s
constexpr double acceptedMisfit = 0.135; ///< Above it the phases are drawn again.
constexpr double acceptedMeanMisfit = 0.047;
constexpr std::uint32_t mostDraws = 6;
constexpr std::size_t motionsInRound = 4; ///< Fitted side by side. Each round makes up for the errors of those before.

std::vector<double> envelopeSamples(const Synthesis& settings) {
    const auto steps = static_cast<std::size_t>(std::lround(settings.duration / syntheticStep));
    const bool jennings = settings.envelope == Synthesis::Envelope::Jennings;
    const double perRise = jennings ? 24 : 8;
    const double holdEnd = jennings ? 7.0 / 24 : 0.625;
    std::vector<double> envelope;
    for (std::size_t i = 0; i <= steps; ++i) {
        const double share = static_cast<double>(i) / static_cast<double>(steps);
        if (share < 1 / perRise)
            envelope.push_back(perRise * perRise * share * share);
        else
            envelope.push_back(share < holdEnd ? 1 : std::pow(0.1, (share - holdEnd) / (1 - holdEnd)));
    }
    return envelope;
}

FitOptions fitOptionsOf(const Synthesis& settings, std::span<const std::uint32_t> stream) {
    return {syntheticStep, stream.empty() ? 0 : 1e-3, settings.envelope == Synthesis::Envelope::Jennings ? 1.0 : 3.0};
}

/// Draws motions of random phases.
class MotionDrawer {
public:
    MotionDrawer(const SynthesisTarget& target, const PeriodRange& fitted, const Synthesis& settings,
                 std::span<const std::uint32_t> stream, Task task)
        : m_fitter(target, fitted, fitOptionsOf(settings, stream), envelopeSamples(settings)),
          m_judge(target, fitted, fitOptionsOf(settings, stream)), m_seed(settings.seed), m_stream(stream),
          m_eachAlone(settings.envelope == Synthesis::Envelope::Jennings), m_task(std::move(task)) {}

    /// Motion number `index`, leaning against the errors of `others` unless each motion is judged alone.
    [[nodiscard]] FittedMotion draw(std::size_t index, std::span<const FittedMotion> others) const {
        const std::vector<double> aim = m_fitter.aimAfter(others.first(m_eachAlone ? 0 : others.size()));
        FittedMotion best;
        for (std::uint32_t draw = 0; draw < mostDraws && best.misfit > acceptedMisfit; ++draw) {
            std::vector words{static_cast<std::uint32_t>(m_seed), static_cast<std::uint32_t>(m_seed >> 32),
                              static_cast<std::uint32_t>(index), draw};
            words.insert(words.end(), m_stream.begin(), m_stream.end());
            std::seed_seq sequence(words.begin(), words.end());
            std::mt19937_64 random(sequence);
            FittedMotion drawn = m_fitter.fit(m_fitter.firstGuess(random), aim, m_task);
            m_judge.judge(drawn, m_task);
            if (m_eachAlone)
                m_judge.centre(drawn);
            if (draw == 0 || drawn.misfit < best.misfit)
                best = std::move(drawn);
        }
        return best;
    }

    [[nodiscard]] const FitJudge& judge() const { return m_judge; }

    /// While the mean fits badly, one motion after another is drawn again, and the new one kept if it helps.
    void improveMean(std::vector<FittedMotion>& fits) const {
        for (std::size_t turn = 0; turn < motionsInRound && m_judge.meanMisfit(fits) > acceptedMeanMisfit; ++turn) {
            std::vector<FittedMotion> trial = fits;
            trial.erase(trial.begin() + static_cast<std::ptrdiff_t>(turn));
            FittedMotion drawn = draw(fits.size() + turn, trial);
            const bool acceptable = drawn.misfit <= std::max(acceptedMisfit, fits[turn].misfit);
            trial.insert(trial.begin() + static_cast<std::ptrdiff_t>(turn), std::move(drawn));
            if (acceptable && m_judge.meanMisfit(trial) < m_judge.meanMisfit(fits))
                fits = std::move(trial);
        }
    }

private:
    SpectrumFitter m_fitter;
    FitJudge m_judge;
    std::uint64_t m_seed;
    std::span<const std::uint32_t> m_stream;
    bool m_eachAlone;
    Task m_task;
};

FittedMotion recordedPhaseWave(const RecordComponent& phases, const SynthesisTarget& target, const PeriodRange& fitted,
                               double duration, const Task& task) {
    try {
        FittedMotion fit{withPhasesOf(*phases.motion, target, fitted, duration, task).motion};
        FitJudge(target, fitted, {fit.motion.dt}).judge(fit, task);
        return fit;
    } catch (const InputError& error) {
        throw InputError(error.place(), sentence("{}: {}", phases.file.name, error.cause()), "phases");
    }
}

} // namespace

PeriodRange fittedPeriods(const SynthesisTarget& target, const Synthesis& settings) {
    const PeriodRange wanted{settings.fitFrom.value_or(std::max(0.1, target.plateauStart / 2)),
                             settings.fitTo.value_or(5)};
    const PeriodRange fitted{std::max(wanted.from, target.periods.from), std::min(wanted.to, target.periods.to)};
    if (!(fitted.from < fitted.to))
        throw InputError(
            sentence("synthetic motions"),
            sentence("they are fitted between {:g} and {:g} s, and the spectrum covers only {:g} to {:g} s",
                     wanted.from, wanted.to, target.periods.from, target.periods.to),
            "points");
    return fitted;
}

SyntheticMotions synthesize(const SynthesisTarget& target, const Synthesis& settings, const Task& task) {
    return synthesizeStream(target, settings, {}, task);
}

SyntheticMotions synthesizeStream(const SynthesisTarget& target, const Synthesis& settings,
                                  std::span<const std::uint32_t> stream, const Task& task) {
    SyntheticMotions result{.fitted = fittedPeriods(target, settings)};
    const MotionDrawer drawer(target, result.fitted, settings, stream, task);
    const std::size_t recorded = stream.empty() ? std::min(settings.phases.size(), settings.motions) : 0;
    std::vector<FittedMotion> fits(settings.motions);
    std::atomic<std::size_t> done = 0;
    for (std::size_t first = 0; first < fits.size(); first += motionsInRound)
        parallelFor(std::min(motionsInRound, fits.size() - first), [&](std::size_t i) {
            const std::size_t index = first + i;
            fits[index] =
                index < recorded
                    ? recordedPhaseWave(settings.phases[index], target, result.fitted, settings.duration, task)
                    : drawer.draw(index, std::span(fits).first(first).subspan(std::min(recorded, first)));
            task.progress(static_cast<double>(++done) / static_cast<double>(fits.size()));
        });
    if (fits.size() >= motionsForMean && recorded == 0)
        drawer.improveMean(fits);
    result.meanMisfit = drawer.judge().meanMisfit(fits);
    for (FittedMotion& fit : fits) {
        result.motions.push_back(std::move(fit.motion));
        result.misfit.push_back(fit.misfit);
        result.fit.push_back(fit.measures);
    }
    return result;
}

} // namespace dashpot
